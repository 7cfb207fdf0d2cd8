// Package layers is the default method of recognition. It finds a broom ordering
// by breadth-first searches alone, in O(n + m) time. The method is this
// library's, and docs/mathematics/method.md says why it is right.
package layers

import (
	"libptg/core/internal/classes"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/ordering"
	"libptg/core/internal/search"
)

// Broom finds a broom ordering if there is one.
func Broom(j *job.Job, g *csr.Graph) ordering.Outcome { return find(j, g, true) }

// Guess is Broom with a guess in the place of each search for a far vertex. It
// reads few rows before the check, but now and then fails on a member.
func Guess(j *job.Job, g *csr.Graph) ordering.Outcome { return find(j, g, false) }

func find(j *job.Job, g *csr.Graph, exact bool) ordering.Outcome {
	return ordering.Assemble(j, g, func(a *ordering.Arranger, component int) bool {
		p := placer{Arranger: a, j: j, vertices: a.Forest.Component(component), degree: a.Forest.Degree}
		return p.place(a.Forest.Far[component], exact)
	})
}

// placer places the one component that may have light vertices.
type placer struct {
	*ordering.Arranger
	j        *job.Job
	vertices []int32
	degree   []int32
}

// place tries the ends that the component can have. If it is a member, one of two
// vertices far from each other can end the ordering.
func (p *placer) place(end int32, exact bool) bool {
	far, rest := (*search.Sweep).GuessFar, p.vertices
	if exact {
		far = (*search.Sweep).Far
	}
	if others := p.putUniversalLast(); len(others) < len(p.vertices) { // a universal vertex makes all distances 2 or less
		p.Sorter.Sort(others, p.degree)
		peeling := classes.PeelSorted(p.vertices, p.degree)
		if rest = peeling.Rest; len(rest) == 0 { // a threshold graph
			return p.PlaceOrdering(p.vertices, len(peeling.Isolated))
		}
		end = far(p.Sweep, rest, rest[0])
	} else if exact && p.Forest.FarIsGuess {
		if p.placeEndingAt(end) {
			return true
		}
		end = far(p.Sweep, rest, end)
	}
	return p.placeEndingAt(end) || p.placeEndingAt(far(p.Sweep, rest, end))
}

// putUniversalLast returns the other vertices. Both kinds keep their order.
func (p *placer) putUniversalLast() (others []int32) {
	full := int32(len(p.vertices) - 1)
	if p.Forest.MaxDegree < full {
		return p.vertices
	}
	defer p.j.Release(p.j.Mark())
	others, universal := p.vertices[:0], job.Make[int32](p.j, len(p.vertices))[:0]
	for _, v := range p.vertices {
		if p.degree[v] < full {
			others = append(others, v)
		} else {
			universal = append(universal, v)
		}
	}
	copy(p.vertices[len(others):], universal)
	return others
}
