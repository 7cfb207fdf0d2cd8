// Loops over many rows. On short rows, finding a row and calling a function on it costs as
// much as reading it. So these loops are compiled for each width of offsets and entries.

package kernel

import "math/bits"

// Rows are all the rows of a graph.
type Rows interface {
	// SumDifferences sets sums[i] to the sum of table[u] - table[v], modulo 2^32, over the
	// u in the row of v = vertices[i].
	SumDifferences(vertices, table, sums []int32)
	// FindShortRuns tests the rows of the vertices at the positions from one up to another.
	// It returns the first position whose row is too long for it, or is no run together
	// with its own vertex, and fills in Lo and Hi before that.
	FindShortRuns(runs *Runs, from, to int) (stopped int)
	// Skim reads the rows of the queue from head on. Whenever one adds vertices, it appends the
	// queue's new length to ends, and jumps to the first vertex added. It stops at the end of
	// the queue, once that holds enough vertices, or after so many entries that the caller
	// should look whether it is cancelled.
	Skim(f *Frontier, head, enough int, ends []int32) (next int, allEnds []int32)
}

// Runs is an ordering, with the first and last position of each row's run.
type Runs struct {
	Order, Lo, Hi []int32 // by position
	Position      []int32 // by vertex
	Loops         bool    // whether a row may hold its own vertex
}

// NewRows returns the rows in which that of v is entries[offsets[v]:offsets[v+1]].
func NewRows[O, E Entry](offsets []O, entries []E) Rows { return &rows[O, E]{offsets, entries} }

type rows[O, E Entry] struct {
	offsets []O
	entries []E
}

func (r *rows[O, E]) SumDifferences(vertices, table, sums []int32) {
	sums = sums[:len(vertices)]
	for i, v := range vertices {
		at, end := int(r.offsets[v]), int(r.offsets[int(v)+1])
		total, entries := table[v]*int32(at-end), r.entries[:end]
		for ; at < end-2*block; at += block {
			some := (*[block]E)(entries[at:])
			total += table[some[0]] + table[some[1]] + table[some[2]] + table[some[3]] +
				table[some[4]] + table[some[5]] + table[some[6]] + table[some[7]]
		}
		for ; uint(at) < uint(len(entries)); at++ {
			total += table[entries[at]]
		}
		sums[i] = total
	}
}

func (r *rows[O, E]) Skim(f *Frontier, head, enough int, ends []int32) (next int, allEnds []int32) {
	queue, reached := f.Queue, f.Reached
	for budget := 1 << 16; budget > 0 && head < len(queue) && len(queue) < enough; {
		v, known := int(queue[head]), len(queue)
		row := r.entries[r.offsets[v]:r.offsets[v+1]]
		if budget -= len(row); len(row) >= longRow {
			queue = discover(queue, reached, row, enough)
		} else { // discover would do the same, but is too large to be inlined
			queue = queueNew(queue, reached, row)
		}
		if head++; len(queue) > known {
			head, ends = known, append(ends, int32(len(queue)))
		}
	}
	f.Queue = queue
	return head, ends
}

// FindShortRuns marks a row's positions in the bits of a word, with its own in the middle.
func (r *rows[O, E]) FindShortRuns(runs *Runs, from, to int) (stopped int) {
	const longest, own = 31, 31
	position := runs.Position
	for i := from; i < to; i++ {
		v := int(runs.Order[i])
		at, end := int(r.offsets[v]), int(r.offsets[v+1])
		length := end - at
		if length > longest {
			return i
		}
		var marks uint64
		var union uint32 // below 64 if every bit is
		for entries, base := r.entries[:end], int32(i-own); uint(at) < uint(len(entries)); at++ {
			bit := uint32(position[entries[at]] - base)
			marks, union = marks|1<<(bit%64), union|bit
		}
		if marks&(1<<own) == 0 || !runs.Loops {
			marks, length = marks|1<<own, length+1
		}
		first := bits.TrailingZeros64(marks)
		if union >= 64 || marks>>(first&63)+1 != 1<<(length&63) {
			return i
		}
		lo := int32(i - own + first)
		runs.Lo[i], runs.Hi[i] = lo, lo+int32(length-1)
	}
	return to
}
