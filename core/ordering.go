package core

import (
	"libptg/core/internal/broom"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/layers"
	"libptg/core/internal/obstruction"
	"libptg/core/internal/ordering"
	"libptg/core/internal/published"
	"libptg/core/proof"
)

// byOrdering is a recognizer that looks for a broom or an umbrella ordering.
type byOrdering struct {
	// search decides. It raises on bad entries and on a graph that is not symmetric.
	search ordering.Finder
	// onParts is what decides the parts in which an obstruction is sought.
	onParts ordering.Finder
}

var (
	byLayers   = byOrdering{guessingFirst(layers.Guess, layers.Broom), layers.Broom}
	byUmbrella = byOrdering{guessingFirst(ordering.Umbrella, ordering.Umbrella), ordering.Umbrella}
	byMethod   = [...]byOrdering{Layers: byLayers, CliquePath: {asPublished, layers.Broom}}
)

// minGuessedSize is the size of graph from which a guess saves time.
const minGuessedSize = 1 << 12

// guessingFirst returns a search that is quick on both answers. find is always
// right, and guess is right when it says yes.
//
// The check behind a yes proves that the rows are valid and symmetric, so only a no
// pays for passes to test that. And a failed guess usually points to a small part
// that is no member, which settles a no without find.
func guessingFirst(guess, find ordering.Finder) ordering.Finder {
	return func(j *job.Job, g *csr.Graph) (outcome ordering.Outcome) {
		if g.Size() < minGuessedSize {
			g = g.Checked(j)
			if outcome = find(j, g); outcome.Ordering == nil {
				g.RequireSymmetric(j)
			}
			return outcome
		}

		var refuted bool
		g = g.Trusting(j, func(g *csr.Graph) bool {
			if outcome, refuted = obstruction.Probe(j, g, find); !refuted {
				outcome = guess(j, g)
			}
			return outcome.Ordering != nil
		})
		if outcome.Ordering != nil {
			return outcome
		}
		whole := g
		if !refuted {
			guessed := outcome
			whole = guessed.Graph // perhaps a copy that is quicker to read
			if outcome, refuted = obstruction.Narrow(j, guessed, find); !refuted {
				outcome = find(j, whole).Within(guessed.Names)
			}
		}
		if outcome.Ordering == nil && !whole.SeemsSymmetric(j) {
			g.RequireSymmetric(j) // to name the first arc that has no reverse
		}
		return outcome
	}
}

func asPublished(j *job.Job, g *csr.Graph) ordering.Outcome {
	return published.Broom(j, symmetric(j, g))
}

func (r byOrdering) decide(j *job.Job, g *csr.Graph) bool { return r.search(j, g).Ordering != nil }

func (r byOrdering) prove(j *job.Job, g *csr.Graph) proof.Certificate {
	outcome := r.search(j, g)
	if outcome.Ordering == nil {
		return r.refute(j, outcome)
	}
	return weigh(j, outcome.Ordering)
}

func (r byOrdering) refute(j *job.Job, failure ordering.Outcome) proof.Certificate {
	return proof.Certificate{Obstruction: r.obstruction(j, failure)}
}

func (r byOrdering) obstruction(j *job.Job, failure ordering.Outcome) proof.Obstruction {
	return obstruction.Find(j, failure, r.onParts)
}

// weigh completes an ordering to a certificate.
func weigh(j *job.Job, m *broom.Ordering) proof.Certificate {
	n := len(m.Order)
	weights, threshold := m.Weights(j)
	c := proof.Certificate{
		Member: true, LightCount: m.Light, Threshold: threshold,
		Ordering: job.Result[int32](j, n), Weights: job.Result[int64](j, n),
	}
	j.For(n, 4*n, func(lo, hi int) {
		vertices, byPosition, byVertex := c.Ordering[lo:hi], weights[lo:hi], c.Weights
		copy(vertices, m.Order[lo:hi])
		for i, v := range vertices {
			byVertex[v] = byPosition[i]
		}
	})
	return c
}
