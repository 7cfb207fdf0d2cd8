// Package broom checks broom orderings and derives weights and intervals from them.
//
// In a broom ordering the light vertices come first. Each has only heavy
// neighbours, which fill one run of positions; each heavy vertex fills one run
// together with its neighbours (Rong, Cao and Wang, Definition 3.1). The check
// reads each row once, in O(n + m) time.
package broom

import (
	"math"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// Unplaced is the position of a vertex that is not in the ordering yet. It is a real
// position too, but the last to be filled, since components are placed from the end.
const Unplaced = 0

// none stands for no position.
const none = -1

// Ordering is a broom ordering with the runs that Check found.
type Ordering struct {
	Order    []int32
	Position []int32 // by vertex
	Light    int     // the number of light vertices
	// Lo and Hi, by position, are the ends of each run. Lo > Hi for an isolated light vertex.
	Lo, Hi []int32
}

// NewOrdering returns room for an ordering of n vertices.
func NewOrdering(j *job.Job, n int) *Ordering {
	all := job.Make[int32](j, 4*n) // the system supplies one large block sooner than four
	part := func(i int) []int32 { return all[i*n:][:n:n] }
	return &Ordering{Order: part(0), Position: part(1), Lo: part(2), Hi: part(3)}
}

// OrderCheck holds the scratch for any number of checks of an ordering of one graph.
type OrderCheck struct {
	*Ordering
	j     *job.Job
	g     *csr.Graph
	rows  kernel.Rows
	runs  *kernel.Runs // the ordering's arrays
	marks []marks      // by worker
}

// NewOrderCheck prepares checks of m.
func NewOrderCheck(j *job.Job, g *csr.Graph, m *Ordering) OrderCheck {
	runs := &kernel.Runs{Order: m.Order, Lo: m.Lo, Hi: m.Hi, Position: m.Position, Loops: g.HasLoops()}
	c := OrderCheck{m, j, g, g.Rows(), runs, make([]marks, j.Workers(g.Size()))}
	for worker := range c.marks {
		c.marks[worker].byPosition = job.Make[int32](j, g.N())
	}
	return c
}

// Check decides whether Order[from:to] is a broom ordering of one or more whole components.
// The positions below Light are light. If it is not, Check returns the last position whose
// row is no run or, if all rows are runs, the last whose run is not symmetric.
//
// A yes also proves that the rows are symmetric, and on an unchecked graph that
// they are in range and hold no loop or repeat.
//
// No vertex outside the range may have a Position inside it.
func (c *OrderCheck) Check(from, to int) (failed int, ok bool) {
	m, component, work := c.Ordering, span{from, to}, c.g.SizeOf(c.Order[from:to])
	if work < job.ChunkWork { // too small to be worth sharing among workers
		c.j.Tick(work)
		m.place(component)
		if failed = c.measure(component, component, &c.marks[0]); failed == none {
			failed = m.asymmetry(component, component)
		}
		return failed, failed == none
	}
	c.j.For(to-from, 2*(to-from), func(lo, hi int) { m.place(span{from + lo, from + hi}) })
	marks := c.marks
	failed = c.j.LastFailure(c.j.Workers(work), from, to, work, func(worker, lo, hi int) int {
		return c.measure(span{lo, hi}, component, &marks[worker])
	})
	if failed == none {
		failed = c.j.LastFailure(c.j.Workers(to-from), from, to, to-from, func(_, lo, hi int) int {
			return m.asymmetry(span{lo, hi}, component)
		})
	}
	return failed, failed == none
}

// Flaw shows why the row at position i is no run. lo and hi are its least and greatest position,
// counting i itself if that is heavy, and gap is the first position after lo that it lacks.
func (m *Ordering) Flaw(j *job.Job, g *csr.Graph, i int) (lo, hi, gap int32) {
	defer j.Release(j.Mark())
	held := job.Make[bool](j, g.N()+1)
	lo, hi, held[i] = int32(i), int32(i), true
	if i < m.Light && g.Degree(m.Order[i]) > 0 {
		lo, hi = math.MaxInt32, math.MinInt32
	}
	for u := range g.Neighbors(m.Order[i]) {
		at := m.Position[u]
		lo, hi, held[at] = min(lo, at), max(hi, at), true
	}
	for gap = lo; held[gap]; {
		gap++
	}
	return lo, hi, gap
}

func (m *Ordering) place(part span) {
	position := m.Position
	for i, v := range m.Order[part.from:part.to] {
		position[v] = int32(part.from + i)
	}
}

// asymmetry returns the last position of part that shows the runs not to be symmetric, or none.
//
// It tests that each light run holds the one before, and that the heavy runs end later and
// later. Then if one vertex's run reaches a later position i, so does the run of the next vertex
// of the same kind, light or heavy. So two tests for each kind show that the earlier vertices that
// reach i are just those in the run of i: the first of those reaches i, and the one before does not.
func (m *Ordering) asymmetry(part, component span) int {
	light, firstHeavy := int32(m.Light), int32(max(component.from, m.Light))
	los, his := m.Lo[:part.to], m.Hi
	for i := int32(part.to - 1); i >= max(firstHeavy, int32(part.from)); i-- {
		lo := los[i]
		if lo > firstHeavy { // as nearly all are
			if his[lo] < i || his[lo-1] >= i || his[i] < his[i-1] || light > 0 && m.holds(light-1, i) {
				return int(i)
			}
			continue
		}
		if his[firstHeavy] < i || i > firstHeavy && his[i] < his[i-1] {
			return int(i)
		}
		if first := min(lo, light); first < light && !m.holds(first, i) || first > 0 && m.holds(first-1, i) {
			return int(i)
		}
	}
	for x := min(part.to, m.Light) - 1; x >= max(part.from, component.from+1); x-- {
		if los[x] > los[x-1] || his[x] < his[x-1] {
			return x
		}
	}
	return none
}

// holds reports whether the run of position i holds position k.
func (m *Ordering) holds(i, k int32) bool { return m.Lo[i] <= k && k <= m.Hi[i] }

// first returns the earliest heavy position in the run of heavy position i.
func (m *Ordering) first(i int) int { return max(int(m.Lo[i]), m.Light) }

// isolated returns the number of isolated light vertices, which come first.
func (m *Ordering) isolated() (count int) {
	for count < m.Light && m.Lo[count] > m.Hi[count] {
		count++
	}
	return count
}
