package main

// Lemmas 1 to 5 of docs/mathematics/completeness.md.

import (
	"cmp"
	"slices"
	"testing"
)

// isBroom holds the order of the vertices' numbers to the four conditions.
func (g *graph) isBroom(light int) bool {
	for k := range g.n {
		for i := range (g.rows[k] & (1<<k - 1)).all {
			if k < light {
				return false
			}
			for j := i + 1; j < k; j++ {
				begun := i >= light || g.rows[i].first() < j
				if !g.sees(j, k) || begun && !g.sees(i, j) {
					return false
				}
			}
		}
	}
	return true
}

// forOrderings visits the model [f(j), j] of every ordering that meets
// conditions 1 and 2, with its number of light vertices.
func forOrderings(check func(m *model, light int)) {
	var extend func(at []interval)
	extend = func(at []interval) {
		m := modelOf(at)
		for light := 0; light <= m.n && (light == 0 || at[light-1].l == at[light-1].r); light++ {
			check(m, light)
		}
		for f := 0; f <= m.n && m.n < *mostVertices; f++ {
			extend(append(at, interval{float64(f), float64(m.n)}))
		}
	}
	extend(nil)
}

func TestBroomOrderingsAreThoseWithNoPeak(t *testing.T) {
	forOrderings(func(m *model, light int) {
		peak := false
		for j := light; j < m.n; j++ {
			lower := func(i interval) bool { return i.l < m.at[j].l }
			peak = peak || slices.ContainsFunc(m.at[light:j], lower) && slices.ContainsFunc(m.at[j+1:], lower)
		}
		if m.isBroom(light) == peak {
			t.Fatalf("%v with %d light: peak is %v", m.at, light, peak)
		}
	})
}

func TestBroomOrderingGivesFaultlessModel(t *testing.T) {
	forOrderings(func(m *model, light int) {
		if m.isBroom(light) && m.middles() != 0 {
			t.Fatalf("%v with %d light has a fault", m.at, light)
		}
	})
}

// ordering is the construction of Lemma 3.
func (m *model) ordering() (order []int, light int) {
	order = slices.SortedFunc(m.vertices().all, func(u, v int) int { return cmp.Compare(m.at[u].r, m.at[v].r) })
	for light < m.n && m.rows[order[light]]&setOf(order[:light]...) == 0 {
		light++
	}
	heavy := setOf(order[light:]...)
	var keys [maxVertices][]int
	for b := range heavy.all {
		left, right := m.left(b), m.right(b)
		keys[b] = []int{-right.size(), 0, -left.size()}
		if heavy.where(func(e int) bool { return right.properlyWithin(m.right(e)) && m.left(e).properlyWithin(left) }) != 0 {
			keys[b] = []int{-right.size(), 1, left.size()}
		}
	}
	slices.SortFunc(order[light:], func(u, v int) int { return slices.Compare(keys[u], keys[v]) })
	return order, light
}

func TestFaultlessModelGivesBroomOrdering(t *testing.T) {
	forModels(func(m *model) {
		if m.middles() != 0 {
			return
		}
		if order, light := m.ordering(); m.induced(order).isBroom(light) == m.hasConeOverPath() {
			t.Fatalf("%v gives %v with %d light", m.at, order, light)
		}
	})
}

func TestVertexRightOfBlockIsMiddleOfFault(t *testing.T) {
	forModels(func(m *model) {
		if !m.connected() {
			return
		}
		middles := m.middles()
		for v := range m.n {
			for _, block := range m.blocks(v) {
				if !m.left(v).where(func(b int) bool { return block.within(m.left(b)) }).within(middles) {
					t.Fatalf("%v: block %b of %d", m.at, block, v)
				}
			}
		}
	})
}

func TestFirmPairsTurnTogether(t *testing.T) {
	forSmallModels(func(m *model) {
		if !m.connected() || m.middles() != 0 {
			return
		}
		late := m.vertices().where(func(v int) bool { return len(m.blocks(v)) > 0 })
		if len(m.components(late)) > 1 || late.where(func(v int) bool { return len(m.blocks(v)) > 1 }) != 0 {
			t.Fatalf("%v: the late vertices %b are not connected, or one has two blocks", m.at, late)
		}
		mirror, all := m.mirrored(), m.everyModel()
		if !slices.ContainsFunc(all, m.agreesWith) || !slices.ContainsFunc(all, mirror.agreesWith) {
			t.Fatalf("%v or its mirror image is not among its own models", m.at)
		}
		for _, other := range all {
			if !m.agreesWith(other) && !mirror.agreesWith(other) {
				t.Fatalf("%v and %v agree on some firm pairs only", m.at, other.at)
			}
		}
	})
}
