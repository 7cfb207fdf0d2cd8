package core_test

import (
	"reflect"
	"slices"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

// A large graph of short rows and shuffled labels is searched on a renamed copy,
// and the same graph in its natural order is searched as it is.
func TestScatteredGraphsGetTheVerdictsOfOrderlyOnes(t *testing.T) {
	t.Parallel()
	const n = 24_000
	band := func() graph {
		g := make(graph, n)
		for v := range n {
			for u := max(0, v-3); u < v; u++ {
				g.add(u, v)
			}
		}
		return g
	}
	withVertex := func(g graph, neighbours ...int) graph {
		g = append(g, nil)
		for _, u := range neighbours {
			g.add(u, len(g)-1)
		}
		return g
	}
	random := seeded(9)
	for _, test := range []struct {
		name    string
		g       graph
		members []proof.Class
	}{
		{"band", band(), []proof.Class{proof.PairedThreshold, proof.UnitInterval, proof.Interval, proof.Chordal}},
		{"one claw at an end", withVertex(withVertex(band(), 0), 0), []proof.Class{proof.PairedThreshold, proof.Interval, proof.Chordal}},
		{"claws far apart", withVertex(withVertex(band(), 50, 51, 52), n-50, n-51, n-52), []proof.Class{proof.Interval, proof.Chordal}},
		{"asteroidal triple", withVertex(band(), n/2), []proof.Class{proof.Chordal}},
		{"long hole", withVertex(band(), 0, n-1), nil},
		{"hole apart", band().beside(parse(4, "01 12 23 30")), nil},
	} {
		scattered := test.g.shuffled(random).sorted()
		looped := scattered.induced(upTo(len(scattered)))
		for v := 0; v < len(looped); v += 2 {
			looped[v] = slices.Sorted(slices.Values(append(looped[v], int32(v))))
		}
		for _, class := range []proof.Class{proof.PairedThreshold, proof.UnitInterval, proof.Interval, proof.Chordal} {
			want := slices.Contains(test.members, class)
			r := recognize(t, scattered, class, core.Options{Threads: 1})
			if r.Member != want || must(core.IsMember(ctx, test.g.csr(), class, defaults)) != want {
				t.Errorf("%s, %v: a verdict is not %v", test.name, class, want)
			}
			if wide := must(core.Recognize(ctx, core.NewGraph(arrays[int64](scattered)), class, core.Options{Threads: 3})); !reflect.DeepEqual(wide.Certificate, r.Certificate) {
				t.Errorf("%s, %v: another result for 64 bits on three threads", test.name, class)
			}
			withLoops := must(core.Recognize(ctx, core.NewGraph(arrays[int64](looped)), class, defaults))
			if err := core.Verify(ctx, scattered.csr(), &withLoops.Certificate, defaults); err != nil {
				t.Errorf("%s, %v, with loops: %v", test.name, class, err)
			}
		}
	}
}

func TestScatteredGraphsAreHeldToSymmetry(t *testing.T) {
	t.Parallel()
	random := seeded(10)
	member := randomMember(30_000, 8, 5, 1)
	for range rounds(8) {
		g, v := slices.Clone(member), random.IntN(len(member))
		if len(g[v]) == 0 {
			continue
		}
		g[v] = g[v][1:]
		for _, class := range classes {
			_, err := core.Recognize(ctx, g.csr(), class, defaults)
			wantError(t, err, core.ErrAsymmetric, "")
		}
	}
}

// Several workers test the elimination ordering, while or after another tests symmetry.
func TestThreadsChangeNoVerdictOnLargeIntervalGraphsAndNearMisses(t *testing.T) {
	t.Parallel()
	const n = 3000
	random := seeded(11)
	left, right := make([]int, n), make([]int, n)
	for v := range n {
		left[v] = random.IntN(n)
		right[v] = left[v] + random.IntN(1<<random.IntN(11))
	}
	g := fromRule(n, func(u, v int) bool { return left[u] <= right[v] && left[v] <= right[u] })
	for changes := range 3 {
		for _, class := range []proof.Class{proof.Chordal, proof.Interval} {
			r := recognize(t, g, class, core.Options{Threads: 1})
			together := must(core.Recognize(ctx, g.csr(), class, core.Options{Threads: 4}))
			if r.Member != (changes == 0) || !reflect.DeepEqual(r.Certificate, together.Certificate) {
				t.Errorf("%v after %d changes: member is %v, or threads changed the proof", class, changes, r.Member)
			}
		}
		g.toggle(random.IntN(n), random.IntN(n))
	}
	g[0] = g[0][1:]
	_, err := core.Recognize(ctx, g.csr(), proof.Interval, core.Options{Threads: 4})
	wantError(t, err, core.ErrAsymmetric, "")
}
