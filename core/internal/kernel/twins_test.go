package kernel

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"unsafe"
)

const testVertices = 100

// forBothWidths tries rows of every length that end at an unreadable page.
func forBothWidths(t *testing.T, narrow func(*testing.T, *rand.Rand, []int32), wide func(*testing.T, *rand.Rand, []int64)) {
	random, words := rand.New(rand.NewPCG(1, 1)), fenced(t, 2*testVertices)
	for trial := range 20 * testVertices {
		entries := ascendingEntries(random, trial%testVertices, testVertices)
		narrow(t, random, store(words, entries, 0).Words)
		wide(t, random, store(words, entries, 1).Wide())
	}
}

func panics(f func()) (panicked bool) {
	defer func() { panicked = recover() != nil }()
	f()
	return false
}

func permutation(random *rand.Rand) (table []int32) {
	for _, i := range random.Perm(testVertices) {
		table = append(table, int32(i))
	}
	return table
}

func twinsAgree[E Entry](t *testing.T, random *rand.Rand, row []E) {
	table, pairs, reached := permutation(random), make([][2]uint64, testVertices), make([]bool, testVertices)
	for v := range pairs {
		pairs[v], reached[v] = [2]uint64{random.Uint64(), random.Uint64()}, random.IntN(30) > 0
	}
	fast, portable := make([]int32, testVertices), make([]int32, testVertices)
	if len(fastStampBlocks(row, table, fast, 7)) != len(stampBlocks(row, table, portable, 7)) || !slices.Equal(fast, portable) {
		t.Fatalf("the stamps of %v differ", row)
	}
	if len(fastSkipReached(row, reached)) != len(skipReached(row, reached)) {
		t.Fatalf("the skips in %v differ", row)
	}
	lo, hi := int32(random.IntN(testVertices/2)), int32(testVertices/2+random.IntN(testVertices/2))
	count := betweenEach(row, table, lo, hi, portable)
	if between(row, table, lo, hi, fast[:count+1]) != count || !slices.Equal(fast[:count], portable[:count]) {
		t.Fatalf("the entries of %v from %d to %d differ", row, lo, hi)
	}
	fastSums, fastRest := fastSumBlocks(row, pairs)
	if sums, rest := sumBlocks(row, pairs); sums != fastSums || len(rest) != len(fastRest) {
		t.Fatalf("the sums of %v differ", row)
	}
	other, at := append(slices.Clone(row), 0), random.IntN(len(row)+1)
	other[at] ^= 1 << random.IntN(8*int(unsafe.Sizeof(other[0])))
	if fastCommonPrefix(row, other) != at || fastCommonPrefix(other, row) != at || commonPrefix(row, other) != at {
		t.Fatalf("%v and %v differ first at %d", row, other, at)
	}
}

func TestKernelsAgreeWithTheirPortableTwins(t *testing.T) {
	forBothWidths(t, twinsAgree[int32], twinsAgree[int64])
}

func outOfRangePanics[E Entry](t *testing.T, random *rand.Rand, row []E) {
	if len(row) == 0 {
		return
	}
	highBit := E(1) << (4 * unsafe.Sizeof(row[0])) // in a wide entry, the low half stays valid
	row[random.IntN(len(row))] = []E{-1, testVertices, math.MinInt32, highBit}[random.IntN(4)]
	table := permutation(random)
	f := Frontier{Reached: slices.Repeat([]bool{true}, testVertices), Queue: make([]int32, 0, 1)}
	if !panics(func() { Stamp(row, table, make([]int32, testVertices), 1) }) ||
		!panics(func() { between(row, table, 0, 9, make([]int32, testVertices)) }) ||
		!panics(func() { sumPairs(row, make([][2]uint64, testVertices)) }) ||
		!panics(func() { discover(f.Queue, f.Reached, row, testVertices) }) {
		t.Fatalf("%v passes", row)
	}
}

func TestKernelsPanicOnAnEntryOutOfRange(t *testing.T) {
	forBothWidths(t, outOfRangePanics[int32], outOfRangePanics[int64])
}

func restampEqualsStamp[E Entry](t *testing.T, random *rand.Rand, row []E) {
	old := append(slices.DeleteFunc(slices.Clone(row), func(E) bool { return random.IntN(20) == 0 }), E(random.IntN(testVertices)))
	slices.Sort(old)
	old = slices.Compact(old)
	table, got, want := permutation(random), make([]int32, testVertices), make([]int32, testVertices)
	Stamp(old, table, got, 1)
	Stamp(row, table, want, 1)
	if !Restamp(old, row, table, got, 1) || !slices.Equal(got, want) {
		t.Fatalf("from %v to %v: got the marks %v", old, row, got)
	}
}

func TestRestampEqualsStampOnSimilarSortedRows(t *testing.T) {
	forBothWidths(t, restampEqualsStamp[int32], restampEqualsStamp[int64])
}
