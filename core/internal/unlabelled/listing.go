// Every canonical sequence of one length, in lexicographic order: the candidates
// that have no flaw. It takes O(n) memory, and O(n) time for each on average.

package unlabelled

import "libptg/core/internal/job"

// Cursor is a place in the list. It stays valid if a job that moves it is cancelled.
type Cursor struct {
	candidate []int32 // the next to examine
	turn      int     // of the candidate
	connected bool
	done      bool

	// Candidates whose first prefixLength entries agree form a block. The blocks are
	// dealt to the shards one by one.
	prefixLength  int
	blocksToSkip  int
	blocksBetween int
}

// NewCursor returns the start of one of so many shards, in memory that outlives the job.
func NewCursor(j *job.Job, n int, connected bool, shard, shards int) *Cursor {
	c := &Cursor{
		candidate: job.Result[int32](j, n), turn: 1, connected: connected, done: n == 0 && connected,
		blocksToSkip: shard, blocksBetween: shards - 1,
	}
	if shards > 1 {
		// Enough blocks to even out the shards, but far fewer than there are graphs.
		c.prefixLength = n - n/3
	}
	return c
}

// Visit passes on the next canonical sequences, up to a limit. If visit raises,
// its sequence stays the next.
func (c *Cursor) Visit(j *job.Job, limit int64, visit func(f []int32)) {
	defer j.Release(j.Mark())
	n := len(c.candidate)
	scratch := newPath(j, n)
	for limit > 0 && !c.done {
		j.Tick(n)
		if c.blocksToSkip > 0 {
			c.advance(c.prefixLength - 1)
		} else if flaw := scratch.flaw(c.candidate); flaw != flawless {
			c.advance(max(flaw, c.prefixLength-1)) // all shards must count the same blocks
		} else {
			visit(c.candidate)
			c.advance(n - 1)
			limit--
		}
	}
}

// advance goes to the next candidate that differs at the given position or earlier.
func (c *Cursor) advance(at int) {
	f := c.candidate
	for at > 0 && f[at] == c.greatest(at) {
		at--
	}
	if c.done = at <= 0; c.done {
		return
	}
	f[at]++
	if at > c.turn {
		job.Fill(f[at+1:], f[at])
	} else {
		c.turn = at + 1
		clear(f[at+1:])
	}
	if at < c.prefixLength {
		if c.blocksToSkip--; c.blocksToSkip < 0 {
			c.blocksToSkip = c.blocksBetween
		}
	}
}

// greatest returns the greatest entry that can follow those before a position.
func (c *Cursor) greatest(at int) int32 {
	switch previous := c.candidate[at-1]; {
	case at > c.turn && c.connected:
		return int32(at - 1)
	case at == len(c.candidate)-1 && c.connected: // the last chance to turn
		return 0
	case at > c.turn || int(previous) == at-1: // rising, or counting up
		return int32(at)
	default: // falling
		return previous
	}
}
