// Package proof defines the certificates that package core makes and checks.
package proof

import "fmt"

// Class is a class of graphs. The numbers are those of the C ABI.
type Class int32

// The classes.
const (
	PairedThreshold Class = iota
	Threshold
	UnitInterval
	Interval
	Chordal
	Split
	TriviallyPerfect
)

var classNames = [...]string{"paired threshold", "threshold", "unit interval", "interval", "chordal", "split", "trivially perfect"}

func (c Class) String() string {
	if c < 0 || int(c) >= len(classNames) {
		return fmt.Sprintf("Class(%d)", int32(c))
	}
	return classNames[c]
}

// Certificate proves that a graph is, or is not, in a class. A no fills only
// Obstruction. A yes fills these, and leaves the other fields zero:
//
//	PairedThreshold   Ordering (a broom ordering), LightCount, Weights, Threshold
//	Threshold         Ordering (a creation sequence), Weights, Threshold
//	UnitInterval      Ordering (an umbrella ordering), Weights, Threshold
//	Interval          Left, Right, Cliques (a clique path)
//	Chordal           Ordering (an elimination ordering), Cliques, Colors, Independent
//	Split             Independent (the other vertices are a clique)
//	TriviallyPerfect  Parents
type Certificate struct {
	Class  Class
	Member bool

	// Ordering lists every vertex. In a broom ordering the first LightCount are light.
	Ordering   []int32
	LightCount int

	// Weights, by vertex, and Threshold say which vertices are adjacent:
	//
	//	PairedThreshold  the sum reaches Threshold and the difference does not exceed it
	//	Threshold        the sum reaches Threshold
	//	UnitInterval     the intervals [weight, weight+Threshold] meet
	//
	// In a creation sequence, a vertex that weighs half of Threshold or more is
	// adjacent to all before it, and any other to none.
	Weights   []int64
	Threshold int64

	// Left and Right, by vertex, are the first and last of the Cliques that
	// hold it. Two vertices are adjacent when these intervals meet.
	Left, Right []int32
	// Cliques are the maximal cliques.
	Cliques Groups
	// Layers are the distance decomposition that core.Decompose adds: the light
	// vertices with their neighbours, then the cliques at distance 1, 2, ...
	Layers Groups
	// Colors, by vertex and from 0, are a colouring with the fewest colours.
	Colors []int32
	// Independent is an independent set; for Chordal, a largest one.
	Independent []int32
	// Parents, by vertex and -1 at a root, are a forest in which two vertices
	// are adjacent when one is an ancestor of the other.
	Parents []int32

	Obstruction Obstruction
}

// Obstruction is a part of a graph that no member of the class can have.
//
// Unless it is an asteroidal triple, Vertices induce a minimal non-member. A
// hole, named "C4", "C5" and so on, is in cycle order, and any other named
// graph is in the order of the catalogue. Name is empty for a graph that is
// not in the catalogue.
type Obstruction struct {
	Name     string
	Vertices []int32
	// Paths belong to an asteroidal triple. Path i joins Vertices[i] to
	// Vertices[(i+1)%3] and avoids the third vertex and its neighbours.
	Paths Groups
}

// AsteroidalTriple is the Name of that kind of Obstruction.
const AsteroidalTriple = "asteroidal triple"

// Groups is a sequence of lists of vertices: list i is Vertices[Starts[i]:Starts[i+1]].
type Groups struct {
	Starts   []int64
	Vertices []int32
}

// Len returns the number of lists.
func (g Groups) Len() int { return max(len(g.Starts)-1, 0) }

// At returns the i-th list.
func (g Groups) At(i int) []int32 { return g.Vertices[g.Starts[i]:g.Starts[i+1]] }
