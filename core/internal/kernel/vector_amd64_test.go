//go:build !purego

package kernel

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"golang.org/x/sys/cpu"
)

func TestGathersStayInsideTheTable(t *testing.T) {
	if !cpu.X86.HasAVX2 {
		t.Skip("this processor has no AVX2")
	}
	table := fenced(t, 3)
	copy(table, []int32{7, 7, 7})
	wild := []int64{3, -1, 1024, math.MaxInt32, math.MinInt32, 4, 5, -1 << 20, 1 << 20}
	for shift := range uint8(2) {
		row := store(fenced(t, 18), wild, shift)
		least, greatest := extremesVector(row, 0, table)
		if least != 7 || greatest != 7 {
			t.Errorf("shift %d: read %d and %d from a table of sevens", shift, least, greatest)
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
