// The heavy places near one vertex of the chain, each with its best runs, in time
// linear in the length of that vertex's runs.
//
// Slot k lies between vertices k-1 and k of the chain. The order stays an umbrella
// order exactly when a vertex put there has its first neighbour between the first
// neighbours of those two, and its last neighbour between their last. The two
// choices are independent, and prefix sums give the gain of each.

package anneal

import (
	"math"
	"slices"

	"libptg/core/proof"
)

// window is a stretch of the chain, copied out of the list.
type window struct {
	vertices []int32
	// sums[i] is the gain of joining the moving vertex to vertices[:i].
	sums []int64
	// mostGain is that of the best stretch, which no place outside the nest can beat.
	mostGain int64
	// The slots from first to last are those beside the anchor's runs.
	first, last     int
	atFront, atBack bool // whether it reaches the chain's ends
	// leader is the slot of most merit so far, if one has beaten the best place.
	leader slot
}

// slot is a heavy place whose runs are yet to be chosen.
type slot struct {
	k             int
	starts, stops span
	level         int   // in the nest, or none
	withLights    int64 // what that level gains
}

// span is a range of indices into a window's sums, ends included.
type span struct{ from, to int }

// isCentral reports whether the places beside v were among those offered.
func (w *window) isCentral(v int32) bool {
	return len(w.vertices) > 0 && slices.Contains(w.vertices[w.first:w.last], v)
}

// open copies out the anchor's runs, and the runs of the vertices just outside
// them, as far as they are within reach.
func (s *searcher) open(anchor int32, reach int) {
	w := &s.window
	w.vertices = s.windowRoom[:0]
	if anchor == s.end { // the chain is empty
		w.sums, w.first, w.last, w.atFront, w.atBack = append(s.sumsRoom[:0], 0), 0, 0, true, true
		return
	}
	w.vertices, w.atFront = s.appendSide(w.vertices, anchor, s.previous, s.before, reach)
	slices.Reverse(w.vertices)
	at := len(w.vertices)
	w.vertices, w.atBack = s.appendSide(append(w.vertices, anchor), anchor, s.next, s.after, reach)
	w.first, w.last = at-min(reach, int(s.before[anchor])), at+1+min(reach, int(s.after[anchor]))

	w.sums = s.sumsRoom[:len(w.vertices)+1]
	var sum, least, most int64
	with, sums := s.With, w.sums[1:]
	for i, u := range w.vertices {
		sum += with[u]
		least, most = min(least, sum), max(most, sum-least)
		sums[i] = sum
	}
	w.mostGain = most
}

func (d *draft) appendSide(vertices []int32, u int32, step, run []int32, reach int) (_ []int32, atEnd bool) {
	end := d.end
	for range 2 {
		for range min(reach, int(run[u])) + 1 {
			if u = step[u]; u == end {
				return vertices, true
			}
			vertices = append(vertices, u)
		}
	}
	return vertices, step[u] == end
}

// limits returns where the runs of a vertex in slot k may start and stop. It is
// false if the shortest runs leave the window.
func (s *searcher) limits(k int) (starts, stops span, ok bool) {
	w := &s.window
	starts, stops = span{k, k}, span{k, k}
	if k > 0 {
		u := w.vertices[k-1]
		starts.from, stops.from = max(0, k-1-int(s.before[u])), k+int(s.after[u])
	}
	if k < len(w.vertices) {
		u := w.vertices[k]
		starts.to, stops.to = k-int(s.before[u]), min(len(w.vertices), k+1+int(s.after[u]))
	}
	return starts, stops, starts.from <= starts.to && stops.from <= stops.to
}

// bestGain returns that of the best runs. Most spans hold only their ends, and so need no loop.
func bestGain(sums []int64, starts, stops span) int64 {
	least, most := min(sums[starts.from], sums[starts.to]), max(sums[stops.from], sums[stops.to])
	for i := starts.from + 1; i < starts.to; i++ {
		least = min(least, sums[i])
	}
	for i := stops.from + 1; i < stops.to; i++ {
		most = max(most, sums[i])
	}
	return most - least
}

// offerSlot lets a slot compete with its best runs.
func (s *searcher) offerSlot(k int, starts, stops span, level int, withLights int64) {
	if merit := s.noisy(bestGain(s.window.sums, starts, stops) + withLights); merit > s.best.merit {
		s.best.merit, s.window.leader = merit, slot{k, starts, stops, level, withLights}
	}
}

func (s *searcher) offerPlacesAround(v, anchor int32, reach int) {
	s.open(anchor, reach)
	w := &s.window
	w.leader.k = none
	nestEnd := none // known only if the whole nest is in the window
	if w.atFront {
		nestEnd = s.nestEnd()
	}
	if w.mostGain*meritPerGain+s.temperature*ampleNoise >= s.best.merit {
		s.offerUnnestedSlots(nestEnd)
	}
	if s.class == proof.PairedThreshold && nestEnd != none {
		s.offerNestedSlots(v, nestEnd)
	}
	if w.leader.k != none {
		s.chooseRuns(w.leader)
	}
}

// chooseRuns makes a slot the best place.
func (s *searcher) chooseRuns(in slot) {
	w := &s.window
	start, stop, behind := s.choose(in.starts, -1), s.choose(in.stops, +1), s.end
	if in.k > 0 {
		behind = w.vertices[in.k-1]
	}
	p := heavyPlace(behind, in.k-start, stop-in.k, in.level)
	p.gain, p.merit = w.sums[stop]-w.sums[start]+in.withLights, s.best.merit
	s.best = p
}

// choose returns the index in a span at which sign times the sum has most merit.
func (s *searcher) choose(among span, sign int64) (index int) {
	most := int64(math.MinInt64)
	for i := among.from; i <= among.to; i++ {
		if merit := s.noisy(sign * s.window.sums[i]); merit > most {
			index, most = i, merit
		}
	}
	return index
}

// offerUnnestedSlots is the search's inner loop, so it hands the limits of each slot on to the next.
func (s *searcher) offerUnnestedSlots(nestEnd int) {
	w := &s.window
	vertices, sums, before, after, cover := w.vertices, w.sums, s.before, s.after, s.cover
	starts, stops := span{}, span{to: nestEnd} // a new first vertex must be adjacent to all the nest
	followsNested := false
	if w.first > 0 {
		u := vertices[w.first-1]
		starts.to, stops.to, followsNested = w.first-1-int(before[u]), w.first+int(after[u]), cover[u] != none
	}
	for k := w.first; k <= w.last; k++ {
		starts, stops = span{max(0, starts.to), k}, span{stops.to, k}
		withinNest := false
		if k < len(vertices) {
			u := vertices[k]
			starts.to, stops.to = k-int(before[u]), k+1+int(after[u])
			withinNest, followsNested = followsNested && cover[u] != none, cover[u] != none
		}
		inWindow := span{stops.from, min(stops.to, len(vertices))}
		if withinNest || starts.to < 0 || inWindow.from > inWindow.to || inWindow.from == none {
			continue
		}
		if merit := s.noisy(bestGain(sums, starts, inWindow)); merit > s.best.merit {
			s.best.merit, w.leader = merit, slot{k, starts, inWindow, none, 0}
		}
	}
}

// nestEnd returns the slot after the nest in a window at the front, 0 if there is
// no nest, or none if it is too near the window's end to be used.
func (s *searcher) nestEnd() int {
	w := &s.window
	if len(s.nest) == 0 {
		return 0
	}
	start := slices.IndexFunc(w.vertices, s.isNested)
	if end := start + len(s.nest); start >= 0 && (end < len(w.vertices) || end == len(w.vertices) && w.atBack) {
		return end
	}
	return none
}

// offerNestedSlots offers each level of the nest, on both sides of the levels within it.
func (s *searcher) offerNestedSlots(v int32, nestEnd int) {
	w, gains := &s.window, s.lightGains(v)
	// A nested vertex is joined to all from the front to the end of the nest.
	mostInChain := slices.Max(w.sums[nestEnd:])
	offer := func(k, level int) {
		// A vertex that no light one needs stays out of the nest.
		needed := level < len(s.nest) || gains[level] > 0
		if !needed || (mostInChain+gains[level])*meritPerGain+s.temperature*ampleNoise < s.best.merit {
			return
		}
		starts, stops, ok := s.limits(k)
		if stops.from = max(stops.from, nestEnd); ok && starts.from == 0 {
			s.offerSlot(k, span{}, stops, level, gains[level])
		}
	}
	if len(s.nest) == 0 {
		for k := w.first; k <= w.last; k++ {
			offer(k, 0)
		}
		return
	}
	left := nestEnd - len(s.nest) + slices.Index(w.vertices[nestEnd-len(s.nest):], s.nest[0])
	right := left + 1
	for level := range gains {
		offer(left, level)
		offer(right, level)
		if level == 0 || level == len(s.nest) {
			continue
		}
		if left > 0 && w.vertices[left-1] == s.nest[level] {
			left--
		} else {
			right++
		}
	}
}
