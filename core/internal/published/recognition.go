// Recognition by a clique path: the ten steps of the paper's Figure 9. Where they
// answer yes, it goes on to the partition that their proofs describe, and from that
// to a broom ordering. O(n + m) time.

package published

import (
	"libptg/core/internal/classes"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/ordering"
	"libptg/core/internal/search"
)

// Broom looks for a broom ordering of a symmetric graph in O(n + m) time.
func Broom(j *job.Job, g *csr.Graph) ordering.Outcome {
	// Steps 1 and 3: remove the unit interval components; no if two are left.
	return ordering.Assemble(j, g, func(a *ordering.Arranger, component int) bool {
		// Step 2: yes if none is left.
		if a.PlaceUnit(component) {
			return true
		}
		vertices := a.Forest.Component(component)
		connected := a.Forest.Graph.Induced(j, vertices)
		// Step 10: yes if a candidate is a paired threshold partition.
		for _, light := range candidates(j, connected) {
			if ordered, _ := Complete(j, connected, light, nil); ordered != nil {
				return a.PlaceOrdering(csr.Rename(ordered.Order, vertices), ordered.Light)
			}
		}
		return false
	})
}

// candidates returns up to two light sides for a connected graph. No candidate means no.
func candidates(j *job.Job, g *csr.Graph) [][]int32 {
	// Step 4: delete universal and isolated vertices. The isolated ones are light.
	peeled := classes.Peel(j, g)
	withPeeled := func(light, names []int32) []int32 {
		all := job.Make[int32](j, len(peeled.Isolated)+len(light))[:0]
		return append(append(all, peeled.Isolated...), csr.Rename(light, names)...)
	}

	// Step 5: yes if nothing is left.
	if len(peeled.Rest) == 0 {
		return [][]int32{peeled.Isolated}
	}

	// Step 6: if what is left is not connected, it must be a clique and a threshold graph.
	if rest := search.NewForest(j, g.Induced(j, peeled.Rest)); len(rest.Far) > 1 {
		if light, ok := besideClique(j, rest); ok {
			return [][]int32{withPeeled(light, peeled.Rest)}
		}
		return nil
	}

	// Step 7: put one universal vertex back, if any was deleted.
	kept := append(job.Make[int32](j, len(peeled.Rest)+1)[:0], peeled.Rest...)
	kept = append(kept, peeled.Universal[:min(1, len(peeled.Universal))]...)
	reduced := g.Induced(j, kept)

	// Step 8: build a clique path.
	path := classes.NewIntervalModel(j, reduced)
	if path == nil {
		return nil
	}

	// Step 9: take simplicial vertices greedily from either end.
	fromLeft, fromRight := greedyEnds(j, reduced, path)
	return [][]int32{withPeeled(fromLeft, kept), withPeeled(fromRight, kept)}
}

// besideClique returns the independent side of the threshold component, if
// there are just that and a clique.
func besideClique(j *job.Job, f *search.Forest) (light []int32, ok bool) {
	if len(f.Far) > 2 {
		return nil, false
	}
	for c := range 2 {
		clique, other := f.Component(c), f.Component(1-c)
		if f.Graph.SizeOf(clique) != len(clique)*len(clique) {
			continue
		}
		if p := classes.Peel(j, f.Graph.Induced(j, other)); len(p.Rest) == 0 {
			return csr.Rename(p.Isolated, other), true
		}
	}
	return nil, false
}
