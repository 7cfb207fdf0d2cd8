package core_test

import (
	"context"
	"sync/atomic"
	"testing"
	"time"

	"libptg/core"
	"libptg/core/proof"
)

var endless = core.FitOptions{Effort: core.MaxEffort}

func TestAFitMayBeStoppedAtAnyMoment(t *testing.T) {
	t.Parallel()
	random := seeded(1)
	for i := range rounds(12) {
		d := core.Data{Graph: randomGraph(40, 0.3, random).csr()}
		if i%4 > 0 {
			d = randomTable(40, random).data()
		}
		for polls := int32(0); polls < 200; polls += 1 + polls/2 {
			var asked atomic.Int32
			s, reported := endless, 0
			s.Stop = func() bool { return asked.Add(1) > polls }
			s.Progress = func(_ float64, cost int) { reported = cost }
			f := fitData(t, d, fittable[i%3], afresh, s, core.Options{Threads: 3})
			if c := f.Costs; f.Stopped != core.StoppedRequest && !c.Proved || (c.Cost+c.Unit-1)/c.Unit != int64(reported) {
				t.Fatalf("after %d polls: the reason %d and %+v, though the cost %d was reported", polls, f.Stopped, c, reported)
			}
		}
	}
}

// However much effort is allowed, the first work done is that of a small effort.
func TestALongFitIsGoodEarly(t *testing.T) {
	g := randomMember(300, 60, 10, 1)
	flips := g.flipped(0.2, seeded(2))
	var enough atomic.Bool
	s := endless
	s.Stop, s.Progress = enough.Load, func(done float64, _ int) { enough.Store(done*s.Effort > 0.1) }
	if f := fit(t, g, proof.PairedThreshold, s, defaults); f.EditCount > flips || f.Stopped != core.StoppedRequest {
		t.Errorf("%d edits after %d flips, with the reason %d", f.EditCount, flips, f.Stopped)
	}
}

func TestAFitSaysWhyItEnded(t *testing.T) {
	far, timed := randomGraph(60, 0.3, seeded(3)), endless
	timed.TimeLimit = 20 * time.Millisecond
	for _, c := range []struct {
		g    graph
		s    core.FitOptions
		want core.Stopped
	}{
		{path(5), endless, core.StoppedProved},
		{parse(5, "01 12 23 34 40"), endless, core.StoppedProved},
		{far, brief, core.StoppedEffort},
		{far, core.FitOptions{Effort: brief.Effort, TimeLimit: time.Hour}, core.StoppedEffort},
		{far, timed, core.StoppedTimeLimit},
		{far, core.FitOptions{TimeLimit: 1}, core.StoppedTimeLimit},
	} {
		if f := fitData(t, core.Data{Graph: c.g.csr()}, proof.PairedThreshold, afresh, c.s, defaults); f.Stopped != c.want {
			t.Errorf("the reason is %d, not %d, with %+v", f.Stopped, c.want, c.s)
		}
	}
	wantError(t, errorOf(core.Fit(ctx, far.csr(), proof.Threshold, core.FitOptions{TimeLimit: -1}, defaults)), core.ErrArgument, "the time limit is")
}

func TestAFitThatCanBeStoppedCanStillBeCancelled(t *testing.T) {
	cancellable, cancel := context.WithCancel(ctx)
	defer cancel()
	s := core.FitOptions{TimeLimit: time.Hour, Stop: func() bool { cancel(); return false }}
	wantError(t, errorOf(core.Fit(cancellable, randomGraph(60, 0.3, seeded(4)).csr(), proof.PairedThreshold, s, defaults)), context.Canceled, "cancelled")
}
