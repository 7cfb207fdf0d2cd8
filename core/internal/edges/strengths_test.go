package edges_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"libptg/core/internal/edges"
	"libptg/core/internal/fault"
	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
)

type tie struct {
	u, v     int32
	strength float64
}

// combine returns every arc of the result, in order.
func combine(n int, listed edges.Listed, ties ...tie) (arcs []tie, err error) {
	var sources, targets []int32
	var strengths []float64
	for _, t := range ties {
		sources, targets, strengths = append(sources, t.u), append(targets, t.v), append(strengths, t.strength)
	}
	err = graphtest.Try(1, func(j *job.Job) {
		indptr, indices, combined := edges.WithStrengths(j, n, sources, targets, strengths, listed)
		for u := range n {
			for arc := indptr[u]; arc < indptr[u+1]; arc++ {
				arcs = append(arcs, tie{int32(u), indices[arc], combined[arc]})
			}
		}
	})
	return arcs, err
}

// strengthByDefinition looks through all the ties for one pair.
func strengthByDefinition(ties []tie, u, v int32) (sum float64) {
	others := func(t tie) bool { return u == v || (t.u != u || t.v != v) && (t.u != v || t.v != u) }
	listed := slices.DeleteFunc(slices.Clone(ties), others)
	seen := slices.DeleteFunc(slices.Clone(listed), func(t tie) bool { return math.IsNaN(t.strength) })
	if len(seen) == 0 && len(listed) > 0 {
		return math.NaN()
	}
	if len(seen) == 2 && seen[0].u == seen[1].v && seen[0].strength == seen[1].strength {
		return seen[0].strength
	}
	for _, t := range seen {
		sum += t.strength
	}
	return sum
}

func TestTiesAgreeWithTheDefinition(t *testing.T) {
	random, values := graphtest.Seeded(1), []float64{-1, 0, 0.5, 1, 1, 2, math.NaN()}
	for range 2000 {
		n := 1 + random.Int32N(6)
		var ties, want []tie
		for range random.IntN(20) {
			ties = append(ties, tie{random.Int32N(n), random.Int32N(n), values[random.IntN(len(values))]})
		}
		for place := range n * n {
			if strength := strengthByDefinition(ties, place/n, place%n); strength != 0 {
				want = append(want, tie{place / n, place % n, strength})
			}
		}
		if got, err := combine(int(n), edges.Ties, ties...); err != nil || fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("%v gives %v and %v, want %v", ties, got, err, want)
		}
		if got, err := combine(int(n), edges.Entries, want...); err != nil || fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("the matrix %v gives %v and %v", want, got, err)
		}
	}
}

func TestRoundingIsOneValueButCountsAreExact(t *testing.T) {
	for _, c := range []struct {
		listed edges.Listed
		ties   []tie
		want   float64
	}{
		{edges.Ties, []tie{{0, 1, 0.3}, {1, 0, math.Nextafter(0.3, 1)}}, 0.3},
		{edges.Ties, []tie{{0, 1, 1e8}, {1, 0, 1e8 + 1}}, 2e8 + 1},
		{edges.Ties, []tie{{0, 1, 0.3}, {1, 0, 0.3001}}, 0.6001},
		{edges.Entries, []tie{{0, 1, 0.3}, {1, 0, float64(float32(0.3))}, {1, 2, 1e-17}}, 0.3},
		{edges.Entries, []tie{{0, 1, 1}, {0, 1, 2}, {1, 0, 3}, {1, 1, math.Inf(1)}}, 3},
	} {
		if got, err := combine(3, c.listed, c.ties...); err != nil || math.Abs(got[0].strength-c.want) > 1e-7 {
			t.Errorf("%v gives %v and %v, want %v", c.ties, got, err, c.want)
		}
	}
}

func TestBadStrengthsAreRefusedWithTheirPair(t *testing.T) {
	for _, c := range []struct {
		listed edges.Listed
		ties   []tie
		kind   error
		text   string
	}{
		{edges.Ties, []tie{{2, 1, math.Inf(-1)}}, fault.ErrMalformed, "between vertex 2 and vertex 1 is infinite"},
		{edges.Ties, []tie{{0, 1, 1e308}, {0, 1, 1e308}}, fault.ErrLimit, "vertex 0 and vertex 1 add up"},
		{edges.Ties, []tie{{0, 1, 1e308}, {1, 0, 1.5e308}}, fault.ErrLimit, "vertex 0 and vertex 1 add up"},
		{edges.Ties, []tie{{0, 3, 1}}, fault.ErrMalformed, "edge 0 joins 0 and 3"},
		{edges.Entries, []tie{{2, 1, 0.5}}, fault.ErrAsymmetric, "0 from vertex 1 to vertex 2, but 0.5 back"},
		{edges.Entries, []tie{{0, 1, math.NaN()}, {1, 0, 2}}, fault.ErrAsymmetric, "NaN from vertex 0 to vertex 1, but 2 back"},
	} {
		if _, err := combine(3, c.listed, c.ties...); !errors.Is(err, c.kind) || !strings.Contains(err.Error(), c.text) {
			t.Errorf("%v gives the error %q, want one of kind %q with %q", c.ties, err, c.kind, c.text)
		}
	}
	err := graphtest.Try(1, func(j *job.Job) { edges.WithStrengths(j, 2, []int32{0}, []int32{1}, nil, edges.Ties) })
	if !errors.Is(err, fault.ErrMalformed) {
		t.Errorf("too few strengths give the error %q", err)
	}
}
