// The rows as a proof names them, and the terms that each stands for. docs/mathematics/bound.md proves them.

package dual

import "math/bits"

// The roles of a vertex. Only the first two are variables: tail is what they leave.
const (
	light = iota
	head
	tail
)

// The ways in which a pair can be joined, which are its variables.
const (
	inHead = iota
	toTail
	firstLight
	secondLight
	wayCount
)

// Sets of ways.
const (
	heavyWays = 1<<inHead | 1<<toTail
	anyWay    = 1<<wayCount - 1
)

// The kinds of row, as a proof numbers them.
const (
	starRow = iota
	headRow
	nestedRow
	headEndRow
	heavyEndRow
	tailEndRow
	holeRow
	longHoleRow
	patternRow
	crossingRow
	fanRow
	wholeHeadRow
	kindCount
)

var parameterCount = [kindCount]int{starRow: 3, headRow: 1, patternRow: 3, wholeHeadRow: 2}

// parameters are a star's slopes by way, the slope of a head row, or a pattern's
// joined pairs, pairs apart and count of light vertices.
type parameters = [3]int32

// row is a kind, a number of vertices, the parameters and the vertices.
type row []int32

const rowHeader = 2 + len(parameters{})

func (r row) kind() int32            { return r[0] }
func (r row) parameters() parameters { return parameters(r[2:]) }
func (r row) vertices() []int32      { return r[rowHeader:] }

// rowList is rows end to end. It never outgrows its capacity, which is the job's memory.
type rowList []int32

// add does nothing if there is no room.
func (list *rowList) add(kind int32, p parameters, vertices ...int32) {
	if len(*list)+rowHeader+len(vertices) <= cap(*list) {
		*list = append(append(*list, kind, int32(len(vertices)), p[0], p[1], p[2]), vertices...)
	}
}

func (list rowList) all(yield func(int, row) bool) {
	for i := 0; len(list) > 0; i++ {
		r := row(list[:rowHeader+int(list[1])])
		if list = list[len(r):]; !yield(i, r) {
			return
		}
	}
}

func triangle(slope int32) int32 { return slope * (slope + 1) / 2 }

// spell gives the terms of a row and its limit. The whole head has its own file, and long holes, fans and
// patterns with light vertices are only for packings.
func (t *terms) spell(r row) {
	p, vertices := r.parameters(), r.vertices()
	switch first, second := vertices[0], vertices[1]; r.kind() {
	case starRow:
		t.star(first, vertices[1:], p)
	case headRow:
		for _, v := range vertices {
			t.vertex(v, 0, p[0], 0)
		}
		t.pairsAmong(vertices, 1<<inHead)
		t.limit += triangle(p[0])
	case nestedRow:
		t.nested(vertices)
		t.limit++
	case crossingRow:
		t.nested(vertices)
		t.pair(second, vertices[3], 1<<inHead, 1)
		t.vertex(second, 0, -1, 0)
		t.vertex(vertices[3], 0, -1, 0)
	case headEndRow:
		t.pair(first, second, 1<<inHead|1<<firstLight, 1)
		t.vertex(second, 0, -1, 0)
	case heavyEndRow:
		t.pair(first, second, heavyWays|1<<firstLight, 1)
		t.vertex(second, 0, -1, -1)
	case tailEndRow:
		t.pair(first, second, 1<<toTail, 1)
		t.vertex(first, 0, 0, -1)
		t.vertex(second, 0, 0, -1)
	case holeRow:
		t.hole(vertices)
	case patternRow:
		t.pattern(vertices, p[0], p[1])
	}
}

func (t *terms) star(center int32, leaves []int32, slopes parameters) {
	for _, v := range leaves {
		for way, slope := range slopes {
			t.pair(center, v, 1<<way, slope)
		}
	}
	if slopes[toTail] > 0 {
		t.pairsAmong(leaves, heavyWays)
	} else {
		t.pairsAmong(leaves, 1<<inHead)
	}
	room := roomOfStar(slopes)
	t.vertex(center, -room[light], -room[head], -room[tail])
}

// roomOfStar is the most that a star's pairs can add up to, by the role of its centre.
func roomOfStar(slopes parameters) [3]int32 {
	return [3]int32{
		light: triangle(slopes[firstLight]),
		head:  triangle(slopes[toTail]) + triangle(slopes[inHead]),
		tail:  2 * triangle(slopes[toTail]),
	}
}

func (t *terms) pairsAmong(vertices []int32, ways uint8) {
	for i, v := range vertices {
		for _, u := range vertices[:i] {
			t.pair(u, v, ways, -1)
		}
	}
}

// nested takes couples, each a light vertex and then its neighbour.
func (t *terms) nested(couples []int32) {
	for i := 0; i < len(couples); i += 2 {
		for k := 0; k < len(couples); k += 2 {
			if i == k {
				t.pair(couples[i], couples[k+1], 1<<firstLight, 1)
			} else {
				t.pair(couples[i], couples[k+1], 1<<firstLight, -1)
			}
		}
	}
}

func (t *terms) hole(cycle []int32) {
	chords := int32(len(cycle) - 3)
	for k, v := range cycle {
		for i, u := range cycle[:k] {
			if k-i == 1 || k-i == len(cycle)-1 {
				t.pair(u, v, anyWay, chords)
			} else {
				t.pair(u, v, anyWay, -1)
			}
		}
	}
	t.limit += chords * int32(len(cycle)-1)
}

func (t *terms) pattern(vertices []int32, joined, apart int32) {
	t.limit += int32(bits.OnesCount32(uint32(joined))) - 1
	for k, v := range vertices {
		for _, u := range vertices[:k] {
			t.pair(u, v, anyWay, joined&1-apart&1)
			joined, apart = joined>>1, apart>>1
		}
	}
}

// pairBits returns the parameter for a set of a pattern's pairs, in which i < k is bit k(k-1)/2 + i.
func pairBits(sets []uint64) (pairs int32) {
	for k, set := range sets {
		pairs |= int32(set&(1<<k-1)) << (k * (k - 1) / 2)
	}
	return pairs
}
