// The cut: the best runs for a fixed order of the heavy vertices, by dynamic
// programming over where each vertex's run starts. The starts never fall, and each
// is sought within about the vertex's reach, so it takes O(n + m) time.

package anneal

import (
	"math"

	"libptg/core/internal/job"
)

// cut makes order the chain, with the best runs that keep the nest in the first
// clique, and recounts the gain. The runs that before holds now are among those tried.
func (s *searcher) cut(order []int32) {
	defer s.j.Release(s.j.Mark())
	earliest, cells := s.earliestStarts(order)
	// total[start] is the best gain of the rows so far if the last begins at start or sooner.
	total := job.Make[int64](s.j, len(order)+1)
	improves := job.Make[bool](s.j, cells)[:0] // by row and start: whether total rose there
	forced := s.nestEndIn(order)
	for i, v := range order {
		from := int(earliest[i])
		s.j.Tick(s.Degree(v) + i - from + 1)
		s.Focus(v)
		total[i] = total[max(0, i-1)]
		gain := int64(0)
		for _, u := range order[from:i] {
			gain += s.With[u]
		}
		best := int64(math.MinInt64)
		for start := from; start <= i; start++ {
			better := total[start]+gain >= best && (i >= forced || start == 0)
			if better {
				best = total[start] + gain
			}
			total[start], improves = best, append(improves, better)
			gain -= s.With[order[start]]
		}
	}

	start := len(order)
	for i := len(order) - 1; i >= 0; i-- {
		from := int(earliest[i])
		row := improves[len(improves)-(i-from+1):]
		for start = min(start, i); !row[start-from]; {
			start--
		}
		s.before[order[i]], improves = int32(i-start), improves[:len(improves)-len(row)]
	}
	s.setChain(order)
	s.gain = total[max(0, len(order)-1)] + s.gainOfLights()
}

// earliestStarts returns how far back each run may start, and the number of choices in all.
func (s *searcher) earliestStarts(order []int32) (earliest []int32, cells int) {
	earliest = job.Make[int32](s.j, len(order))
	// The slack lets a run pass over a vertex of low degree that is out of place.
	from, slack := 0, s.meanReach/2+1
	for i, v := range order {
		from = max(from, i-max(int(s.before[v]), int(s.reach[v])+slack))
		earliest[i], cells = int32(from), cells+i-from+1
	}
	return earliest, cells
}

// nestEndIn returns the index after the last nested vertex of an order.
func (s *searcher) nestEndIn(order []int32) (end int) {
	for seen := 0; seen < len(s.nest); end++ {
		if s.isNested(order[end]) {
			seen++
		}
	}
	return end
}

// setChain links the heavy vertices in this order, and derives after from before.
func (d *draft) setChain(order []int32) {
	d.next[d.end], d.previous[d.end] = d.end, d.end
	last := 0
	for i, v := range order {
		for last = max(last, i); last+1 < len(order) && last+1-int(d.before[order[last+1]]) <= i; {
			last++
		}
		d.after[v] = int32(last - i)
		d.link(v, d.previous[d.end])
	}
}

func (s *searcher) gainOfLights() (gain int64) {
	for _, x := range s.lights[:s.deeperThan(0)] {
		s.j.Tick(s.Degree(x))
		gain += s.gainAt(s.draft, x)
	}
	return gain
}
