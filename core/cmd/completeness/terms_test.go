package main

// The terms of docs/mathematics/completeness.md, written out with no regard for speed.

import (
	"context"
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

var mostVertices = flag.Int("vertices", 7, "test the lemmas on every model up to this size")

func setOf(vertices ...int) (s set) {
	for _, v := range vertices {
		s |= 1 << v
	}
	return s
}

func (s set) within(other set) bool         { return s&^other == 0 }
func (s set) properlyWithin(other set) bool { return s != other && s.within(other) }

func (s set) where(keep func(v int) bool) (kept set) {
	for v := range s.all {
		if keep(v) {
			kept |= 1 << v
		}
	}
	return kept
}

func graphOf(n int, adjacent func(u, v int) bool) (g graph) {
	for v := range n {
		g = g.with(g.vertices().where(func(u int) bool { return adjacent(u, v) }))
	}
	return g
}

func (g *graph) sees(u, v int) bool { return g.rows[u].has(v) }

func (g *graph) induced(vertices []int) *graph {
	h := graphOf(len(vertices), func(u, v int) bool { return g.sees(vertices[u], vertices[v]) })
	return &h
}

func (g *graph) components(of set) (all []set) {
	for of != 0 {
		reached := setOf(of.first())
		for before := set(0); before != reached; {
			before = reached
			reached |= of.where(func(v int) bool { return g.rows[v]&before != 0 })
		}
		all, of = append(all, reached), of&^reached
	}
	return all
}

func (g *graph) connected() bool { return len(g.components(g.vertices())) == 1 }

func (g *graph) firm(u, v int) bool {
	return !g.sees(u, v) && !g.rows[u].within(g.rows[v]) && !g.rows[v].within(g.rows[u])
}

// hasConeOverPath looks for F6.3, an induced path on five neighbours of one vertex.
func (g *graph) hasConeOverPath() bool {
	var extend func(last int, allowed set, length int) bool
	extend = func(last int, allowed set, length int) bool {
		return length == 5 || (g.rows[last]&allowed).where(func(next int) bool {
			return extend(next, allowed&^g.rows[last], length+1)
		}) != 0
	}
	return slices.ContainsFunc(g.rows[:g.n], func(seen set) bool {
		return seen.where(func(x int) bool { return extend(x, seen&^setOf(x), 1) }) != 0
	})
}

func isIn(t *testing.T, class proof.Class, g *graph) bool {
	t.Helper()
	member, err := core.IsMember(context.Background(), g.csr(), class, oneThread)
	if err != nil {
		t.Fatal(err)
	}
	return member
}

type interval struct{ l, r float64 }

type model struct {
	graph
	at []interval
}

func modelOf(at []interval) *model {
	return &model{graphOf(len(at), func(u, v int) bool { return at[u].l <= at[v].r && at[v].l <= at[u].r }), at}
}

// laidOut gives intervals to a graph from walkModels.
func laidOut(g *graph) *model {
	at := make([]interval, g.n)
	for v, row := range g.rows[:g.n] {
		at[v] = interval{float64(v), float64(slices.Max(slices.Collect((row | setOf(v)).all)))}
	}
	return modelOf(at)
}

func (m *model) left(v int) set {
	return m.vertices().where(func(u int) bool { return m.at[u].r < m.at[v].l })
}

func (m *model) right(v int) set {
	return m.vertices().where(func(u int) bool { return m.at[v].r < m.at[u].l })
}

func (m *model) mirrored() *model {
	at := slices.Clone(m.at)
	for v, i := range at {
		at[v] = interval{-i.r, -i.l}
	}
	return modelOf(at)
}

func (m *model) restricted(to set) *model {
	var at []interval
	for v := range to.all {
		at = append(at, m.at[v])
	}
	return modelOf(at)
}

func (m *model) blocks(v int) []set {
	return slices.DeleteFunc(m.components(m.left(v)), func(k set) bool { return k.size() < 2 })
}

// faultsAt returns y and z of each fault with the middle b.
func (m *model) faultsAt(b int) (found [][2]int) {
	if len(m.blocks(b)) == 0 {
		return nil
	}
	left := m.left(b)
	for y := range m.right(b).all {
		for z := range m.rows[y].where(func(z int) bool { return m.rows[z]&left != 0 }).all {
			found = append(found, [2]int{y, z})
		}
	}
	return found
}

func (m *model) middles() set {
	return m.vertices().where(func(b int) bool { return m.faultsAt(b) != nil })
}

// agreesWith compares two models of one graph on its firm pairs.
func (m *model) agreesWith(other *model) bool {
	return m.vertices().where(func(v int) bool {
		return (m.left(v) &^ other.left(v)).where(func(u int) bool { return m.firm(u, v) }) != 0
	}) == 0
}

// everyModel returns the layouts of the same labelled graph: the orders of its
// maximal cliques in which those of each vertex are consecutive.
func (m *model) everyModel() (all []*model) {
	var cliques []set
	for _, i := range m.at {
		cliques = append(cliques, m.vertices().where(func(u int) bool { return m.at[u].l <= i.r && i.r <= m.at[u].r }))
	}
	slices.Sort(cliques)
	cliques = slices.Compact(cliques)
	cliques = slices.DeleteFunc(slices.Clone(cliques), func(c set) bool { return slices.ContainsFunc(cliques, c.properlyWithin) })
	at := make([]interval, m.n)
	var extend func(unused, started, previous set)
	extend = func(unused, started, previous set) {
		if unused == 0 {
			all = append(all, &model{m.graph, slices.Clone(at)})
		}
		place := float64(len(cliques) - unused.size())
		for c := range unused.where(func(c int) bool { return (cliques[c] & started).within(previous) }).all {
			for v := range cliques[c].all {
				if at[v].r = place; !started.has(v) {
					at[v].l = place
				}
			}
			extend(unused&^setOf(c), started|cliques[c], cliques[c])
		}
	}
	extend(1<<len(cliques)-1, 0, 0)
	return all
}

func forSmallModels(check func(*model)) {
	walkModels(*mostVertices, func(g *graph) bool {
		check(laidOut(g))
		return true
	})
}

// forModels goes on to larger ones at random, which mix short and long intervals.
func forModels(check func(*model)) {
	forSmallModels(check)
	random := rand.New(rand.NewPCG(1, 2))
	for range 1 << (*mostVertices + 4) {
		at := make([]interval, 8+random.IntN(maxVertices-7))
		for v := range at {
			l := random.IntN(len(at)) - 2
			at[v] = interval{float64(l), float64(l + random.IntN(1<<random.IntN(5)))}
		}
		check(modelOf(at))
	}
}
