// Package checker holds certificates against graphs. It imports no recogniser,
// search or ordering check, so that a fault there cannot hide here.
package checker

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// checker checks one certificate against a symmetric graph.
type checker struct {
	*proof.Certificate
	j *job.Job
	g *csr.Graph
	n int
}

// Verify raises an ErrRejected that names what is wrong, unless the certificate
// holds. It takes O(n + m) time.
func Verify(j *job.Job, g *csr.Graph, certificate *proof.Certificate) {
	c := checker{certificate, j, g, g.N()}
	if !c.Member {
		c.obstruction()
		return
	}
	switch c.Class {
	case proof.PairedThreshold:
		c.pairedThreshold()
	case proof.Threshold:
		c.threshold()
	case proof.UnitInterval:
		c.unitInterval()
	case proof.Interval:
		c.interval()
	case proof.Chordal:
		c.chordal()
	case proof.Split:
		c.split()
	case proof.TriviallyPerfect:
		c.triviallyPerfect()
	}
}

// Distinct raises an error of the given kind unless a list holds distinct
// vertices of a graph on n. It returns each vertex's place in it, or -1, in scratch.
func Distinct(j *job.Job, n int, vertices []int32, what string, kind error) []int32 {
	place := job.Filled(j, n, int32(-1))
	for i, v := range vertices {
		if v < 0 || int(v) >= n {
			fault.Raise(kind, "%s holds %d, but the graph has %d vertices, numbered from 0", what, v, n)
		}
		if place[v] >= 0 {
			fault.Raise(kind, "%s holds %v twice", what, fault.Vertex(v))
		}
		place[v] = int32(i)
	}
	return place
}

// Permutation is Distinct for a list that must hold every vertex.
func Permutation(j *job.Job, n int, order []int32, kind error) []int32 {
	place := Distinct(j, n, order, "the ordering", kind)
	for v, at := range place {
		if at < 0 {
			fault.Raise(kind, "the ordering lacks %v", fault.Vertex(v))
		}
	}
	return place
}

func reject(format string, args ...any) { fault.Raise(fault.ErrRejected, format, args...) }

func vertex(v int32) fault.Vertex { return fault.Vertex(v) }

func (c checker) distinct(vertices []int32, what string) []int32 {
	return Distinct(c.j, c.n, vertices, what, fault.ErrRejected)
}

func (c checker) positions() []int32 { return Permutation(c.j, c.n, c.Ordering, fault.ErrRejected) }

func (c checker) requireOneEach(count int, what string) {
	if count != c.n {
		reject("there are %d %s for %d vertices", count, what, c.n)
	}
}

// requireGroups rejects lists that are empty, out of bounds or repeat a vertex.
func (c checker) requireGroups(groups proof.Groups, what string) {
	defer c.j.Release(c.j.Mark())
	lastIn := job.Filled(c.j, c.n, int64(-1))
	for i := range groups.Len() {
		from, to := groups.Starts[i], groups.Starts[i+1]
		if from < 0 || to <= from || to > int64(len(groups.Vertices)) {
			reject("%s %d is empty or out of bounds", what, i)
		}
		c.j.Tick(int(to - from))
		for _, v := range groups.At(i) {
			if v < 0 || int(v) >= c.n {
				reject("%s %d holds %d, but the graph has %d vertices, numbered from 0", what, i, v, c.n)
			}
			if lastIn[v] == int64(i) {
				reject("%s %d holds %v twice", what, i, vertex(v))
			}
			lastIn[v] = int64(i)
		}
	}
}

// countNeighbors returns how many neighbours of v pass a test.
func (c checker) countNeighbors(v int32, counts func(u int32) bool) (count int) {
	c.j.Tick(1 + int(c.g.Degree(v)))
	for u := range c.g.Neighbors(v) {
		if counts(u) {
			count++
		}
	}
	return count
}

// requireRow rejects the certificate unless v has exactly the neighbours that a
// model gives it, degree in number. The model's verdict on a pair is adjacent,
// and describe says where that comes from.
func (c checker) requireRow(v int32, degree int, adjacent func(u int32) bool, describe func(u int32) string) {
	if c.countNeighbors(v, adjacent) == degree && int(c.g.Degree(v)) == degree {
		return
	}
	inRow := job.Make[bool](c.j, c.n)
	for u := range c.g.Neighbors(v) {
		inRow[u] = true
	}
	for u := range int32(c.n) {
		switch {
		case u == v || inRow[u] == adjacent(u):
		case inRow[u]:
			reject("%v and %v are adjacent in the graph, but not by %s", vertex(v), vertex(u), describe(u))
		default:
			reject("%v and %v are not adjacent in the graph, but are by %s", vertex(v), vertex(u), describe(u))
		}
	}
	panic(fault.Internal("a model miscounted"))
}
