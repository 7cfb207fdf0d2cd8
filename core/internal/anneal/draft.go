package anneal

import (
	"iter"
	"slices"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
)

// none stands for no vertex, and for a field that does not apply to a vertex.
const none = -1

// draft is a member in a form that holds no positions, so that
// moving a vertex any distance costs only its degree.
//
// The heavy vertices form the chain: a linked list in umbrella order, in which
// each is adjacent to a run of those just before it and just after it. The nest
// is a run within the chain's first clique, listed from the inside outwards. A
// light vertex is adjacent to a prefix of the nest.
//
// With no nest this is a unit interval graph. If the nest is the whole chain, it
// is a threshold graph.
type draft struct {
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

	// gain is the sum of the scores of the draft's edges.
	gain int64
}

// newDraft returns room for a draft, which must be cleared or copied into before it is read.
func newDraft(j *job.Job, g *costs.Network) *draft {
	n := g.N
	array := func(length int) []int32 { return job.Make[int32](j, length) }
	return &draft{
		next: array(n + 1), previous: array(n + 1), end: int32(n), before: array(n), after: array(n),
		nest: array(n), cover: array(n), lights: array(n), rank: array(n), depth: array(n),
		inRows: g.InRows, rowCover: array(len(g.InRows)),
	}
}

// isolateAll makes the draft the graph with no edge.
func (d *draft) isolateAll() {
	d.clear()
	for v := range d.end {
		d.addLight(v, 0)
	}
}

// clear leaves no vertex in the draft.
func (d *draft) clear() {
	d.next[d.end], d.previous[d.end] = d.end, d.end
	d.nest, d.lights, d.gain = d.nest[:0], d.lights[:0], 0
	job.Fill(d.cover, none)
	job.Fill(d.depth, none)
}

func (d *draft) copyFrom(other *draft) {
	copy(d.next, other.next)
	copy(d.previous, other.previous)
	copy(d.before, other.before)
	copy(d.after, other.after)
	copy(d.cover, other.cover)
	copy(d.rowCover, other.rowCover)
	copy(d.rank, other.rank)
	copy(d.depth, other.depth)
	d.nest, d.lights = append(d.nest[:0], other.nest...), append(d.lights[:0], other.lights...)
	d.gain = other.gain
}

func (d *draft) takeIfNoWorse(other *draft) {
	if other.gain >= d.gain {
		d.copyFrom(other)
	}
}

func (d *draft) isLight(v int32) bool { return d.depth[v] != none }

func (d *draft) isNested(v int32) bool { return d.cover[v] != none }

// sharesFront reports whether the innermost vertex of each nest is in the other.
func (d *draft) sharesFront(other *draft) bool {
	if len(d.nest) == 0 || len(other.nest) == 0 {
		return len(d.nest) == len(other.nest)
	}
	return d.isNested(other.nest[0]) && other.isNested(d.nest[0])
}

// chain iterates over the heavy vertices in order.
func (d *draft) chain(yield func(int32) bool) {
	for v := d.next[d.end]; v != d.end && yield(v); v = d.next[v] {
	}
}

// appendChain appends the heavy vertices to order.
func (d *draft) appendChain(order []int32) []int32 { return slices.AppendSeq(order, d.chain) }

// neighbors iterates over the neighbours that the draft gives v.
func (d *draft) neighbors(v int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		across := d.lights[:max(0, d.cover[v])]
		if d.isLight(v) {
			across = d.nest[:d.depth[v]]
		} else {
			for u, left := v, d.before[v]; left > 0; left-- {
				if u = d.previous[u]; !yield(u) {
					return
				}
			}
			for u, left := v, d.after[v]; left > 0; left-- {
				if u = d.next[u]; !yield(u) {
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

// remove takes v out of the draft, and leaves gain to the caller.
func (d *draft) remove(v int32) {
	if d.isLight(v) {
		d.removeLight(v)
		return
	}
	if d.isNested(v) {
		for _, x := range d.lights[:d.cover[v]] {
			d.depth[x]--
		}
		i := slices.Index(d.nest, v)
		d.nest, d.cover[v] = slices.Delete(d.nest, i, i+1), none
	}
	d.stretchRuns(v, -1)
	d.next[d.previous[v]], d.previous[d.next[v]] = d.next[v], d.previous[v]
}

// addHeavy puts v in the chain behind another vertex, with runs of these lengths.
func (d *draft) addHeavy(v, behind, before, after int32) {
	d.link(v, behind)
	d.before[v], d.after[v] = before, after
	d.stretchRuns(v, +1)
}

func (d *draft) link(v, behind int32) {
	following := d.next[behind]
	d.next[behind], d.previous[v], d.next[v], d.previous[following] = v, behind, following, v
}

// stretchRuns changes the length of every run that holds v.
func (d *draft) stretchRuns(v, change int32) {
	for u, left := v, d.before[v]; left > 0; left-- {
		u = d.previous[u]
		d.after[u] += change
	}
	for u, left := v, d.after[v]; left > 0; left-- {
		u = d.next[u]
		d.before[u] += change
	}
}

// deeperThan returns the number of light vertices whose depth exceeds level.
func (d *draft) deeperThan(level int) int32 {
	if level == len(d.nest) {
		return 0
	}
	return d.cover[d.nest[level]]
}

// addToNest makes the heavy vertex v nest[level]. It must be joined to the light
// vertices that are deeper than that. Of those exactly as deep it takes the wanted ones.
func (d *draft) addToNest(v int32, level int, wanted []int32) {
	cover := d.deeperThan(level)
	for _, x := range d.lights[:cover] {
		d.depth[x]++
	}
	for _, x := range wanted {
		if int(d.depth[x]) == level {
			d.swapTo(x, cover)
			d.depth[x]++
			cover++
		}
	}
	if d.inRows != nil {
		d.rowCover[v] = d.rowsDeeperThan(level) + d.rowsAmong(d.lights[d.deeperThan(level):cover])
	}
	d.nest, d.cover[v] = slices.Insert(d.nest, level, v), cover
}

// dropNest leaves every light vertex isolated, and gain to the caller.
func (d *draft) dropNest() {
	for _, x := range d.lights[:d.deeperThan(0)] {
		d.depth[x] = 0
	}
	for _, v := range d.nest {
		d.cover[v] = none
	}
	d.nest = d.nest[:0]
}

// addLight keeps lights in order with one swap for each depth that x passes.
func (d *draft) addLight(x, depth int32) {
	d.depth[x], d.rank[x], d.lights = depth, int32(len(d.lights)), append(d.lights, x)
	for _, v := range d.nest[:depth] {
		d.swapTo(x, d.cover[v])
		d.cover[v]++
	}
	d.countRow(x, +1)
}

func (d *draft) removeLight(x int32) {
	d.countRow(x, -1)
	for _, v := range slices.Backward(d.nest[:d.depth[x]]) {
		d.cover[v]--
		d.swapTo(x, d.cover[v])
	}
	last := len(d.lights) - 1
	d.swapTo(x, int32(last))
	d.lights, d.depth[x] = d.lights[:last], none
}

func (d *draft) swapTo(x, rank int32) {
	other := d.lights[rank]
	d.lights[d.rank[x]], d.rank[other] = other, d.rank[x]
	d.lights[rank], d.rank[x] = x, rank
}

// rowsDeeperThan is deeperThan for the light vertices that are rows.
func (d *draft) rowsDeeperThan(level int) int32 {
	if d.inRows == nil || level == len(d.nest) {
		return 0
	}
	return d.rowCover[d.nest[level]]
}

// countRow changes the rowCover of a light vertex's neighbours, if it is a row.
func (d *draft) countRow(x, change int32) {
	if d.inRows != nil && d.inRows[x] {
		for _, v := range d.nest[:d.depth[x]] {
			d.rowCover[v] += change
		}
	}
}

// recountRows sets the rowCover of the whole nest.
func (d *draft) recountRows() {
	if d.inRows == nil {
		return
	}
	counted, rows := int32(0), int32(0)
	for _, v := range slices.Backward(d.nest) {
		rows += d.rowsAmong(d.lights[counted:d.cover[v]])
		d.rowCover[v], counted = rows, d.cover[v]
	}
}

func (d *draft) rowsAmong(vertices []int32) (rows int32) {
	for _, x := range vertices {
		if d.inRows[x] {
			rows++
		}
	}
	return rows
}
