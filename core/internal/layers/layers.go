// Package layers finds broom and umbrella orderings by breadth-first search.
// docs/paper.md says why the method is right.
package layers

import (
	"slices"

	"libptg/core/internal/broom"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
	"libptg/core/internal/peel"
	"libptg/core/internal/search"
)

// Outcome is an ordering, or a hint of why there is none.
type Outcome struct {
	// Graph is the caller's graph with its vertex Names[v] called v. The other
	// fields speak of Graph.
	Graph *csr.Graph
	Names []int32
	// Model is nil if there is no ordering, or if the graph is not symmetric.
	Model *broom.Model
	// Suspects are then a few vertices near which the search went wrong.
	Suspects []int32
}

// Finder is a way to look for an ordering.
type Finder func(*job.Job, *csr.Graph) Outcome

// Umbrella looks for a broom ordering with no light vertex, in O(n + m) time.
func Umbrella(j *job.Job, g *csr.Graph) Outcome {
	return Assemble(j, g, (*Arranger).PlaceUnit)
}

// Broom looks for a broom ordering in O(n + m) time.
func Broom(j *job.Job, g *csr.Graph) Outcome {
	return Assemble(j, g, (*Arranger).placeBroom)
}

// Assemble orders a graph of which at most one component is not a unit interval
// graph. placeFirst must place that one or, if the others all are, the largest.
func Assemble(j *job.Job, g *csr.Graph, placeFirst func(a *Arranger, component int) bool) Outcome {
	forest := search.NewForest(j, g)
	model := broom.NewModel(j, g.N())
	defer j.Release(j.Mark())
	a := newArranger(j, forest, model)
	if !a.placeAll(placeFirst) {
		model = nil
	}
	return Outcome{Graph: forest.Graph, Names: forest.Names, Model: model, Suspects: a.suspects}
}

// Arranger places components in a model, each before those placed so far.
type Arranger struct {
	Forest *search.Forest

	j        *job.Job
	g        *csr.Graph
	model    *broom.Model
	free     int // how many positions are left
	sweep    *search.Sweep
	sorter   keysort.Sorter
	degree   []int32
	key      []int32
	lights   []int32 // the number of light neighbours
	suspects []int32
}

func newArranger(j *job.Job, forest *search.Forest, model *broom.Model) *Arranger {
	n := forest.Graph.N()
	a := &Arranger{
		Forest: forest, j: j, g: forest.Graph, model: model, free: n,
		sorter: keysort.New(j, n, 2*n), degree: forest.Degree, key: job.Make[int32](j, n), lights: job.Make[int32](j, n),
	}
	a.sweep = search.NewSweep(j, forest, &a.sorter)
	return a
}

// placeAll leaves the largest component for last, so that in the usual case it
// is not tried as a unit interval graph in vain.
func (a *Arranger) placeAll(placeFirst func(*Arranger, int) bool) bool {
	if a.g.N() == 0 {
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

// PlaceUnit places a component if it is a unit interval graph.
func (a *Arranger) PlaceUnit(component int) bool {
	return a.placeEndingAt(a.Forest.Component(component), a.Forest.Far[component], false)
}

// PlaceOrdering places the last component if this is a broom ordering of it.
func (a *Arranger) PlaceOrdering(order []int32, light int) bool {
	copy(a.model.Order, order)
	return a.check(len(order), light)
}

// placeBroom places the last component if it is a member. If it is, one of two
// vertices far from each other can end the ordering.
func (a *Arranger) placeBroom(component int) bool {
	vertices, end := a.Forest.Component(component), a.Forest.Far[component]
	rest, peeled := vertices, a.hasUniversal(vertices)
	if peeled { // universal vertices hide the distances
		a.sorter.Sort(vertices, a.degree)
		p := peel.Run(vertices, a.degree)
		if rest = p.Rest; len(rest) == 0 { // a threshold graph
			return a.PlaceOrdering(vertices, len(p.Isolated))
		}
		a.sweep.Run(rest, rest[0])
		end = a.sweep.Far()
	} else if a.Forest.Strode { // then end is only a good guess
		if a.placeEndingAt(vertices, end, true) {
			return true
		}
		end = a.sweep.Far()
	}
	if a.placeEndingAt(vertices, end, true) {
		return true
	}
	if peeled { // otherwise the attempt has just swept from end
		a.sweep.Run(rest, end)
	}
	return a.placeEndingAt(vertices, a.sweep.Far(), true)
}

func (a *Arranger) hasUniversal(vertices []int32) bool {
	return slices.ContainsFunc(vertices, func(v int32) bool { return int(a.degree[v]) >= len(vertices)-1 })
}
