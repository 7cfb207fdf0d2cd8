// An umbrella ordering of a unit interval graph, by one breadth-first search for an
// end and one from it (after Corneil, Kim, Natarajan, Olariu and Sprague, 1995).
// O(n + m) time.

package ordering

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
)

// Umbrella looks for a broom ordering with no light vertex.
func Umbrella(j *job.Job, g *csr.Graph) Outcome {
	return Assemble(j, g, (*Arranger).PlaceUnit)
}

// PlaceUnit places a component if it is a unit interval graph.
func (a *Arranger) PlaceUnit(component int) bool {
	order := a.Propose(a.Forest.Component(component), a.Forest.Far[component])
	return order != nil && a.Keep(order, 0)
}

// Propose writes an order of a component that ends with last into the next free
// positions, and returns it. If an umbrella ordering ends so, this is one. It
// may return nil if no broom ordering ends so.
//
// Read from its end, such an ordering is a breadth-first order: each vertex adds
// the next few, and of those the one that reaches further has the larger degree.
func (a *Arranger) Propose(vertices []int32, last int32) []int32 {
	order := a.check.Order[a.free-len(vertices) : a.free]
	if !a.Sweep.Order(vertices, last, order) {
		// The check is run for its suspects. It finds the first row that is out of line,
		// which may be long before the search noticed.
		a.passes(order, 0)
		a.withdraw(order)
		return nil
	}
	return order
}
