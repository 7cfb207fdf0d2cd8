// Package chordal recognises chordal graphs by lexicographic breadth-first search.
package chordal

import (
	"strconv"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/search"
	"libptg/core/proof"
)

const none = -1

// Search is a lexicographic breadth-first order of a chordal graph. The
// neighbours that come before a vertex form a clique.
type Search struct {
	Order []int32
	// Parent, by vertex, is the last of those neighbours or -1, and Earlier their number.
	Parent, Earlier []int32

	g        *csr.Graph
	position []int32
}

// violation is a vertex with two earlier neighbours that are not adjacent.
type violation struct{ vertex, parent, other int32 }

// NewSearch returns nil if g is not chordal. It takes O(n + m) time.
func NewSearch(j *job.Job, g *csr.Graph) *Search {
	s, _ := run(j, g)
	return s
}

// Hole returns an induced cycle of four or more vertices, in order and in
// scratch, or nil if g is chordal. It takes O(n + m) time.
func Hole(j *job.Job, g *csr.Graph) []int32 {
	mark := j.Mark()
	s, found := run(j, g)
	j.Release(mark)
	if s != nil {
		return nil
	}
	return found.hole(j, g)
}

// HoleObstruction names a hole and copies it out of scratch.
func HoleObstruction(j *job.Job, hole []int32) proof.Obstruction {
	return proof.Obstruction{Name: "C" + strconv.Itoa(len(hole)), Vertices: job.Keep(j, hole)}
}

// hole closes a path round the vertex's neighbourhood. There is one, because
// the last vertex of such a search lies in a moplex (Berry and Bordat, 1998).
func (v violation) hole(j *job.Job, g *csr.Graph) []int32 {
	return append(search.PathAvoiding(j, g, v.parent, v.other, v.vertex), v.vertex)
}

// run searches and applies Tarjan and Yannakakis's test: each earlier neighbour
// of a vertex must be its parent or a neighbour of that.
func run(j *job.Job, g *csr.Graph) (*Search, violation) {
	n := g.N()
	s := &Search{Order: search.LexBFS(j, g, 0), Parent: job.Filled(j, n, int32(none)), Earlier: job.Make[int32](j, n), g: g}
	s.position = job.Inverse(j, s.Order)
	defer j.Release(j.Mark())
	nextTo := job.Filled(j, n, int32(none))
	later := job.Make[int32](j, n+1)
	for i := int32(n - 1); i >= 0; i-- {
		w, count := s.Order[i], 0
		j.Tick(1 + int(g.Degree(w)))
		for v := range g.Row(w).All {
			// Writing first and then deciding to keep it needs no branch.
			later[count] = v
			count += int(uint32(i-s.position[v]) >> 31)
		}
		s.Earlier[w], nextTo[w] = g.Degree(w)-int32(count), w
		for _, v := range later[:count] {
			nextTo[v] = w
			if s.Parent[v] == none {
				s.Parent[v] = w
			}
		}
		for _, v := range later[:count] {
			if nextTo[s.Parent[v]] != w {
				return nil, violation{v, s.Parent[v], w}
			}
		}
	}
	return s, violation{}
}

// Before reports whether u comes before v.
func (s *Search) Before(u, v int32) bool { return s.position[u] < s.position[v] }
