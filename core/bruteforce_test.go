package core_test

import (
	"math/big"
	"slices"
	"sync"
	"testing"

	"libptg/core"
)

// matrix answers adjacency in constant time, for up to 64 vertices.
type matrix []uint64

func (g graph) matrix() matrix {
	m := make(matrix, len(g))
	for v, row := range g {
		for _, u := range row {
			m[v] |= 1 << u
		}
	}
	return m
}

func (m matrix) has(u, v int) bool { return m[u]>>v&1 == 1 }

// lastKeepsBroom applies the paper's definition to the triples that end with
// the last vertex of order, where the first light of them are light.
func (m matrix) lastKeepsBroom(order []int, light int) bool {
	c := order[len(order)-1]
	for i, a := range order[:len(order)-1] {
		if !m.has(a, c) {
			continue
		}
		if len(order) <= light {
			return false
		}
		begun := i >= light
		for _, b := range order[i+1 : len(order)-1] {
			if !m.has(b, c) || begun && !m.has(a, b) {
				return false
			}
			begun = begun || m.has(a, b)
		}
	}
	return true
}

func (m matrix) isBroom(order []int, light int) bool {
	for length := 1; length <= len(order); length++ {
		if !m.lastKeepsBroom(order[:length], light) {
			return false
		}
	}
	return true
}

// extendsToBroom tries every way to go on, taking light vertices from allowed only.
func (m matrix) extendsToBroom(order []int, placed uint64, light int, allowed uint64) bool {
	for v := range m {
		if placed>>v&1 == 1 || len(order) < light && allowed>>v&1 == 0 {
			continue
		}
		// Whatever is still to come and sees the last vertex must see this one too.
		if len(order) > 0 && m[order[len(order)-1]]&^placed&^(1<<v)&^m[v] != 0 {
			continue
		}
		if longer := append(order, v); m.lastKeepsBroom(longer, light) && m.extendsToBroom(longer, placed|1<<v, light, allowed) {
			return true
		}
	}
	return len(order) == len(m)
}

func bruteForceMember(g graph) bool {
	m := g.matrix()
	for light := range len(g) + 1 {
		if m.extendsToBroom(make([]int, 0, len(g)), 0, light, ^uint64(0)) {
			return true
		}
	}
	return false
}

func bruteForcePartition(g graph, light []int32) bool {
	var allowed uint64
	for _, v := range light {
		allowed |= 1 << v
	}
	return g.matrix().extendsToBroom(nil, 0, len(light), allowed)
}

func isomorphic(a, b matrix) bool {
	var extend func(image []int) bool
	extend = func(image []int) bool {
		next := len(image)
		if next == len(a) {
			return true
		}
	candidates:
		for v := range b {
			for u, w := range image {
				if w == v || a.has(u, next) != b.has(w, v) {
					continue candidates
				}
			}
			if extend(append(image, v)) {
				return true
			}
		}
		return false
	}
	return len(a) == len(b) && extend(make([]int, 0, len(a)))
}

// invariant is the same for isomorphic graphs, and seldom for others.
func invariant(g graph) (sum uint64) {
	color := make([]uint64, len(g))
	for range 4 {
		next := make([]uint64, len(g))
		for v, row := range g {
			for _, u := range row {
				next[v] += (color[u] ^ color[u]>>29 + 1) * 0x9e3779b97f4a7c15
			}
			next[v] = next[v]*next[v] + color[v]
		}
		color = next
	}
	for _, c := range color {
		sum += c
	}
	return sum
}

// unlabelled returns one graph of each isomorphism class, by number of vertices.
var unlabelled = sync.OnceValue(func() [][]graph {
	most := 8
	if testing.Short() {
		most = 6
	}
	all := [][]graph{{{}}}
	for n := 1; n <= most; n++ {
		var found []graph
		seen := map[uint64][]matrix{}
		for _, smaller := range all[n-1] {
			rows := smaller.matrix()
			for neighbors := range 1 << (n - 1) {
				g := fromRule(n, func(u, v int) bool { return v < n-1 && rows.has(u, v) || v == n-1 && neighbors>>u&1 == 1 })
				key, m := invariant(g), g.matrix()
				if !slices.ContainsFunc(seen[key], func(other matrix) bool { return isomorphic(m, other) }) {
					seen[key], found = append(seen[key], m), append(found, g)
				}
			}
		}
		all = append(all, found)
	}
	return all
})

// unlabelledUpTo returns the graphs on at most so many vertices.
func unlabelledUpTo(n int) []graph {
	return slices.Concat(unlabelled()[:min(n+1, len(unlabelled()))]...)
}

// holdToDefinition tries every pair.
func holdToDefinition(t *testing.T, g graph, r *core.Result) {
	t.Helper()
	if r.Threshold < 1 || r.Threshold > int64(2*len(g)+1) {
		t.Fatalf("threshold %d on %d vertices", r.Threshold, len(g))
	}
	for v, w := range r.Weights {
		row := make([]bool, len(g))
		for _, u := range g[v] {
			row[u] = true
		}
		for u, x := range r.Weights[:v] {
			if w < 1 || x < 1 || row[u] != (w+x >= r.Threshold && max(w-x, x-w) <= r.Threshold) {
				t.Fatalf("weights %v with threshold %d are wrong on %d and %d of %v", r.Weights, r.Threshold, u, v, g)
			}
		}
	}
}

// byDefinition builds the graph of rational weights pair by pair.
func byDefinition(t *testing.T, w core.Weighting[*big.Rat]) graph {
	t.Helper()
	if slices.ContainsFunc(w.Weights, func(weight *big.Rat) bool { return weight.Sign() <= 0 }) {
		t.Fatalf("weights %v are not positive", w.Weights)
	}
	var r big.Rat
	return fromRule(len(w.Weights), func(u, v int) bool {
		return r.Add(w.Weights[u], w.Weights[v]).Cmp(w.Sum) >= 0 && r.Sub(w.Weights[u], w.Weights[v]).Abs(&r).Cmp(w.Difference) <= 0
	})
}

func equal(a, b graph) bool { return slices.EqualFunc(a.sorted(), b.sorted(), slices.Equal) }
