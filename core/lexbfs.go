package core

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/search"
	"libptg/core/proof"
)

// byLexBFS is the recognizer of a class that is decided from a lexicographic search.
type byLexBFS struct {
	isMember    func(*job.Job, *csr.Graph, search.LexOrder) bool
	certificate func(*job.Job, *csr.Graph, search.LexOrder) proof.Certificate
}

func (r byLexBFS) decide(j *job.Job, g *csr.Graph) bool {
	local, _, order := searchWhileValidating(j, g)
	return r.isMember(j, local, order)
}

func (r byLexBFS) prove(j *job.Job, g *csr.Graph) proof.Certificate {
	local, names, order := searchWhileValidating(j, g)
	c := r.certificate(j, local, order)
	if names != nil {
		rename(j, &c, names)
	}
	return c
}

// searchWhileValidating searches the graph that g.Localize gives. The search needs only
// one thread, so the others test symmetry meanwhile.
func searchWhileValidating(j *job.Job, g *csr.Graph) (local *csr.Graph, names []int32, order search.LexOrder) {
	g = g.Checked(j)
	j.Alongside(g.Size(), g.RequireSymmetric, func() {
		local, names = g.Localize(j)
		order = search.LexBFS(j, local, 0)
	})
	return local, names, order
}

// rename puts names[v] in the place of each vertex v of a chordal or interval certificate.
func rename(j *job.Job, c *proof.Certificate, names []int32) {
	for _, vertices := range [][]int32{c.Ordering, c.Cliques.Vertices, c.Independent, c.Obstruction.Vertices, c.Obstruction.Paths.Vertices} {
		j.For(len(vertices), len(vertices), func(lo, hi int) { csr.Rename(vertices[lo:hi], names) })
	}
	for _, byVertex := range [][]int32{c.Left, c.Right, c.Colors} {
		for v, value := range job.Clone(j, byVertex) {
			byVertex[names[v]] = value
		}
	}
}
