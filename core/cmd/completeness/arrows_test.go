package main

// Lemmas 6 to 9 of docs/mathematics/completeness.md.

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"testing"

	"libptg/core/proof"
)

// missing returns the neighbours of v that miss a vertex of its block.
func (m *model) missing(v int, block set) set {
	return m.rows[v].where(func(u int) bool { return !block.within(m.rows[u]) })
}

// tidier makes one step of Lemma 6, or returns nil if the model is tidy.
func (m *model) tidier() *model {
	for v := range m.n {
		for _, block := range m.blocks(v) {
			if m.missing(v, block) == 0 {
				return m.movedBefore(v, block)
			}
		}
	}
	return nil
}

func (m *model) movedBefore(v int, block set) *model {
	start := math.Inf(1)
	for k := range block.all {
		start = min(start, m.at[k].l)
	}
	before := start - 1
	for _, i := range m.at {
		for _, end := range []float64{i.l, i.r} {
			if end < start {
				before = max(before, end)
			}
		}
	}
	at, c := slices.Clone(m.at), (before+start)/2
	for u := range m.rows[v].all {
		at[u].l = min(at[u].l, c)
	}
	at[v] = interval{c, c}
	return modelOf(at)
}

func (m *model) edgesLeftOfVertices() (count int) {
	for v := range m.n {
		left := m.left(v)
		for u := range left.all {
			count += (m.rows[u] & left).size()
		}
	}
	return count / 2
}

func tidy(t *testing.T, m *model) *model {
	for next := m.tidier(); next != nil; m, next = next, next.tidier() {
		if next.graph != m.graph || !next.agreesWith(m) || next.edgesLeftOfVertices() >= m.edgesLeftOfVertices() {
			t.Fatalf("a step from %v gives %v", m.at, next.at)
		}
	}
	return m
}

// edgeOutOf returns an edge of a block from a vertex that z misses to one that it sees.
func (m *model) edgeOutOf(block set, z int) (missed, seen int) {
	missed = (block &^ m.rows[z]).where(func(x int) bool { return m.rows[x]&m.rows[z]&block != 0 }).first()
	return missed, (m.rows[missed] & m.rows[z] & block).first()
}

// holdFault follows Lemma 8. It returns an arrow in case 1, and W in the others.
func holdFault(t *testing.T, m *model) (found set, inCase int) {
	b := slices.MinFunc(slices.Collect(m.middles().all), func(u, v int) int { return cmp.Compare(m.at[u].l, m.at[v].l) })
	fault, blocks := m.faultsAt(b)[0], m.blocks(b)
	y, z, c := fault[0], fault[1], blocks[0]
	if len(blocks) != 1 || m.rows[z]&c == 0 {
		t.Fatalf("%v: the first middle %d has the blocks %b, and z is %d", m.at, b, blocks, z)
	}
	missing := m.missing(b, c)
	if missing.has(z) {
		x, x2 := m.edgeOutOf(c, z)
		return arrow(t, m, x, x2, b, y, z, z), 1
	}
	u := cmp.Or(missing&m.rows[y], missing).first()
	x := (c &^ m.rows[u]).first()
	x2 := (c & m.rows[x]).first()
	if m.sees(u, y) {
		return arrow(t, m, x, x2, b, y, z, u), 1
	}
	blocks = m.blocks(y)
	k := blocks[slices.IndexFunc(blocks, setOf(b, u).within)]
	v := m.missing(y, k).first() // the proof's t
	if !m.sees(v, b) {
		return setOf(x, x2, b, y, z, u, v), 2
	}
	w, w2 := m.edgeOutOf(k, v)
	return setOf(x, x2, b, y, u, v, w, w2), 3
}

func arrow(t *testing.T, m *model, x, x2, b, y, z, u int) set {
	if !m.sees(x, x2) || !setOf(x, x2).within(m.left(b)) || !m.right(b).has(y) ||
		!setOf(x2, b, y).within(m.rows[z]) || !setOf(b, y).within(m.rows[u]) || m.sees(u, x) {
		t.Fatalf("%v is no arrow of %v", []int{x, x2, b, y, z, u}, m.at)
	}
	return setOf(x, x2, b, y, z, u)
}

func TestTidyingKeepsTheGraphAndItsFirmPairs(t *testing.T) {
	forModels(func(m *model) { tidy(t, m) })
}

func TestFaultIsHeldByFewVertices(t *testing.T) {
	cases := map[int]bool{}
	check := func(m *model) {
		if !m.connected() {
			return
		}
		if m = tidy(t, m); m.middles() == 0 {
			return
		}
		found, inCase := holdFault(t, m)
		cases[inCase] = true
		part := m.restricted(found)
		for _, other := range part.everyModel() {
			if other.middles() == 0 && (inCase > 1 || other.agreesWith(part)) {
				t.Fatalf("%v, case %d: %b has the faultless model %v", m.at, inCase, found, other.at)
			}
		}
	}
	forModels(check)
	// Case 3 needs 8 vertices.
	check(modelOf([]interval{{0, 0}, {0, 2}, {1, 3}, {1, 1}, {1, 1}, {2, 2}, {2, 2}, {3, 3}}))
	if len(cases) != 3 {
		t.Errorf("only the cases %v came up", slices.Sorted(maps.Keys(cases)))
	}
}

// smallNonMember follows Lemma 9, and says which of its ways gave the vertices.
func smallNonMember(t *testing.T, m *model) (held set, way string) {
	for _, side := range []*model{tidy(t, m), tidy(t, m.mirrored())} {
		if side.middles() == 0 {
			t.Fatalf("the non-member %v has no fault", side.at)
		}
		found, inCase := holdFault(t, side)
		if inCase > 1 {
			return found, "no arrow"
		}
		held |= found
	}
	if len(m.components(held)) > 1 {
		return held, "arrows apart"
	}
	return held, "arrows joined"
}

func TestNonMemberHasSmallNonMember(t *testing.T) {
	ways := map[string]bool{}
	check := func(m *model) {
		if !m.connected() || m.hasConeOverPath() || isIn(t, proof.PairedThreshold, &m.graph) {
			return
		}
		held, way := smallNonMember(t, m)
		ways[way] = true
		if held.size() > neededByProof || isIn(t, proof.PairedThreshold, &m.restricted(held).graph) {
			t.Fatalf("%v: %b is no small non-member", m.at, held)
		}
	}
	forModels(check)
	// Arrows lie apart only in a long graph, such as a path with a leaf near each end.
	at := []interval{{1.5, 1.5}, {10.5, 10.5}}
	for l := range 12 {
		at = append(at, interval{float64(l), float64(l + 1)})
	}
	check(modelOf(at))
	if len(ways) != 3 {
		t.Errorf("only %q came up", slices.Sorted(maps.Keys(ways)))
	}
}
