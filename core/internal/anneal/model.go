package anneal

import (
	"iter"
	"slices"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
)

// none stands for no vertex, and for a field that does not apply to a vertex.
const none = -1

// model is a paired threshold graph in a form that holds no positions, so that
// moving a vertex any distance costs only its degree.
//
// The heavy vertices form the chain: a linked list in umbrella order, in which
// each is adjacent to a run of those just before it and just after it. The nest
// is a run within the chain's first clique, listed from the inside outwards. A
// light vertex is adjacent to a prefix of the nest.
//
// With no nest this is a unit interval graph. If the nest is the whole chain, it
// is a threshold graph.
type model struct {
	// next and previous link the chain in a ring through the extra vertex end.
	next, previous []int32
	end            int32
	// before and after are the lengths of a heavy vertex's two runs.
	before, after []int32

	nest []int32
	// cover is the number of light neighbours of a vertex in the nest, and none elsewhere.
	cover []int32
	// With two modes, inRows is the network's, and rowCover counts the rows among those neighbours.
	inRows   []bool
	rowCover []int32

	// lights are by falling depth, so the neighbours of a nested v are lights[:cover[v]].
	lights []int32
	rank   []int32 // a light vertex's index in lights
	// depth is a light vertex's number of neighbours, and none for a heavy one.
	depth []int32

	// gain is the sum of the scores of the model's edges.
	gain int64
}

// newModel returns the graph on a network's vertices with no edge.
func newModel(j *job.Job, g *costs.Network) *model {
	n := g.N
	array := func(length int) []int32 { return job.Make[int32](j, length) }
	m := &model{
		next: array(n + 1), previous: array(n + 1), end: int32(n), before: array(n), after: array(n),
		nest: array(n), cover: array(n), lights: array(n), rank: array(n), depth: array(n),
		inRows: g.InRows, rowCover: array(len(g.InRows)),
	}
	m.clear()
	for v := range m.end {
		m.addLight(v, 0)
	}
	return m
}

// clear leaves no vertex in the model.
func (m *model) clear() {
	m.next[m.end], m.previous[m.end] = m.end, m.end
	m.nest, m.lights, m.gain = m.nest[:0], m.lights[:0], 0
	job.Fill(m.cover, none)
	job.Fill(m.depth, none)
}

func (m *model) copyFrom(other *model) {
	copy(m.next, other.next)
	copy(m.previous, other.previous)
	copy(m.before, other.before)
	copy(m.after, other.after)
	copy(m.cover, other.cover)
	copy(m.rowCover, other.rowCover)
	copy(m.rank, other.rank)
	copy(m.depth, other.depth)
	m.nest, m.lights = append(m.nest[:0], other.nest...), append(m.lights[:0], other.lights...)
	m.gain = other.gain
}

func (m *model) takeIfNoWorse(other *model) {
	if other.gain >= m.gain {
		m.copyFrom(other)
	}
}

func (m *model) isLight(v int32) bool { return m.depth[v] != none }

func (m *model) isNested(v int32) bool { return m.cover[v] != none }

// chain iterates over the heavy vertices in order.
func (m *model) chain(yield func(int32) bool) {
	for v := m.next[m.end]; v != m.end && yield(v); v = m.next[v] {
	}
}

// appendChain appends the heavy vertices to order.
func (m *model) appendChain(order []int32) []int32 { return slices.AppendSeq(order, m.chain) }

// neighbors iterates over the neighbours that the model gives v.
func (m *model) neighbors(v int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		across := m.lights[:max(0, m.cover[v])]
		if m.isLight(v) {
			across = m.nest[:m.depth[v]]
		} else {
			for u, left := v, m.before[v]; left > 0; left-- {
				if u = m.previous[u]; !yield(u) {
					return
				}
			}
			for u, left := v, m.after[v]; left > 0; left-- {
				if u = m.next[u]; !yield(u) {
					return
				}
			}
		}
		for _, u := range across {
			if !yield(u) {
				return
			}
		}
	}
}

// remove takes v out of the model, and leaves gain to the caller.
func (m *model) remove(v int32) {
	if m.isLight(v) {
		m.removeLight(v)
		return
	}
	if m.isNested(v) {
		for _, x := range m.lights[:m.cover[v]] {
			m.depth[x]--
		}
		i := slices.Index(m.nest, v)
		m.nest, m.cover[v] = slices.Delete(m.nest, i, i+1), none
	}
	m.stretchRuns(v, -1)
	m.next[m.previous[v]], m.previous[m.next[v]] = m.next[v], m.previous[v]
}

// addHeavy puts v in the chain behind another vertex, with runs of these lengths.
func (m *model) addHeavy(v, behind, before, after int32) {
	m.link(v, behind)
	m.before[v], m.after[v] = before, after
	m.stretchRuns(v, +1)
}

func (m *model) link(v, behind int32) {
	following := m.next[behind]
	m.next[behind], m.previous[v], m.next[v], m.previous[following] = v, behind, following, v
}

// stretchRuns changes the length of every run that holds v.
func (m *model) stretchRuns(v, change int32) {
	for u, left := v, m.before[v]; left > 0; left-- {
		u = m.previous[u]
		m.after[u] += change
	}
	for u, left := v, m.after[v]; left > 0; left-- {
		u = m.next[u]
		m.before[u] += change
	}
}

// deeperThan returns the number of light vertices whose depth exceeds level.
func (m *model) deeperThan(level int) int32 {
	if level == len(m.nest) {
		return 0
	}
	return m.cover[m.nest[level]]
}

// addToNest makes the heavy vertex v nest[level]. It must be joined to the light
// vertices that are deeper than that. Of those exactly as deep it takes the wanted ones.
func (m *model) addToNest(v int32, level int, wanted []int32) {
	cover := m.deeperThan(level)
	for _, x := range m.lights[:cover] {
		m.depth[x]++
	}
	for _, x := range wanted {
		if int(m.depth[x]) == level {
			m.swapTo(x, cover)
			m.depth[x]++
			cover++
		}
	}
	if m.inRows != nil {
		m.rowCover[v] = m.rowsDeeperThan(level) + m.rowsAmong(m.lights[m.deeperThan(level):cover])
	}
	m.nest, m.cover[v] = slices.Insert(m.nest, level, v), cover
}

// dropNest leaves every light vertex isolated, and gain to the caller.
func (m *model) dropNest() {
	for _, x := range m.lights[:m.deeperThan(0)] {
		m.depth[x] = 0
	}
	for _, v := range m.nest {
		m.cover[v] = none
	}
	m.nest = m.nest[:0]
}

// addLight keeps lights in order with one swap for each depth that x passes.
func (m *model) addLight(x, depth int32) {
	m.depth[x], m.rank[x], m.lights = depth, int32(len(m.lights)), append(m.lights, x)
	for _, v := range m.nest[:depth] {
		m.swapTo(x, m.cover[v])
		m.cover[v]++
	}
	m.countRow(x, +1)
}

func (m *model) removeLight(x int32) {
	m.countRow(x, -1)
	for _, v := range slices.Backward(m.nest[:m.depth[x]]) {
		m.cover[v]--
		m.swapTo(x, m.cover[v])
	}
	last := len(m.lights) - 1
	m.swapTo(x, int32(last))
	m.lights, m.depth[x] = m.lights[:last], none
}

func (m *model) swapTo(x, rank int32) {
	other := m.lights[rank]
	m.lights[m.rank[x]], m.rank[other] = other, m.rank[x]
	m.lights[rank], m.rank[x] = x, rank
}

// rowsDeeperThan is deeperThan for the light vertices that are rows.
func (m *model) rowsDeeperThan(level int) int32 {
	if m.inRows == nil || level == len(m.nest) {
		return 0
	}
	return m.rowCover[m.nest[level]]
}

// countRow changes the rowCover of a light vertex's neighbours, if it is a row.
func (m *model) countRow(x, change int32) {
	if m.inRows != nil && m.inRows[x] {
		for _, v := range m.nest[:m.depth[x]] {
			m.rowCover[v] += change
		}
	}
}

// recountRows sets the rowCover of the whole nest.
func (m *model) recountRows() {
	if m.inRows == nil {
		return
	}
	counted, rows := int32(0), int32(0)
	for _, v := range slices.Backward(m.nest) {
		rows += m.rowsAmong(m.lights[counted:m.cover[v]])
		m.rowCover[v], counted = rows, m.cover[v]
	}
}

func (m *model) rowsAmong(vertices []int32) (rows int32) {
	for _, x := range vertices {
		if m.inRows[x] {
			rows++
		}
	}
	return rows
}
