// The step of a breadth-first search: queueing the new vertices of one row.

package kernel

// Frontier is the state of a breadth-first search.
type Frontier struct {
	Reached []bool
	// Queue needs room for one vertex more than it will hold.
	Queue []int32
}

// Discover marks the vertices of row as reached, and queues those that were not.
// It may stop as soon as the queue holds enough vertices.
func (f *Frontier) Discover(row Row, enough int) {
	if row.Shift != 0 {
		f.Queue = discover(f.Queue, f.Reached, row.Wide(), enough)
	} else {
		f.Queue = discover(f.Queue, f.Reached, row.Words, enough)
	}
}

// longRow is the length from which a row is passed over in blocks.
const longRow = 32

// discover skips whole blocks of a long row, since nearly all of it is reached already.
func discover[E Entry](queue []int32, reached []bool, row []E, enough int) []int32 {
	if len(row) < longRow {
		return queueNew(queue, reached, row)
	}
	for len(row) > 0 && len(queue) < enough {
		row = fastSkipReached(row, reached)
		size := min(block, len(row))
		queue, row = queueNew(queue, reached, row[:size]), row[size:]
	}
	return queue
}

// skipReached returns the row from its first whole block that holds a new vertex,
// or else what follows the whole blocks.
//
//go:noinline
func skipReached[E Entry](row []E, reached []bool) (rest []E) {
	for len(row) >= block &&
		reached[row[0]] && reached[row[1]] && reached[row[2]] && reached[row[3]] &&
		reached[row[4]] && reached[row[5]] && reached[row[6]] && reached[row[7]] {
		row = row[block:]
	}
	return row
}

// queueNew writes each entry and then decides whether to keep it, which needs no branch.
func queueNew[E Entry](queue []int32, reached []bool, row []E) []int32 {
	end, room := len(queue), queue[:cap(queue)]
	for _, u := range row {
		room[end] = int32(u)
		end += OneIf(!reached[u])
		reached[u] = true
	}
	return queue[:end]
}
