//go:build !amd64 || purego

package kernel

func vectorPays(Row) bool { return false }

func inspectVector(Row, int32, int32) (ascending, hasSelf bool) { panic("no vector kernel") }

func fastStampBlocks[E Entry](row []E, table, marks []int32, stamp int32) (rest []E) {
	return stampBlocks(row, table, marks, stamp)
}

func fastSkipReached[E Entry](row []E, reached []bool) (rest []E) { return skipReached(row, reached) }

func fastBetweenBlocks[E Entry](row []E, _ []int32, _, _ int32, _ []int32) (count int, rest []E) {
	return 0, row
}

func fastCommonPrefix[E Entry](a, b []E) int { return commonPrefix(a, b) }

func fastSumBlocks[E Entry](row []E, table [][2]uint64) (sums [2]uint64, rest []E) {
	return sumBlocks(row, table)
}

// Prefetch asks for the first few cache lines of words without waiting for them.
func Prefetch(words []int32) {}

// PrefetchEach asks for table[i] for each i in indices.
func PrefetchEach[T any](table []T, indices []int32) {}
