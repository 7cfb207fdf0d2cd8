package costs

import (
	"iter"
	"math"
	"slices"

	"libptg/core/internal/job"
)

// Member is a sequence of all of a network's vertices, ready for questions about its pairs.
type Member struct {
	Sequence
	g        *Network
	position []int32
	lo, hi   []int32
	// With two modes, byMode has the columns and then the rows in order, and rowsBefore is by position.
	byMode     [2][]int32
	rowsBefore []int32
}

// Member takes O(n) time, and its arrays are in scratch.
func (g *Network) Member(j *job.Job, s Sequence) *Member {
	m := &Member{Sequence: s, g: g, position: job.Inverse(j, s.Order)}
	m.lo, m.hi = s.Runs(j, s.Light())
	if g.InRows == nil {
		return m
	}
	m.rowsBefore = job.Make[int32](j, g.N+1)
	m.byMode = [2][]int32{job.Make[int32](j, g.N)[:0], job.Make[int32](j, g.N)[:0]}
	for i, v := range s.Order {
		mode := g.Mode(v)
		m.byMode[mode], m.rowsBefore[i+1] = append(m.byMode[mode], v), m.rowsBefore[i]+mode
	}
	return m
}

// Joins reports whether the member has an edge between two different vertices.
func (m *Member) Joins(u, v int32) bool {
	a, b := m.position[u], m.position[v]
	return m.First[max(a, b)] <= min(a, b)
}

// Degree counts all the neighbours of v, within its mode too.
func (m *Member) Degree(v int32) int32 {
	i := m.position[v]
	if m.lo[i] <= i {
		return m.hi[i] - m.lo[i]
	}
	return max(0, m.hi[i]+1-m.lo[i])
}

// across returns the neighbours of v that are not within its mode. With one mode, v itself may be among them.
func (m *Member) across(v int32) []int32 {
	from := m.lo[m.position[v]]
	to := max(from, m.hi[m.position[v]]+1)
	switch {
	case m.g.InRows == nil:
		return m.Order[from:to]
	case m.g.InRows[v]:
		return m.byMode[0][from-m.rowsBefore[from] : to-m.rowsBefore[to]]
	}
	return m.byMode[1][m.rowsBefore[from]:m.rowsBefore[to]]
}

// DegreeAcross counts the neighbours of v that are not within its mode.
func (m *Member) DegreeAcross(v int32) int32 {
	if m.g.InRows == nil {
		return m.Degree(v)
	}
	return int32(len(m.across(v)))
}

// PairsAcross counts the pairs that the member joins and that are not within a mode.
func (m *Member) PairsAcross() (count int64) {
	for v := range int32(m.g.N) {
		count += int64(m.DegreeAcross(v))
	}
	return count / 2
}

// Later iterates over the neighbours of v that have a larger number and are not within its mode.
func (m *Member) Later(v int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for _, u := range m.across(v) {
			if u > v && !yield(u) {
				return
			}
		}
	}
}

// Gain returns the sum of the scores of a member's pairs, in O(n + m) time. A loss too
// large to count comes out as a very large one.
func (g *Network) Gain(j *job.Job, s Sequence) (gain int64) {
	defer j.Release(j.Mark())
	m := g.Member(j, s)
	unlisted := m.PairsAcross()
	for pair := range g.Listed(j) {
		if m.Joins(pair.U, pair.V) {
			gain, unlisted = gain+g.ScoreAt(pair.Entry), unlisted-1
		}
	}
	return gain - g.Unit*min(unlisted, math.MaxInt64/4/g.Unit)
}

// Misfits returns, in scratch, the pairs that cost something: those of negative score
// that a member joins, and those of positive score that it does not.
func (g *Network) Misfits(j *job.Job, s Sequence) (joined, apart []int32) {
	return g.Member(j, s).disagreements(j, func(entry int64) (tie, free bool) {
		return g.ScoreAt(entry) > 0, g.ScoreAt(entry) == 0
	})
}

// disagreements returns, in scratch and as ascending pairs, where the member differs
// from the graph of the entries that are ties. Free entries never differ.
func (m *Member) disagreements(j *job.Job, kind func(entry int64) (tie, free bool)) (added, removed []int32) {
	g, addedCount, removedCount := m.g, m.PairsAcross(), 0
	for pair := range g.Listed(j) {
		if tie, free := kind(pair.Entry); m.Joins(pair.U, pair.V) && (tie || free) {
			addedCount--
		} else if tie {
			removedCount++
		}
	}
	added, removed = job.Make[int32](j, 2*int(addedCount))[:0], job.Make[int32](j, 2*removedCount)[:0]
	defer j.Release(j.Mark())
	settledWith, row := job.Filled(j, g.N, int32(-1)), job.Make[int32](j, g.N)
	for u := range int32(g.N) {
		j.Tick(1 + g.Degree(u) + int(m.DegreeAcross(u)))
		for i, v := range g.Row(u) {
			tie, free := kind(g.Starts[u] + int64(i))
			if tie || free {
				settledWith[v] = u
			}
			if tie && u < v && !m.Joins(u, v) {
				removed = append(removed, u, v)
			}
		}
		row = row[:0]
		for v := range m.Later(u) {
			if settledWith[v] != u {
				row = append(row, v)
			}
		}
		slices.Sort(row)
		for _, v := range row {
			added = append(added, u, v)
		}
	}
	return added, removed
}
