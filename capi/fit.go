package main

// #include "ptg.h"
import "C"

import (
	"context"
	"math"
	"sync/atomic"
	"unsafe"

	"libptg/core"
	"libptg/core/proof"
)

// carryFit lists the fields of a fit, but for the edited graph's certificate.
func carryFit(carry carrier, c *C.ptg_fit_certificate, g *proof.Fit) {
	carry.flag("optimal", &c.optimal, &g.Optimal)
	carry.count(&c.edit_count, &g.EditCount)
	carry.int32s("added", &c.added, &g.Added)
	carry.int32s("removed", &c.removed, &g.Removed)
	carry.count(&c.lower_bound, &g.LowerBound)
	carry.groups("obstructions", &c.obstructions, &g.Obstructions)
	carry.names("obstruction_names", &c.obstruction_names, &g.ObstructionNames)
}

func fitOptionsOf(options *C.ptg_fit_options) core.FitOptions {
	if options == nil {
		return core.FitOptions{}
	}
	options = readSized("fit_options", options, firstFitOptionsSize)
	settings := core.FitOptions{Effort: float64(options.effort), Seed: uint64(options.seed)}
	if options.progress != nil {
		progress := required("progress", options.progress)
		settings.Progress = func(done float64, edits int) { // ptg_fit_progress_read relies on this order
			atomic.StoreInt64((*int64)(&progress.edit_count), int64(edits))
			atomic.StoreUint64((*uint64)(unsafe.Pointer(&progress.done)), math.Float64bits(done))
		}
	}
	return settings
}

// ownedFit is the object of a ptg_fit_result.
type ownedFit struct {
	result *core.FitResult
	lender lender
	fit    C.ptg_fit_certificate
	edited C.ptg_certificate
}

func (*ownedFit) kind() string { return "ptg_fit_result" }

func (f *ownedFit) free() {
	f.result.Release()
	f.lender.free()
}

//export goFit
func goFit(graph *C.ptg_csr, class C.ptg_class, fitOptions *C.ptg_fit_options, options *C.ptg_options, result *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("result", result)
		settings := fitOptionsOf(fitOptions)
		f := &ownedFit{result: must(core.Fit(ctx, graphOf(graph), proof.Class(class), settings, o))}
		*result = adopt(f, func() {
			carryFit(&f.lender, &f.fit, &f.result.Fit)
			f.lender.lendCertificate(&f.edited, &f.result.Edited)
		})
		if settings.Progress != nil {
			settings.Progress(1, f.result.EditCount) // a member needs no search, so none has reported
		}
	})
}

//export goFitResultView
func goFitResultView(result C.uintptr_t, fit *C.ptg_fit_certificate, edited *C.ptg_certificate) C.ptg_status {
	return guard(func() {
		f := lookup[*ownedFit](result)
		writeSized("fit", fit, firstFitCertificateSize, &f.fit)
		writeSized("edited", edited, firstCertificateSize, &f.edited)
	})
}

//export goFitResultFree
func goFitResultFree(result C.uintptr_t) { discard[*ownedFit](result) }

//export goVerifyFit
func goVerifyFit(graph *C.ptg_csr, fit *C.ptg_fit_certificate, edited *C.ptg_certificate, options *C.ptg_options) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		claim := &proof.Fit{Edited: *borrowCertificate("edited", edited)}
		carryFit(borrower{}, readSized("fit", fit, firstFitCertificateSize), claim)
		check(core.VerifyFit(ctx, graphOf(graph), claim, o))
	})
}
