// Package obstruction finds minimal induced non-members, for the paired
// threshold and the unit interval graphs. It narrows the graph to the surroundings
// of a failed search, and then deletes vertices for as long as the rest is no member.
package obstruction

import (
	"libptg/core/internal/classes"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/ordering"
	"libptg/core/proof"
)

// Find returns an obstruction, in the caller's vertex numbers, after find has failed on
// a symmetric graph. It takes O(n + m) time because obstructions other than holes have
// at most 8 vertices (docs/mathematics/completeness.md). Its answer does not rely on that bound.
func Find(j *job.Job, failure ordering.Outcome, find ordering.Finder) proof.Obstruction {
	defer j.Release(j.Mark())
	failure, _ = Narrow(j, failure, find)
	p := part{failure.Graph, failure.Names}
	// Shrinking a long hole would take quadratic time.
	if hole := classes.Hole(j, p.Graph); hole != nil {
		return classes.HoleObstruction(j, csr.Rename(hole, p.names))
	}
	p = shrink(j, p, find)
	found := classes.Identify(j, p.Graph, job.Identity(j, p.N()))
	csr.Rename(found.Vertices, p.names)
	return found
}

// part is an induced subgraph with the caller's number of each of its vertices.
type part struct {
	*csr.Graph
	names []int32
}

func (p part) induced(j *job.Job, vertices []int32) part {
	return part{p.Induced(j, vertices), csr.Rename(job.Clone(j, vertices), p.names)}
}

func inducesMember(j *job.Job, g *csr.Graph, vertices []int32, find ordering.Finder) bool {
	defer j.Release(j.Mark())
	return find(j, g.Induced(j, vertices)).Ordering != nil
}

// shrink deletes blocks of vertices while the rest is no member, halving the
// blocks until they are single vertices. The classes are hereditary, so the
// end is minimal. Blocks are measured in arcs, so that the cost halves too.
func shrink(j *job.Job, p part, find ordering.Finder) part {
	kept, trial := job.Identity(j, p.N()), job.Make[int32](j, p.N())
	for limit, allSingle := p.Size()/2, false; !allSingle; limit /= 2 {
		allSingle = true
		for start := 0; start < len(kept); {
			end := blockEnd(p.Graph, kept, start, limit)
			trial = append(append(trial[:0], kept[:start]...), kept[end:]...)
			if inducesMember(j, p.Graph, trial, find) {
				start, allSingle = end, allSingle && end == start+1
			} else {
				kept, trial = trial, kept
			}
		}
		if len(kept) < p.N() {
			p = p.induced(j, kept)
			kept = job.Identity(j, p.N())
		}
	}
	return p
}

// blockEnd returns the end of the longest block from start that has at most limit
// vertices and arcs. A block has at least one vertex.
func blockEnd(g *csr.Graph, vertices []int32, start, limit int) (end int) {
	for end = start; end < len(vertices); end++ {
		if limit -= 1 + int(g.Degree(vertices[end])); limit < 0 {
			break
		}
	}
	return max(end, start+1)
}
