package costs

import (
	"math"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Data is what was observed: a strength for every pair, before any cutoff makes it a score.
type Data struct {
	// Pairs lists those whose strength is not 0, and has the modes. Its scores mean nothing.
	Pairs *Network
	// Strengths are by entry, and NaN for an unobserved pair. If nil, they are all 1.
	Strengths []float64
}

const (
	// Resolution is into how many parts a score of 1 is divided.
	Resolution = 1_000_000
	// MaxSum is what the absolute scores of the listed pairs, in those parts, must stay below.
	MaxSum = 1 << 53
	// PlainCutoff makes a strength of 1 score 1.
	PlainCutoff = 0.5
)

// StrengthAt returns the strength of an entry.
func (d Data) StrengthAt(entry int64) float64 {
	if d.Strengths == nil {
		return 1
	}
	return d.Strengths[entry]
}

// DefaultCutoff returns half the mean of the positive strengths.
func (d Data) DefaultCutoff() float64 {
	var sum, count float64
	for _, strength := range d.Strengths {
		if strength > 0 {
			sum, count = sum+strength, count+1
		}
	}
	if math.IsInf(sum, 0) {
		fault.Raise(fault.ErrLimit, "the sum of the strengths overflows: divide them all by some large number")
	}
	if count == 0 {
		return PlainCutoff
	}
	return max(sum/count/2, math.SmallestNonzeroFloat64)
}

// Scored returns, in scratch, the network in which a pair scores strength / cutoff - 1.
// Each score is rounded to a millionth, and all are then reduced to their lowest terms.
func (d Data) Scored(j *job.Job, cutoff float64) *Network {
	g := *d.Pairs
	if d.Strengths == nil && cutoff == PlainCutoff {
		return &g
	}
	g.Scores = job.Make[int64](j, len(g.Entries))
	divisor, twiceSum, allOne := int64(Resolution), int64(0), true
	for entry := range g.Scores {
		j.Tick(4)
		strength, parts := d.StrengthAt(int64(entry)), 0.0
		if !math.IsNaN(strength) {
			parts = math.Round(Resolution * (strength/cutoff - 1))
		}
		if twiceSum += int64(min(math.Abs(parts), 2*MaxSum)); twiceSum >= 2*MaxSum {
			fault.Raise(fault.ErrLimit, "the sums would overflow: with the cutoff %v, the scores strength / cutoff - 1 "+
				"add up to over 9 billion without their signs; use a larger cutoff or less extreme strengths", cutoff)
		}
		score := int64(parts)
		for rest := max(score, -score); rest != 0 && divisor > 1; {
			divisor, rest = rest, divisor%rest
		}
		g.Scores[entry], allOne = score, allOne && score == Resolution
	}
	if g.Unit = Resolution / divisor; allOne {
		g.Scores = nil
	}
	for entry := range g.Scores {
		g.Scores[entry] /= divisor
	}
	return &g
}

// Edits returns, in scratch and as ascending pairs, where a member differs from the
// edges, which are the pairs of positive strength. Unobserved pairs never differ.
func (d Data) Edits(j *job.Job, m *Member) (added, removed []int32) {
	return m.disagreements(j, func(entry int64) (edge, unobserved bool) {
		return d.StrengthAt(entry) > 0, math.IsNaN(d.StrengthAt(entry))
	})
}

// Filled counts at each vertex, in scratch, the member's pairs that are unobserved or
// within a mode. It is nil if there is no such pair.
func (d Data) Filled(j *job.Job, m *Member) []int32 {
	if d.Strengths == nil && d.Pairs.InRows == nil {
		return nil
	}
	filled, some := job.Make[int32](j, d.Pairs.N), false
	for v := range int32(d.Pairs.N) {
		j.Tick(1 + d.Pairs.Degree(v))
		filled[v] = m.Degree(v) - m.DegreeAcross(v)
		for i, u := range d.Pairs.Row(v) {
			if math.IsNaN(d.StrengthAt(d.Pairs.Starts[v]+int64(i))) && m.Joins(u, v) {
				filled[v]++
			}
		}
		some = some || filled[v] > 0
	}
	if !some {
		return nil
	}
	return filled
}
