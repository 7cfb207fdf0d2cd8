// Finding stars and head rows, which say that some vertices form one or two cliques.

package dual

import "slices"

// A small row costs few steps, and many small rows raise the bound sooner than a few large ones.
const (
	starItems    = 32
	headItems    = 32
	maxStarSlope = 3
	starTries    = 4
)

// linksBy returns the linker for items that are vertices. A link is the value of their pair in some
// ways, which are inHead alone or heavyWays.
func (f *finder) linksBy(ways uint8) linker {
	f.forgetLinks()
	return func(item int, links []int32) {
		f.steps += lookupSteps * len(links)
		for i, u := range f.vertices[:len(links)] {
			switch cell := f.find(u, f.vertices[item]); {
			case cell == none:
				links[i] = 0
			case f.width == 1:
				links[i] = f.centre[cell]
			default:
				links[i] = f.centre[wayCount*cell+inHead] + f.centre[wayCount*cell+toTail]*int32(ways>>toTail)
			}
		}
	}
}

// addChosen records a row of the chosen vertices, in ascending order, after some others.
func (f *finder) addChosen(kind int32, p parameters, first ...int32) {
	vertices := append(f.picked[:0], first...)
	for i, v := range f.vertices[:f.size] {
		if f.chosen[i] {
			vertices = append(vertices, v)
		}
	}
	if slices.Sort(vertices[len(first):]); len(vertices) >= 2 {
		f.found.add(kind, p, vertices...)
	}
}

// findStars looks for stars at v, among samples of its partners.
func (f *finder) findStars(v int32) {
	partners, cells := f.partnersOf(v)
	for range (len(partners) + starItems - 1) / starItems {
		f.poll()
		f.size = 0
		for i := range f.sample(len(partners), starItems) {
			if ways := f.valuesFrom(v, cells[i]); ways[inHead]+ways[toTail]+ways[firstLight] > f.faint {
				f.vertices[f.size], f.ways[f.size], f.chosen[f.size] = partners[i], ways, true
				f.size++
			}
		}
		if f.steps += 8 * f.size; f.size < 2 {
			continue
		}
		steepest, toTails := f.bestSlopes(v)
		if toTails {
			links := f.linksBy(heavyWays)
			for range starTries {
				slopes := f.slopesBelow(steepest)
				slopes[toTail] = max(1, slopes[toTail])
				f.findStar(v, slopes, links)
			}
		}
		// A star with no slope to the tail is stronger, as only the leaves' pairs in the head count against it.
		if steepest[toTail] = 0; steepest != (parameters{}) {
			f.findStar(v, f.slopesBelow(steepest), f.linksBy(1<<inHead))
		}
	}
}

// bestSlopes returns those at which the star from v to the chosen items is broken most, and whether any
// of those pairs has a value in the way toTail. A slope is the coefficient of a way: a, b or c in the row.
func (f *finder) bestSlopes(v int32) (slopes parameters, toTails bool) {
	var sums [wayCount]int64
	for i, ways := range f.ways[:f.size] {
		if f.chosen[i] {
			for way, value := range ways {
				sums[way] += int64(value)
			}
		}
	}
	roles := f.rolesOf(v)
	for way, cliques := range (parameters{inHead: roles[head], toTail: roles[head] + 2*roles[tail], firstLight: roles[light]}) {
		slopes[way] = int32(min(maxStarSlope, sums[way]/int64(cliques+f.faint/4+1)))
	}
	return slopes, sums[toTail] > 0
}

// slopesBelow scales some slopes down by one random factor, which is more often small.
func (f *finder) slopesBelow(steepest parameters) (slopes parameters) {
	const whole = 256
	factor := int32(1 + f.source.Below(1+f.source.Below(whole)))
	for way, slope := range steepest {
		slopes[way] = (slope*factor + whole - 1) / whole
	}
	return slopes
}

// findStar chooses leaves for some slopes, then slopes for those leaves, and then leaves again.
func (f *finder) findStar(v int32, slopes parameters, links linker) {
	f.chooseOnly(f.source.Below(f.size), links)
	f.chooseLeaves(slopes, links)
	better, _ := f.bestSlopes(v)
	// Whether there is a slope to the tail must not change, since the links depend on it.
	if better[toTail] = max(1, better[toTail]) * min(1, slopes[toTail]); better != slopes {
		slopes = better
		f.chooseLeaves(slopes, links)
	}
	excess := f.value()
	for role, room := range roomOfStar(slopes) {
		excess -= int64(room) * int64(f.rolesOf(v)[role])
	}
	if excess > int64(f.faint)*int64(slices.Max(slopes[:])) {
		f.addChosen(starRow, slopes, v)
	}
}

func (f *finder) chooseLeaves(slopes parameters, links linker) {
	for i, ways := range f.ways[:f.size] {
		f.worth[i] = int64(slopes[inHead]*ways[inHead] + slopes[toTail]*ways[toTail] + slopes[firstLight]*ways[firstLight])
	}
	f.climb(links)
}

// findHeadRow looks for one through v, with a chance that is its share in the head.
func (f *finder) findHeadRow(v int32) {
	sum := int64(f.rolesOf(v)[head])
	if sum <= int64(f.faint/4) || !f.happens(sum) {
		return
	}
	f.vertices[0], f.size = v, 1
	for i := range f.sample(len(f.heads), headItems) {
		if u := f.heads[i]; u != v {
			f.vertices[f.size], sum = u, sum+int64(f.rolesOf(u)[head])
			f.size++
		}
	}
	if sum <= f.one {
		return
	}
	slope, links := f.slopesBelow(parameters{int32(sum / f.one)})[0], f.linksBy(1<<inHead)
	for i, u := range f.vertices[:f.size] {
		f.worth[i] = int64(slope) * int64(f.rolesOf(u)[head])
	}
	f.chooseOnly(0, links)
	if f.climb(links); f.value() > int64(triangle(slope))*f.one+int64(f.faint) {
		f.addChosen(headRow, parameters{slope})
	}
}
