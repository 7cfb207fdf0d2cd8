package main

import (
	"context"
	"fmt"
	"slices"

	"libptg/core"
	"libptg/core/proof"
)

var oneThread = core.Options{Threads: 1}

// catalogue holds minimal non-members by name.
type catalogue map[string]graph

// loadCatalogue has the checker's exhaustive search confirm each graph.
func loadCatalogue(names []string) (catalogue, error) {
	known := catalogue{}
	for _, name := range names {
		arrays, err := core.FromObstruction(name, oneThread)
		if err != nil {
			return nil, err
		}
		g := graph{n: len(arrays.Indptr) - 1}
		var unnamed proof.Certificate // so that the checker takes nothing on trust
		for v := range g.n {
			for _, u := range arrays.Indices[arrays.Indptr[v]:arrays.Indptr[v+1]] {
				g.rows[v] |= 1 << u
			}
			unnamed.Obstruction.Vertices = append(unnamed.Obstruction.Vertices, int32(v))
		}
		if err := core.Verify(context.Background(), g.csr(), &unnamed, oneThread); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		known[name] = g
	}
	return known, nil
}

// tally counts the models of one size.
type tally struct{ members, obstructed int }

// search fails unless every connected interval graph on up to most vertices is
// a member or contains a graph of the catalogue. It extends only members, as
// an extension keeps any obstruction that it had.
func (known catalogue) search(most int) (tallies []tally, err error) {
	tallies = make([]tally, most)
	s := settler{known: known}
	walkModels(most, func(g *graph) (member bool) {
		if err != nil || g.n > 1 && g.rows[g.n-1] == 0 {
			return false
		}
		if member, err = s.settle(g); member {
			tallies[g.n-1].members++
		} else {
			tallies[g.n-1].obstructed++
		}
		return member
	})
	return tallies, err
}

// maxRecent is how many recent obstructions are tried before the recogniser is asked.
// Models that follow one another often share one.
const maxRecent = 64

// copyOf claims that some vertices, in order, induce a pattern.
type copyOf struct {
	pattern  graph
	vertices []int32
}

// A settler decides graphs one after another, and keeps the obstructions that it last found.
type settler struct {
	known  catalogue
	recent []*copyOf
}

// settle reports whether g is a member, once it has checked the reason.
func (s *settler) settle(g *graph) (member bool, err error) {
	if slices.ContainsFunc(s.recent, g.has) {
		return false, nil
	}
	r, err := core.Recognize(context.Background(), g.csr(), proof.PairedThreshold, oneThread)
	if err != nil {
		return false, err
	}
	if r.Member && g.hasWeights(r.Weights, r.Threshold) {
		return true, nil
	}
	pattern, isKnown := s.known[r.Obstruction.Name]
	found := &copyOf{pattern, r.Obstruction.Vertices}
	if !isKnown || !g.has(found) {
		return false, fmt.Errorf("neither weights nor a graph of the catalogue for the rows of bits %b", g.rows[:g.n])
	}
	s.recent = slices.Insert(s.recent[:min(len(s.recent), maxRecent-1)], 0, found)
	return false, nil
}

// hasWeights applies the definition of the class to every pair. It takes only
// differences of positive numbers, which cannot overflow.
func (g *graph) hasWeights(weights []int64, threshold int64) bool {
	if len(weights) != g.n || slices.Min(weights) < 1 || threshold < 1 {
		return false
	}
	for v, a := range weights {
		for u, b := range weights[:v] {
			if g.rows[v].has(u) != (a >= threshold-b && max(a-b, b-a) <= threshold) {
				return false
			}
		}
	}
	return true
}

// has compares a copy with its pattern on every pair.
func (g *graph) has(c *copyOf) bool {
	for i, v := range c.vertices {
		if int(v) >= g.n {
			return false
		}
		for k, u := range c.vertices[:i] {
			if u == v || g.rows[v].has(int(u)) != c.pattern.rows[i].has(k) {
				return false
			}
		}
	}
	return len(c.vertices) == c.pattern.n
}
