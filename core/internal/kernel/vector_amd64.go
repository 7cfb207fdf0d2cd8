//go:build !purego

package kernel

import (
	"math"
	"unsafe"

	"golang.org/x/sys/cpu"
)

// minVectorRow is the row length from which the AVX2 kernel measures faster
// (BenchmarkInspect). It needs at least 9.
const minVectorRow = 16

// vectorFrom is minVectorRow where the processor has AVX2, and out of reach elsewhere.
var vectorFrom = func() int {
	if cpu.X86.HasAVX2 {
		return minVectorRow
	}
	return math.MaxInt
}()

func vectorPays(row Row) bool { return row.Len() >= vectorFrom }

func inspectVector(row Row, self, n int32) (ascending, hasSelf bool) {
	ascending, hasSelf = inspectAVX2(&row.Words[0], row.Len(), row.Shift != 0, self)
	ascending = ascending && row.At(0) >= 0 && row.At(row.Len()-1) < n
	return ascending, ascending && hasSelf
}

//go:noescape
func inspectAVX2(words *int32, length int, wide bool, self int32) (ascending, hasSelf bool)

// fastStampBlocks is stampBlocks, but stops before a block with an entry out of range.
func fastStampBlocks[E Entry](row []E, table, marks []int32, stamp int32) (rest []E) {
	blocks, left := len(row)/block, 0
	switch {
	case blocks == 0:
	case unsafe.Sizeof(row[0]) == 4:
		left = stampNarrow(unsafe.Pointer(&row[0]), blocks, &table[0], len(table), &marks[0], stamp)
	default:
		left = stampWide(unsafe.Pointer(&row[0]), blocks, &table[0], len(table), &marks[0], stamp)
	}
	return row[(blocks-left)*block:]
}

//go:noescape
func stampNarrow(row unsafe.Pointer, blocks int, table *int32, n int, marks *int32, stamp int32) (left int)

//go:noescape
func stampWide(row unsafe.Pointer, blocks int, table *int32, n int, marks *int32, stamp int32) (left int)

// fastSkipReached is skipReached, but stops before a block with an entry out of range.
func fastSkipReached[E Entry](row []E, reached []bool) (rest []E) {
	blocks, left := len(row)/block, 0
	switch {
	case blocks == 0:
	case unsafe.Sizeof(row[0]) == 4:
		left = skipNarrow(unsafe.Pointer(&row[0]), blocks, &reached[0], len(reached))
	default:
		left = skipWide(unsafe.Pointer(&row[0]), blocks, &reached[0], len(reached))
	}
	return row[(blocks-left)*block:]
}

//go:noescape
func skipNarrow(row unsafe.Pointer, blocks int, table *bool, n int) (left int)

//go:noescape
func skipWide(row unsafe.Pointer, blocks int, table *bool, n int) (left int)

// fastBetweenBlocks is betweenEach for whole blocks, and returns the rest of the row. It stops
// before a block that has an entry out of range, or that room might not hold.
func fastBetweenBlocks[E Entry](row []E, table []int32, lo, hi int32, room []int32) (count int, rest []E) {
	blocks, left := len(row)/block, 0
	switch {
	case blocks < 2:
		return 0, row
	case unsafe.Sizeof(row[0]) == 4:
		count, left = betweenNarrow(unsafe.Pointer(&row[0]), blocks, &table[0], len(table), room, lo, hi-lo)
	default:
		count, left = betweenWide(unsafe.Pointer(&row[0]), blocks, &table[0], len(table), room, lo, hi-lo)
	}
	return count, row[(blocks-left)*block:]
}

//go:noescape
func betweenNarrow(row unsafe.Pointer, blocks int, table *int32, n int, room []int32, lo, width int32) (count, left int)

//go:noescape
func betweenWide(row unsafe.Pointer, blocks int, table *int32, n int, room []int32, lo, width int32) (count, left int)

func fastCommonPrefix[E Entry](a, b []E) int {
	size := int(unsafe.Sizeof(a[0]))
	return commonBytes(unsafe.Pointer(unsafe.SliceData(a)), unsafe.Pointer(unsafe.SliceData(b)), size*min(len(a), len(b))) / size
}

// commonBytes compares a multiple of 4 bytes, and rounds its answer down to one.
//
//go:noescape
func commonBytes(a, b unsafe.Pointer, size int) int

// fastSumBlocks is sumBlocks, but stops before a block with an entry out of range.
func fastSumBlocks[E Entry](row []E, table [][2]uint64) (sums [2]uint64, rest []E) {
	blocks, left := len(row)/block, 0
	switch {
	case blocks == 0:
	case unsafe.Sizeof(row[0]) == 4:
		left = sumNarrow(unsafe.Pointer(&row[0]), blocks, &table[0], len(table), &sums)
	default:
		left = sumWide(unsafe.Pointer(&row[0]), blocks, &table[0], len(table), &sums)
	}
	return sums, row[(blocks-left)*block:]
}

//go:noescape
func sumNarrow(row unsafe.Pointer, blocks int, table *[2]uint64, n int, sums *[2]uint64) (left int)

//go:noescape
func sumWide(row unsafe.Pointer, blocks int, table *[2]uint64, n int, sums *[2]uint64) (left int)

// Prefetch asks for the first few cache lines of words without waiting for them.
//
//go:noescape
func Prefetch(words []int32)

// PrefetchEach asks for table[i] for each i in indices.
func PrefetchEach[T any](table []T, indices []int32) {
	prefetchEach(unsafe.Pointer(unsafe.SliceData(table)), unsafe.Sizeof(table[0]), indices)
}

//go:noescape
func prefetchEach(table unsafe.Pointer, entrySize uintptr, indices []int32)
