// A packing is a sum of rows too, so one checker serves both kinds of bound.

package dual

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/internal/patterns"
	"libptg/core/proof"
)

// ProofOfPacking returns the proof of its bound, in scratch.
func ProofOfPacking(j *job.Job, g *costs.Network, p *packing.Packing) proof.BoundProof {
	w := newWriterOfRows(j, len(p.Worths), len(p.Found.Vertices))
	for i := range p.Worths {
		w.obstruction(g, p, i)
	}
	return w.BoundProof
}

// ProofOfExtension returns the proof of its bound, in scratch.
func ProofOfExtension(j *job.Job, g *costs.Network, p *packing.Packing, x *packing.Extension) proof.BoundProof {
	fans := x.Fans.Len()
	w := newWriterOfRows(j, len(x.Kept)+len(x.Kinds)+fans, len(p.Found.Vertices)+len(x.Found.Vertices)+len(x.Fans.Vertices))
	for _, i := range x.Kept {
		w.obstruction(g, p, int(i))
	}
	for i, kind := range x.Kinds {
		vertices, pattern := x.Found.At(i), patterns.WithLight()[kind]
		joined, apart := pattern.Joined[:len(vertices)], pattern.Apart[:len(vertices)]
		w.row(patternRow, g.Unit, parameters{pairBits(joined), pairBits(apart), int32(pattern.Light)}, vertices)
	}
	for i := range fans {
		w.row(fanRow, g.Unit, parameters{}, x.Fans.At(i))
	}
	return w.BoundProof
}

// newWriterOfRows begins a proof of one case, with whole multipliers.
func newWriterOfRows(j *job.Job, rows, vertices int) *writer {
	w := newWriter(j, 1, 2+rows*(1+rowHeader), vertices)
	w.numbers(noSplit, int64(rows))
	return w
}

// obstruction writes the i-th of a packing. One that is too large for a pattern is a hole.
func (w *writer) obstruction(g *costs.Network, p *packing.Packing, i int) {
	if vertices := p.Found.At(i); len(vertices) > patterns.MaxSize {
		w.row(longHoleRow, p.Worths[i], parameters{}, vertices)
	} else {
		w.row(patternRow, p.Worths[i], patternOn(g, vertices), vertices)
	}
}

// patternOn returns the pairs of positive and of negative score among some vertices.
func patternOn(g *costs.Network, vertices []int32) (p parameters) {
	bit := int32(1)
	for k, v := range vertices {
		for _, u := range vertices[:k] {
			if score := g.Score(u, v); score > 0 {
				p[0] |= bit
			} else if score < 0 {
				p[1] |= bit
			}
			bit <<= 1
		}
	}
	return p
}
