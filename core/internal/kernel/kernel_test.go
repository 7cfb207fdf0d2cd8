package kernel

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"testing"
	"unsafe"

	"golang.org/x/sys/unix"
)

// fenced returns n words that end where an unreadable page begins.
func fenced(t *testing.T, n int) []int32 {
	page := os.Getpagesize()
	size := (4*n/page + 1) * page
	block, err := unix.Mmap(-1, 0, size+page, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON)
	if err == nil {
		err = unix.Mprotect(block[size:], unix.PROT_NONE)
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = unix.Munmap(block) })
	return unsafe.Slice((*int32)(unsafe.Pointer(&block[size-4*n])), n)
}

func store(words []int32, entries []int64, shift uint8) Row {
	words = words[len(words)-len(entries)<<shift:]
	for i, entry := range entries {
		if shift == 0 {
			words[i] = int32(entry)
		} else {
			*(*int64)(unsafe.Pointer(&words[2*i])) = entry
		}
	}
	return Row{words, shift}
}

func ascendingEntries(random *rand.Rand, length, n int) []int64 {
	entries := make([]int64, length)
	for i, v := range random.Perm(n)[:length] {
		entries[i] = int64(v)
	}
	slices.Sort(entries)
	return entries
}

func TestKernelsEqualTheirPortableForms(t *testing.T) {
	const n = 100
	random := rand.New(rand.NewPCG(1, 1))
	words, table := fenced(t, 2*n), fenced(t, n)
	for v := range table {
		table[v] = random.Int32N(50) - 10
	}
	for trial := range 20000 {
		row := store(words, ascendingEntries(random, trial/2%n, n), uint8(trial%2))
		self := random.Int32N(n)
		got := fmt.Sprint(Extremes(row, self, table))
		want := fmt.Sprint(extremesPortable(row, self, table))
		if got != want {
			t.Fatalf("row %v, self %d: got %s, want %s", row, self, got, want)
		}
	}
}

func TestInspectFindsAFlawAtEveryPlace(t *testing.T) {
	const n = 60
	random := rand.New(rand.NewPCG(2, 2))
	words := fenced(t, 2*n)
	for shift := range uint8(2) {
		for length := 1; length < n; length++ {
			clean := ascendingEntries(random, length, n)
			for at, entry := range clean {
				flaws := []int64{entry, -1, n, math.MinInt32, math.MaxInt32, clean[max(at-1, 0)]}
				if shift == 1 {
					flaws = append(flaws, entry+1<<32, entry-1<<32)
				}
				for _, flaw := range flaws {
					entries := slices.Clone(clean)
					entries[at] = flaw
					want := flaw == entry
					for _, inspect := range []func(Row, int32, int32) (bool, bool){Inspect, inspectPortable} {
						if ascending, hasSelf := inspect(store(words, entries, shift), int32(entry), n); ascending != want || hasSelf != want {
							t.Fatalf("%v, shift %d: got %v, %v", entries, shift, ascending, hasSelf)
						}
					}
				}
			}
			if _, hasSelf := Inspect(store(words, clean, shift), n, n); hasSelf {
				t.Fatalf("%v does not hold %d", clean, n)
			}
		}
	}
}

func BenchmarkKernels(b *testing.B) {
	const n = 8000
	random := rand.New(rand.NewPCG(3, 3))
	table := make([]int32, n)
	for _, length := range []int{9, 12, 16, 24, 100, 3000} {
		row := store(make([]int32, length), ascendingEntries(random, length, n), 0)
		for _, kernel := range []struct {
			name string
			run  func()
		}{
			{"extremes/portable", func() { extremesPortable(row, 0, table) }},
			{"extremes/vector", func() { extremesVector(row, 0, table) }},
			{"inspect/portable", func() { inspectPortable(row, 0, n) }},
			{"inspect/vector", func() { inspectVector(row, 0, n) }},
		} {
			b.Run(fmt.Sprintf("%d/%s", length, kernel.name), func(b *testing.B) {
				for b.Loop() {
					kernel.run()
				}
			})
		}
	}
}
