// The variables of one case. They come in cells: one for each vertex, with its roles, and
// one for each pair that is listed or in a row, with its ways. A cell's values add up to at most 1.

package dual

import (
	"math/bits"

	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

const (
	none = -1
	// barred is the level of a variable that the case rules out.
	barred = -1 << 62
)

// cells holds variable w of cell c at index c·width + w. The vertices' cells come first.
type cells struct {
	*problem
	roles []uint8 // by vertex: the set that the case allows

	// By variable. Its centre is an earlier value, near which the proximal method keeps it. A row
	// charges it the row's multiplier times its coefficient there.
	//
	//	level = centre·2^inertia + score - the rows' charges - the cell's toll
	//	value = level / 2^inertia, clipped to [0, one]
	level  []int64
	centre []int32

	// By cell.
	toll   []int64 // lowers all its levels, so that its values add up to at most one
	filled []bool  // whether that sum must be one
	ends   []int32 // two for each, the smaller first

	// table has each pair's cell plus 1, or 0 for none. It is a matrix if that is small, and else a hash table.
	table  []int32
	matrix bool

	wholeHead wholeHead
}

func newCells(j *job.Job, p *problem) cells {
	c := cells{
		problem: p, roles: job.Make[uint8](j, p.N),
		level: job.Make[int64](j, p.width*p.maxCells)[:0], centre: job.Make[int32](j, p.width*p.maxCells)[:0],
		toll: job.Make[int64](j, p.maxCells)[:0], filled: job.Make[bool](j, p.maxCells)[:0], ends: job.Make[int32](j, 2*p.maxCells)[:0],
		matrix: p.N <= 8*p.maxCells/p.N,
	}
	if c.matrix {
		c.table = job.Make[int32](j, p.N*p.N)
	} else {
		c.table = job.Make[int32](j, 2*p.maxCells)
	}
	return c
}

// reset starts a case, with cells for the vertices, the listed pairs and the pairs that it assumes
// something of. It is not possible if it joins a pair whose roles allow no way to.
func (c *cells) reset(j *job.Job, assumed []assumption) (possible bool) {
	c.level, c.centre, c.toll, c.filled, c.ends = c.level[:0], c.centre[:0], c.toll[:0], c.filled[:0], c.ends[:0]
	clear(c.table)
	c.wholeHead = wholeHead{}
	job.Fill(c.roles, c.classRoles)
	for _, a := range assumed {
		if a.what != pairJoined && a.holds {
			c.roles[a.u] &= 1 << a.what
		} else if a.what != pairJoined {
			c.roles[a.u] &^= 1 << a.what
		}
	}
	for v := range int32(c.vertexCells) {
		if c.hasOneRole(v) { // which the rows then take as a constant
			c.push(v, v, 0, 0)
		} else {
			c.push(v, v, c.roles[v]&^(1<<tail), 0)
			c.filled[v] = !c.may(v, 1<<tail)
		}
	}
	for u := range int32(c.N) {
		j.Tick(1 + 8*c.Degree(u))
		for i, v := range c.Row(u) {
			if u < v {
				c.table[c.place(u, v)] = 1 + c.push(u, v, c.waysOf(u, v), c.ScoreAt(c.Starts[u]+int64(i)))
			}
		}
	}
	for _, a := range assumed {
		if a.what != pairJoined {
			continue
		}
		cell := c.cellFor(a.u, a.v)
		if c.filled[cell] = a.holds; !a.holds {
			job.Fill(c.levelsOf(cell), barred)
		} else if c.waysOf(a.u, a.v) == 0 {
			return false
		}
	}
	return true
}

func (c *cells) may(v int32, roles uint8) bool { return c.roles[v]&roles != 0 }

func (c *cells) hasOneRole(v int32) bool { return bits.OnesCount8(c.roles[v]) == 1 }

// waysOf returns the set of a pair's variables that the roles of its ends allow.
func (c *cells) waysOf(u, v int32) (ways uint8) {
	if c.width == 1 {
		return 1
	}
	const heavy = 1<<head | 1<<tail
	for way, possible := range [wayCount]bool{
		inHead:      c.may(u, 1<<head) && c.may(v, 1<<head),
		toTail:      c.may(u, heavy) && c.may(v, heavy) && (c.may(u, 1<<tail) || c.may(v, 1<<tail)),
		firstLight:  c.may(u, 1<<light) && c.may(v, 1<<head),
		secondLight: c.may(v, 1<<light) && c.may(u, 1<<head),
	} {
		if possible {
			ways |= 1 << way
		}
	}
	return ways
}

// push adds a cell, with a score for the variables in a set.
func (c *cells) push(u, v int32, allowed uint8, score int64) (cell int32) {
	for w := range c.width {
		c.level, c.centre = append(c.level, barred), append(c.centre, 0)
		if allowed>>w&1 == 1 {
			c.level[len(c.level)-1] = score * c.denominator
		}
	}
	c.level[len(c.level)-c.width+inHead] += c.wholeHead.rebate
	c.toll, c.filled, c.ends = append(c.toll, 0), append(c.filled, false), append(c.ends, u, v)
	return int32(len(c.toll) - 1)
}

// place returns the entry of the table that has the pair u < v, or would have it.
func (c *cells) place(u, v int32) int {
	if c.matrix {
		return int(u)*c.N + int(v)
	}
	at := random.Scaled((uint64(u)<<32|uint64(v))*random.GoldenRatio, len(c.table))
	for cell := c.table[at] - 1; cell != none && (c.ends[2*cell] != u || c.ends[2*cell+1] != v); cell = c.table[at] - 1 {
		if at++; at == len(c.table) {
			at = 0
		}
	}
	return at
}

// find returns the cell of a pair, or none.
func (c *cells) find(u, v int32) int32 { return c.table[c.place(min(u, v), max(u, v))] - 1 }

// cellFor returns the cell of the pair u < v, and adds it if need be. There must be room.
func (c *cells) cellFor(u, v int32) int32 {
	at := c.place(u, v)
	if c.table[at] == 0 {
		c.table[at] = 1 + c.push(u, v, c.waysOf(u, v), c.Unlisted(u, v))
	}
	return c.table[at] - 1
}

func (c *cells) count() int { return len(c.toll) }

func (c *cells) levelsOf(cell int32) []int64 { return c.level[int(cell)*c.width:][:c.width] }

func (c *cells) centresOf(cell int32) []int32 { return c.centre[int(cell)*c.width:][:c.width] }

func (c *cells) inertiaOf(cell int32) uint8 {
	if int(cell) < c.vertexCells {
		return c.inertia[cell]
	}
	return 0
}

func isBarred(level int64) bool { return level < barred/2 }

func clip(level, one int64) int64 { return max(0, min(one, level)) }

// setTolls gives each cell the toll at which its values add up to no more than one.
func (c *cells) setTolls(j *job.Job) {
	for cell := range int32(c.count()) {
		j.Tick(c.width)
		if c.width == 1 {
			if c.filled[cell] {
				c.toll[cell] += c.level[cell] - 2*c.one
				c.level[cell] = 2 * c.one
			}
			continue
		}
		levels, old := (*[wayCount]int64)(c.level[wayCount*cell:]), c.toll[cell]
		one := c.one << c.inertiaOf(cell)
		if old == 0 && max(0, levels[0])+max(0, levels[1])+max(0, levels[2])+max(0, levels[3]) <= one && !c.filled[cell] {
			continue
		}
		toll := tollFor(levels[0]+old, levels[1]+old, levels[2]+old, levels[3]+old, one, c.filled[cell])
		for w := range levels {
			levels[w] -= toll - old
		}
		c.toll[cell] = toll
	}
}

// tollFor returns what to take off each of four levels, so that their positive parts add up to
// at most one or, if the cell is filled, to one exactly.
func tollFor(a, b, c, d, one int64, filled bool) (toll int64) {
	a, b, c, d = max(a, b), min(a, b), max(c, d), min(c, d)
	a, c, b, d = max(a, c), min(a, c), max(b, d), min(b, d)
	b, c = max(b, c), min(b, c)
	switch {
	case b <= 0 && !filled:
		return 0
	case a-one >= b: // Any toll between the two will do, and one inside leaves both some room.
		return max(b+(a-one-b)/2, a-4*one)
	}
	if toll = (a + b - one) / 2; c > toll {
		if toll = (a + b + c - one) / 3; d > toll {
			toll = (a + b + c + d - one) / 4
		}
	}
	if filled {
		return toll
	}
	return max(0, toll)
}

// recentre moves each centre to its value. It returns the sum over the cells of their best score after the rows' charges.
func (c *cells) recentre(j *job.Job) (gain int64) {
	for cell := range int32(c.count()) {
		j.Tick(c.width)
		levels, centres, inertia := c.levelsOf(cell), c.centresOf(cell), c.inertiaOf(cell)
		best := int64(barred)
		for w, level := range levels {
			value, charged := clip(level>>inertia, c.one), level-int64(centres[w])<<inertia
			best = max(best, charged)
			levels[w], centres[w] = charged+value<<inertia, int32(value)
		}
		if best += c.toll[cell]; best > 0 || c.filled[cell] {
			gain += best
		}
	}
	return gain
}
