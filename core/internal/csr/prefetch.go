// Asking for rows before they are read, where their order would miss the cache.
// It changes no result.

package csr

import "libptg/core/internal/kernel"

const (
	// cachedArcs is a number of arcs that stays in the nearer caches.
	cachedArcs = 1 << 17
	// longRow is the mean row length from which a search has enough vertices waiting in
	// its queue to ask for their rows in time.
	longRow = 40
	// shortBurst is how many short rows are asked for at once, so that the
	// processor can look up their pages together. Long rows go one by one, or they would wait for each other.
	shortBurst = 16
)

// HasLongRows reports whether the rows are long on average.
func (g *Graph) HasLongRows() bool { return g.Size() >= longRow*g.n }

// Scattered reports whether a search is likely to miss the cache on each row.
func (g *Graph) Scattered() bool { return g.burst > 0 }

// chooseBurst takes a large graph for scattered if, in a sample, many entries
// lie far from the next.
func (g *Graph) chooseBurst() int {
	const samples, near = 64, 256
	arcs, far := g.entries.Len(), 0
	if arcs < cachedArcs {
		return 0
	}
	for i := range samples {
		at := i * (arcs / samples)
		if step := g.entries.At(at+1) - g.entries.At(at); step > near || step < -near {
			far++
		}
	}
	switch {
	case far <= samples/4:
		return 0
	case g.HasLongRows():
		return 1
	default:
		return shortBurst
	}
}

// ReadAhead is for a loop that reads the rows of vertices in turn and is at the
// i-th. If it pays, it starts loading rows to come.
func (g *Graph) ReadAhead(vertices []int32, i int) {
	if g.burst > 0 && i&(g.burst-1) == 0 {
		g.prefetch(vertices[i:])
	}
}

// ReadAheadFrom is ReadAhead for a loop that reads many rows at a time. It returns the
// place at which to call it again, which is end at the latest.
func (g *Graph) ReadAheadFrom(vertices []int32, i, end int) (next int) {
	if g.burst == 0 {
		return end
	}
	g.ReadAhead(vertices, i)
	return min(end, i|(g.burst-1)+1)
}

// prefetch asks for a burst of rows, and for where those of a later burst lie.
func (g *Graph) prefetch(coming []int32) {
	lead := max(g.burst, 4)
	if len(coming) < 2*lead+g.burst {
		return
	}
	g.PrefetchBounds(coming[2*lead:][:g.burst])
	g.prefetchRows(coming[lead:][:g.burst])
}

// PrefetchBounds starts loading where the rows of some vertices lie.
func (g *Graph) PrefetchBounds(vertices []int32) {
	if g.offsets.Wide != nil {
		kernel.PrefetchEach(g.offsets.Wide, vertices)
	} else {
		kernel.PrefetchEach(g.offsets.Narrow, vertices)
	}
}

func (g *Graph) prefetchRows(vertices []int32) {
	for _, v := range vertices {
		kernel.Prefetch(g.Row(v).Words)
	}
}

// Prefetch starts loading the row of v.
func (g *Graph) Prefetch(v int32) { kernel.Prefetch(g.Row(v).Words) }
