// Whether each row fills a run of positions. The test is this library's, and takes
// O(degree) time a row. Each entry marks its position. If as many marks as entries
// stand side by side, the row is a run and repeats nothing, in whatever order it is stored.

package broom

import (
	"math"

	"libptg/core/internal/csr"
	"libptg/core/internal/kernel"
)

// span is the positions from one up to another.
type span struct{ from, to int }

// measure fills Lo and Hi for some positions of a component, and returns the last of
// them whose row is no run within the component, or none.
func (c *OrderCheck) measure(part, component span, marks *marks) (failed int) {
	entries := c.g.Entries()
	if entries.Shift != 0 {
		return measureRows(c, entries.Wide(), part, component, marks)
	}
	return measureRows(c, entries.Words, part, component, marks)
}

func measureRows[E kernel.Entry](c *OrderCheck, entries []E, part, component span, marks *marks) (failed int) {
	long := marker[E]{marks: marks, position: c.Position}
	firstHeavy := min(max(part.from, c.Light), part.to)
	failed = measureLight(c, entries, span{part.from, firstHeavy}, component, &long)
	return max(failed, measureHeavy(c, entries, span{firstHeavy, part.to}, component, &long))
}

func measureLight[E kernel.Entry](c *OrderCheck, entries []E, part, component span, long *marker[E]) (failed int) {
	m, g, failed := c.Ordering, c.g, none
	for i := part.from; i < part.to; i++ {
		g.ReadAhead(m.Order, i)
		v := m.Order[i]
		from, to := g.Bounds(v)
		degree := to - from - kernel.OneIf(g.HasLoop(v))
		if degree == 0 {
			m.Lo[i], m.Hi[i] = math.MaxInt32, math.MinInt32
			continue
		}
		lo := int(m.Position[entries[from]])
		if to-from > 1 {
			neighbor := entries[from+kernel.OneIf(entries[from] == E(v))]
			lo = long.start(entries[from:to], run{own: i, held: int(m.Position[neighbor]), length: degree})
		}
		if lo < m.Light || lo+degree > component.to {
			failed = i
		}
		m.Lo[i], m.Hi[i] = int32(lo), int32(lo+degree-1)
	}
	return failed
}

func measureHeavy[E kernel.Entry](c *OrderCheck, entries []E, part, component span, long *marker[E]) (failed int) {
	m, g, failed, asked := c.Ordering, c.g, none, 0
	for i := part.from; i < part.to; {
		next := g.ReadAheadFrom(m.Order, i, part.to)
		if i = c.rows.FindShortRuns(c.runs, i, next); i == next {
			continue
		}
		v := m.Order[i]
		from, to := g.Bounds(v)
		loop := g.HasLoop(v)
		degree := to - from - kernel.OneIf(loop)
		lo := long.start(entries[from:to], run{own: i, holdsOwn: true, loop: loop, held: i, length: degree + 1})
		asked = m.prefetchPositions(g, asked, max(lo+degree, i))
		m.Lo[i], m.Hi[i] = int32(lo), int32(lo+degree)
		i++
	}
	his := m.Hi[part.from:part.to]
	for i, lo := range m.Lo[part.from:part.to] {
		if int(lo) < component.from || int(his[i]) >= component.to {
			failed = part.from + i
		}
	}
	return failed
}

// prefetchPositions asks for the positions of the vertices just past the end of a run,
// which the next rows are the first to name. It returns how far it has asked.
func (m *Ordering) prefetchPositions(g *csr.Graph, asked, end int) int {
	const lead, burst = 24, 8
	from, to := max(asked, end), min(end+lead, len(m.Order))
	if !g.Scattered() || to-from < burst {
		return asked
	}
	kernel.PrefetchEach(m.Position, m.Order[from:to])
	return to
}
