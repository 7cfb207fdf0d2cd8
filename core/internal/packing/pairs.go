package packing

import (
	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

// pairState is what a packing knows of a pair of vertices.
type pairState uint64

const (
	isEdit pairState = 1 << iota
	// isWithheld marks a pair of an obstruction that is being extended, and so cannot be displaced.
	isWithheld
)

// The higher bits hold one more than the obstruction that has the pair.
const ownerShift = 2

func (p pairState) owner() int32 { return int32(p>>ownerShift) - 1 }

func (p pairState) ownedBy(owner int32) pairState {
	return p&isEdit | pairState(owner+1)<<ownerShift
}

// pairTable holds the pairs that are edits or have an owner. It is a hash table
// with linear probing, since a Go map could not take its memory from the job.
type pairTable struct {
	cells []uint64 // a key and its state in turn; key 0 marks an empty cell
	room  int      // how many more pairs it can take
}

func newPairTable(j *job.Job, capacity int) pairTable {
	return pairTable{job.Make[uint64](j, 2*(capacity+capacity/2+1)), capacity}
}

func pairKey(u, v int32) uint64 { return uint64(min(u, v))<<32 | uint64(max(u, v)) }

func (t *pairTable) home(key uint64) int {
	return 2 * random.Scaled(key*random.GoldenRatio, len(t.cells)/2)
}

func (t *pairTable) following(cell int) int {
	if cell += 2; cell == len(t.cells) {
		return 0
	}
	return cell
}

// find returns the cell that holds a key, or the empty one where it would go.
func (t *pairTable) find(key uint64) (cell int) {
	for cell = t.home(key); t.cells[cell] != key && t.cells[cell] != 0; {
		cell = t.following(cell)
	}
	return cell
}

// state is zero for a pair that is not in the table.
func (t *pairTable) state(u, v int32) pairState { return pairState(t.cells[t.find(pairKey(u, v))+1]) }

func (t *pairTable) set(u, v int32, state pairState) {
	key := pairKey(u, v)
	cell := t.find(key)
	if t.cells[cell] != 0 {
		t.room++
	}
	if state == 0 {
		t.vacate(cell)
		return
	}
	t.cells[cell], t.cells[cell+1] = key, uint64(state)
	t.room--
}

// vacate empties a cell, and moves back the later keys that were pushed past it.
func (t *pairTable) vacate(hole int) {
	for cell := t.following(hole); t.cells[cell] != 0; cell = t.following(cell) {
		behind := func(other int) int { return (cell - other + len(t.cells)) % len(t.cells) }
		if behind(t.home(t.cells[cell])) >= behind(hole) {
			t.cells[hole], t.cells[hole+1], hole = t.cells[cell], t.cells[cell+1], cell
		}
	}
	t.cells[hole], t.cells[hole+1] = 0, 0
}
