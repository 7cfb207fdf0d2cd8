// The data structure of partition refinement (Paige and Tarjan, 1987). Each move takes O(1) time.

package search

import "libptg/core/internal/job"

// Cells is a sequence of elements cut into runs, called cells, that can
// be split in time proportional to the part split off.
type Cells struct {
	// Order is the sequence, Position its inverse, and Cell the cell of each element.
	Order, Position, Cell []int32

	start, end []int32 // of each cell; an unused cell's end links the free list
	free, used int32
}

// NewCells returns a permutation as one cell. It and its inverse are rearranged in place.
func NewCells(j *job.Job, order, position []int32) *Cells {
	n := len(order)
	p := &Cells{
		Order: order, Position: position, Cell: job.Make[int32](j, n),
		start: job.Make[int32](j, n+2), end: job.Make[int32](j, n+2), free: -1, used: 1,
	}
	p.end[0] = int32(n)
	return p
}

// Size returns the number of elements in a cell.
func (p *Cells) Size(cell int32) int32 { return p.end[cell] - p.start[cell] }

// Bounds returns where a cell starts and ends in Order.
func (p *Cells) Bounds(cell int32) (start, end int32) { return p.start[cell], p.end[cell] }

// DropFirst takes x, the first element of its cell, out of it. x keeps its place for good.
func (p *Cells) DropFirst(x int32) {
	p.start[p.Cell[x]]++
	p.freeIfEmpty(p.Cell[x])
}

// OpenBefore returns a new empty cell just before the given one, for MoveLeft.
func (p *Cells) OpenBefore(cell int32) int32 { return p.open(p.start[cell]) }

// OpenAfter returns a new empty cell just after the given one, for MoveRight.
func (p *Cells) OpenAfter(cell int32) int32 { return p.open(p.end[cell]) }

// MoveLeft moves x into the cell just before its own.
func (p *Cells) MoveLeft(x, into int32) {
	from := p.Cell[x]
	p.start[from]++
	p.end[into]++
	p.move(x, from, into, p.start[from]-1)
}

// MoveRight moves x into the cell just after its own.
func (p *Cells) MoveRight(x, into int32) {
	from := p.Cell[x]
	p.end[from]--
	p.start[into]--
	p.move(x, from, into, p.end[from])
}

func (p *Cells) open(at int32) (cell int32) {
	if p.free >= 0 {
		cell, p.free = p.free, p.end[p.free]
	} else {
		cell = p.used
		p.used++
	}
	p.start[cell], p.end[cell] = at, at
	return cell
}

func (p *Cells) move(x, from, into, to int32) {
	displaced, at := p.Order[to], p.Position[x]
	p.Order[at], p.Position[displaced] = displaced, at
	p.Order[to], p.Position[x] = x, to
	p.Cell[x] = into
	p.freeIfEmpty(from)
}

func (p *Cells) freeIfEmpty(cell int32) {
	if p.start[cell] == p.end[cell] {
		p.end[cell], p.free = p.free, cell
	}
}
