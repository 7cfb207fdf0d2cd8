// Gathers an extension's pledges in fans, greedily. A fan costs two edits of the bound
// whatever its size, so they should be large.

package packing

import (
	"libptg/core/internal/job"
	"libptg/core/proof"
)

const (
	// maxLeaves and a hub fill the largest row that the checker takes.
	maxLeaves = 127
	// heavyLeaves is how many unjoined neighbours of one vertex can be heavy.
	heavyLeaves = 2
)

// fanMaker knows which leaves have been in a fan together, without listing those pairs.
type fanMaker struct {
	*exchange
	fans proof.Groups
	// Each place in fans.Vertices has its fan, and the previous place of the same leaf.
	fanAt, previousPlace []int32
	lastPlace            []int32 // by vertex
	// barredFrom has, by vertex, the last try at a fan that it cannot be in.
	barredFrom []int32
	try        int32
}

// gatherFans takes pairs of a hub and a light vertex. It returns the fans in scratch, and what they and the pledges in none take off the bound.
func (e *exchange) gatherFans(pledges []int32) (fans proof.Groups, lost int) {
	j, count := e.j, len(pledges)/2
	f := fanMaker{
		exchange: e, fans: proof.Groups{Starts: job.Make[int64](j, count+1)[:1], Vertices: job.Make[int32](j, 2*count)[:0]},
		fanAt: job.Make[int32](j, 2*count), previousPlace: job.Make[int32](j, 2*count),
		lastPlace: job.Filled(j, e.N, int32(none)), barredFrom: job.Make[int32](j, e.N),
	}
	firstAt, next := job.Filled(j, e.N, int32(none)), job.Make[int32](j, count)
	for i := range int32(count) {
		firstAt[pledges[2*i]], next[i] = i, firstAt[pledges[2*i]]
	}
	waiting := job.Make[int32](j, count)
	for v, i := range firstAt {
		for waiting = waiting[:0]; i != none; i = next[i] {
			waiting = append(waiting, pledges[2*i+1])
		}
		for len(waiting) > 0 {
			leaves := f.takeLeaves(waiting)
			if waiting, lost = waiting[:len(waiting)-len(leaves)], lost+min(heavyLeaves, len(leaves)); len(leaves) > heavyLeaves {
				f.add(int32(v), leaves)
			}
		}
	}
	return f.fans, lost
}

// takeLeaves moves the leaves of one fan to the end of a list, and returns them.
func (f *fanMaker) takeLeaves(waiting []int32) []int32 {
	const mostTried = 8 * maxLeaves
	f.try++
	first := len(waiting)
	for i := len(waiting) - 1; i >= max(0, len(waiting)-mostTried) && len(waiting)-first < maxLeaves; i-- {
		if u := waiting[i]; f.fits(u, waiting[first:]) {
			first--
			waiting[i], waiting[first] = waiting[first], u
			f.barPartnersOf(u)
		}
	}
	return waiting[first:]
}

func (f *fanMaker) fits(u int32, leaves []int32) bool {
	if f.j.Tick(1); f.barredFrom[u] == f.try {
		return false
	}
	f.j.Tick(8 * len(leaves))
	for _, v := range leaves {
		if f.pairs.state(u, v) != 0 {
			return false
		}
	}
	return true
}

// barPartnersOf bars the neighbours of u, and the leaves of its fans.
func (f *fanMaker) barPartnersOf(u int32) {
	f.bar(f.Row(u))
	for place := f.lastPlace[u]; place != none; place = f.previousPlace[place] {
		fan := f.fanAt[place]
		f.bar(f.fans.Vertices[f.fans.Starts[fan]:f.fans.Starts[fan+1]])
	}
}

func (f *fanMaker) bar(vertices []int32) {
	f.j.Tick(len(vertices))
	for _, v := range vertices {
		f.barredFrom[v] = f.try
	}
}

func (f *fanMaker) add(hub int32, leaves []int32) {
	f.fans.Vertices = append(f.fans.Vertices, hub)
	for i, u := range leaves {
		place := len(f.fans.Vertices) + i
		f.fanAt[place], f.previousPlace[place], f.lastPlace[u] = int32(len(f.fans.Starts)-1), f.lastPlace[u], int32(place)
	}
	addGroup(&f.fans, leaves)
}
