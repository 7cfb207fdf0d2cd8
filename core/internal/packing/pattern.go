// The small obstructions that a packing looks for, and the orders in which it finds their vertices.

package packing

import (
	"math/bits"
	"slices"
	"sync"

	"libptg/core/internal/catalogue"
	"libptg/core/internal/random"
	"libptg/core/proof"
)

// These are the most vertices that a pattern has, and the most pairs.
const (
	maxPattern = catalogue.MaxOrder
	maxPairs   = maxPattern * (maxPattern - 1) / 2
)

type pattern struct {
	name string
	rows []uint64
	// routes start from a pair that is no edge (index 0) or an edge (1).
	routes [2][]*route
}

// route is an order in which to find a pattern's vertices, of which two are given.
type route struct {
	kind  int32 // the pattern's index
	order []int // the vertices of the pattern
	// earlier[i] has bit k set if k < i and order[k] is adjacent to order[i].
	earlier []uint64
}

func (r *route) edge(k, i int) uint64 { return r.earlier[i] >> k & 1 }

// patterns are each class's obstructions, fewest edges first.
var patterns = sync.OnceValue(func() map[proof.Class][]pattern {
	holes := []string{"C4", "C5", "C6", "C7", "C8"}
	paired := slices.Clone(holes)
	for _, entry := range catalogue.PairedThreshold {
		paired = append(paired, entry.Name)
	}
	return map[proof.Class][]pattern{
		proof.PairedThreshold: patternsNamed(paired),
		proof.UnitInterval:    patternsNamed(append(holes, "claw", "net", "tent")),
		proof.Threshold:       patternsNamed([]string{"2K2", "P4", "C4"}),
	}
})

func patternsNamed(names []string) (all []pattern) {
	for _, name := range names {
		rows := catalogue.Lookup(name)
		if length := catalogue.HoleLength(name); rows == nil {
			for v := range length {
				rows = append(rows, 1<<((v+1)%length)|1<<((v+length-1)%length))
			}
		}
		all = append(all, pattern{name: name, rows: rows})
	}
	slices.SortStableFunc(all, func(a, b pattern) int { return a.arcs() - b.arcs() })
	for kind := range all {
		p := &all[kind]
		for a := range p.rows {
			for b := range p.rows {
				if a != b {
					p.routes[p.edge(a, b)] = append(p.routes[p.edge(a, b)], p.routeFrom(kind, a, b))
				}
			}
		}
	}
	return all
}

func (p *pattern) arcs() (count int) {
	for _, row := range p.rows {
		count += bits.OnesCount64(row)
	}
	return count
}

func (p *pattern) edge(a, b int) uint64 { return p.rows[a] >> b & 1 }

// routeFrom takes next the vertex with the most neighbours found, which fails soonest.
func (p *pattern) routeFrom(kind, a, b int) *route {
	r, found := &route{kind: int32(kind), order: []int{a, b}}, uint64(1<<a|1<<b)
	for len(r.order) < len(p.rows) {
		next, most := none, -1
		for v, row := range p.rows {
			if count := bits.OnesCount64(row & found); found>>v&1 == 0 && count > most {
				next, most = v, count
			}
		}
		r.order, found = append(r.order, next), found|1<<next
	}
	r.earlier = make([]uint64, len(r.order))
	for i, v := range r.order {
		for k, u := range r.order[:i] {
			r.earlier[i] |= p.edge(u, v) << k
		}
	}
	return r
}

// routePicker draws the routes that have lately served most often, since which of them
// occur differs from one network to the next.
type routePicker struct {
	patterns []pattern
	served   [2][64]*route // indexed as a pattern's routes are
}

// draw returns a route that starts from an edge (1) or from no edge (0). One in four is drawn afresh.
func (p *routePicker) draw(source *random.Source, edge uint64) *route {
	if r := random.Pick(source, p.served[edge][:]); r != nil && source.Below(4) > 0 {
		return r
	}
	// Edges are what a packing runs out of, so the patterns with few come up more often.
	kind := source.Below(1 + source.Below(len(p.patterns)))
	return random.Pick(source, p.patterns[kind].routes[edge])
}

func (p *routePicker) reward(source *random.Source, r *route) {
	served := &p.served[r.edge(0, 1)]
	served[source.Below(len(served))] = r
}
