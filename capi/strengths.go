package main

// #include "ptg.h"
import "C"

import (
	"context"

	"libptg/core"
)

//export goGraphFromTies
func goGraphFromTies(ties *C.ptg_edges, strengths *C.ptg_doubles, options *C.ptg_options, graph *C.uintptr_t) C.ptg_status {
	return withStrengths(core.FromTies[int32], core.FromTies[int64], ties, strengths, options, graph)
}

//export goGraphFromEntries
func goGraphFromEntries(places *C.ptg_edges, entries *C.ptg_doubles, options *C.ptg_options, graph *C.uintptr_t) C.ptg_status {
	return withStrengths(core.FromEntries[int32], core.FromEntries[int64], places, entries, options, graph)
}

//export goGraphStrengths
func goGraphStrengths(graph C.uintptr_t, view *C.ptg_doubles) C.ptg_status {
	return guard(func() {
		strengths := lookup[*ownedGraph](graph).arrays.Strengths
		store("view", view, C.ptg_doubles{data: (*C.double)(lend(strengths)), length: C.int64_t(len(strengths))})
	})
}

// graphMaker is core.FromTies or core.FromEntries.
type graphMaker[I core.Index] func(context.Context, int, []I, []I, []float64, core.Options) (*core.Arrays, error)

func withStrengths(narrow graphMaker[int32], wide graphMaker[int64], edges *C.ptg_edges, strengths *C.ptg_doubles, options *C.ptg_options, graph *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("graph", graph)
		requireVertexCount(required("edges", edges).vertex_count)
		values := borrow[float64]("strengths", &required("strengths", strengths).data, strengths.length)
		if isWide("bits", edges.bits) {
			*graph = adoptGraph(wide.from(ctx, edges, values, o))
		} else {
			*graph = adoptGraph(narrow.from(ctx, edges, values, o))
		}
	})
}

func (build graphMaker[I]) from(ctx context.Context, e *C.ptg_edges, strengths []float64, o core.Options) (*core.Arrays, error) {
	sources, targets := borrow[I]("sources", &e.sources, e.edge_count), borrow[I]("targets", &e.targets, e.edge_count)
	return build(ctx, int(e.vertex_count), sources, targets, strengths, o)
}
