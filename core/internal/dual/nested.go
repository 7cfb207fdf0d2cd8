// Finding the rows that say that the light vertices' neighbourhoods are nested.

package dual

import "libptg/core/internal/random"

const (
	crossingsPerVertex = 2
	nestedItems        = 48
)

// lightTo returns the value of u being light and joined to v.
func (f *finder) lightTo(u, v int32) int32 {
	f.steps += lookupSteps
	return f.valuesFrom(u, f.find(u, v))[firstLight]
}

// findCrossings looks for a vertex that u is joined to, and one that it misses although that one
// has more light neighbours. Some other light vertex must then be joined to the second and miss the first.
func (f *finder) findCrossings(u int32) {
	if f.rolesOf(u)[light] <= f.faint {
		return
	}
	partners, _ := f.partnersOf(u)
	var missed, least int32 = none, 0
	left := crossingsPerVertex
	for _, v := range f.heads[:min(len(f.heads), 2*len(partners)+16)] {
		switch value := f.lightTo(u, v); {
		case v == u:
		case missed != none && value > least+f.faint && f.findCrossing(u, v, missed, value-least):
			if left, missed = left-1, none; left == 0 {
				return
			}
		case missed == none || value < least || value == least && f.source.Below(2) == 0:
			missed, least = v, value
		}
	}
}

// findCrossing looks for the second light vertex, where u is joined to seen by lead more than to missed.
func (f *finder) findCrossing(u, seen, missed, lead int32) bool {
	const samples = 32
	eitherInHead := f.rolesOf(seen)[head] + f.rolesOf(missed)[head] - f.valuesFrom(seen, f.find(seen, missed))[inHead]
	var best, most int32 = none, eitherInHead - lead + f.faint
	if most >= f.rolesOf(missed)[head] {
		return false
	}
	partners, cells := f.partnersOf(missed)
	for i := range f.sample(len(partners), samples) {
		f.steps += 2
		if s, value := partners[i], f.valuesFrom(partners[i], cells[i])[firstLight]; value > most && s != u && s != seen {
			if value -= f.lightTo(s, seen); value > most {
				best, most = s, value
			}
		}
	}
	if best != none {
		f.found.add(crossingRow, parameters{}, u, seen, best, missed)
	}
	return best != none
}

// findNestedRow looks for a nested row through u, with a chance that is its share in being light. The items
// are couples: a light vertex and a neighbour.
func (f *finder) findNestedRow(u int32) {
	const ownItems = 4
	if !f.happens(int64(f.rolesOf(u)[light] - f.faint)) {
		return
	}
	f.size = 0
	partners, cells := f.partnersOf(u)
	for i := range f.sample(len(partners), ownItems) {
		f.offerCouple(u, partners[i], cells[i])
	}
	own := f.size
	if own == 0 || len(f.heads) == 0 {
		return
	}
	for try := 0; try < 4*nestedItems && f.size < nestedItems; try++ {
		f.steps += 8
		v := random.Pick(&f.source, f.heads)
		if partners, cells := f.partnersOf(v); len(partners) > 0 {
			i := f.source.Below(len(partners))
			f.offerCouple(partners[i], v, cells[i])
		}
	}
	f.forgetLinks()
	f.chooseOnly(f.source.Below(own), f.linkCouples)
	if f.climb(f.linkCouples); f.value() <= f.one+int64(f.faint) {
		return
	}
	couples := f.picked[:0]
	for i, chosen := range f.chosen[:f.size] {
		if chosen {
			couples = append(couples, f.vertices[i], f.others[i])
		}
	}
	f.found.add(nestedRow, parameters{}, couples...)
}

func (f *finder) offerCouple(u, v, cell int32) {
	if value := f.valuesFrom(u, cell)[firstLight]; value > f.faint {
		f.vertices[f.size], f.others[f.size], f.worth[f.size] = u, v, int64(value)
		f.size++
	}
}

func (f *finder) linkCouples(item int, links []int32) {
	u, v := f.vertices[item], f.others[item]
	for i := range links {
		if s, t := f.vertices[i], f.others[i]; s == u || s == v || t == u || t == v {
			links[i] = int32(4 * f.one) // more than an item is worth, as a row names no vertex twice
		} else {
			links[i] = f.lightTo(u, t) + f.lightTo(s, v)
		}
	}
}
