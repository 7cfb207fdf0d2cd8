package inference

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"libptg/core/internal/costs"
	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

func TestPairSetAgreesWithAMap(t *testing.T) {
	graphtest.Run(t, func(j *job.Job) {
		const n, most = 12, 31
		set, want, r := newPairSet(j, most, 7), map[[2]int32]bool{}, graphtest.Seeded(1)
		for range 50_000 {
			u := r.Int32N(n - 1)
			v := u + 1 + r.Int32N(n-1-u)
			if set.has(v, u) != want[[2]int32{u, v}] {
				t.Fatalf("wrong about %d and %d", u, v)
			}
			if want[[2]int32{u, v}] {
				set.remove(u, v)
				delete(want, [2]int32{u, v})
			} else if len(want) < most {
				set.add(u, v)
				want[[2]int32{u, v}] = true
			}
		}
	})
}

// summary is what a null must keep.
type summary struct {
	gaps      [][2]int32
	strengths []float64
	degrees   []int
}

func summarise(t *testing.T, j *job.Job, d costs.Data) (s summary) {
	s.degrees = make([]int, d.Pairs.N)
	for pair := range d.Pairs.Listed(j) {
		strength := d.StrengthAt(pair.Entry)
		back := d.StrengthAt(d.Pairs.Starts[pair.V] + int64(slices.Index(d.Pairs.Row(pair.V), pair.U)))
		if d.Pairs.WithinMode(pair.U, pair.V) || fmt.Sprint(strength) != fmt.Sprint(back) {
			t.Fatalf("the pair %v has %v and %v, or is within a mode", pair, strength, back)
		}
		if math.IsNaN(strength) {
			s.gaps = append(s.gaps, [2]int32{pair.U, pair.V})
		} else {
			s.strengths = append(s.strengths, strength)
			s.degrees[pair.U]++
			s.degrees[pair.V]++
		}
	}
	slices.Sort(s.strengths)
	return s
}

func TestRandomNetworksKeepWhatTheirNullSays(t *testing.T) {
	graphtest.Run(t, func(j *job.Job) {
		r, source := graphtest.Seeded(2), random.New(2, 0)
		for round := range 400 {
			n, density, twoModes := r.IntN(14), r.Float64(), round%2 == 0
			l := edgeList{g: &costs.Network{N: n}, strengths: []float64{}}
			for v := 0; twoModes && v < n; v++ {
				l.g.InRows = append(l.g.InRows, r.IntN(3) == 0)
			}
			for v := range int32(n) {
				for u := range v {
					switch {
					case l.g.WithinMode(u, v):
					case r.IntN(8) == 0:
						l.gaps = append(l.gaps, u, v)
					case r.Float64() < density:
						l.ends, l.strengths = append(l.ends, u, v), append(l.strengths, r.NormFloat64())
					}
				}
			}
			d := l.data(j, job.Identity(j, n))
			for _, null := range []Null{Degrees, Density} {
				want, got := summarise(t, j, d), summarise(t, j, listEdges(j, d).shuffled(j, null, &source).data(j, job.Identity(j, n)))
				if !slices.Equal(got.gaps, want.gaps) || !slices.Equal(got.strengths, want.strengths) ||
					null == Degrees && !slices.Equal(got.degrees, want.degrees) {
					t.Fatalf("null %d turned %v into %v", null, want, got)
				}
			}
		}
	})
}

func TestRandomNetworksAreUniform(t *testing.T) {
	for _, c := range []struct {
		null   Null
		n      int
		ends   []int32
		graphs int
	}{
		{Degrees, 6, []int32{0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0}, 70}, // 60 hexagons and 10 pairs of triangles
		{Density, 5, []int32{0, 1, 1, 2}, 45},
		{Density, 4, []int32{0, 1, 1, 2, 2, 3, 3, 0}, 15},
	} {
		graphtest.Run(t, func(j *job.Job) {
			const each = 100
			l, seen, source := edgeList{g: &costs.Network{N: c.n}, ends: c.ends}, map[string]float64{}, random.New(3, 0)
			for range each * c.graphs {
				g := l.shuffled(j, c.null, &source).data(j, job.Identity(j, c.n)).Pairs
				seen[fmt.Sprint(g.Starts, g.Entries)]++
			}
			chiSquare, freedom := 0.0, float64(c.graphs-1)
			for count := range maps.Values(seen) {
				chiSquare += (count - each) * (count - each) / each
			}
			if len(seen) != c.graphs || chiSquare > freedom+4*math.Sqrt(2*freedom) {
				t.Errorf("%v: %d graphs, with a chi-square of %.0f", c, len(seen), chiSquare)
			}
		})
	}
}
