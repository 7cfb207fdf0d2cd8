// Packing by exchange: look for a pattern on some pair, and take it if its pairs are
// free, or belong to one obstruction that it then displaces. The bound never falls.
// This is Stinson's hill-climbing for triple systems. Each try has a fixed number of steps.

package packing

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/patterns"
	"libptg/core/internal/random"
)

// exchange holds the patterns packed so far, in numbered slots.
type exchange struct {
	j      *job.Job
	band   // of the ties
	scores *costs.Network
	patterns.RoutePicker
	random random.Source
	pairs  pairTable

	roles []role // nil unless the patterns have light vertices

	edits    []int32 // in pairs
	nextEdit int
	// Every obstruction uses up edges and at least one edit. Its price is edgePrice for
	// each edge and editPrice for each edit. editPrice rises as edits get scarcer.
	editPrice int32

	// By slot: room for patterns.MaxSize vertices in the pattern's order, the pattern's index, the price, the edits and the worth.
	vertices, kind, price, editsIn []int32
	worth                          []int64
}

const edgePrice = 4

// newExchange takes the edits that lead to some member. It has room for slots obstructions, which hold so many pairs in all.
func newExchange(j *job.Job, scores, ties *costs.Network, list []patterns.Pattern, edits []int32, slots int, seed uint64, pairs int) *exchange {
	array := func(length int) []int32 { return job.Make[int32](j, length)[:0] }
	e := &exchange{
		j: j, band: newBand(j, ties), scores: scores, RoutePicker: patterns.RoutePicker{Patterns: list}, random: random.New(seed, 0),
		edits: edits, worth: job.Make[int64](j, slots)[:0],
		vertices: array(patterns.MaxSize * slots), kind: array(slots), price: array(slots), editsIn: array(slots),
	}
	const dearestEdit = 32 * edgePrice
	e.editPrice = int32(min(dearestEdit, edgePrice*ties.Pairs()/(3*e.editCount())))
	e.pairs = newPairTable(j, e.editCount()+pairs+patterns.MaxPairs)
	for i := range e.editCount() {
		j.Tick(16)
		u, v := e.edit(i)
		e.pairs.set(u, v, isEdit)
	}
	return e
}

func (e *exchange) editCount() int { return len(e.edits) / 2 }

func (e *exchange) edit(i int) (u, v int32) { return e.edits[2*i], e.edits[2*i+1] }

// editsAreScarce is true of a graph near a member, where nearly every edit can have an obstruction.
func (e *exchange) editsAreScarce() bool { return e.editPrice >= 2*edgePrice }

func (e *exchange) slot(slot int32) []int32 {
	return e.vertices[patterns.MaxSize*int(slot):][:e.Patterns[e.kind[slot]].Size()]
}

// isFinished is true once every edit has an obstruction, unless another could be worth more.
func (e *exchange) isFinished() bool {
	return len(e.kind) == cap(e.kind) && e.scores.Scores == nil
}

// climb works for about so many steps.
func (e *exchange) climb(steps int, worked func(share float64)) {
	const stepsPerReport = 1 << 16
	reported := steps
	for left := steps; left > 0 && !e.isFinished(); {
		spent := 1
		u, v := e.nextPair()
		if e.isWorthATry(u, v) {
			// Early on, a dearer obstruction is now and then let in, to leave a dead end.
			tolerance := int32(0)
			if e.random.Below(8*steps) < left {
				tolerance = 3 * edgePrice / 2
			}
			spent += e.try(u, v, tolerance)
		}
		e.j.Tick(4 * spent)
		if left -= spent; reported-left >= stepsPerReport {
			worked(float64(reported-left) / float64(steps))
			reported = left
		}
	}
}

func (e *exchange) isWorthATry(u, v int32) bool {
	state := e.pairs.state(u, v)
	if owner := state.owner(); owner != none {
		return e.editsAreScarce() && e.editsIn[owner] > 1 || e.worth[owner] < worthOfPair(e.scores, u, v)
	}
	return state&isWithheld == 0
}

// nextPair takes the edits in turn, since every obstruction holds one. Unless they
// are scarce, it takes a random edge as often.
func (e *exchange) nextPair() (u, v int32) {
	if e.editsAreScarce() || e.random.Below(2) == 0 {
		e.nextEdit = (e.nextEdit + 1) % e.editCount()
		return e.edit(e.nextEdit)
	}
	u = random.Pick(&e.random, e.Entries)
	return u, random.Pick(&e.random, e.Row(u))
}

// try looks for a random pattern on a pair, and returns the steps that it took.
func (e *exchange) try(u, v int32, tolerance int32) (steps int) {
	m := patternSearch{exchange: e, route: e.Draw(&e.random, e.edge(u, v)), tolerance: tolerance}
	if c, ok := m.from(u, v); ok && e.pairs.room >= patterns.MaxPairs {
		if c.victim == none || c.price < e.price[c.victim] {
			e.Reward(&e.random, m.route)
		}
		var vertices [patterns.MaxSize]int32
		for i, place := range m.route.Order {
			vertices[place] = m.found[i]
		}
		e.take(m.route.Kind, vertices[:], c)
		m.steps += 2 * patterns.MaxPairs
	}
	return m.steps
}

// resume packs an obstruction of an earlier packing.
func (e *exchange) resume(kind int32, vertices []int32, worth int64) {
	if e.pairs.room < patterns.MaxPairs {
		return
	}
	c := claim{victim: none, worth: worth, edits: e.editsAmong(vertices)}
	c.price = edgePrice*int32(e.Patterns[kind].Edges()) + e.editPrice*c.edits
	e.take(kind, vertices, c)
}

func (e *exchange) editsAmong(vertices []int32) (count int32) {
	e.j.Tick(16 * patterns.MaxPairs)
	for i, v := range vertices {
		for _, u := range vertices[:i] {
			count += int32(e.pairs.state(u, v) & isEdit)
		}
	}
	return count
}

// take packs a pattern, whose vertices are in its own order.
func (e *exchange) take(kind int32, vertices []int32, c claim) {
	slot := c.victim
	if slot == none {
		slot = int32(len(e.kind))
		e.vertices = e.vertices[:len(e.vertices)+patterns.MaxSize]
		e.kind, e.price, e.editsIn = append(e.kind, 0), append(e.price, 0), append(e.editsIn, 0)
		e.worth = append(e.worth, 0)
	} else {
		e.own(slot, none)
	}
	e.kind[slot], e.price[slot], e.editsIn[slot], e.worth[slot] = kind, c.price, c.edits, c.worth
	copy(e.slot(slot), vertices)
	e.own(slot, slot)
}

// own gives the pairs of a slot's pattern, but for the free ones, to an owner or to none.
func (e *exchange) own(slot, owner int32) {
	vertices, pattern := e.slot(slot), &e.Patterns[e.kind[slot]]
	for i, v := range vertices {
		for k, u := range vertices[:i] {
			if !pattern.IsFree(i, k) {
				e.pairs.set(u, v, e.pairs.state(u, v).ownedBy(owner))
			}
		}
	}
}

// withhold keeps every pattern off the pairs among some vertices.
func (e *exchange) withhold(vertices []int32) {
	for i, v := range vertices {
		for _, u := range vertices[:i] {
			e.pairs.set(u, v, isWithheld)
		}
	}
}
