// A copy of a graph in which neighbours lie close in memory. The method is this
// library's. O(n + m) time.
//
// One search of a long, thin graph waits on one cache miss after another. So many
// searches take turns, which lets their misses overlap, and each lists the vertices
// that it finds side by side. The rows are then copied in that order, on all threads.

package csr

import (
	"math/bits"

	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// searchCount is how many searches take turns.
const searchCount = 32

// Localize returns a graph that is quick to search. If g has short, scattered rows, that
// is a copy in scratch, whose vertex v is g's names[v]. Otherwise it is g, and names is nil.
func (g *Graph) Localize(j *job.Job) (local *Graph, names []int32) {
	switch {
	case !g.Scattered() || g.HasLongRows():
		return g, nil
	case g.entries.Shift != 0:
		names = listNeighborsTogether(j, g, g.entries.Wide())
		return renamedCopy(j, g, g.entries.Wide(), names), names
	default:
		names = listNeighborsTogether(j, g, g.entries.Words)
		return renamedCopy(j, g, g.entries.Words, names), names
	}
}

// dive is a depth-first search that remembers only the 64 vertices it found last. On a
// thin graph it therefore runs ahead, and reads only a few of the rows.
type dive struct {
	found  []int32 // its capacity is this search's share of the vertices
	unread uint64  // bit i is set if the row of the i-th last vertex found is still to be read
	next   int32   // the vertex whose row is read in the next turn
}

// listNeighborsTogether returns all vertices, in scratch, with most of them near their neighbours.
func listNeighborsTogether[E kernel.Entry](j *job.Job, g *Graph, entries []E) []int32 {
	order := job.Make[int32](j, g.n)
	defer j.Release(j.Mark())
	reached, seed := job.Make[uint64](j, g.n/64+1), 0
	dives := make([]dive, searchCount)
	for i := range dives {
		from, to := i*g.n/searchCount, (i+1)*g.n/searchCount
		dives[i].found = order[from:from:to]
	}
	for turn := 0; len(dives) > 0; turn++ {
		if turn >= len(dives) {
			turn = 0
		}
		// A row is asked for half a round after its bounds, and read half a round later.
		opposite := turn + len(dives)/2
		g.Prefetch(dives[opposite-len(dives)*kernel.OneIf(opposite >= len(dives))].next)

		d := &dives[turn]
		if known := len(d.found); known > 0 {
			from, to := g.Bounds(d.next)
			j.Tick(1 + to - from)
			d.found = appendUnreached(d.found, entries[from:min(to, from+cap(d.found)-known)], reached)
			d.unread = (d.unread+1)<<uint(len(d.found)-known) - 1 // shifts in a 1 for each vertex found
		}
		if len(d.found) == cap(d.found) {
			*d, dives = dives[len(dives)-1], dives[:len(dives)-1]
			continue
		}
		if d.unread == 0 { // start afresh
			for reached[seed>>6]>>(seed&63)&1 != 0 {
				seed++
			}
			reached[seed>>6] |= 1 << (seed & 63)
			d.found, d.unread = append(d.found, int32(seed)), 1
		}
		at := len(d.found) - 1 - bits.TrailingZeros64(d.unread)
		d.next, d.unread = d.found[at], d.unread&(d.unread-1)
		g.PrefetchBounds(d.found[at : at+1])
	}
	return order
}

// appendUnreached appends the entries of row that are not in a bit set, and adds them to
// it. found must have room for the whole row, since no branch decides what is written.
//
//go:noinline
func appendUnreached[E kernel.Entry](found []int32, row []E, reached []uint64) []int32 {
	end, room := len(found), found[:cap(found)]
	for _, u := range row {
		word := reached[u>>6]
		marked := word | 1<<(u&63)
		room[end], reached[u>>6] = int32(u), marked
		end += kernel.OneIf(marked != word)
	}
	return found[:end]
}

// renamedCopy returns g with its vertex names[v] called v, in scratch.
func renamedCopy[E kernel.Entry](j *job.Job, g *Graph, entries []E, names []int32) *Graph {
	b := newBuilder(j, g.n, len(entries))
	local := &Graph{n: g.n, offsets: b.offsets, entries: kernel.Row{Words: b.entries}}
	if g.loops != nil {
		local.loops = job.Make[bool](j, g.n)
	}
	defer j.Release(j.Mark())
	newName, source := job.Make[int32](j, g.n), job.Make[int64](j, g.n)
	j.For(g.n, 8*g.n, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			if v%8 == 0 && v+32 < g.n {
				g.PrefetchBounds(names[v+24:][:8])
				kernel.PrefetchEach(newName, names[v+24:][:8])
			}
			from, to := g.Bounds(names[v])
			newName[names[v]], source[v] = int32(v), int64(from)
			local.offsets.set(v+1, to-from)
		}
		for v := lo; v < min(hi, len(local.loops)); v++ {
			local.loops[v] = g.loops[names[v]]
		}
	})
	for v, end := 1, 0; v <= g.n; v++ {
		end += local.offsets.At(v)
		local.offsets.set(v, end)
	}
	j.For(g.n, g.Size()/8, func(lo, hi int) {
		const lead = 16 // how many rows ahead memory is asked for
		for v := lo; v < hi; v++ {
			if ahead := v + lead; ahead+2*lead < g.n {
				from, to := local.Bounds(int32(ahead))
				start := int(source[ahead])
				kernel.Prefetch(g.entries.Slice(start, start+to-from).Words)
				if v%4 == 0 {
					kernel.PrefetchEach(newName, names[ahead+lead:][:4])
				}
			}
			from, to := local.Bounds(int32(v))
			row := b.entries[from:to]
			for i, u := range entries[source[v]:][:len(row)] {
				row[i] = newName[u]
			}
		}
	})
	return local
}
