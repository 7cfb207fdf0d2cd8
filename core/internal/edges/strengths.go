package edges

import (
	"math"
	"slices"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Listed says what a pair with a strength stands for, and so how repeats combine.
type Listed int32

const (
	// Ties add up in whichever direction they are listed, except that a pair
	// listed once in each direction with one value is one tie.
	Ties Listed = iota
	// Entries are those of a symmetric matrix. They add up in each place, and
	// every place must then agree with its mirror image.
	Entries
)

// Two strengths are one value if they differ by no more than rounding does: in
// single precision of their own size, or in double precision of the largest listed.
const (
	ownRounding     = 1e-6
	largestRounding = 1e-13
)

// WithStrengths returns ascending rows and a strength for each of their entries,
// as results of the job. Loops are dropped, and so are pairs whose strength comes
// to zero. NaN adds nothing, and a pair that is listed with nothing else keeps it.
func WithStrengths[I int32 | int64](j *job.Job, n int, sources, targets []I, strengths []float64, listed Listed) (indptr []int64, indices []int32, combined []float64) {
	if len(strengths) != len(sources) {
		fault.Raise(fault.ErrMalformed, "there are %d sources, but %d strengths", len(sources), len(strengths))
	}
	defer j.Release(j.Mark())
	indptr, _, row := distinctRows(j, n, sources, targets)
	t := tally{
		indptr: indptr, row: row,
		sums: job.Make[float64](j, int(indptr[n])), counts: job.Make[uint8](j, int(indptr[n])),
	}
	for i, strength := range strengths {
		j.Tick(1)
		if u, v := int(sources[i]), int(targets[i]); u != v {
			t.add(u, v, strength)
		}
	}
	kept := t.combineDirections(j, listed)
	indices, combined = job.Result[int32](j, kept), job.Result[float64](j, kept)
	t.moveNonzero(j, indices, combined)
	return indptr, indices, combined
}

// tally is what has been listed for each arc, in that arc's own direction.
type tally struct {
	indptr  []int64
	row     func(v int) []int32
	sums    []float64 // NaN if nothing else was listed
	counts  []uint8   // of the numbers in the sum, up to 2
	largest float64
}

func (t *tally) add(u, v int, strength float64) {
	place, _ := slices.BinarySearch(t.row(u), int32(v))
	arc := t.indptr[u] + int64(place)
	switch {
	case math.IsInf(strength, 0):
		fault.Raise(fault.ErrMalformed, "the strength between %v and %v is infinite", fault.Vertex(u), fault.Vertex(v))
	case t.counts[arc] == 0:
		t.sums[arc] = strength
	case !math.IsNaN(strength):
		t.sums[arc] = finite(t.sums[arc]+strength, u, v)
	}
	if !math.IsNaN(strength) {
		t.counts[arc] = min(t.counts[arc]+1, 2)
		t.largest = max(t.largest, math.Abs(strength))
	}
}

// combineDirections gives both arcs of each pair the pair's strength, and counts those that are not zero.
func (t *tally) combineDirections(j *job.Job, listed Listed) (nonzero int) {
	next := job.Clone(j, t.indptr) // Rows ascend, so each meets its smaller neighbours in order.
	for u := range len(t.indptr) - 1 {
		row := t.row(u)
		j.Tick(1 + len(row))
		for arc := next[u]; arc < t.indptr[u+1]; arc++ {
			v := int(row[arc-t.indptr[u]])
			reverse := next[v]
			next[v]++
			var strength float64
			if listed == Entries {
				strength = t.entry(arc, reverse, u, v)
			} else {
				strength = finite(t.tie(arc, reverse), u, v)
			}
			t.sums[arc], t.sums[reverse] = strength, strength
			if strength != 0 {
				nonzero += 2
			}
		}
	}
	return nonzero
}

func (t *tally) tie(arc, reverse int64) float64 {
	a, b := t.sums[arc], t.sums[reverse]
	switch there, back := t.counts[arc], t.counts[reverse]; {
	case there > 0 && back == 0:
		return a
	case there == 0 && back > 0:
		return b
	case there == 1 && back == 1 && t.oneValue(a, b):
		return a + (b-a)/2
	}
	return a + b
}

func (t *tally) entry(arc, reverse int64, u, v int) float64 {
	a, b := t.sums[arc], t.sums[reverse]
	if !t.oneValue(a, b) {
		fault.Raise(fault.ErrAsymmetric, "the matrix is not symmetric: it has %v from %v to %v, but %v back", a, fault.Vertex(u), fault.Vertex(v), b)
	}
	return a + (b-a)/2
}

func (t *tally) oneValue(a, b float64) bool {
	if math.IsNaN(a) && math.IsNaN(b) {
		return true
	}
	if a == math.Trunc(a) && b == math.Trunc(b) { // Counts are exact.
		return a == b
	}
	return math.Abs(a-b) <= ownRounding*max(math.Abs(a), math.Abs(b))+largestRounding*t.largest
}

// moveNonzero copies out the arcs that have a strength, and makes indptr theirs.
func (t *tally) moveNonzero(j *job.Job, indices []int32, strengths []float64) {
	kept := 0
	for u := range len(t.indptr) - 1 {
		row, sums := t.row(u), t.sums[t.indptr[u]:]
		j.Tick(1 + len(row))
		t.indptr[u] = int64(kept)
		for i, v := range row {
			if sums[i] != 0 {
				indices[kept], strengths[kept] = v, sums[i]
				kept++
			}
		}
	}
	t.indptr[len(t.indptr)-1] = int64(kept)
}

func finite(sum float64, u, v int) float64 {
	if math.IsInf(sum, 0) {
		fault.Raise(fault.ErrLimit, "the strengths between %v and %v add up to more than a float can hold", fault.Vertex(u), fault.Vertex(v))
	}
	return sum
}
