// Package ordering holds what both methods of recognition share: the outcome of
// a search, and how a broom ordering is put together from components.
//
// In a member, all components but one are unit interval graphs (Rong, Cao and
// Wang, Lemma 3.3). Assemble orders those, in O(n + m) time, and leaves the other
// to the method.
package ordering

import (
	"libptg/core/internal/broom"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
	"libptg/core/internal/search"
)

// Outcome is an ordering, or a hint of why there is none.
type Outcome struct {
	// Ordering is nil if there is none, or if the graph is not symmetric. It has no Position.
	Ordering *broom.Ordering

	// The other fields are for that case. Graph is the caller's graph with its vertex
	// Names[v] called v, or with no vertex renamed if Names is nil.
	Graph *csr.Graph
	Names []int32
	// Suspects are a few vertices of Graph near which the search went wrong.
	Suspects []int32
}

// Within takes an outcome on a graph whose vertex v is the caller's names[v], and
// returns it in the caller's names.
func (o Outcome) Within(names []int32) Outcome {
	switch {
	case o.Ordering != nil:
		csr.Rename(o.Ordering.Order, names)
	case o.Names != nil:
		csr.Rename(o.Names, names)
	default:
		o.Names = names
	}
	return o
}

// Finder is a way to look for an ordering.
type Finder func(*job.Job, *csr.Graph) Outcome

// Assemble orders a graph of which at most one component is not a unit interval
// graph. It places the others itself, and calls placeFirst for the one that goes first:
// that exception if it has met one, and otherwise the largest component.
func Assemble(j *job.Job, g *csr.Graph, placeFirst func(a *Arranger, component int) bool) Outcome {
	ordered, beforeCopy := broom.NewOrdering(j, g.N()), j.Mark()
	g, names := g.Localize(j)
	if suspects, ok := arrange(j, g, ordered, placeFirst); !ok {
		return Outcome{Graph: g, Names: names, Suspects: suspects}
	}
	if order := ordered.Order; names != nil {
		j.For(len(order), 2*len(order), func(lo, hi int) { csr.Rename(order[lo:hi], names) })
	}
	j.Release(beforeCopy)
	ordered.Position = nil
	return Outcome{Ordering: ordered}
}

func arrange(j *job.Job, g *csr.Graph, ordered *broom.Ordering, placeFirst func(*Arranger, int) bool) (suspects []int32, ok bool) {
	defer j.Release(j.Mark())
	forest := search.NewForest(j, g)
	a := &Arranger{Forest: forest, Sorter: keysort.New(j, g.N(), g.N()), j: j, free: g.N()}
	a.check = broom.NewOrderCheck(j, g, ordered)
	a.Sweep = search.NewSweep(j, forest, &a.Sorter, ordered.Position)
	ok = a.placeAll(placeFirst)
	return a.suspects, ok
}

// Arranger places components in an ordering, each before those placed so far.
type Arranger struct {
	Forest *search.Forest
	Sweep  *search.Sweep
	Sorter keysort.Sorter

	j        *job.Job
	check    broom.OrderCheck
	free     int // how many positions are left
	suspects []int32
}

// placeAll leaves the largest component for last, so that in the usual case it
// is not tried as a unit interval graph in vain.
func (a *Arranger) placeAll(placeFirst func(*Arranger, int) bool) bool {
	if a.free == 0 {
		return true
	}
	largest := a.Forest.Largest()
	first := largest
	for c := len(a.Forest.Far) - 1; c >= 0; c-- {
		if c != largest && !a.PlaceUnit(c) {
			if first != largest || !a.PlaceUnit(largest) {
				return false
			}
			first = c
		}
	}
	return placeFirst(a, first)
}

// PlaceOrdering places the last component if this is a broom ordering of it.
func (a *Arranger) PlaceOrdering(order []int32, light int) bool {
	copy(a.check.Order, order)
	return a.Keep(order, light)
}

// Keep places the proposed order of a component if it is a broom ordering with
// that number of light vertices. Nothing else says yes.
func (a *Arranger) Keep(proposed []int32, light int) bool {
	if !a.passes(proposed, light) {
		a.withdraw(proposed)
		return false
	}
	a.free -= len(proposed)
	return true
}

// passes checks a proposed order, and notes suspects if it fails.
func (a *Arranger) passes(proposed []int32, light int) bool {
	m, from := &a.check, a.free-len(proposed)
	m.Light = light
	failed, ok := m.Check(from, a.free)
	if ok {
		return true
	}
	a.suspects = append(a.suspects, m.Order[failed], m.Order[from], m.Order[a.free-1])
	lo, hi, gap := m.Flaw(a.j, a.Forest.Graph, failed)
	for _, at := range [...]int32{lo, hi, gap} {
		if int(at) >= from && int(at) < a.free {
			a.suspects = append(a.suspects, m.Order[at])
		}
	}
	return false
}

// withdraw takes back the positions that the check gave.
func (a *Arranger) withdraw(proposed []int32) {
	for _, v := range proposed {
		a.check.Position[v] = broom.Unplaced
	}
}
