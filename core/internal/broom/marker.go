// The test of run.go for rows too long for a word of bits. A row is much like the one
// before it, so if both are sorted only the entries in which they differ are marked
// anew. The rest is a comparison of memory. O(degree) time a row.

package broom

import (
	"math"

	"libptg/core/internal/kernel"
)

// minComparedRow is the length from which comparing two rows beats marking one.
const minComparedRow = 256

// marks are one worker's marks. A position is marked if it holds the latest stamp,
// so a new stamp wipes them all.
type marks struct {
	byPosition []int32
	stamp      int32
	_          [64]byte // so that no two workers write to one cache line
}

func (m *marks) wipe() {
	if m.stamp == math.MaxInt32 {
		clear(m.byPosition)
		m.stamp = 0
	}
	m.stamp++
}

// run is what is known of a row's run before the row is read.
type run struct {
	own      int  // the position of the row's vertex
	holdsOwn bool // as a heavy vertex's run does
	loop     bool // whether own is among the entries too
	held     int  // some position in the run
	length   int
}

// marker tests rows in turn. Between two tests, the only marked positions are those of the
// last row's entries.
type marker[E kernel.Entry] struct {
	*marks
	position  []int32
	last      []E // the row that is marked
	lastStart int // usually near where the next run starts
}

// start returns the first position of a row's run, or none.
func (m *marker[E]) start(row []E, r run) (first int) {
	first = none
	if len(m.last) >= minComparedRow && kernel.Restamp(m.last, row, m.position, m.byPosition, m.stamp) {
		first = m.findMarked(r)
	}
	if first == none { // on unsorted rows Restamp may lose a mark, so a failure is tried afresh
		m.wipe()
		kernel.Stamp(row, m.position, m.byPosition, m.stamp)
		first = m.findMarked(r)
	}
	if m.last, m.lastStart = row, first; !r.loop {
		m.byPosition[r.own] = 0
	}
	return first
}

// findMarked looks for r.length marks side by side that include position r.held, and returns
// where they start, or none. The row's own position counts as marked if the run holds it.
func (m *marker[E]) findMarked(r run) (first int) {
	marks, stamp := m.byPosition, m.stamp
	if marks[r.own] = 0; r.holdsOwn {
		marks[r.own] = stamp
	}
	first = min(max(m.lastStart, r.held-r.length+1, 0), r.held)
	for first < r.held && marks[first] != stamp {
		first++
	}
	for first > 0 && marks[first-1] == stamp {
		first--
	}
	if first+r.length > len(marks) || marks[first] != stamp || !kernel.AllEqual(marks[first:][:r.length]) {
		return none
	}
	return first
}
