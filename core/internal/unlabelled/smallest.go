// The least integer threshold of a member (Theorem 4 of docs/mathematics/model-proofs.md).

package unlabelled

import (
	"iter"
	"math"
	"slices"
	"sort"

	"libptg/core/internal/inequalities"
	"libptg/core/internal/job"
)

// impossible stands for the threshold of an ordering that does not exist.
const impossible = math.MaxInt64

// Smallest fills positive weights, by position, for the graph of a canonical sequence.
// It returns their threshold, which is the least that integer weights allow.
func Smallest(j *job.Job, f []int32, weights []int64) (threshold int64) {
	if len(f) == 0 {
		return 1
	}
	defer j.Release(j.Mark())
	parts := splitComponents(j, f)
	s := weigher{j, inequalities.New(j, len(f)), job.Make[int64](j, len(f))}

	// Only the lightest component can use sums, so that place goes to the one that
	// would need the largest threshold without them.
	lead, largest, others := 0, int64(0), int64(1)
	for c := range parts.count() {
		needed := int64(impossible)
		if part := parts.sequence(c); isUnit(part) {
			needed = s.least(part, impossible)
		}
		if needed > largest {
			lead, largest, needed = c, needed, largest
		}
		others = max(others, needed)
	}
	best, threshold := s.bestOrdering(parts.sequence(lead), others)

	leading := weights[parts.starts[lead]:]
	found := s.solve(best.sequence, threshold)
	for i, w := range found {
		leading[best.order[i]] = w
	}
	heaviest := found[len(found)-1]
	for c := range parts.count() {
		if c != lead {
			found = s.solve(parts.sequence(c), threshold)
			lift := heaviest + threshold + 1 - found[0]
			for i, w := range found {
				heaviest = w + lift
				weights[int(parts.starts[c])+i] = heaviest
			}
		}
	}
	return threshold
}

// weigher solves for the weights of connected sequences.
type weigher struct {
	job     *job.Job
	system  *inequalities.System
	weights []int64
}

// load returns room for the weights of f, and a threshold that f allows.
func (s weigher) load(f []int32) (weights []int64, enough int64) {
	weights = s.weights[:len(f)]
	enough = Weigh(s.job, f, weights)
	s.system.Load(f, turn(f), weights, enough)
	return weights, enough
}

// least returns the least threshold that f allows, or bound if that is smaller.
func (s weigher) least(f []int32, bound int64) int64 {
	if len(f) == 1 {
		return 1
	}
	weights, enough := s.load(f)
	if enough >= bound {
		if enough = bound - 1; !s.system.Solve(enough, weights) {
			return bound
		}
	}
	return 1 + int64(sort.Search(int(enough)-1, func(i int) bool { return s.system.Solve(int64(i)+1, weights) }))
}

// solve returns ascending weights for a threshold that f allows. They last until the next call.
func (s weigher) solve(f []int32, threshold int64) []int64 {
	if len(f) == 1 {
		return append(s.weights[:0], 1)
	}
	weights, _ := s.load(f)
	if !s.system.Solve(threshold, weights) {
		panic("an ordering refuses a threshold above its least")
	}
	return weights
}

// bestOrdering returns, in scratch, an ordering of a component with the least threshold
// from floor up, and that threshold.
func (s weigher) bestOrdering(f []int32, floor int64) (best arrangement, threshold int64) {
	best, threshold = arrangement{job.Make[int32](s.job, len(f)), job.Make[int32](s.job, len(f))}, impossible
	for a := range orderings(s.job, f) {
		if least := s.least(a.sequence, threshold); least < threshold {
			best.set(a)
			threshold = least
		}
		if threshold <= floor {
			return best, floor
		}
	}
	return best, threshold
}

// orderings yields, for a connected normal sequence, orderings of its positions among
// which one allows the least threshold: at most two for each path.
func orderings(j *job.Job, f []int32) iter.Seq[arrangement] {
	return func(yield func(arrangement) bool) {
		for p := range everyPath(j, f) {
			a := p.rival
			p.arrange(a)
			if !yield(a) || p.reverseRunOfTurn(a) && !yield(a) {
				return
			}
		}
	}
}

// reverseRunOfTurn reverses, in a normal order, the run from the turn to the last vertex
// that ends in the same clique. It reports whether that gives another broom sequence.
func (p *path) reverseRunOfTurn(a arrangement) bool {
	f := a.sequence
	start := turn(f)
	if start == len(f) {
		return false
	}
	end := start + 1
	for end < len(f) && p.right[a.order[end]] == p.right[a.order[start]] {
		end++
	}
	if f[end-1] == 0 {
		return false
	}
	slices.Reverse(a.order[start:end])
	slices.Reverse(f[start:end])
	return slices.IsSortedFunc(f[lightCount(f):end], func(x, y int32) int { return int(y - x) })
}
