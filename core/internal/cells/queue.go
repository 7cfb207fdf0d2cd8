package cells

import (
	"math"

	"libptg/core/internal/kernel"
)

// QueueLength is how many cells may wait for their numbers.
const QueueLength = 256

// usualLength is how much of a word is prefetched, though it may lie across two cache lines.
const usualLength = 16

// queue has cells that are numbered together. A lookup misses the cache three times in a
// row, and the misses of many can overlap.
type queue struct {
	cells         [QueueLength]Cell
	keys, numbers [QueueLength]int32
	length        int
}

// Enqueue returns the place that the cell's number will have in the next Flush.
func (n *Names) Enqueue(c Cell) int32 {
	q := &n.queue
	q.cells[q.length], q.keys[q.length] = c, n.keyOf(c)
	q.length++
	return int32(q.length - 1)
}

// Flush numbers the waiting cells in their order. The result is valid until the next Flush.
func (n *Names) Flush() []int32 {
	q := &n.queue
	keys, numbers := q.keys[:q.length], q.numbers[:q.length]
	n.prefetch(keys, numbers)
	for i, key := range keys {
		numbers[i] = n.number(q.cells[i], key)
	}
	q.length = 0
	return numbers
}

// prefetch asks for the keys' slots, then for the cells that those lead to, and then for their words.
func (n *Names) prefetch(keys, room []int32) {
	slots, places := n.slots.data, room[:0]
	for _, key := range keys {
		if key < 0 && slots != nil {
			places = append(places, ^key&int32(len(slots)-1))
		}
	}
	if len(places) == 0 {
		kernel.PrefetchEach(n.byValue.data, keys)
		return
	}
	kernel.PrefetchEach(slots, places)
	for i, at := range places {
		places[i] = max(int32(slots[at])-1, 0)
	}
	kernel.PrefetchEach(n.words.data, places)
	for i, number := range places {
		places[i] = int32(min(int(n.words.data[number]>>lengthBits), len(n.s.text)-1, math.MaxInt32))
	}
	kernel.PrefetchEach(n.s.text, places)
	kernel.PrefetchEach(n.s.text[min(usualLength, len(n.s.text)-1):], places)
}
