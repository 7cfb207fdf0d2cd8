package main

// #include "ptg.h"
import "C"

import (
	"context"
	"runtime"
	"sync"
	"unsafe"

	"libptg/core"
)

func requireVertexCount(n C.int64_t) {
	if n < 0 {
		refuse(core.ErrArgument, "vertex_count is %d, which is negative", n)
	}
	if n > core.MaxVertices {
		refuse(core.ErrLimit, "%d vertices are more than the limit of 2^30 = %d", n, core.MaxVertices)
	}
}

func isWide(name string, bits C.int32_t) bool {
	if bits != 32 && bits != 64 {
		refuse(core.ErrArgument, "%s is %d, but must be 32 or 64", name, bits)
	}
	return bits == 64
}

// graphOf borrows a caller's arrays. Package core checks their contents.
func graphOf(graph *C.ptg_csr) core.Graph {
	requireVertexCount(required("graph", graph).vertex_count)
	if isWide("indptr_bits", graph.indptr_bits) {
		return graphWithOffsets[int64](graph)
	}
	return graphWithOffsets[int32](graph)
}

func graphWithOffsets[P core.Index](graph *C.ptg_csr) core.Graph {
	indptr := borrow[P]("indptr", &graph.indptr, graph.vertex_count+1)
	if isWide("indices_bits", graph.indices_bits) {
		return core.NewGraph(indptr, borrow[int64]("indices", &graph.indices, graph.arc_count))
	}
	return core.NewGraph(indptr, borrow[int32]("indices", &graph.indices, graph.arc_count))
}

// ownedGraph is the object of a ptg_graph.
type ownedGraph struct {
	arrays *core.Arrays
	view   C.ptg_csr
}

func (*ownedGraph) kind() string { return "ptg_graph" }
func (g *ownedGraph) free()      { g.arrays.Release() }

func adoptGraph(arrays *core.Arrays, err error) C.uintptr_t {
	g := &ownedGraph{arrays: must(arrays, err)}
	return adopt(g, func() {
		g.view = C.ptg_csr{
			vertex_count: C.int64_t(len(arrays.Indptr) - 1),
			arc_count:    C.int64_t(len(arrays.Indices)),
			indptr:       lend(arrays.Indptr),
			indices:      lend(arrays.Indices),
			indptr_bits:  64,
			indices_bits: 32,
		}
	})
}

//export goGraphView
func goGraphView(graph C.uintptr_t, view *C.ptg_csr) C.ptg_status {
	return guard(func() { store("view", view, lookup[*ownedGraph](graph).view) })
}

//export goGraphFree
func goGraphFree(graph C.uintptr_t) { discard[*ownedGraph](graph) }

//export goGraphFromEdges
func goGraphFromEdges(edges *C.ptg_edges, options *C.ptg_options, graph *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("graph", graph)
		requireVertexCount(required("edges", edges).vertex_count)
		if isWide("bits", edges.bits) {
			*graph = adoptGraph(fromEdges[int64](ctx, edges, o))
		} else {
			*graph = adoptGraph(fromEdges[int32](ctx, edges, o))
		}
	})
}

func fromEdges[I core.Index](ctx context.Context, e *C.ptg_edges, o core.Options) (*core.Arrays, error) {
	sources, targets := borrow[I]("sources", &e.sources, e.edge_count), borrow[I]("targets", &e.targets, e.edge_count)
	return core.FromEdges(ctx, int(e.vertex_count), sources, targets, o)
}

//export goGraphFromWeights
func goGraphFromWeights(weighting *C.ptg_weighting, options *C.ptg_options, graph *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("graph", graph)
		*graph = adoptGraph(weightingOf(ctx, weighting).graph(ctx, o))
	})
}

//export goGraphFromGraph6
func goGraphFromGraph6(line *C.char, length C.int64_t, options *C.ptg_options, graph *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("graph", graph)
		*graph = adoptGraph(core.FromGraph6(ctx, borrow[byte]("line", &line, length), o))
	})
}

//export goGraphFromObstruction
func goGraphFromObstruction(name *C.char, graph *C.uintptr_t) C.ptg_status {
	return call(nil, func(_ context.Context, o core.Options) {
		required("graph", graph)
		*graph = adoptGraph(core.FromObstruction(borrowString(required("name", name), maxNameBytes), o))
	})
}

// pinnedNames is never unpinned, so C may keep the names for good.
var pinnedNames runtime.Pinner

var obstructionNames = sync.OnceValue(func() (names []*C.char) {
	for _, name := range core.ObstructionNames() {
		text := unsafe.StringData(name + "\x00")
		pinnedNames.Pin(text)
		names = append(names, (*C.char)(unsafe.Pointer(text)))
	}
	return names
})

//export goObstructionName
func goObstructionName(index C.int64_t, name **C.char) C.ptg_status {
	return guard(func() {
		required("name", name)
		if index < 0 {
			refuse(core.ErrArgument, "index is %d, which is negative", index)
		}
		if names := obstructionNames(); int(index) < len(names) {
			*name = names[index]
		}
	})
}
