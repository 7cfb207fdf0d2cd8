package core

import (
	"math"

	"libptg/core/internal/costs"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Data is a graph with what else was observed of its pairs. With a Graph alone it
// is a plain graph. Its arrays are borrowed and never written.
type Data struct {
	Graph Graph
	// Strengths has one for each entry of the graph's indices, the same in both directions,
	// or is nil for 1 each. They are finite and of either sign, or NaN for an unobserved
	// pair. A pair that is not stored has the strength 0, and loops are ignored.
	Strengths []float64
	// Cutoff is the strength above which a pair is better joined. 0 stands for half the
	// mean of the positive strengths.
	Cutoff float64
	// Unobserved lists pairs of which nothing is known, even if the graph has them. Pair i is at 2i and 2i + 1.
	Unobserved []int32
	// Rows, if not nil, are the vertices of one of two modes. No edge may lie within a mode.
	Rows []int32
}

func (d Data) isPlain() bool {
	return d.Strengths == nil && len(d.Unobserved) == 0 && d.Rows == nil && (d.Cutoff == 0 || d.Cutoff == costs.PlainCutoff)
}

// input leaves the test of symmetry to the caller.
func (d Data) input(j *job.Job) costs.Input {
	if !(d.Cutoff >= 0) || math.IsInf(d.Cutoff, 0) {
		fault.Raise(ErrArgument, "the cutoff is %v, but must be positive and finite", d.Cutoff)
	}
	return costs.Input{
		Graph: d.Graph.view(j), Indptr: d.Graph.indptr, Indices: d.Graph.indices,
		Strengths: d.Strengths, Unobserved: d.Unobserved, Rows: d.Rows,
	}
}

// read checks all of the data, and returns them in scratch.
func (d Data) read(j *job.Job) costs.Data {
	input := d.input(j)
	input.Graph.RequireSymmetric(j)
	return input.Read(j)
}

func (d Data) cutoffFor(data costs.Data) float64 {
	if d.Cutoff == 0 {
		return data.DefaultCutoff()
	}
	return d.Cutoff
}
