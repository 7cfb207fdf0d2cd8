package unlabelled

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"libptg/core/internal/job"
)

// members holds the numbers that a search through all graphs finds, from 0 vertices on.
var members = []int{1, 1, 2, 4, 10, 27, 89, 323, 1266, 5076}

func inJob(t *testing.T, work func(*job.Job)) {
	t.Helper()
	if _, err := job.Run(context.Background(), job.Config{}, work); err != nil {
		t.Fatal(err)
	}
}

// eachSequence tries every extension of f against the definition of a sequence.
func eachSequence(f []int32, n int, visit func([]int32)) {
	at := lightCount(f)
	for at+1 < len(f) && f[at+1] <= f[at] {
		at++
	}
	switch {
	case !slices.IsSorted(f[at:]):
	case len(f) == n:
		visit(f)
	default:
		for entry := range len(f) + 1 {
			eachSequence(append(f, int32(entry)), n, visit)
		}
	}
}

func adjacent(f []int32, a, b int32) bool { return f[max(a, b)] <= min(a, b) }

func canonical(j *job.Job, f []int32) (sequence, order []int32) {
	sequence, order = slices.Clone(f), job.Identity(j, len(f))
	Canonicalize(j, sequence, order)
	return sequence, order
}

// Each canonical sequence is of the same graph, so if there are no more of them
// than graphs, isomorphic graphs have the same one.
func TestEverySequenceGivesTheOneOfItsGraph(t *testing.T) {
	for n, want := range members {
		found := map[string]bool{}
		inJob(t, func(j *job.Job) {
			eachSequence(nil, n, func(f []int32) {
				defer j.Release(j.Mark())
				sequence, order := canonical(j, f)
				for b := range int32(n) {
					for a := range b {
						if order[a] == order[b] || adjacent(sequence, a, b) != adjacent(f, order[a], order[b]) {
							t.Fatalf("%v in the order %v is not %v", f, order, sequence)
						}
					}
				}
				found[string(Encode(j, sequence))] = true
			})
		})
		if len(found) != want {
			t.Errorf("%d codes on %d vertices, want %d", len(found), n, want)
		}
	}
}

// With a fair draw of the walk, this makes the sampler exactly uniform.
func TestEachCanonicalSequenceComesFromOneWalk(t *testing.T) {
	for n := 2; n < len(members); n++ {
		inJob(t, func(j *job.Job) {
			f, levels, walk := make([]int32, n), make([]int32, n+1), make([]bool, 2*n-2)
			room, seen, kept := newPath(j, n), map[string]bool{}, 0
			for steps := range uint(1) << len(walk) {
				if bits.OnesCount(steps) != n-1 {
					continue
				}
				for i := range walk {
					walk[i] = steps>>i&1 == 1
				}
				decodeWalk(j, walk, f, levels)
				mark := j.Mark()
				code := string(Encode(j, f))
				sequence, _ := canonical(j, f)
				isCanonical, isConnected := slices.Equal(sequence, f), len(ComponentStarts(j, f)) == 2
				if seen[code] || isCanonical != (room.flaw(f) == flawless) || isConnected != walk[0] {
					t.Fatalf("%v gives %v: seen %v, canonical %v, connected %v", walk, f, seen[code], isCanonical, isConnected)
				}
				if seen[code] = true; isCanonical {
					kept++
				}
				j.Release(mark)
			}
			if kept != members[n] {
				t.Errorf("%d walks are kept on %d vertices, want %d", kept, n, members[n])
			}
		})
	}
}

func TestSamplesPassAChiSquareTest(t *testing.T) {
	// The bounds are the 0.1% and 99.9% points for one degree of freedom fewer than graphs.
	for _, c := range []struct {
		connected   bool
		graphs      int
		least, most float64
	}{{false, 89, 52.6, 134.7}, {true, 53, 26.1, 89.3}} {
		const expected = 300
		counts := map[string]int{}
		inJob(t, func(j *job.Job) {
			for seed := range uint64(expected * c.graphs) {
				mark := j.Mark()
				counts[fmt.Sprint(Sample(j, 6, c.connected, seed))]++
				j.Release(mark)
			}
		})
		statistic := 0.0
		for _, count := range counts {
			statistic += float64((count-expected)*(count-expected)) / expected
		}
		if len(counts) != c.graphs || statistic < c.least || statistic > c.most {
			t.Errorf("connected %v: %d graphs, chi-square %.1f", c.connected, len(counts), statistic)
		}
	}
}

// The share of connected members tends to 1/U(1/4), and their number to 3/8 of
// C(2n-2, n-1), with errors of order 1/n.
func TestLargeCountsFollowTheAsymptotics(t *testing.T) {
	const n = 400
	inJob(t, func(j *job.Job) {
		all, connected, walks := Count(j, n, false), Count(j, n, true), new(big.Int).Binomial(2*n-2, n-1)
		for _, c := range []struct {
			part, whole *big.Int
			limit       float64
		}{{connected, walks, 0.375}, {connected, all, 0.6231}} {
			if share, _ := new(big.Rat).SetFrac(c.part, c.whole).Float64(); share < c.limit-1.0/n || share > c.limit+1.0/n {
				t.Errorf("a share is %v, want about %v", share, c.limit)
			}
		}
	})
}
