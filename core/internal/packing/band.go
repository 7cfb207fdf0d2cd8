package packing

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
)

// band answers whether two vertices are adjacent from the bits near the diagonal of
// the adjacency matrix. It takes about a word for each vertex and arc, which
// covers all of a small network, and most of what is asked of a localized one.
type band struct {
	*costs.Network
	width int
	bits  []uint64
}

func newBand(j *job.Job, g *costs.Network) band {
	b := band{Network: g, width: min(g.N, 64*(g.MeanDegree()+2))}
	b.bits = job.Make[uint64](j, g.N*b.width/64+1)
	for u := range int32(g.N) {
		j.Tick(1 + g.Degree(u))
		for _, v := range g.Row(u) {
			if i, within := b.index(u, v); within {
				b.bits[i/64] |= 1 << (i % 64)
			}
		}
	}
	return b
}

func (b *band) index(u, v int32) (_ uint, within bool) {
	first, distance := int(min(u, v)), int(max(u, v)-min(u, v))
	return uint(first*b.width + distance), distance < b.width
}

// edge returns 1 if two vertices are adjacent, and 0 if not.
func (b *band) edge(u, v int32) uint64 {
	if i, within := b.index(u, v); within {
		return b.bits[i/64] >> (i % 64) & 1
	}
	if b.Lists(u, v) {
		return 1
	}
	return 0
}
