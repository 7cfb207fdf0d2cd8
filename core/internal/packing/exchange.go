// Packing by exchange: look for a pattern on some pair, and take it if its pairs are
// free, or belong to one obstruction that it then displaces. The count never falls.
// This is Stinson's hill-climbing for triple systems. Each try has a fixed number of steps.

package packing

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

// exchange holds the patterns packed so far, in numbered slots.
type exchange struct {
	j *job.Job
	band
	routePicker
	random random.Source
	pairs  pairTable

	edits    []int32 // in pairs
	nextEdit int
	// Every obstruction uses up edges and at least one edit. It costs edgeCost for
	// each edge and editCost for each edit. editCost rises as edits get scarcer.
	editCost int32

	// By slot: maxPattern vertices in the pattern's order, the pattern's index, the cost and the edits.
	vertices, kind, cost, editsIn []int32
}

const edgeCost = 4

// newExchange takes the edits that lead to some member, and has slots for so many obstructions.
func newExchange(j *job.Job, g *costs.Network, patterns []pattern, edits []int32, slots int, seed uint64) *exchange {
	array := func(length int) []int32 { return job.Make[int32](j, length)[:0] }
	e := &exchange{
		j: j, band: newBand(j, g), routePicker: routePicker{patterns: patterns}, random: random.New(seed, 0), edits: edits,
		vertices: array(maxPattern * slots), kind: array(slots), cost: array(slots), editsIn: array(slots),
	}
	const dearestEdit = 32 * edgeCost
	e.editCost = int32(min(dearestEdit, edgeCost*g.Pairs()/(3*e.editCount())))
	// The usual obstructions have up to 21 pairs, and up to three for each edge.
	e.pairs = newPairTable(j, e.editCount()+min(21*slots, 3*g.Pairs())+maxPairs)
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
func (e *exchange) editsAreScarce() bool { return e.editCost >= 2*edgeCost }

func (e *exchange) slot(slot int32) []int32 {
	return e.vertices[maxPattern*int(slot):][:len(e.patterns[e.kind[slot]].rows)]
}

// climb works for about so many steps, or until every slot is full.
func (e *exchange) climb(steps int, worked func(share float64)) {
	const stepsPerReport = 1 << 16
	reported := steps
	for left := steps; left > 0 && len(e.kind) < cap(e.kind); {
		spent := 1
		u, v := e.nextPair()
		if owner := e.pairs.state(u, v).owner(); owner == none || e.editsAreScarce() && e.editsIn[owner] > 1 {
			// Early on, a dearer obstruction is now and then let in, to leave a dead end.
			tolerance := int32(0)
			if e.random.Below(8*steps) < left {
				tolerance = 3 * edgeCost / 2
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
	m := matching{exchange: e, route: e.draw(&e.random, e.edge(u, v)), tolerance: tolerance}
	if c, ok := m.from(u, v); ok && e.pairs.room >= maxPairs {
		if c.victim == none || c.cost < e.cost[c.victim] {
			e.reward(&e.random, m.route)
		}
		e.take(m.route, m.found[:], c)
		m.steps += 2 * maxPairs
	}
	return m.steps
}

// take packs the vertices that were found along a route.
func (e *exchange) take(r *route, found []int32, c claim) {
	slot := c.victim
	if slot == none {
		slot = int32(len(e.kind))
		e.vertices = e.vertices[:len(e.vertices)+maxPattern]
		e.kind, e.cost, e.editsIn = append(e.kind, 0), append(e.cost, 0), append(e.editsIn, 0)
	} else {
		e.own(e.slot(slot), none)
	}
	e.kind[slot], e.cost[slot], e.editsIn[slot] = r.kind, c.cost, c.edits
	vertices := e.slot(slot)
	for i, role := range r.order {
		vertices[role] = found[i]
	}
	e.own(vertices, slot)
}

// own gives all the pairs among some vertices to an owner, or to none.
func (e *exchange) own(vertices []int32, owner int32) {
	for i, v := range vertices {
		for _, u := range vertices[:i] {
			e.pairs.set(u, v, e.pairs.state(u, v).ownedBy(owner))
		}
	}
}
