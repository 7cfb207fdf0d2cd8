// Package inequalities finds integer weights that ascend along one broom ordering of a
// connected graph, for a given threshold. docs/mathematics/model-proofs.md has the proofs.
//
// Every inequality has two terms, each a weight or its negative. So it bounds the
// difference of two terms, and shortest paths solve the system in halves. Rounding
// the halves is 2-SAT (Lahiri and Musuvathi, 2005).
package inequalities

import (
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
)

// A term is a signed weight: 2i stands for +w(i), and 2i + 1 for -w(i).
type term = int32

func plus(i int32) term    { return 2 * i }
func minus(i int32) term   { return 2*i + 1 }
func negative(t term) term { return t ^ 1 }

const none term = -1

// System holds the inequalities of one ordering at a time.
type System struct {
	job *job.Job
	// The arcs from term t are those from start[t] up to start[t+1]. Each says that
	// its head is at most t + thresholds*T + constant.
	start, head, thresholds, constant []int32
	sweep                             []term // see orderSweep

	value  []int64
	parent []term
	stale  []bool
	key    []int32
	sorter keysort.Sorter
	trials [2]trial
}

// New returns room for orderings of up to n vertices.
func New(j *job.Job, n int) *System {
	terms := func() []int32 { return job.Make[int32](j, 2*n) }
	arcs := func() []int32 { return job.Make[int32](j, 6*n) }
	return &System{
		job: j, start: job.Make[int32](j, 2*n+2), head: arcs(), thresholds: arcs(), constant: arcs(), sweep: terms(),
		value: job.Make[int64](j, 2*n), parent: terms(), stale: job.Make[bool](j, 2*n), key: terms(),
		sorter: keysort.New(j, 2*n, 4*n+8),
		trials: [2]trial{{reached: terms(), stamp: terms()}, {reached: terms(), stamp: terms()}},
	}
}

// Load takes an ordering of two vertices or more, as its sequence f with its turn. Any
// ascending weights for it, with a threshold of at most 2n + 1, guide the search.
func (s *System) Load(f []int32, turn int, weights []int64, threshold int64) {
	s.job.Tick(len(f))
	s.sweep = s.sweep[:2*len(f)]
	next := s.start[:2*len(f)+2]
	clear(next)
	inequalities(f, int32(turn), func(a, b term, _, _ int32) {
		next[negative(a)+2]++
		next[negative(b)+2]++
	})
	for t := 1; t < len(next); t++ {
		next[t] += next[t-1]
	}
	addArc := func(tail, head term, thresholds, constant int32) {
		arc := next[tail+1]
		s.head[arc], s.thresholds[arc], s.constant[arc] = head, thresholds, constant
		next[tail+1]++
	}
	inequalities(f, int32(turn), func(a, b term, thresholds, constant int32) {
		addArc(negative(a), b, thresholds, constant)
		addArc(negative(b), a, thresholds, constant)
	})
	s.orderSweep(weights, threshold)
}

// inequalities gives each as a + b <= thresholds*T + constant. Up to the turn only
// sums can fail, and from there on only differences.
func inequalities(f []int32, turn int32, atMost func(a, b term, thresholds, constant int32)) {
	atMost(minus(0), minus(0), 0, -2)
	for k := int32(1); k < int32(len(f)); k++ {
		first := f[k]
		atMost(plus(k-1), minus(k), 0, 0)
		if first < k && k <= turn {
			atMost(minus(first), minus(k), -1, 0)
		}
		if k >= turn {
			atMost(minus(first), plus(k), 1, 0)
		}
		if first > 0 && k < turn {
			atMost(plus(first-1), plus(k), 1, -1)
		} else if first > 0 {
			atMost(plus(first-1), minus(k), -1, -1)
		}
	}
}

// length returns the bound of an arc for a threshold.
func (s *System) length(arc int32, threshold int64) int64 {
	return int64(s.thresholds[arc])*threshold + int64(s.constant[arc])
}

// Solve fills weights for a threshold, or reports that there are none.
func (s *System) Solve(threshold int64, weights []int64) bool {
	if !s.findShortestPaths(threshold) {
		return false
	}
	// From here on the value of a term is twice what it stands for.
	for i := range int32(len(weights)) {
		twice := s.value[plus(i)] - s.value[minus(i)]
		s.value[plus(i)], s.value[minus(i)] = twice, -twice
	}
	if !s.roundHalves(threshold) {
		return false
	}
	for i := range weights {
		weights[i] = s.value[plus(int32(i))] / 2
	}
	return true
}
