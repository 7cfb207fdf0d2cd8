// Package graph6 reads nauty's one-line formats, graph6 and sparse6, and writes the first.
package graph6

import (
	"bytes"
	"math/bits"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

const (
	// Each character is this much plus six bits.
	bias = 63
	// MaxSmall is the most vertices that SmallRows takes.
	MaxSmall = 64
)

// Line is a line whose characters and length are valid.
type Line struct {
	N      int
	sparse bool
	body   []byte
}

// Trim removes a header, a byte-order mark and white space around a line.
func Trim(text []byte) []byte {
	if last := len(text) - 1; last >= 0 && isData(text[0]) && isData(text[last]) {
		return text
	}
	for _, prefix := range [...]string{"\ufeff", ">>graph6<<", ">>sparse6<<"} {
		text = bytes.TrimPrefix(text, []byte(prefix))
	}
	return bytes.Trim(text, " \t\r\n")
}

func isData(c byte) bool { return c-bias < 64 }

// Parse checks a trimmed line, and raises if it is not one graph.
func Parse(text []byte) (line Line) {
	start := 0
	switch {
	case len(text) == 0:
		fault.Raise(fault.ErrMalformed, "the line holds no graph")
	case text[0] == '&' || bytes.HasPrefix(text, []byte(">>digraph6<<")):
		fault.Raise(fault.ErrMalformed, "digraph6 holds directed graphs; nauty's underlyingg makes them undirected")
	case text[0] == ';':
		fault.Raise(fault.ErrMalformed, "incremental sparse6 is not read; nauty's copyg -s converts it")
	case text[0] == ':':
		line.sparse, start = true, 1
	}
	for i := start; i < len(text); i++ {
		if !isData(text[i]) {
			fault.Raise(fault.ErrMalformed, "byte %d is %+q, which is not in graph6 or sparse6", i+1, text[i:i+1])
		}
	}
	line.N, line.body = parseVertexCount(text[start:])
	csr.RequireVertexCount(line.N)
	if wanted := bodyLength(line.N); !line.sparse && len(line.body) != wanted {
		fault.Raise(fault.ErrMalformed, "graph6 for %d vertices needs %d characters after their number, not %d", line.N, wanted, len(line.body))
	}
	return line
}

// parseVertexCount reads the number of vertices: one character, or "~" and three, or "~~" and six.
func parseVertexCount(text []byte) (n int, rest []byte) {
	start, end := 0, 1
	if len(text) > 1 && text[0] == '~' && text[1] == '~' {
		start, end = 2, 8
	} else if len(text) > 0 && text[0] == '~' {
		start, end = 1, 4
	}
	if len(text) < end {
		fault.Raise(fault.ErrMalformed, "the line ends inside its number of vertices")
	}
	for _, c := range text[start:end] {
		n = n<<6 | int(c-bias)
	}
	return n, text[end:]
}

// SmallRows writes a bit set of neighbours for each of up to MaxSmall vertices.
func (l Line) SmallRows(buffer *[MaxSmall]uint64) []uint64 {
	rows := buffer[:l.N]
	clear(rows)
	l.edges(func(u, v int) {
		if u != v {
			buffer[u&63] |= 1 << (v & 63)
			buffer[v&63] |= 1 << (u & 63)
		}
	})
	return rows
}

// Arrays returns the graph, in scratch unless keep is set. A loop is stored once, and
// a repeated edge as often as it occurs.
func (l Line) Arrays(j *job.Job, keep bool) (indptr []int64, indices []int32) {
	makeOffsets, makeEntries := job.Make[int64], job.Make[int32]
	if keep {
		makeOffsets, makeEntries = job.Result[int64], job.Result[int32]
	}
	arcs := func(visit func(u, v int)) {
		l.edges(func(u, v int) {
			j.Tick(1)
			if visit(u, v); u != v {
				visit(v, u)
			}
		})
	}
	// indptr[u+1] is first the length of row u, then its next free place, and so at last its end.
	indptr = makeOffsets(j, l.N+1)
	arcs(func(u, _ int) { indptr[u+1]++ })
	var total int64
	for v := 1; v <= l.N; v++ {
		j.Tick(1)
		indptr[v], total = total, total+indptr[v]
	}
	indices = makeEntries(j, int(total))
	arcs(func(u, v int) {
		indices[indptr[u+1]] = int32(v)
		indptr[u+1]++
	})
	return indptr, indices
}

func (l Line) edges(visit func(u, v int)) {
	if l.sparse {
		l.sparseEdges(visit)
		return
	}
	// The bits are the upper triangle, column by column.
	v, columnStart := 1, 0
	for i, c := range l.body {
		for set := bits.Reverse8((c - bias) << 2); set != 0; set &= set - 1 {
			at := 6*i + bits.TrailingZeros8(set)
			for at >= columnStart+v {
				columnStart, v = columnStart+v, v+1
			}
			if v >= l.N {
				return // padding
			}
			visit(at-columnStart, v)
		}
	}
}

// sparseEdges reads pairs of a bit and a vertex u. A set bit advances the current vertex v.
// Then u is a neighbour of v or, if it is greater, becomes v.
func (l Line) sparseEdges(visit func(u, v int)) {
	width := bits.Len(uint(max(l.N, 1) - 1))
	var pending uint64
	held, v := 0, 0
	for _, c := range l.body {
		pending, held = pending<<6|uint64(c-bias), held+6
		for held > width {
			held -= width + 1
			v += int(pending >> (held + width) & 1)
			if u := int(pending >> held & (1<<width - 1)); u > v {
				v = u
			} else if v < l.N {
				visit(u, v)
			}
		}
	}
}
