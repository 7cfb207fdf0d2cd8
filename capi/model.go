package main

// #include "ptg.h"
import "C"

import (
	"context"

	"libptg/core"
)

// ownedModel is the object of a ptg_model.
type ownedModel struct {
	*core.Model
	view C.ptg_model_answers
}

func (*ownedModel) kind() string { return "ptg_model" }
func (m *ownedModel) free()      { m.Release() }

func adoptModel(model *core.Model, err error) C.uintptr_t {
	m := &ownedModel{Model: must(model, err)}
	return adopt(m, func() {
		var lend lender // of no strings, so it has nothing to free
		c := &m.view
		c.vertex_count = C.int64_t(len(m.Colors))
		lend.int64(&c.edge_count, &m.EdgeCount)
		lend.groups("components", &c.components, &m.Components)
		lend.int32s("max_clique", &c.max_clique, &m.MaxClique)
		lend.int32s("colors", &c.colors, &m.Colors)
		lend.int32s("max_independent_set", &c.max_independent_set, &m.MaxIndependentSet)
		lend.groups("clique_cover", &c.clique_cover, &m.CliqueCover)
		lend.int64s("weights", &c.weights, &m.Weights)
		lend.int64(&c.threshold, &m.Threshold)
	})
}

func (w typedWeighting[N]) model(ctx context.Context, o core.Options) (*core.Model, error) {
	return core.NewModel(ctx, core.Weighting[N](w), o)
}

//export goModelFromWeights
func goModelFromWeights(weighting *C.ptg_weighting, options *C.ptg_options, model *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("model", model)
		*model = adoptModel(weightingOf(ctx, weighting).model(ctx, o))
	})
}

//export goModelFromCertificate
func goModelFromCertificate(yes *C.ptg_certificate, options *C.ptg_options, model *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("model", model)
		*model = adoptModel(core.ModelOf(ctx, borrowCertificate("yes", yes), o))
	})
}

//export goModelView
func goModelView(model C.uintptr_t, view *C.ptg_model_answers) C.ptg_status {
	return guard(func() { writeSized("view", view, firstModelAnswersSize, &lookup[*ownedModel](model).view) })
}

//export goModelFree
func goModelFree(model C.uintptr_t) { discard[*ownedModel](model) }

//export goModelDegree
func goModelDegree(model C.uintptr_t, v C.int64_t, degree *C.int64_t) C.ptg_status {
	return guard(func() {
		m := lookup[*ownedModel](model)
		store("degree", degree, C.int64_t(must(m.Degree(int(v)))))
	})
}

//export goModelNeighbors
func goModelNeighbors(model C.uintptr_t, v C.int64_t, neighbors *C.int32_t, capacity C.int64_t, count *C.int64_t) C.ptg_status {
	return guard(func() {
		m := lookup[*ownedModel](model)
		required("count", count)
		*count = C.int64_t(len(must(m.Neighbors(int(v), borrow[int32]("neighbors", &neighbors, capacity)))))
	})
}

//export goModelDistance
func goModelDistance(model C.uintptr_t, u, v C.int64_t, distance *C.int64_t) C.ptg_status {
	return guard(func() {
		m := lookup[*ownedModel](model)
		store("distance", distance, C.int64_t(must(m.Distance(int(u), int(v)))))
	})
}

//export goModelAutomorphismCount
func goModelAutomorphismCount(model C.uintptr_t, base C.int32_t, options *C.ptg_options, digits *C.char, capacity C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		m, room := lookup[*ownedModel](model), borrow[byte]("digits", &digits, capacity)
		if base != 10 && base != 16 {
			refuse(core.ErrArgument, "base is %d, but must be 10 or 16", base)
		}
		count := must(m.AutomorphismCount(ctx, o))
		reserveHeap(count.BitLen())
		writeCount(room, count.Text(int(base)))
	})
}

//export goModelSmallest
func goModelSmallest(model C.uintptr_t, options *C.ptg_options, smallest *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		m := lookup[*ownedModel](model)
		required("smallest", smallest)
		*smallest = adoptModel(m.Smallest(ctx, o))
	})
}
