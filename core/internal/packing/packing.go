// Package packing gives a lower bound: obstructions of which no two share a pair of vertices, so that
// each needs an edit of its own. Gottesbüren and others bound quasi-threshold
// editing in this way. Small obstructions are sought by their patterns, and then
// others, such as long holes, by recognising what is left. It takes O(n + m) memory, and
// O((n + m) log n) time for each unit of effort.
package packing

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// none stands for no vertex and no obstruction.
const none = -1

// Recognizer is a class, and how a verdict on it is proved.
type Recognizer struct {
	Class proof.Class
	Prove func(*job.Job, *csr.Graph) proof.Certificate
}

// Packing is obstructions of which no two share a pair.
type Packing struct {
	Found proof.Groups
	Names []string
}

// Settings are those of one packing.
type Settings struct {
	Effort float64
	Seed   uint64
	// Worked is told a further share of the work that is done.
	Worked func(share float64)
}

// Pack returns, in scratch, obstructions around some edits that lead to a member.
func Pack(j *job.Job, g *costs.Network, r Recognizer, edits []int32, s Settings) *Packing {
	// No packing is larger, since an obstruction has an edit and two edges at least.
	most := min(len(edits)/2, g.Pairs()/2)
	const bytesPerName = 16
	j.Reserve(bytesPerName * most)
	p := &Packing{Names: make([]string, 0, most)}
	p.Found = proof.Groups{Starts: job.Make[int64](j, most+1)[:1], Vertices: job.Make[int32](j, maxPattern*most+g.N)[:0]}
	defer j.Release(j.Mark())
	e := newExchange(j, g, patterns()[r.Class], edits, most, s.Seed)
	// As many steps as take about a second, and a few passes on any graph.
	const fewestPasses, stepsPerSlot, stepsPerSecond = 10, 40_000, 40_000_000
	steps := int(s.Effort * float64(max(fewestPasses*g.Size(), min(stepsPerSlot*most, stepsPerSecond))))
	e.climb(steps, s.Worked)
	for slot, kind := range e.kind {
		p.record(e.patterns[kind].name, e.slot(int32(slot)))
	}
	if p.packLeftovers(j, g, r); len(p.Names) == 0 { // so every obstruction spans two components
		all := job.Identity(j, g.N)
		p.packOneOf(j.Fork(), g, r, all, all)
	}
	return p
}

func (p *Packing) record(name string, vertices []int32) {
	p.Found.Vertices = append(p.Found.Vertices, vertices...)
	p.Found.Starts, p.Names = append(p.Found.Starts, int64(len(p.Found.Vertices))), append(p.Names, name)
}

// packLeftovers takes an obstruction from each component of the vertices that are in none yet.
func (p *Packing) packLeftovers(j *job.Job, g *costs.Network, r Recognizer) {
	defer j.Release(j.Mark())
	taken, queue := job.Make[bool](j, g.N), job.Make[int32](j, g.N)
	for _, v := range p.Found.Vertices {
		taken[v] = true
	}
	place := job.Filled(j, g.N, int32(none)) // in its component
	for root := range int32(g.N) {
		if taken[root] || place[root] != none {
			continue
		}
		component := append(queue[:0], root)
		place[root] = 0
		for i := 0; i < len(component); i++ {
			j.Tick(1 + g.Degree(component[i]))
			for _, u := range g.Row(component[i]) {
				if !taken[u] && place[u] == none {
					place[u], component = int32(len(component)), append(component, u)
				}
			}
		}
		const smallestObstruction = 4
		if len(component) >= smallestObstruction {
			p.packOneOf(j.Fork(), g, r, component, place)
		}
	}
}

// packOneOf records an obstruction of a component, if it has one, and closes the job.
// place is each vertex's index in the component, and none for neighbours outside it.
func (p *Packing) packOneOf(j *job.Job, g *costs.Network, r Recognizer, component, place []int32) {
	defer j.Close() // which frees the certificate too
	arcs := 0
	for _, v := range component {
		arcs += g.Degree(v)
	}
	induced := costs.Network{N: len(component), Starts: job.Make[int64](j, len(component)+1), Entries: job.Make[int32](j, arcs)[:0]}
	for i, v := range component {
		j.Tick(1 + g.Degree(v))
		for _, u := range g.Row(v) {
			if place[u] != none {
				induced.Entries = append(induced.Entries, place[u])
			}
		}
		induced.Starts[i+1] = int64(len(induced.Entries))
	}
	if verdict := r.Prove(j, induced.View(j)); !verdict.Member {
		p.record(verdict.Obstruction.Name, csr.Rename(verdict.Obstruction.Vertices, component))
	}
}
