// The best member whose weights rise along a given order, exactly.
//
// Draw the adjacency matrix in that order. Below the diagonal each row of a member is
// one run, and the runs' starts first fall and then rise. Shrinking a run loses nothing
// until it meets a pair of positive score, so some best member is a staircase whose
// corners are such pairs. One pass over the rows finds the best staircase that ends at
// each start, and drops a start once it can never be best. That takes O(n + m) memory.
// The time is O(n + m) when the starts in play stay near the diagonal, and O(n²) at worst.

package anneal

import (
	"math"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// staircases holds, for each start of the latest row, the best staircase so far.
type staircases struct {
	gain   []int64
	corner []int32 // its latest, or none
	lowest int32   // no earlier start is in play
}

type orderedSearch struct {
	j *job.Job
	*costs.Network
	costs.Scorer
	// While the starts fall, a gain of 0 stands for beginning afresh, with every row so far light.
	falling, rising staircases
	// Corner c is at cornerRow[c] and cornerStart[c], and follows cornerBefore[c].
	cornerRow, cornerStart, cornerBefore []int32
	cornerFalls                          []bool
	// unseen has, by column, the positive scores in the rows to come.
	unseen []int64
}

// BestInOrder returns, in scratch, a member of least cost among those with the given order.
func BestInOrder(j *job.Job, network *costs.Network, class proof.Class, order []int32) costs.Sequence {
	best := costs.Sequence{Order: order, First: job.Identity(j, len(order))}
	if len(order) == 0 {
		return best
	}
	defer j.Release(j.Mark())
	g := network.Induced(j, order)
	array := func(length int) []int32 { return job.Make[int32](j, length) }
	o := &orderedSearch{
		j: j, Network: g, Scorer: costs.NewScorer(j, g), unseen: job.Make[int64](j, g.N),
		falling:   staircases{gain: job.Make[int64](j, g.N), corner: array(g.N)},
		rising:    staircases{gain: job.Make[int64](j, g.N), corner: job.Filled(j, g.N, int32(none))},
		cornerRow: array(len(g.Entries))[:0], cornerStart: array(len(g.Entries))[:0], cornerBefore: array(len(g.Entries))[:0],
		cornerFalls: job.Make[bool](j, len(g.Entries))[:0],
	}
	for pair := range g.Listed(j) {
		o.unseen[pair.U] += max(0, g.ScoreAt(pair.Entry))
	}
	for row := int32(1); int(row) < g.N; row++ {
		o.Focus(row)
		if class != proof.Threshold {
			o.rise(row)
		}
		if class != proof.UnitInterval {
			o.fall(row, class == proof.PairedThreshold)
		}
		if class != proof.Threshold {
			o.settle(row)
		}
	}
	o.trace(o.bestCorner(class), class, best.First)
	return best
}

func (o *orderedSearch) addCorner(row, start, before int32, falls bool) int32 {
	o.cornerRow, o.cornerStart = append(o.cornerRow, row), append(o.cornerStart, start)
	o.cornerBefore, o.cornerFalls = append(o.cornerBefore, before), append(o.cornerFalls, falls)
	return int32(len(o.cornerRow) - 1)
}

// rise adds a row to the staircases whose starts now rise.
func (o *orderedSearch) rise(row int32) {
	r, run := &o.rising, int64(0)
	o.j.Tick(1 + o.Degree(row) + int(row-r.lowest))
	r.gain[row], r.corner[row] = r.gain[row-1], r.corner[row-1]
	for start := row - 1; start >= r.lowest; start-- {
		run += o.With[start]
		if r.gain[start] += run; o.With[start] > 0 {
			r.corner[start] = o.addCorner(row, start, r.corner[start], false)
		}
	}
}

// fall adds a row to the staircases whose starts still fall. At a corner they may turn to rise.
func (o *orderedSearch) fall(row int32, mayTurn bool) {
	f, further := &o.falling, int64(0) // the row's positive scores that the run has yet to reach
	for _, u := range o.Row(row) {
		if u < row {
			further += max(0, o.With[u])
		}
	}
	run, bestGain, bestCorner, lowest := int64(0), int64(0), int32(none), row
	for start := row - 1; start >= 0 && (start >= f.lowest || further > 0 && bestGain+run+further > 0); start-- {
		o.j.Tick(1)
		score := o.With[start]
		run, further = run+score, further-max(0, score)
		if f.gain[start] > bestGain {
			bestGain, bestCorner = f.gain[start], f.corner[start]
		}
		switch {
		case score > 0 && bestGain+run > 0:
			f.gain[start], f.corner[start] = bestGain+run, o.addCorner(row, start, bestCorner, true)
			if mayTurn {
				o.rising.offer(start, f.gain[start], f.corner[start])
			}
		case f.gain[start] > 0:
			f.gain[start] = max(0, f.gain[start]+run)
		}
		if f.gain[start] > 0 {
			lowest = start
		}
	}
	f.lowest = lowest
}

func (s *staircases) offer(start int32, gain int64, corner int32) {
	for ; s.lowest > start; s.lowest-- {
		s.gain[s.lowest-1] = math.MinInt64
	}
	if gain > s.gain[start] {
		s.gain[start], s.corner[start] = gain, corner
	}
}

// settle lets each rising staircase go on to any later start, and drops the starts whose
// column has too little left to make up for their lag.
func (o *orderedSearch) settle(row int32) {
	r := &o.rising
	for start := r.lowest + 1; start <= row; start++ {
		r.offer(start, r.gain[start-1], r.corner[start-1])
	}
	for _, u := range o.Row(row) {
		if u < row {
			o.unseen[u] -= max(0, o.With[u])
		}
	}
	for r.lowest < row && r.gain[r.lowest]+o.unseen[r.lowest] <= r.gain[r.lowest+1] {
		r.lowest++
	}
}

// bestCorner returns the last corner of the best staircase. That of a threshold graph falls to the end.
func (o *orderedSearch) bestCorner(class proof.Class) int32 {
	if class != proof.Threshold {
		return o.rising.corner[o.N-1]
	}
	best, corner := int64(0), int32(none)
	for start, gain := range o.falling.gain {
		if gain > best {
			best, corner = gain, o.falling.corner[start]
		}
	}
	return corner
}

// trace writes the starts of a staircase into first, which counts up until then. A falling
// corner sets its own row and those after it, and a rising one its own and those before.
func (o *orderedSearch) trace(corner int32, class proof.Class, first []int32) {
	end := int32(o.N) // the row of the next corner
	for afterFall := class == proof.Threshold; corner != none; corner = o.cornerBefore[corner] {
		row, start, before := o.cornerRow[corner], o.cornerStart[corner], o.cornerBefore[corner]
		from, to := row, row+1
		if !o.cornerFalls[corner] {
			if from = start; before != none {
				from = max(start, o.cornerRow[before]+1)
			}
		} else if afterFall {
			to = end
		}
		job.Fill(first[from:to], start)
		end, afterFall = row, o.cornerFalls[corner]
	}
}
