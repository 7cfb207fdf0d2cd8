package core

import (
	"context"

	"libptg/core/internal/classes"
	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// Result is a verdict with its proof.
type Result struct {
	proof.Certificate
	owned
}

// IsMember reports whether g is in a class, in O(n + m) time, and spends
// nothing on a certificate.
func IsMember(ctx context.Context, g Graph, class proof.Class, o Options) (bool, error) {
	return runForValue(ctx, o, func(j *job.Job) bool { return recognizerOf(class, o.Method).decide(j, g.unchecked(j)) })
}

// Recognize decides whether g is in a class and proves it. It takes O(n + m)
// time, but for a factor log n on finding an asteroidal triple. A paired
// threshold yes has a Threshold of at most 2n + 1.
func Recognize(ctx context.Context, g Graph, class proof.Class, o Options) (*Result, error) {
	return runForResult(ctx, class, o, func(j *job.Job) proof.Certificate {
		return recognizerOf(class, o.Method).prove(j, g.unchecked(j))
	})
}

// runForResult runs work that gives a certificate, whose memory the Result owns.
func runForResult(ctx context.Context, class proof.Class, o Options, prove func(*job.Job) proof.Certificate) (_ *Result, err error) {
	r := new(Result)
	if r.owned, err = runKeepingMemory(ctx, o, func(j *job.Job) { r.Certificate = prove(j) }); err != nil {
		return nil, err
	}
	r.Class = class
	return r, nil
}

// recognizer decides one class. It takes an unchecked graph too, and raises
// if the entries are bad or not symmetric.
type recognizer interface {
	decide(*job.Job, *csr.Graph) bool
	prove(*job.Job, *csr.Graph) proof.Certificate
}

var recognizers = [...]recognizer{
	proof.PairedThreshold:  byLayers,
	proof.Threshold:        onSymmetric{classes.IsThreshold, classes.Threshold},
	proof.UnitInterval:     byUmbrella,
	proof.Interval:         byLexBFS{classes.IsInterval, classes.Interval},
	proof.Chordal:          byLexBFS{classes.IsChordal, classes.Chordal},
	proof.Split:            onSymmetric{classes.IsSplit, classes.Split},
	proof.TriviallyPerfect: onSymmetric{classes.IsTriviallyPerfect, classes.TriviallyPerfect},
}

func recognizerOf(class proof.Class, method Method) recognizer {
	requireClass(class)
	if class == proof.PairedThreshold {
		return byMethod[method]
	}
	return recognizers[class]
}

func requireClass(class proof.Class) {
	if class < 0 || int(class) >= len(recognizers) {
		fault.Raise(ErrArgument, "there is no class %d", int32(class))
	}
}

// onSymmetric is a recognizer whose functions need a symmetric graph.
type onSymmetric struct {
	isMember    func(*job.Job, *csr.Graph) bool
	certificate func(*job.Job, *csr.Graph) proof.Certificate
}

func (r onSymmetric) decide(j *job.Job, g *csr.Graph) bool {
	return r.isMember(j, symmetric(j, g))
}

func (r onSymmetric) prove(j *job.Job, g *csr.Graph) proof.Certificate {
	return r.certificate(j, symmetric(j, g))
}
