// Package kernel holds the loops over one row of a graph that most of the
// library's time goes to. Each has a portable form and, on amd64, an AVX2 form
// that is used on rows long enough to repay it.
package kernel

import (
	"encoding/binary"
	"math"
)

// Row is a list of vertices stored in 32- or 64-bit integers. Both are seen as
// 32-bit words, so that one piece of code reads either without a copy.
type Row struct {
	Words []int32
	Shift uint8 // log2 of the words per vertex
}

// lowWord is the index of the less significant word of a 64-bit integer.
var lowWord = int(binary.NativeEndian.Uint16([]byte{1, 0}) >> 8)

// Len returns the number of vertices.
func (r Row) Len() int { return len(r.Words) >> (r.Shift & 1) }

// At returns the i-th vertex.
func (r Row) At(i int) int32 { return r.Words[i<<(r.Shift&1)+lowWord&int(r.Shift)] }

// Slice returns the vertices from the lo-th up to the hi-th.
func (r Row) Slice(lo, hi int) Row {
	return Row{r.Words[lo<<(r.Shift&1) : hi<<(r.Shift&1)], r.Shift}
}

// All iterates over the vertices.
func (r Row) All(yield func(int32) bool) {
	for i := uint(lowWord & int(r.Shift)); i < uint(len(r.Words)); i += 1 + uint(r.Shift) {
		if !yield(r.Words[i]) {
			return
		}
	}
}

// Extremes returns the least and greatest table[u] over the u in row other than self.
func Extremes(row Row, self int32, table []int32) (least, greatest int32) {
	if vectorPays(row) {
		return extremesVector(row, self, table)
	}
	return extremesPortable(row, self, table)
}

func extremesPortable(row Row, self int32, table []int32) (least, greatest int32) {
	least, greatest = math.MaxInt32, math.MinInt32
	for u := range row.All {
		if u != self {
			least, greatest = min(least, table[u]), max(greatest, table[u])
		}
	}
	return least, greatest
}

// CountBelow returns how many u in row have table[u] < bound, and the greatest table[u].
func CountBelow(row Row, bound int32, table []int32) (count, greatest int32) {
	if vectorPays(row) {
		return countBelowVector(row, bound, table)
	}
	return countBelowPortable(row, bound, table)
}

func countBelowPortable(row Row, bound int32, table []int32) (count, greatest int32) {
	greatest = math.MinInt32
	for u := range row.All {
		if table[u] < bound {
			count++
		}
		greatest = max(greatest, table[u])
	}
	return count, greatest
}

// Inspect reports whether row is strictly ascending within [0, n), reading
// entries at their full width, and if so whether it holds self.
func Inspect(row Row, self, n int32) (ascending, hasSelf bool) {
	if vectorPays(row) {
		return inspectVector(row, self, n)
	}
	return inspectPortable(row, self, n)
}

func inspectPortable(row Row, self, n int32) (ascending, hasSelf bool) {
	previous := int32(-1)
	for u := range row.All {
		if u <= previous {
			return false, false
		}
		hasSelf = hasSelf || u == self
		previous = u
	}
	if row.Shift != 0 {
		for i := 1 - lowWord; i < len(row.Words); i += 2 {
			if row.Words[i] != 0 {
				return false, false
			}
		}
	}
	return previous < n, hasSelf && previous < n
}
