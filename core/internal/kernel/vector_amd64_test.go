//go:build !purego

package kernel

import (
	"math"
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
