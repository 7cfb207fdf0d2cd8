// Package csr is the library's one graph representation: a read-only view of
// compressed sparse rows.
package csr

import (
	"iter"
	"math"
	"unsafe"

	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// MaxVertices keeps vertices in an int32 and weights, of order n², in an int64.
const MaxVertices = 1 << 30

// Array is a slice of 32-bit integers or, if Wide is not nil, of 64-bit ones.
type Array struct {
	Narrow []int32
	Wide   []int64
}

// Len returns the number of elements.
func (a *Array) Len() int { return len(a.Narrow) + len(a.Wide) }

// At returns the i-th element.
func (a *Array) At(i int) int {
	if a.Wide != nil {
		return int(a.Wide[i])
	}
	return int(a.Narrow[i])
}

func (a *Array) set(i, value int) {
	if a.Wide != nil {
		a.Wide[i] = int64(value)
	} else {
		a.Narrow[i] = int32(value)
	}
}

// pair returns the i-th element and the next.
func (a *Array) pair(i int) (int, int) {
	if uint(i+1) < uint(len(a.Narrow)) {
		return int(a.Narrow[i]), int(a.Narrow[i+1])
	}
	return int(a.Wide[i]), int(a.Wide[i+1])
}

func (a *Array) asRow() kernel.Row {
	if a.Wide != nil {
		return kernel.Row{Words: unsafe.Slice((*int32)(unsafe.Pointer(unsafe.SliceData(a.Wide))), 2*len(a.Wide)), Shift: 1}
	}
	return kernel.Row{Words: a.Narrow}
}

// Graph has vertices 0..N()-1 and rows whose entries are in range and not
// repeated. A row may hold its own vertex. Symmetry is a separate matter: see
// RequireSymmetric. A graph from Borrow promises less.
type Graph struct {
	n         int
	offsets   Array
	entries   kernel.Row
	loops     []bool // nil if no row holds its own vertex
	sorted    bool
	unchecked bool // the entries may be anything
	burst     int  // how many rows to prefetch at once; 0 if that does not pay
}

// N returns the number of vertices.
func (g *Graph) N() int { return g.n }

// Size returns the number of vertices and stored arcs: the cost of one pass.
func (g *Graph) Size() int { return g.n + g.entries.Len() }

// Row returns the stored row of v, which may hold v itself.
func (g *Graph) Row(v int32) kernel.Row {
	return g.entries.Slice(g.offsets.pair(int(v)))
}

// Entries returns all rows, one after another. With Bounds it serves loops that are
// compiled for each width of entry.
func (g *Graph) Entries() kernel.Row { return g.entries }

// Bounds returns where in Entries the row of v starts and ends.
func (g *Graph) Bounds(v int32) (from, to int) { return g.offsets.pair(int(v)) }

// Rows returns the graph for the loops that read many rows in one call.
func (g *Graph) Rows() kernel.Rows {
	if g.offsets.Wide != nil {
		return rowsAt(g.offsets.Wide, g.entries)
	}
	return rowsAt(g.offsets.Narrow, g.entries)
}

func rowsAt[O kernel.Entry](offsets []O, entries kernel.Row) kernel.Rows {
	if entries.Shift != 0 {
		return kernel.NewRows(offsets, entries.Wide())
	}
	return kernel.NewRows(offsets, entries.Words)
}

// Neighbors iterates over the neighbours of v.
func (g *Graph) Neighbors(v int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for u := range g.Row(v).All {
			if u != v && !yield(u) {
				return
			}
		}
	}
}

// Degree returns the number of neighbours of v.
func (g *Graph) Degree(v int32) int32 {
	from, to := g.offsets.pair(int(v))
	return int32(to - from - kernel.OneIf(g.HasLoop(v)))
}

// HasLoop reports whether the row of v is known to hold v.
func (g *Graph) HasLoop(v int32) bool { return g.loops != nil && g.loops[v] }

// HasLoops reports whether any row is known to hold its own vertex.
func (g *Graph) HasLoops() bool { return g.loops != nil }

// Degrees returns every vertex's degree, in scratch.
func (g *Graph) Degrees(j *job.Job) []int32 {
	degree := job.Make[int32](j, g.n)
	j.For(g.n, g.n, func(lo, hi int) {
		if g.offsets.Wide != nil {
			differences(g.offsets.Wide[lo:], degree[lo:hi])
		} else {
			differences(g.offsets.Narrow[lo:], degree[lo:hi])
		}
		for v := lo; v < min(hi, len(g.loops)); v++ {
			degree[v] -= int32(kernel.OneIf(g.loops[v]))
		}
	})
	return degree
}

func differences[O kernel.Entry](offsets []O, lengths []int32) {
	start := offsets[0]
	for i, end := range offsets[1:][:len(lengths)] {
		lengths[i], start = int32(end-start), end
	}
}

// SizeOf returns the cost of one pass over the rows of the given vertices.
func (g *Graph) SizeOf(vertices []int32) int {
	if len(vertices) == g.n {
		return g.Size()
	}
	size := len(vertices)
	for _, v := range vertices {
		size += int(g.Degree(v))
	}
	return size
}

// Adjacent reports whether v is a neighbour of u, by reading the row of u.
func (g *Graph) Adjacent(u, v int32) bool {
	for w := range g.Neighbors(u) {
		if w == v {
			return true
		}
	}
	return false
}

// builder writes a graph into scratch, row after row, with no loops or repeats.
type builder struct {
	// entries is where the rows go, one after another.
	entries []int32
	offsets Array
	rows    int
}

// newBuilder returns a builder with room for the given numbers of rows and arcs.
func newBuilder(j *job.Job, n, arcs int) builder {
	b := builder{entries: job.Make[int32](j, arcs)}
	if arcs > math.MaxInt32 {
		b.offsets.Wide = job.Make[int64](j, n+1)
	} else {
		b.offsets.Narrow = job.Make[int32](j, n+1)
	}
	return b
}

// endRow ends the next row just before entries[end].
func (b *builder) endRow(end int) {
	b.rows++
	b.offsets.set(b.rows, end)
}

// graph returns the graph of the rows that were ended.
func (b *builder) graph() *Graph {
	return &Graph{n: b.rows, offsets: b.offsets, entries: kernel.Row{Words: b.entries[:b.offsets.At(b.rows)]}}
}
