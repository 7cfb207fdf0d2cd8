// Both bounds of a fit: its edits lead to a member, and its obstructions share no
// pair. It takes O((n + m) log n + s√s) time, where s is the size of the obstructions.

package checker

import (
	"fmt"
	"slices"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// VerifyFit raises an ErrRejected that names what is wrong, unless every field of the fit holds.
func VerifyFit(g *Graph, f *proof.Fit) {
	defer g.j.Release(g.j.Mark())
	if !f.Edited.Member {
		reject("member is false, but the edited graph of a fit is a member")
	}
	edited := g.edited(f.Added, f.Removed)
	requireEditCount(f)
	if failure := fault.Catch(func() { Verify(edited, &f.Edited) }); failure != nil {
		panic(failure.Prefixed("after the edits: "))
	}

	g.requireGroups(f.Obstructions, "obstructions")
	count := f.Obstructions.Len()
	if len(f.ObstructionNames) != count {
		reject("there are %d obstruction_names for %d obstructions", len(f.ObstructionNames), count)
	}
	if f.LowerBound != count {
		reject("lower_bound is %d, but there are %d obstructions", f.LowerBound, count)
	}
	requireOptimal(f)
	g.requireNoSharedPair(f.Obstructions)
	c := newObstructionChecker(g)
	for i, name := range f.ObstructionNames {
		o := proof.Obstruction{Name: name, Vertices: f.Obstructions.At(i)}
		if failure := fault.Catch(func() { c.check(f.Edited.Class, o) }); failure != nil {
			panic(failure.Prefixed(fmt.Sprintf("obstructions[%d]: ", i)))
		}
	}
}

func requireEditCount(f *proof.Fit) {
	if count := (len(f.Added) + len(f.Removed)) / 2; f.EditCount != count {
		reject("edit_count is %d, but added and removed hold %d pairs", f.EditCount, count)
	}
}

func requireOptimal(f *proof.Fit) {
	if f.Optimal != (f.LowerBound == f.EditCount) {
		reject("optimal is %t, but the bounds are %d and %d", f.Optimal, f.LowerBound, f.EditCount)
	}
}

// edited returns the graph with some pairs added and others removed.
func (g *Graph) edited(added, removed []int32) *Graph {
	plus, minus := g.ofPairs(added, "added", false), g.ofPairs(removed, "removed", true)
	arcs := len(g.entries) + len(added) - len(removed)
	edited := &Graph{g.j, g.n, job.Make[int64](g.j, g.n+1), job.Make[int32](g.j, arcs)[:0]}
	for v := range int32(g.n) {
		edited.entries = append(edited.entries, plus.neighbors(v)...)
		for _, u := range g.neighbors(v) {
			if !minus.adjacent(v, u) {
				edited.entries = append(edited.entries, u)
			}
		}
		slices.Sort(edited.entries[edited.starts[v]:])
		edited.starts[v+1] = int64(len(edited.entries))
	}
	return edited
}

// ofPairs returns the graph of a list of distinct pairs, which must all be edges of g or all not.
func (g *Graph) ofPairs(pairs []int32, field string, edges bool) *Graph {
	if len(pairs)%2 != 0 {
		reject("%s has %d entries, but a list of pairs has an even number", field, len(pairs))
	}
	g.requireVertices(pairs, field, fault.ErrRejected)
	h := bucketed(g.j, g.n, pairs, func(i int) int32 { return pairs[i^1] })
	for v := range int32(g.n) {
		row := h.neighbors(v)
		slices.Sort(row)
		for i, u := range row {
			switch {
			case u == v:
				reject("%s pairs %v with itself", field, vertex(v))
			case i > 0 && u == row[i-1]:
				reject("%s holds %v and %v twice", field, vertex(v), vertex(u))
			case edges && !g.adjacent(v, u):
				reject("%s holds %v and %v, which are not adjacent", field, vertex(v), vertex(u))
			case !edges && g.adjacent(v, u):
				reject("%s holds %v and %v, which are adjacent already", field, vertex(v), vertex(u))
			}
		}
	}
	return h
}

// bucketed returns n rows, with value(i) in row keys[i]. It calls value for each i in turn.
func bucketed(j *job.Job, n int, keys []int32, value func(i int) int32) *Graph {
	rows := &Graph{j, n, job.Make[int64](j, n+1), job.Make[int32](j, len(keys))}
	for _, key := range keys {
		rows.starts[key+1]++
	}
	for v := range n {
		rows.starts[v+1] += rows.starts[v]
	}
	defer j.Release(j.Mark())
	next := job.Clone(j, rows.starts)
	for i, key := range keys {
		j.Tick(1)
		rows.entries[next[key]] = value(i)
		next[key]++
	}
	return rows
}

// requireNoSharedPair looks for a 4-cycle in the graph that joins each obstruction
// to its vertices, as Chiba and Nishizeki do: from each node, through smaller ones.
func (g *Graph) requireNoSharedPair(obstructions proof.Groups) {
	defer g.j.Release(g.j.Mark())
	// The obstructions are the nodes from n on.
	owner := 0
	holding := bucketed(g.j, g.n, obstructions.Vertices, func(i int) int32 {
		if int64(i) == obstructions.Starts[owner+1] {
			owner++
		}
		return int32(g.n + owner)
	})
	row := func(node int32) []int32 {
		if int(node) < g.n {
			return holding.entries[holding.starts[node]:holding.starts[node+1]]
		}
		return obstructions.At(int(node) - g.n)
	}
	nodes := g.n + obstructions.Len()
	reachedFrom, through := job.Filled(g.j, nodes, none), job.Make[int32](g.j, nodes)
	for start := range int32(nodes) {
		for _, middle := range row(start) {
			if len(row(middle)) > len(row(start)) {
				continue
			}
			g.j.Tick(len(row(middle)))
			for _, end := range row(middle) {
				if end != start && reachedFrom[end] == start {
					cycle := []int32{start, middle, end, through[end]}
					slices.Sort(cycle)
					reject("obstructions %d and %d share a pair: %v and %v", int(cycle[2])-g.n, int(cycle[3])-g.n, vertex(cycle[0]), vertex(cycle[1]))
				}
				reachedFrom[end], through[end] = start, middle
			}
		}
	}
}
