package interval

import (
	"libptg/core/internal/chordal"
	"libptg/core/internal/csr"
	"libptg/core/internal/intervals"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// IsMember reports whether g is an interval graph, in O(n + m) time.
func IsMember(j *job.Job, g *csr.Graph) bool { return NewModel(j, g) != nil }

// Recognize returns a model or a hole in O(n + m) time, or else an asteroidal
// triple in O((n + m) log n).
func Recognize(j *job.Job, g *csr.Graph) proof.Certificate {
	s := chordal.NewSearch(j, g)
	if s == nil {
		return proof.Certificate{Obstruction: chordal.HoleObstruction(j, chordal.Hole(j, g))}
	}
	model, suspect := arrange(j, s)
	if model == nil {
		return proof.Certificate{Obstruction: asteroidalTriple(j, g, suspect)}
	}
	return proof.Certificate{
		Member: true, Left: job.Keep(j, model.Left), Right: job.Keep(j, model.Right),
		Cliques: intervals.Cliques(j, model.Left, model.Right, model.Cliques),
	}
}
