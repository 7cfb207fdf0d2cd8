package checker

import (
	"fmt"
	"math"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/weighting"
)

// VerifyWeights raises an ErrRejected that names a wrong pair, unless a
// weighting gives exactly this symmetric graph. It takes O(n log n + m) time.
func VerifyWeights[N weighting.Number](j *job.Job, g *csr.Graph, w weighting.Weighting[N]) {
	c := checker{j: j, g: g, n: g.N()}
	c.requireOneEach(len(w.Weights), "weights")
	w.RequirePositive(fault.ErrRejected)
	thresholds := fmt.Sprintf("thresholds %s and %s", weighting.Format(w.Sum), weighting.Format(w.Difference))
	requireWeights(c, w, w.Order(j), thresholds)
}

// requireWeights takes the vertices by ascending weight.
func requireWeights[N weighting.Number](c checker, w weighting.Weighting[N], order []int32, thresholds string) {
	defer c.j.Release(c.j.Mark())
	lo, hi := w.Windows(c.j, order)
	position := job.Inverse(c.j, order)
	for v, i := range position {
		from, to := lo[i], hi[i]
		c.requireRow(int32(v), int(weighting.Degree(i, from, to)),
			func(u int32) bool { return from <= position[u] && position[u] < to },
			func(u int32) string {
				return fmt.Sprintf("their weights %s and %s with %s", weighting.Format(w.Weights[v]), weighting.Format(w.Weights[u]), thresholds)
			})
	}
}

// integerWeights checks the certificate's weights with these two thresholds.
func (c checker) integerWeights(sum, difference int64, order func(weighting.Weighting[int64]) []int32) {
	w := weighting.Weighting[int64]{Weights: c.Weights, Sum: sum, Difference: difference}
	c.requireOneEach(len(w.Weights), "weights")
	w.RequirePositive(fault.ErrRejected)
	requireWeights(c, w, order(w), fmt.Sprint("threshold ", c.Threshold))
}

// byWeight checks that the certificate's ordering ascends in weight. That makes
// it a broom or umbrella ordering, if the weights are right.
func (c checker) byWeight(w weighting.Weighting[int64]) []int32 {
	c.positions()
	for i := 1; i < c.n; i++ {
		if u, v := c.Ordering[i-1], c.Ordering[i]; c.Weights[u] > c.Weights[v] {
			// A wrong pair says more than a wrong order does.
			requireWeights(c, w, w.Order(c.j), fmt.Sprint("threshold ", c.Threshold))
			reject("%v comes before %v in the ordering, but is heavier", vertex(u), vertex(v))
		}
	}
	return c.Ordering
}

func (c checker) isHeavy(v int32) bool { return c.Weights[v] >= c.Threshold-c.Weights[v] }

func (c checker) pairedThreshold() {
	c.integerWeights(c.Threshold, c.Threshold, c.byWeight)
	light := 0
	for light < c.n && !c.isHeavy(c.Ordering[light]) {
		light++
	}
	if light != c.LightCount {
		reject("%d vertices are said to be light, but %d weigh less than half the threshold", c.LightCount, light)
	}
	if len(c.Left)+len(c.Right)+c.Cliques.Len() > 0 {
		c.interval()
	}
	if c.Layers.Len() > 0 {
		c.layers()
	}
}

func (c checker) unitInterval() { c.integerWeights(1, c.Threshold, c.byWeight) }

func (c checker) threshold() {
	c.integerWeights(c.Threshold, math.MaxInt64, func(w weighting.Weighting[int64]) []int32 { return w.Order(c.j) })
	position := c.positions()
	for i, v := range c.Ordering {
		wanted := 0
		if c.isHeavy(v) {
			wanted = i
		}
		if seen := c.countNeighbors(v, func(u int32) bool { return int(position[u]) < i }); seen != wanted {
			reject("in the creation sequence %v is adjacent to %d of the %d before it, but its weight calls for %d", vertex(v), seen, i, wanted)
		}
	}
}

// layers checks a distance decomposition. The light vertices with their
// neighbours induce a threshold graph, as the weights have shown.
func (c checker) layers() {
	c.requireGroups(c.Layers, "layer")
	layer := job.Filled(c.j, c.n, int32(math.MaxInt32))
	for i := range c.Layers.Len() {
		for _, v := range c.Layers.At(i) {
			if layer[v] != math.MaxInt32 {
				reject("%v is in two layers", vertex(v))
			}
			layer[v] = int32(i)
		}
	}
	for v, own := range layer {
		v, wanted, beside := int32(v), int64(math.MaxInt32), 1
		c.j.Tick(1 + int(c.g.Degree(v)))
		for u := range c.g.Neighbors(v) {
			wanted = min(wanted, int64(layer[u])+1)
			if !c.isHeavy(u) {
				wanted = 0
			}
			if layer[u] == own {
				beside++
			}
		}
		if !c.isHeavy(v) {
			wanted = 0
		}
		if int64(own) != wanted {
			reject("%v is not in the layer of its distance from the light vertices and their neighbours", vertex(v))
		}
		if own > 0 && own != math.MaxInt32 && beside != len(c.Layers.At(int(own))) {
			reject("layer %d is not a clique: %v misses some of it", own, vertex(v))
		}
	}
}
