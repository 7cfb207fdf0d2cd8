package main

// Lemma 10 of docs/mathematics/completeness.md.

import (
	"context"
	"slices"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

// overPath returns the path 0, ..., d-1 and further vertices with their earlier neighbours.
func overPath(d int, further ...set) graph {
	g := graphOf(d, func(u, v int) bool { return u+1 == v })
	for _, neighbors := range further {
		g = g.with(neighbors)
	}
	return g
}

// nonInterval is a row of the lemma's table.
type nonInterval struct {
	graph
	contains string
	dropped  set // to leave the graph that it contains
}

func lekkerkerkerBoland() []nonInterval {
	table := []nonInterval{
		{overPath(5, setOf(2), setOf(5)), "F6.1", setOf(6)},
		{overPath(5, setOf(0, 1, 2, 3, 4), setOf(2)), "F6.3", setOf(6)},
	}
	for d := 1; d <= maxVertices-5; d++ {
		path, c, c2 := set(1<<d-1), d, d+1
		inner := path &^ setOf(0, d-1)
		if d >= 2 {
			net := overPath(d, path, setOf(c), setOf(0), setOf(d-1))
			table = append(table, nonInterval{net, []string{"net", "F6.1"}[min(d, 3)-2], inner})
		}
		tent := overPath(d, path, path|setOf(c), setOf(c, c2), setOf(c, 0), setOf(c2, d-1))
		table = append(table, nonInterval{tent, []string{"tent", "F7.8", "F7.7"}[min(d, 3)-1], inner})
	}
	return table
}

func (g *graph) without(dropped set) *graph {
	return g.induced(slices.Collect((g.vertices() &^ dropped).all))
}

func isMinimalNonInterval(t *testing.T, g *graph) bool {
	needless := func(v int) bool { return !isIn(t, proof.Interval, g.without(setOf(v))) }
	return !isIn(t, proof.Interval, g) && g.vertices().where(needless) == 0
}

// mapsOnto reports whether the images of the first vertices extend to an isomorphism.
func (g *graph) mapsOnto(h *graph, images ...int) bool {
	v := len(images)
	return g.n == h.n && (v == g.n || (h.vertices()&^setOf(images...)).where(func(image int) bool {
		differing := set(1<<v - 1).where(func(u int) bool { return g.sees(u, v) != h.sees(images[u], image) })
		return differing == 0 && g.mapsOnto(h, append(images, image)...)
	}) != 0)
}

func TestNonIntervalGraphsContainTheCatalogue(t *testing.T) {
	for _, row := range lekkerkerkerBoland() {
		if !isMinimalNonInterval(t, &row.graph) {
			t.Errorf("%b is no minimal non-interval graph", row.rows[:row.n])
		}
		part := row.without(row.dropped)
		r, err := core.Recognize(context.Background(), part.csr(), proof.PairedThreshold, oneThread)
		if err != nil {
			t.Fatal(err)
		}
		if r.Obstruction.Name != row.contains || len(r.Obstruction.Vertices) != part.n {
			t.Errorf("%b less %b gives %v, want all of it as %s", row.rows[:row.n], row.dropped, r.Obstruction, row.contains)
		}
	}
}

// A graph with no hole has a vertex whose neighbours are a clique. So a minimal
// non-interval one is an interval graph with one more vertex, joined to a clique.
func TestTableLacksNoSmallNonIntervalGraph(t *testing.T) {
	table, met := lekkerkerkerBoland(), map[int]bool{}
	forSmallModels(func(m *model) {
		// The added vertex is no cut vertex.
		if m.n == *mostVertices || !m.connected() {
			return
		}
		for clique := range m.vertices().subsets {
			if clique.where(func(v int) bool { return clique.within(m.rows[v] | setOf(v)) }) != clique {
				continue
			}
			if g := m.with(clique); isMinimalNonInterval(t, &g) {
				at := slices.IndexFunc(table, func(row nonInterval) bool { return g.mapsOnto(&row.graph) })
				if at < 0 {
					t.Fatalf("the table lacks %b", g.rows[:g.n])
				}
				met[at] = true
			}
		}
	})
	for at, row := range table {
		if row.n <= *mostVertices && !met[at] {
			t.Errorf("the search missed %b", row.rows[:row.n])
		}
	}
}
