package main

// #include "ptg.h"
import "C"

import (
	"context"
	"math/big"

	"libptg/core"
)

// anyWeighting is a caller's weighting, whatever its type of number.
type anyWeighting interface {
	graph(context.Context, core.Options) (*core.Arrays, error)
	model(context.Context, core.Options) (*core.Model, error)
	verify(context.Context, core.Graph, core.Options) error
	rescale(ctx context.Context, sum, difference *big.Rat, o core.Options) (core.Weighting[*big.Rat], error)
}

type typedWeighting[N core.Number] core.Weighting[N]

func (w typedWeighting[N]) graph(ctx context.Context, o core.Options) (*core.Arrays, error) {
	return core.FromWeights(ctx, core.Weighting[N](w), o)
}

func (w typedWeighting[N]) verify(ctx context.Context, g core.Graph, o core.Options) error {
	return core.VerifyWeights(ctx, g, core.Weighting[N](w), o)
}

func (w typedWeighting[N]) rescale(ctx context.Context, sum, difference *big.Rat, o core.Options) (core.Weighting[*big.Rat], error) {
	return core.Rescale(ctx, core.Weighting[N](w), sum, difference, o)
}

func weightingOf(ctx context.Context, w *C.ptg_weighting) anyWeighting {
	requireVertexCount(required("weighting", w).vertex_count)
	switch w.number_type {
	case C.PTG_NUMBER_INT64:
		return borrowWeighting[int64](w)
	case C.PTG_NUMBER_DOUBLE:
		return borrowWeighting[float64](w)
	case C.PTG_NUMBER_TEXT:
		weights, sum, difference := borrowNumbers[*C.char](w)
		exact := typedWeighting[*big.Rat]{Weights: parseWeights(ctx, weights)}
		exact.Sum, exact.Difference = parseThresholds(sum, difference)
		return exact
	}
	refuse(core.ErrArgument, "number_type is %d, which is no PTG_NUMBER constant", w.number_type)
	return nil
}

func borrowWeighting[N int64 | float64](w *C.ptg_weighting) (typed typedWeighting[N]) {
	typed.Weights, typed.Sum, typed.Difference = borrowNumbers[N](w)
	return typed
}

func borrowNumbers[N any](w *C.ptg_weighting) (weights []N, sum, difference N) {
	thresholds := borrow[N]("thresholds", &w.thresholds, 2)
	return borrow[N]("weights", &w.weights, w.vertex_count), thresholds[0], thresholds[1]
}

//export goVerifyWeights
func goVerifyWeights(graph *C.ptg_csr, weighting *C.ptg_weighting, options *C.ptg_options) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		g := graphOf(graph)
		check(weightingOf(ctx, weighting).verify(ctx, g, o))
	})
}

//export goRescaleWeights
func goRescaleWeights(weighting *C.ptg_weighting, sumText, differenceText *C.char, options *C.ptg_options, rescaled *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("rescaled", rescaled)
		sum, difference := parseThresholds(sumText, differenceText)
		*rescaled = adoptRationals(ctx, must(weightingOf(ctx, weighting).rescale(ctx, sum, difference, o)))
	})
}

//export goPublishedWeights
func goPublishedWeights(graph *C.ptg_csr, ordering *C.ptg_int32s, lightCount C.int64_t, options *C.ptg_options, weights *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("weights", weights)
		published := must(core.PublishedWeights(ctx, graphOf(graph), borrowInt32s("ordering", ordering), int(lightCount), o))
		*weights = adoptRationals(ctx, published)
	})
}

//export goRandomWeights
func goRandomWeights(vertexCount, lightCount C.int64_t, density C.double, seed C.uint64_t, weights, threshold *C.int64_t) C.ptg_status {
	return guard(func() {
		requireVertexCount(vertexCount)
		required("threshold", threshold)
		*threshold = C.int64_t(must(core.RandomWeights(borrow[int64]("weights", &weights, vertexCount), int(lightCount), float64(density), uint64(seed))))
	})
}

//export goNestedWeights
func goNestedWeights(k C.int64_t, weights, threshold *C.int64_t) C.ptg_status {
	return guard(func() {
		if k < 0 {
			refuse(core.ErrArgument, "k is %d, which is negative", k)
		}
		if k > core.MaxVertices/5 {
			refuse(core.ErrLimit, "k is %d, and 5k vertices are more than the limit of 2^30 = %d", k, core.MaxVertices)
		}
		required("threshold", threshold)
		*threshold = C.int64_t(must(core.NestedWeights(borrow[int64]("weights", &weights, 5*k))))
	})
}
