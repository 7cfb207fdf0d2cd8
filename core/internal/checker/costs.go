// The checker's own reading of strengths, gaps and modes, and its own scores. It
// takes O(n + m log n) time.

package checker

import (
	"cmp"
	"math"
	"slices"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Data is a caller's graph, with what the caller says of its pairs.
type Data struct {
	Indptr, Indices Array
	Strengths       []float64 // by entry of Indices, NaN if unobserved; nil for 1 each
	Unobserved      []int32   // in pairs
	Rows            []int32   // nil for one mode
}

// Costs has the score of every pair. Its Graph lists the stored and the unobserved ones.
type Costs struct {
	*Graph
	strengths []float64 // by entry; NaN if unobserved or within a mode
	inRows    []bool    // nil for one mode

	scores []int64 // by entry
	// unit is what a pair loses that is neither listed nor within a mode, and total is the sum of the positive scores.
	unit, total int64
}

const (
	// A score is rounded to one of so many parts of 1.
	resolution = 1_000_000
	// The scores of the listed pairs, in those parts and without their signs, add up to less than this.
	maxScoreSum = 1 << 53
)

// newCosts validates the data, and leaves the scores to setScores.
func newCosts(j *job.Job, d Data) *Costs {
	stored := NewGraph(j, d.Indptr, d.Indices)
	if len(d.Unobserved)%2 != 0 {
		fault.Raise(fault.ErrArgument, "unobserved has %d entries, but a list of pairs has an even number", len(d.Unobserved))
	}
	c := &Costs{Graph: stored.with(stored.requireVertices(d.Unobserved, "unobserved", fault.ErrArgument))}
	if d.Rows != nil {
		c.inRows = job.Make[bool](j, c.n)
		for _, v := range c.requireVertices(d.Rows, "rows", fault.ErrArgument) {
			c.inRows[v] = true
		}
	}
	c.readStrengths(d)
	for i, u := range d.Unobserved {
		if at, listed := c.find(u, d.Unobserved[i^1]); listed {
			c.strengths[at] = math.NaN()
		}
	}
	for u := range int32(c.n) {
		for i, v := range c.neighbors(u) {
			if strength := &c.strengths[c.starts[u]+int64(i)]; c.withinMode(u, v) {
				if math.Abs(*strength) > 0 {
					fault.Raise(fault.ErrArgument, "%v and %v are joined, but two modes have no edge within a mode", vertex(u), vertex(v))
				}
				*strength = math.NaN()
			}
		}
	}
	return c
}

func (g *Graph) requireVertices(list []int32, field string, kind error) []int32 {
	for _, v := range list {
		if v < 0 || int(v) >= g.n {
			fault.Raise(kind, "%s holds %d, but the graph has %d vertices, numbered from 0", field, v, g.n)
		}
	}
	return list
}

// with returns the graph with some more pairs, which may be loops or edges already.
func (g *Graph) with(pairs []int32) *Graph {
	more := bucketed(g.j, g.n, pairs, func(i int) int32 { return pairs[i^1] })
	both := &Graph{g.j, g.n, job.Make[int64](g.j, g.n+1), job.Make[int32](g.j, len(g.entries)+len(pairs))[:0]}
	for v := range int32(g.n) {
		row := append(append(both.entries[len(both.entries):], g.neighbors(v)...), more.neighbors(v)...)
		slices.Sort(row)
		both.entries = append(both.entries, slices.DeleteFunc(slices.Compact(row), func(u int32) bool { return u == v })...)
		both.starts[v+1] = int64(len(both.entries))
	}
	return both
}

func (c *Costs) readStrengths(d Data) {
	c.strengths = job.Make[float64](c.j, len(c.entries))
	if d.Strengths == nil {
		job.Fill(c.strengths, 1)
		return
	}
	if len(d.Strengths) != d.Indices.len() {
		fault.Raise(fault.ErrArgument, "there are %d strengths for %d entries of indices", len(d.Strengths), d.Indices.len())
	}
	defer c.j.Release(c.j.Mark())
	read := job.Make[bool](c.j, len(c.entries))
	for u := range int32(c.n) {
		for at := d.Indptr.at(int64(u)); at < d.Indptr.at(int64(u)+1); at++ {
			v, strength := int32(d.Indices.at(at)), d.Strengths[at]
			entry, listed := c.find(u, v)
			if !listed { // a loop
				continue
			}
			reverse, _ := c.find(v, u)
			switch back := c.strengths[reverse]; {
			case read[entry]:
				fault.Raise(fault.ErrMalformed, "%v has %v twice in its row, but a pair has one strength", vertex(u), vertex(v))
			case math.IsInf(strength, 0):
				fault.Raise(fault.ErrArgument, "the strength of %v and %v is infinite", vertex(u), vertex(v))
			case read[reverse] && cmp.Compare(strength, back) != 0:
				fault.Raise(fault.ErrAsymmetric, "the strengths are not symmetric: from %v to %v it is %v, but back it is %v", vertex(u), vertex(v), strength, back)
			}
			c.strengths[entry], read[entry] = strength, true
		}
	}
}

// setScores counts in parts, of which unit make 1, and rejects if the scores are not whole in them.
func (c *Costs) setScores(cutoff float64, unit int64) {
	if !floats.isPositive(cutoff) {
		reject("the cutoff is %v, but must be positive and finite", cutoff)
	}
	if unit < 1 || resolution%unit != 0 {
		reject("the unit is %d, but must divide %d", unit, resolution)
	}
	c.unit, c.scores = unit, job.Make[int64](c.j, len(c.entries))
	var twiceSum int64
	for entry, strength := range c.strengths {
		if c.j.Tick(1); math.IsNaN(strength) {
			continue
		}
		parts := math.Round(resolution * (strength/cutoff - 1))
		if twiceSum += int64(min(math.Abs(parts), 2*maxScoreSum)); twiceSum >= 2*maxScoreSum {
			fault.Raise(fault.ErrLimit, "with the cutoff %v, the scores add up past the limit of 2^53 millionths", cutoff)
		}
		if int64(parts)%(resolution/unit) != 0 {
			reject("the unit is %d, but a pair scores %v%s", unit, parts/resolution, sameData)
		}
		c.scores[entry] = int64(parts) / (resolution / unit)
		c.total += max(0, c.scores[entry])
	}
	c.total /= 2
}

// sameData ends the messages that a true fit gets when it is held to other data than its own.
const sameData = "; a fit holds only for the strengths, unobserved pairs and rows that it was made with"

func (c *Costs) withinMode(u, v int32) bool { return c.inRows != nil && c.inRows[u] == c.inRows[v] }

// score takes time logarithmic in the degree of u.
func (c *Costs) score(u, v int32) int64 {
	if entry, listed := c.find(u, v); listed {
		return c.scores[entry]
	}
	if c.withinMode(u, v) {
		return 0
	}
	return -c.unit
}
