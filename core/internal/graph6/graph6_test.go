package graph6

import (
	"context"
	"errors"
	"slices"
	"testing"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// FuzzDecode requires of any line a clear refusal, or a valid symmetric graph
// that is the same in both forms.
func FuzzDecode(f *testing.F) {
	for _, line := range []string{"DQc", ":Fa@x^", ">>sparse6<<:A_", ":@^", ":~?@?abc", "~~", "A~", ""} {
		f.Add([]byte(line))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		var line Line
		if err := fault.Catch(func() { line = Parse(Trim(text)) }); err != nil {
			if !errors.Is(err, fault.ErrMalformed) && !errors.Is(err, fault.ErrLimit) {
				t.Fatal(err)
			}
			return
		}
		if line.N > 1<<16 { // too many rows to write out each time
			line.edges(func(u, v int) {
				if u < 0 || u > v || v >= line.N {
					t.Fatalf("edge %d, %d among %d vertices", u, v, line.N)
				}
			})
			return
		}
		_, err := job.Run(context.Background(), job.Config{}, func(j *job.Job) {
			indptr, indices := line.Arrays(j, false)
			g := csr.View(j, csr.Array{Wide: indptr}, csr.Array{Narrow: indices})
			g.RequireSymmetric(j)
			if line.N <= MaxSmall && !slices.Equal(g.BitRows(), line.SmallRows(new([MaxSmall]uint64))) {
				t.Error("the two forms differ")
			}
		})
		if err != nil {
			t.Fatal(err)
		}
	})
}
