// Sorting by weight. Machine numbers take a radix sort, in O(n) time.

package weighting

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"
	"unsafe"

	"libptg/core/internal/job"
)

const (
	// digitBits keeps the write positions of one pass within the processor's cache.
	digitBits = 11
	// insertionLimit is the length up to which insertion beats another pass.
	insertionLimit = 24
)

// Order returns the vertices by ascending weight, in scratch. Equal weights keep
// the order of their vertices.
func (w Weighting[N]) Order(j *job.Job) []int32 {
	order := job.Make[int32](j, len(w.Weights))
	defer j.Release(j.Mark())
	w.sort(j, order)
	return order
}

// sort fills order as Order does, and returns the weights in that order, in scratch.
func (w Weighting[N]) sort(j *job.Job, order []int32) []N {
	for v := range order {
		order[v] = int32(v)
	}
	if fractions, ok := any(w.Weights).([]*big.Rat); ok {
		slices.SortFunc(order, func(u, v int32) int {
			j.Tick(fractionCost)
			return cmp.Or(fractions[u].Cmp(fractions[v]), int(u-v))
		})
		return w.inOrder(j, order)
	}
	sorted := arithmeticOf[N]().scratch(j, len(order))
	defer j.Release(j.Mark())
	copy(sorted, w.Weights)
	// Positive floats ascend with their bits, as positive integers do.
	keys := unsafe.Slice((*uint64)(unsafe.Pointer(unsafe.SliceData(sorted))), len(sorted))
	keyed{keys, order}.sort(j, keyed{job.Make[uint64](j, len(keys)), job.Make[int32](j, len(keys))})
	return sorted
}

// inOrder returns the weights of some vertices, in scratch.
func (w Weighting[N]) inOrder(j *job.Job, order []int32) []N {
	weights := arithmeticOf[N]().scratch(j, len(order))
	for i, v := range order {
		weights[i] = w.Weights[v]
	}
	return weights
}

// keyed is a list of vertices with the key of each.
type keyed struct {
	keys     []uint64
	vertices []int32
}

func (k keyed) slice(start, end int32) keyed { return keyed{k.keys[start:end], k.vertices[start:end]} }

// sort is stable. It splits the list by the leading bits of the keys' range, and
// so recurses at most 16 deep. Spare is scratch of the same length.
func (k keyed) sort(j *job.Job, spare keyed) {
	if len(k.keys) <= insertionLimit {
		k.insertInOrder()
		return
	}
	j.Tick(len(k.keys))
	if slices.IsSorted(k.keys) {
		return
	}
	least, greatest := k.keys[0], k.keys[0]
	for _, key := range k.keys {
		least, greatest = min(least, key), max(greatest, key)
	}
	shift := uint(max(0, bits.Len64(greatest-least)-min(digitBits, bits.Len(uint(len(k.keys))))))
	var room [1 << digitBits]int32
	ends := room[:(greatest-least)>>shift+1]
	for _, key := range k.keys {
		ends[(key-least)>>shift]++
	}
	var start int32
	for digit, count := range ends {
		ends[digit], start = start, start+count
	}
	for i, key := range k.keys {
		next := &ends[(key-least)>>shift]
		spare.keys[*next], spare.vertices[*next] = key, k.vertices[i]
		*next++
	}
	copy(k.keys, spare.keys)
	copy(k.vertices, spare.vertices)
	start = 0
	for _, end := range ends {
		if end-start > insertionLimit {
			k.slice(start, end).sort(j, spare.slice(0, end-start))
		}
		start = end
	}
	k.insertInOrder() // all the short parts at once
}

func (k keyed) insertInOrder() {
	for i := 1; i < len(k.keys); i++ {
		if key := k.keys[i]; key < k.keys[i-1] {
			v, at := k.vertices[i], i
			for ; at > 0 && k.keys[at-1] > key; at-- {
				k.keys[at], k.vertices[at] = k.keys[at-1], k.vertices[at-1]
			}
			k.keys[at], k.vertices[at] = key, v
		}
	}
}
