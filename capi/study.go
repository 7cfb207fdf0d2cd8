package main

// #include "ptg.h"
import "C"

import (
	"context"
	"sync/atomic"

	"libptg/core"
)

func studyOf(s *C.ptg_study) core.Study {
	s = readSized("study", s, firstStudySize)
	study := core.Study{
		Data: dataOf(s.data), Fitted: borrowCertificate("fitted", s.fitted), Estimated: core.Kind(s.estimated),
		Order: borrowIfGiven[int32]("order", &s.order.data, s.order.length), Effort: float64(s.effort), Seed: uint64(s.seed),
	}
	if s.runs_done != nil {
		count := required("runs_done", (*int64)(s.runs_done))
		study.Progress = func(done int) { atomic.StoreInt64(count, int64(done)) }
	}
	return study
}

//export goStudyNullCosts
func goStudyNullCosts(study *C.ptg_study, null C.int32_t, first C.int64_t, options *C.ptg_options, costs *C.double, count C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		check(studyOf(study).NullCosts(ctx, core.Null(null), int(first), borrow[float64]("costs", &costs, count), o))
	})
}

//export goStudyRefit
func goStudyRefit(study *C.ptg_study, first C.int64_t, options *C.ptg_options, members *C.int64_t, length C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		check(studyOf(study).Refit(ctx, int(first), borrow[int64]("members", &members, length), o))
	})
}

// ownedStability is the object of a ptg_stability.
type ownedStability struct {
	*core.Stability
	view C.ptg_agreement
}

func (*ownedStability) kind() string { return "ptg_stability" }
func (s *ownedStability) free()      { s.Release() }

//export goStudyStability
func goStudyStability(study *C.ptg_study, members *C.ptg_int64s, options *C.ptg_options, stability *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("stability", stability)
		s := &ownedStability{Stability: must(studyOf(study).Stability(ctx, borrow[int64]("members", &members.data, members.length), o))}
		*stability = adopt(s, func() {
			s.view = C.ptg_agreement{
				core: lendInt32s(s.Core), periphery: lendInt32s(s.Periphery), first: lendInt32s(s.First),
				last: lendInt32s(s.Last), pairs: lendInt32s(s.Pairs), joined: lendInt32s(s.Joined),
			}
		})
	})
}

//export goStabilityView
func goStabilityView(stability C.uintptr_t, view *C.ptg_agreement) C.ptg_status {
	return guard(func() { writeSized("view", view, firstAgreementSize, &lookup[*ownedStability](stability).view) })
}

//export goStabilityFree
func goStabilityFree(stability C.uintptr_t) { discard[*ownedStability](stability) }
