// Package checker holds certificates against graphs.
//
// A fault in a recogniser must not be able to hide here, so the checker reads
// the caller's arrays itself and has its own arithmetic. It shares only job and
// fault, which know nothing of graphs; the types of proof; and the catalogue's
// table, which is what the names of obstructions mean.
//
// Every rejection names the field at fault, as ptg.h spells it.
package checker

import (
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// checker checks one certificate against one graph.
type checker struct {
	*proof.Certificate
	*Graph
}

// yesChecks has the check of a yes for each class.
var yesChecks = map[proof.Class]func(checker){
	proof.PairedThreshold:  checker.weighted,
	proof.Threshold:        checker.weighted,
	proof.UnitInterval:     checker.weighted,
	proof.Interval:         checker.interval,
	proof.Chordal:          checker.chordal,
	proof.Split:            checker.split,
	proof.TriviallyPerfect: checker.triviallyPerfect,
}

// Verify raises an ErrRejected that names what is wrong, unless every field of
// the certificate holds. It raises an ErrLimit if all else holds but an unnamed
// obstruction is too large to check. Such obstructions aside, it takes
// O(n log n + m) time. The class must be one that package proof defines.
func Verify(g *Graph, certificate *proof.Certificate) {
	defer g.j.Release(g.j.Mark())
	requireOnlyOwnFields(certificate)
	if certificate.Member {
		yesChecks[certificate.Class](checker{certificate, g})
	} else {
		newObstructionChecker(g).check(certificate.Class, certificate.Obstruction)
	}
}

func reject(format string, args ...any) { fault.Raise(fault.ErrRejected, format, args...) }

func vertex(v int32) fault.Vertex { return fault.Vertex(v) }

// requireRow rejects unless v has exactly the neighbours that a model gives it.
// The model joins v to the degree other vertices for which adjacent is true, and
// describe says which part of the model decides a pair.
func (g *Graph) requireRow(v int32, degree int, adjacent func(u int32) bool, describe func(u int32) string) {
	for _, u := range g.neighbors(v) {
		if !adjacent(u) {
			reject("%v and %v are adjacent in the graph, but not by %s", vertex(v), vertex(u), describe(u))
		}
	}
	if g.degree(v) == degree {
		return
	}
	for u := range int32(g.n) {
		if u != v && adjacent(u) && !g.adjacent(v, u) {
			reject("%v and %v are not adjacent in the graph, but are by %s", vertex(v), vertex(u), describe(u))
		}
	}
	panic(fault.Internal("a model miscounted"))
}

// markNeighbors sets nextTo[u] to v for each neighbour u of v.
func (g *Graph) markNeighbors(nextTo []int32, v int32) {
	for _, u := range g.neighbors(v) {
		nextTo[u] = v
	}
}

// none stands for no vertex, and for no place in a list.
const none int32 = -1

// table returns an entry of none for each vertex, in scratch.
func (g *Graph) table() []int32 { return job.Filled(g.j, g.n, none) }
