// The yes of the three classes that weights define. Sorted by weight, the
// neighbours of each vertex are one window, and three moving ends find all the
// windows in O(n) steps. Each row is then held to its window: O(n log n + m) in all.

package checker

import (
	"fmt"
	"math"
	"slices"

	"libptg/core/internal/job"
	"libptg/core/proof"
)

// weighting joins two vertices when the sum of their weights reaches sum and
// their difference does not exceed difference.
type weighting[N Number] struct {
	*Graph
	arithmetic[N]
	weights         []N
	sum, difference N
	thresholds      string // as a message names them
}

// VerifyWeights raises an ErrRejected that names a wrong pair, unless the
// weights and the two thresholds give exactly this graph.
func VerifyWeights[N Number](g *Graph, weights []N, sum, difference N) {
	w := newWeighting(g, weights, sum, difference, fmt.Sprintf("thresholds %s and %s", brief(sum), brief(difference)))
	w.requireGraph(w.ascending())
}

// newWeighting rejects unless each vertex has a weight and all numbers are positive.
func newWeighting[N Number](g *Graph, weights []N, sum, difference N, thresholds string) weighting[N] {
	w := weighting[N]{g, arithmeticOf[N](), weights, sum, difference, thresholds}
	g.requireOneEach(len(weights), "weights")
	for _, threshold := range [...]N{sum, difference} {
		if !w.isPositive(threshold) {
			reject("a threshold is %s, but must be positive and finite", brief(threshold))
		}
	}
	for v, weight := range weights {
		if !w.isPositive(weight) {
			reject("the weight of %v is %s, but weights must be positive and finite", vertex(int32(v)), brief(weight))
		}
	}
	return w
}

// ascending returns the vertices by weight, in scratch.
func (w weighting[N]) ascending() []int32 {
	order := job.Identity(w.j, w.n)
	slices.SortFunc(order, func(u, v int32) int {
		w.j.Tick(w.cost)
		return w.compare(w.weights[u], w.weights[v])
	})
	return order
}

// requireGraph rejects unless the weighting gives exactly the graph. It takes
// the vertices by ascending weight.
func (w weighting[N]) requireGraph(order []int32) {
	defer w.j.Release(w.j.Mark())
	from, to := w.windows(order)
	position := job.Inverse(w.j, order)
	for v, i := range position {
		inWindow := func(at int32) bool { return from[i] <= at && at < to[i] }
		degree := max(to[i]-from[i], 0)
		if inWindow(i) {
			degree--
		}
		w.requireRow(int32(v), int(degree),
			func(u int32) bool { return inWindow(position[u]) },
			func(u int32) string {
				return fmt.Sprintf("their weights %s and %s with %s", brief(w.weights[v]), brief(w.weights[u]), w.thresholds)
			})
	}
}

// windows returns, by position in an ascending order, the positions [from, to)
// of the weights that pass both tests with that one. A window is empty if to <= from.
func (w weighting[N]) windows(order []int32) (from, to []int32) {
	from, to = job.Make[int32](w.j, w.n), job.Make[int32](w.j, w.n)
	at := func(i int) N {
		w.j.Tick(w.cost)
		return w.weights[order[i]]
	}
	firstHeavyEnough, firstNear, firstFar := w.n, 0, 0
	for i := range w.n {
		own := at(i)
		for firstHeavyEnough > 0 && w.sumReaches(at(firstHeavyEnough-1), own, w.sum) {
			firstHeavyEnough--
		}
		for !w.sumReaches(at(firstNear), w.difference, own) {
			firstNear++
		}
		for firstFar < w.n && w.sumReaches(own, w.difference, at(firstFar)) {
			firstFar++
		}
		from[i], to[i] = int32(max(firstHeavyEnough, firstNear)), int32(firstFar)
	}
	return from, to
}

// ownWeighting returns the certificate's. A class with one condition gets a
// threshold for the other that any two weights pass.
func (c checker) ownWeighting() weighting[int64] {
	sum, difference := c.Threshold, c.Threshold
	switch c.Class {
	case proof.UnitInterval:
		sum = 1
	case proof.Threshold:
		difference = math.MaxInt64
	}
	return newWeighting(c.Graph, c.Weights, sum, difference, fmt.Sprint("threshold ", c.Threshold))
}

// weighted checks the yes of any of the three classes. A wrong pair says more than a wrong order, so it goes first.
func (c checker) weighted() {
	w, order := c.ownWeighting(), c.Ordering
	if c.positions(); c.firstDescent() < c.n {
		order = w.ascending()
	}
	w.requireGraph(order)
	c.requireOrdering()
	c.decomposition()
}

// firstDescent returns the first position of the ordering that is lighter than the one before, or n.
func (c checker) firstDescent() (i int) {
	for i = 1; i < c.n && c.Weights[c.Ordering[i-1]] <= c.Weights[c.Ordering[i]]; {
		i++
	}
	return i
}

// requireOrdering holds the ordering to the weights. If it ascends, it is a broom or an umbrella ordering.
func (c checker) requireOrdering() {
	if c.positions(); c.Class == proof.Threshold {
		c.requireCreationSequence()
		return
	}
	if i := c.firstDescent(); i < c.n {
		reject("%v comes before %v in the ordering, but is heavier", vertex(c.Ordering[i-1]), vertex(c.Ordering[i]))
	}
	light := 0
	for c.Class == proof.PairedThreshold && light < c.n && !c.isHeavy(c.Ordering[light]) {
		light++
	}
	if light != c.LightCount {
		reject("light_count is %d, but %d vertices weigh less than half the threshold", c.LightCount, light)
	}
}

func (c checker) isHeavy(v int32) bool { return c.sumReaches(v, v) }

func (c checker) sumReaches(u, v int32) bool {
	return integers.sumReaches(c.Weights[u], c.Weights[v], c.Threshold)
}

// requireCreationSequence wants each heavy vertex joined to the lightest before it, and no light one to the heaviest.
func (c checker) requireCreationSequence() {
	lightest, heaviest := int64(math.MaxInt64), int64(0)
	for i, v := range c.Ordering {
		hardest, wanted := heaviest, 0
		if c.isHeavy(v) {
			hardest, wanted = lightest, i
		}
		if integers.sumReaches(hardest, c.Weights[v], c.Threshold) != c.isHeavy(v) {
			seen := 0
			for _, u := range c.Ordering[:i] {
				if c.sumReaches(u, v) {
					seen++
				}
			}
			reject("the ordering is no creation sequence: %v is adjacent to %d of the %d before it, but its weight calls for %d",
				vertex(v), seen, i, wanted)
		}
		lightest, heaviest = min(lightest, c.Weights[v]), max(heaviest, c.Weights[v])
	}
}
