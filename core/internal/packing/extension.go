// Where many light vertices share a few hubs, every obstruction holds a pair of hubs, and those
// soon run out. An extension packs the remaining edits in patterns that are forbidden only if
// some vertices are light. To show that they are, each of them sets aside one more edge, to a hub:
// its pledge. A fan is a hub with pledges from vertices that are not joined to each other.
// All but two of those must be light, or else cost an edit each.

package packing

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/patterns"
	"libptg/core/proof"
)

// Extension is patterns and fans in a plain graph. No two of them, or of the obstructions
// that it extends, share a pair that is not free.
type Extension struct {
	// Kept has the indices of the packing's obstructions that it counts on.
	Kept []int32
	// Kinds has the index of each pattern in patterns.WithLight, and Found its vertices.
	Kinds []int32
	Found proof.Groups
	// Each fan is a hub and then its leaves.
	Fans proof.Groups
	// Bound is a cost that no member is below.
	Bound int64
}

// role is what a vertex is in the best member, as far as an extension cares.
type role = uint8

const (
	other role = iota
	light      // with two neighbours at least: one for a pattern and one to pledge
	hub
)

// Extend returns, in scratch, an extension of a packing around the edits that lead to a member,
// or nil if few of them are at its light vertices.
func (p *Packing) Extend(j *job.Job, g *costs.Network, member costs.Sequence, edits []int32, s Settings) *Extension {
	roles, atLight := rolesIn(j, g.Member(j, member)), job.Make[int32](j, len(edits))[:0]
	for i := 0; i < len(edits); i += 2 {
		if roles[edits[i]] == light || roles[edits[i+1]] == light {
			atLight = append(atLight, edits[i], edits[i+1])
		}
	}
	if 8*len(atLight) <= len(edits) {
		return nil
	}
	x, slots := &Extension{Kept: job.Make[int32](j, len(p.kinds))[:0]}, len(atLight)/2
	const pairsPerPattern, stepsPerSlot = 6, 2_000
	e := newExchange(j, g, g, patterns.WithLight(), atLight, slots, s.Seed, pairsPerPattern*slots+p.pairsInPatterns())
	e.roles = roles
	for i := range p.kinds {
		// The edits of one that has several can each have a pattern of their own.
		if e.editsAmong(p.Found.At(i)) <= 1 {
			e.withhold(p.Found.At(i))
			x.Kept = append(x.Kept, int32(i))
		}
	}
	e.climb(int(s.Effort*float64(min(stepsPerSlot*slots, mostSteps/2))), func(float64) {})

	x.Kinds = e.kind
	x.Found = proof.Groups{Starts: job.Make[int64](j, len(e.kind)+1)[:1], Vertices: job.Make[int32](j, len(e.vertices))[:0]}
	pledges := job.Make[int32](j, len(e.vertices))[:0]
	for slot, kind := range e.kind {
		vertices, lights := e.slot(int32(slot)), e.Patterns[kind].Light
		own, hubs := vertices[:len(vertices)-lights], vertices[len(vertices)-lights:]
		addGroup(&x.Found, own)
		for i, v := range hubs {
			pledges = append(pledges, v, own[i])
		}
	}
	var lost int
	x.Fans, lost = e.gatherFans(pledges)
	x.Bound = int64(len(x.Kept)+len(x.Kinds)-lost) * g.Unit
	return x
}

func rolesIn(j *job.Job, m *costs.Member) []role {
	roles, lights := job.Make[role](j, len(m.Order)), m.Light()
	for i, v := range m.Order {
		if i < lights && m.Degree(v) >= 2 {
			roles[v] = light
		} else if i >= lights && int(m.First[i]) < lights {
			roles[v] = hub
		}
	}
	return roles
}

// pairsInPatterns counts the pairs of the obstructions that were found by their patterns.
func (p *Packing) pairsInPatterns() (pairs int) {
	for i := range p.kinds {
		size := len(p.Found.At(i))
		pairs += size * (size - 1) / 2
	}
	return pairs
}
