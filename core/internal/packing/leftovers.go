// What no small pattern finds: the recogniser gives an obstruction in each component of
// the vertices that are in none yet.

package packing

import (
	"math"
	"slices"

	"libptg/core/internal/catalogue"
	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
)

type leftovers struct {
	*Packing
	g, ties *costs.Network
	Recognizer
}

func (l leftovers) pack(j *job.Job) {
	defer j.Release(j.Mark())
	g := l.ties
	taken, queue := job.Make[bool](j, g.N), job.Make[int32](j, g.N)
	for _, v := range l.Found.Vertices {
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
			l.packOneOf(j.Fork(), component, place)
		}
	}
	if len(l.Names) == 0 { // so every obstruction spans two components
		all := job.Identity(j, g.N)
		l.packOneOf(j.Fork(), all, all)
	}
}

// packOneOf records an obstruction of a component, if it has one, and closes the job.
// place is each vertex's index in the component, and none for neighbours outside it.
func (l leftovers) packOneOf(j *job.Job, component, place []int32) {
	defer j.Close() // which frees the certificate too
	arcs := 0
	for _, v := range component {
		arcs += l.ties.Degree(v)
	}
	induced := costs.Network{N: len(component), Starts: job.Make[int64](j, len(component)+1), Entries: job.Make[int32](j, arcs)[:0]}
	for i, v := range component {
		j.Tick(1 + l.ties.Degree(v))
		for _, u := range l.ties.Row(v) {
			if place[u] != none {
				induced.Entries = append(induced.Entries, place[u])
			}
		}
		induced.Starts[i+1] = int64(len(induced.Entries))
	}
	verdict := l.Prove(j, induced.View(j))
	if verdict.Member {
		return
	}
	name, vertices := verdict.Obstruction.Name, csr.Rename(verdict.Obstruction.Vertices, component)
	if worth := l.worthOf(j, name, vertices); worth > 0 {
		l.record(name, vertices, worth)
	}
}

// worthOf returns the least that an edit among some vertices costs, or 0 if they are of no use.
func (l leftovers) worthOf(j *job.Job, name string, vertices []int32) int64 {
	if l.g.Scores == nil {
		return l.g.Unit
	}
	if name == "" { // which the proof of a bound has no row for
		return 0
	}
	worth := int64(math.MaxInt64)
	if catalogue.HoleLength(name) == 0 {
		for i, v := range vertices {
			for _, u := range vertices[:i] {
				worth = min(worth, worthOfPair(l.g, u, v))
			}
		}
		return worth
	}
	// A hole may have too many pairs to visit.
	worth = l.g.Unit
	inHole := job.Clone(j, vertices)
	slices.Sort(inHole)
	for _, v := range vertices {
		j.Tick(1 + 8*l.g.Degree(v))
		for i, u := range l.g.Row(v) {
			if _, found := slices.BinarySearch(inHole, u); found {
				score := l.g.ScoreAt(l.g.Starts[v] + int64(i))
				worth = min(worth, max(score, -score))
			}
		}
	}
	return worth
}
