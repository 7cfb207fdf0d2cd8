// Package kernel holds the loops over one row of a graph that most of the
// library's time goes to. Each takes time linear in the row, and panics on an entry
// that is no index of its table. Where assembly measures faster, a loop has such a
// form beside its portable twin, which the build tag purego selects.
package kernel

import (
	"encoding/binary"
	"unsafe"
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

// Wide returns the entries of a row whose Shift is 1. The hottest loops run on
// that or on Words, which takes half the time of All.
func (r Row) Wide() []int64 {
	return unsafe.Slice((*int64)(unsafe.Pointer(unsafe.SliceData(r.Words))), len(r.Words)/2)
}

// Entry is a type in which rows are stored.
type Entry interface{ int32 | int64 }

// block is how many entries an unrolled loop takes at a time.
const block = 8

// OneIf returns 1 for true and 0 for false. It compiles to no branch, so a loop
// can count with it where a branch would often be mispredicted.
func OneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// Within reports whether lo <= x < hi, for lo <= hi. One comparison does it,
// because without a sign an x below lo wraps round to a huge distance from lo.
func Within(x, lo, hi int32) bool { return uint32(x-lo) < uint32(hi-lo) }

// Between returns the u in row with lo <= table[u] < hi. They are written to the start of
// room, which must be as long as the row, or else one longer than the result. The rest of
// room may be overwritten.
func Between(row Row, table []int32, lo, hi int32, room []int32) []int32 {
	if row.Shift != 0 {
		return room[:between(row.Wide(), table, lo, hi, room)]
	}
	return room[:between(row.Words, table, lo, hi, room)]
}

func between[E Entry](row []E, table []int32, lo, hi int32, room []int32) (count int) {
	count, row = fastBetweenBlocks(row, table, lo, hi, room)
	return count + betweenEach(row, table, lo, hi, room[count:])
}

// betweenEach writes each entry and then decides whether to keep it, which needs no branch.
//
//go:noinline
func betweenEach[E Entry](row []E, table []int32, lo, hi int32, room []int32) (count int) {
	for _, u := range row {
		room[count] = int32(u)
		count += OneIf(Within(table[u], lo, hi))
	}
	return count
}

// Tally adds one to counts[u] for each u in row.
func Tally(row Row, counts []int32) {
	if row.Shift != 0 {
		tally(row.Wide(), counts)
	} else {
		tally(row.Words, counts)
	}
}

func tally[E Entry](row []E, counts []int32) {
	for _, u := range row {
		counts[u]++
	}
}

// Inspect reports whether row is strictly ascending within [0, n), and if so
// whether it holds self.
func Inspect(row Row, self, n int32) (ascending, hasSelf bool) {
	switch {
	case vectorPays(row):
		return inspectVector(row, self, n)
	case row.Shift != 0:
		return inspect(row.Wide(), int64(self), int64(n))
	default:
		return inspect(row.Words, self, n)
	}
}

func inspect[E Entry](row []E, self, n E) (ascending, hasSelf bool) {
	previous := E(-1)
	for _, u := range row {
		if u <= previous {
			return false, false
		}
		if previous = u; u == self {
			hasSelf = true
		}
	}
	return previous < n, hasSelf && previous < n
}

// SumPairs returns the sums, modulo 2^64, of the two numbers that table holds for each u in row.
func SumPairs(row Row, table [][2]uint64) (first, second uint64) {
	if row.Shift != 0 {
		return sumPairs(row.Wide(), table)
	}
	return sumPairs(row.Words, table)
}

func sumPairs[E Entry](row []E, table [][2]uint64) (first, second uint64) {
	sums, rest := fastSumBlocks(row, table)
	first, second = sums[0], sums[1]
	for _, u := range rest {
		first, second = first+table[u][0], second+table[u][1]
	}
	return first, second
}

// sumBlocks is SumPairs for whole blocks, and returns the rest of the row.
func sumBlocks[E Entry](row []E, table [][2]uint64) (sums [2]uint64, rest []E) {
	var first, second uint64
	whole := len(row) - len(row)%block
	for i := 0; i < whole; i += 4 {
		a, b, c, d := &table[row[i]], &table[row[i+1]], &table[row[i+2]], &table[row[i+3]]
		first, second = first+a[0]+b[0]+c[0]+d[0], second+a[1]+b[1]+c[1]+d[1]
	}
	return [2]uint64{first, second}, row[whole:]
}
