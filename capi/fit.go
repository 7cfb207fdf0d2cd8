package main

// #include "ptg.h"
import "C"

import (
	"context"
	"math"
	"sync/atomic"
	"time"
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

// carryCosts lists the fields of a fit's costs.
func carryCosts(carry carrier, c *C.ptg_costs, g *proof.Costs) {
	carry.real(&c.cutoff, &g.Cutoff)
	carry.int64(&c.unit, &g.Unit)
	carry.int64(&c.cost, &g.Cost)
	carry.int64(&c.bound, &g.Bound)
	carry.flag("proved", &c.proved, &g.Proved)
	carry.int64s("proof_numbers", &c.proof_numbers, &g.Proof.Numbers)
	carry.int32s("proof_vertices", &c.proof_vertices, &g.Proof.Vertices)
	carry.int32s("filled", &c.filled, &g.Filled)
}

func fitOptionsOf(options *C.ptg_fit_options) core.FitOptions {
	if options == nil {
		return core.FitOptions{}
	}
	options = readSized("fit_options", options, firstFitOptionsSize)
	settings := core.FitOptions{Effort: float64(options.effort), Seed: uint64(options.seed), TimeLimit: timeLimitOf(float64(options.time_limit))}
	if options.progress != nil {
		progress := required("progress", options.progress)
		settings.Progress = func(done float64, cost int) { // ptg_fit_progress_read relies on this order
			atomic.StoreInt64((*int64)(&progress.edit_count), int64(cost))
			atomic.StoreUint64((*uint64)(unsafe.Pointer(&progress.done)), math.Float64bits(done))
		}
	}
	if options.stop != nil {
		flag := required("stop", (*int32)(options.stop))
		var seen atomic.Bool // the caller may clear the flag again
		settings.Stop = func() bool {
			if atomic.LoadInt32(flag) != 0 {
				seen.Store(true)
			}
			return seen.Load()
		}
	}
	return settings
}

func timeLimitOf(seconds float64) time.Duration {
	const century = 100 * 365 * 24 * time.Hour // a Duration holds less than three
	if !(seconds >= 0) {
		refuse(core.ErrArgument, "the time limit is %v seconds, but must be positive", seconds)
	}
	return time.Duration(math.Ceil(min(seconds*float64(time.Second), float64(century))))
}

func fitStartOf(start *C.ptg_fit_start) (from core.FitStart) {
	if start == nil {
		return from
	}
	start = readSized("start", start, firstFitStartSize)
	if start.member != nil {
		from.From = borrowCertificate("the start's member", start.member)
	}
	from.Order = borrowIfGiven[int32]("order", &start.order.data, start.order.length)
	return from
}

// ownedFit is the object of a ptg_fit_result.
type ownedFit struct {
	result *core.FitResult
	lender lender
	fit    C.ptg_fit_certificate
	edited C.ptg_certificate
	costs  C.ptg_costs
	report C.ptg_fit_report
}

func (*ownedFit) kind() string { return "ptg_fit_result" }

func (f *ownedFit) free() {
	f.result.Release()
	f.lender.free()
}

// adoptFit completes the report, and returns a handle for the fit that the settings gave.
func adoptFit(r *core.FitResult, report C.ptg_fit_report, settings core.FitOptions) C.uintptr_t {
	report.stopped = C.int32_t(r.Stopped)
	f := &ownedFit{result: r, report: report}
	handle := adopt(f, func() {
		carryFit(&f.lender, &f.fit, &r.Fit)
		f.lender.lendCertificate(&f.edited, &r.Edited)
		carryCosts(&f.lender, &f.costs, &r.Costs)
	})
	if settings.Progress != nil { // a member needs no search, so none has reported
		settings.Progress(1, int((r.Costs.Cost+r.Costs.Unit-1)/r.Costs.Unit))
	}
	return handle
}

//export goFit
func goFit(graph *C.ptg_csr, class C.ptg_class, fitOptions *C.ptg_fit_options, options *C.ptg_options, result *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("result", result)
		settings := fitOptionsOf(fitOptions)
		r := must(core.Fit(ctx, graphOf(graph), proof.Class(class), settings, o))
		*result = adoptFit(r, C.ptg_fit_report{}, settings)
	})
}

//export goFitData
func goFitData(data *C.ptg_data, class C.ptg_class, start *C.ptg_fit_start, fitOptions *C.ptg_fit_options, options *C.ptg_options, result *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("result", result)
		settings := fitOptionsOf(fitOptions)
		r := must(core.FitData(ctx, dataOf(data), proof.Class(class), fitStartOf(start), settings, o))
		*result = adoptFit(r, C.ptg_fit_report{}, settings)
	})
}

//export goEstimate
func goEstimate(data *C.ptg_data, kind C.int32_t, class C.ptg_class, start *C.ptg_fit_start, fitOptions *C.ptg_fit_options, options *C.ptg_options, result *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("result", result)
		settings := fitOptionsOf(fitOptions)
		r, rates, err := core.Estimate(ctx, dataOf(data), core.Kind(kind), proof.Class(class), fitStartOf(start), settings, o)
		report := C.ptg_fit_report{
			kind: C.int32_t(rates.Kind), inside: C.double(rates.Inside), outside: C.double(rates.Outside), bits_saved: C.double(rates.BitsSaved),
		}
		*result = adoptFit(must(r, err), report, settings)
	})
}

//export goFitResultCosts
func goFitResultCosts(result C.uintptr_t, costs *C.ptg_costs) C.ptg_status {
	return guard(func() { writeSized("costs", costs, firstCostsSize, &lookup[*ownedFit](result).costs) })
}

//export goFitResultReport
func goFitResultReport(result C.uintptr_t, report *C.ptg_fit_report) C.ptg_status {
	return guard(func() { writeSized("report", report, firstFitReportSize, &lookup[*ownedFit](result).report) })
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

func borrowFit(fit *C.ptg_fit_certificate, edited *C.ptg_certificate) *proof.Fit {
	claim := &proof.Fit{Edited: *borrowCertificate("edited", edited)}
	carryFit(borrower{}, readSized("fit", fit, firstFitCertificateSize), claim)
	return claim
}

//export goVerifyFit
func goVerifyFit(graph *C.ptg_csr, fit *C.ptg_fit_certificate, edited *C.ptg_certificate, options *C.ptg_options) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		claim := borrowFit(fit, edited)
		check(core.VerifyFit(ctx, graphOf(graph), claim, o))
	})
}

//export goVerifyCosts
func goVerifyCosts(data *C.ptg_data, fit *C.ptg_fit_certificate, edited *C.ptg_certificate, costs *C.ptg_costs, options *C.ptg_options) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		var claim proof.Costs
		carryCosts(borrower{}, readSized("costs", costs, firstCostsSize), &claim)
		check(core.VerifyCosts(ctx, dataOf(data), borrowFit(fit, edited), &claim, o))
	})
}
