package main

// #include "ptg.h"
import "C"

import (
	"context"

	"libptg/core"
)

//export goCountMembers
func goCountMembers(vertexCount C.int64_t, connected C.int32_t, options *C.ptg_options, digits *C.char, capacity C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		room := borrow[byte]("digits", &digits, capacity)
		writeCount(room, must(core.CountMembers(ctx, int(vertexCount), flagOf("connected", connected), o)).String())
	})
}

// writeCount writes digits as a C string.
func writeCount(room []byte, digits string) {
	if len(digits) >= len(room) {
		refuse(core.ErrArgument, "the count takes %d bytes with its terminator, but capacity is %d", len(digits)+1, len(room))
	}
	room[copy(room, digits)] = 0
}

// ownedListing is the object of a ptg_listing.
type ownedListing struct {
	*core.Listing
	vertexCount C.int64_t
}

func (*ownedListing) kind() string { return "ptg_listing" }
func (l *ownedListing) free()      { l.Release() }

//export goListMembers
func goListMembers(vertexCount C.int64_t, connected C.int32_t, shard, shards C.int64_t, listing *C.uintptr_t) C.ptg_status {
	return guard(func() {
		required("listing", listing)
		which := core.ListOptions{Connected: flagOf("connected", connected), Shard: int(shard), Shards: int(shards)}
		list := must(core.ListMembers(int(vertexCount), which, core.Options{Allocator: lastingAllocator{}}))
		*listing = adopt(&ownedListing{list, vertexCount}, nil)
	})
}

//export goListingFree
func goListingFree(listing C.uintptr_t) { discard[*ownedListing](listing) }

//export goListingNextGraph6
func goListingNextGraph6(listing C.uintptr_t, options *C.ptg_options, text *C.char, capacity C.int64_t, length *C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, _ core.Options) {
		list := lookup[*ownedListing](listing)
		required("length", length)
		written, err := list.Graph6(ctx, borrow[byte]("text", &text, capacity))
		deliver(length, written, err)
	})
}

//export goListingNextWeights
func goListingNextWeights(listing C.uintptr_t, options *C.ptg_options, weights **C.int64_t, thresholds *C.int64_t, capacity C.int64_t, count *C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, _ core.Options) {
		list := lookup[*ownedListing](listing)
		required("count", count)
		room := borrow[int64]("thresholds", &thresholds, capacity)
		if list.vertexCount > 0 && capacity > maxArrayBytes/list.vertexCount {
			refuse(core.ErrArgument, "capacity is %d, more than memory can hold", capacity)
		}
		written, err := list.Weights(ctx, borrow[int64]("weights", weights, capacity*list.vertexCount), room)
		deliver(count, written, err)
	})
}

//export goListingCountRest
func goListingCountRest(listing C.uintptr_t, options *C.ptg_options, count *C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, _ core.Options) {
		list := lookup[*ownedListing](listing)
		required("count", count)
		passed, err := list.Count(ctx)
		deliver(count, passed, err)
	})
}

//export goUniformWeights
func goUniformWeights(vertexCount C.int64_t, connected C.int32_t, seed C.uint64_t, options *C.ptg_options, weights, threshold *C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		requireVertexCount(vertexCount)
		required("threshold", threshold)
		room := borrow[int64]("weights", &weights, vertexCount)
		*threshold = C.int64_t(must(core.UniformWeights(ctx, room, flagOf("connected", connected), uint64(seed), o)))
	})
}

//export goUniformGraph
func goUniformGraph(vertexCount C.int64_t, connected C.int32_t, seed C.uint64_t, options *C.ptg_options, graph *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("graph", graph)
		*graph = adoptGraph(core.UniformGraph(ctx, int(vertexCount), flagOf("connected", connected), uint64(seed), o))
	})
}

//export goUniformGraph6
func goUniformGraph6(vertexCount C.int64_t, connected C.int32_t, seed C.uint64_t, options *C.ptg_options, text *C.char, capacity C.int64_t, length *C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("length", length)
		room := borrow[byte]("text", &text, capacity)
		*length = C.int64_t(must(core.UniformGraph6(ctx, room, int(vertexCount), flagOf("connected", connected), uint64(seed), o)))
	})
}
