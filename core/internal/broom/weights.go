// Small integer weights for a broom ordering. The construction is this library's, and
// docs/mathematics/method.md describes it. O(n) time.

package broom

import (
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Weights returns positive weights by position, in scratch, and a threshold of
// at most 2n + 1, in O(n) time.
//
// The first heavy vertex of a component and its heavy neighbours are the head
// of that component. Any other heavy i is a child of first(i): it must weigh
// more than w(first(i)-1) + T and at most w(first(i)) + T. So the gap below each
// vertex must have room for all its children, with their own gaps.
func (m *Ordering) Weights(j *job.Job) (weights []int64, threshold int64) {
	n := len(m.Order)
	weights = job.Make[int64](j, n)
	// Until a position is weighed, its element of weights holds a distance instead: for a
	// child, how far it lies below its parent's weight plus T, and otherwise its gap.
	lo, light := m.Lo[:n], int32(m.Light)
	var width int64
	for i := n - 1; i >= m.Light; i-- {
		gap := max(1, weights[i]) // its children have added up their gaps here
		switch parent := max(lo[i], light); {
		case int(parent) == i:
			threshold, width = max(threshold, width), 0
		case max(lo[parent], light) == parent:
			weights[i], width = gap, width+gap
		default:
			weights[i] = weights[parent]
			weights[parent] += gap
		}
	}
	j.Tick(n)

	radius, next := m.weighFirstHead(weights)
	threshold = max(threshold, 2*radius+1)
	for i := m.Light; i < next; i++ {
		weights[i] += threshold
	}
	for i := next; i < n; i++ {
		switch parent := max(lo[i], light); {
		case int(parent) == i:
			weights[i] = weights[i-1] + threshold + 1
		case max(lo[parent], light) == parent:
			weights[i] += weights[i-1]
		default:
			weights[i] = weights[parent] + threshold - weights[i]
		}
	}
	j.For(n, 2*n, func(lo, hi int) { m.confirm(weights, threshold, lo, hi) })
	return weights, threshold
}

// weighFirstHead weighs the light vertices and the first head, which ends before next. T is not
// known yet, so a vertex of the head gets its offset from T, between -radius and radius. A light
// vertex of weight w is adjacent to exactly those with an offset between -w and w.
func (m *Ordering) weighFirstHead(weights []int64) (radius int64, next int) {
	isolated := m.isolated()
	for x := range isolated {
		weights[x], radius = 1, 1
	}
	if m.Light == len(m.Order) {
		return radius, m.Light
	}
	left := m.Light
	if isolated < m.Light {
		left = int(m.Lo[isolated])
	}
	right := left
	gapBelowLeft := weights[left]
	weights[left] = 2 * radius
	widen := func(lo, hi int) {
		for ; left > lo; left-- {
			weights[left-1], gapBelowLeft = min(weights[left]-gapBelowLeft, -radius-1), weights[left-1]
		}
		for ; right < hi; right++ {
			weights[right+1] = max(weights[right]+weights[right+1], radius+1)
		}
		radius = max(radius, -weights[left], weights[right])
	}
	for x := isolated; x < m.Light; x++ {
		if lo, hi := int(m.Lo[x]), int(m.Hi[x]); x == isolated || lo < left || hi > right {
			widen(lo, hi)
		}
		radius = max(radius, 1)
		weights[x] = radius
	}
	widen(m.Light, int(m.Hi[m.Light]))
	return radius, right + 1
}

// confirm holds the weights from start to end to the definition. They ascend, so
// it is enough to try each heavy vertex at the start of its run and just before it.
func (m *Ordering) confirm(weights []int64, threshold int64, start, end int) {
	adjacent := func(lower, upper int64) bool { return lower+upper >= threshold && upper-lower <= threshold }
	right, previous := true, int64(1)
	if start > 0 {
		previous = max(previous, weights[start-1])
	}
	firstHeavy := min(max(start, m.Light), end)
	for _, w := range weights[start:firstHeavy] {
		if w < previous || 2*w >= threshold {
			right = false
		}
		previous = w
	}
	runStarts := m.Lo[firstHeavy:end]
	for i, w := range weights[firstHeavy:end] {
		if lo := runStarts[i]; w < previous || 2*w < threshold || !adjacent(weights[lo], w) || lo > 0 && adjacent(weights[lo-1], w) {
			right = false
		}
		previous = w
	}
	if !right {
		panic(fault.Internal("a weight does not meet the definition"))
	}
}
