// The linear inequalities, or rows, that a bound is made of. Each holds in every
// member under any of its weightings; docs/mathematics/bound.md has the proofs.

package checker

// The roles that a weighting with threshold T gives to the vertices.
const (
	light = iota // below T/2
	head         // from T/2 to below 3T/2
	tail         // the rest
	roleCount
)

// The ways in which a pair can be joined.
const (
	inHead      = iota // both ends are in the head
	toTail             // neither is light, and one at least is in the tail
	firstLight         // the first is light, so the second is in the head
	secondLight        // the other way round
	wayCount
)

// These are the coefficients that a row has for one vertex, and for one pair.
type (
	byRole [roleCount]int64
	byWay  [wayCount]int64
)

func anyWay(coefficient int64) byWay {
	return byWay{coefficient, coefficient, coefficient, coefficient}
}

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
	lastKind = wholeHeadRow
)

// maxRowSize is the most vertices in a row that is not wide.
const maxRowSize = 128

// shapes says how many vertices and parameters a row of each kind has.
var shapes = [kindCount]struct{ fewest, most, parameters, largestParameter int64 }{
	starRow:      {2, maxRowSize, 3, maxRowSize},
	headRow:      {2, maxRowSize, 1, maxRowSize},
	nestedRow:    {fewest: 2, most: maxRowSize},
	crossingRow:  {fewest: 4, most: 4},
	headEndRow:   {fewest: 2, most: 2},
	heavyEndRow:  {fewest: 2, most: 2},
	tailEndRow:   {fewest: 2, most: 2},
	holeRow:      {fewest: 4, most: maxRowSize},
	longHoleRow:  {fewest: 4, most: maxVertices},
	patternRow:   {2, maxPatternSize, 3, 1<<maxPatternPairs - 1},
	wholeHeadRow: {2, maxVertices, 2, 1 << 30},
	fanRow:       {fewest: 2, most: maxRowSize},
}

// row says that the coefficients of its vertices' roles, and of the ways in which
// they are joined, add up to at most its limit.
type row struct {
	kind, multiplier int64
	parameters       []int64
	vertices         []int32
}

// isWide is true of a row whose pairs may be too many to visit.
func (r *row) isWide() bool { return r.kind == longHoleRow || r.kind == wholeHeadRow }

// rebate is the most that a wide row's left side falls when a pair is joined.
func (r *row) rebate() int64 {
	if r.kind == wholeHeadRow {
		return r.parameters[1]
	}
	return 1
}

// triangle is the most that slope·k less the pairs among k vertices can be.
func triangle(slope int64) int64 { return slope * (slope + 1) / 2 }

func (r *row) limit() int64 {
	switch size := int64(len(r.vertices)); r.kind {
	case headRow:
		return triangle(r.parameters[0])
	case nestedRow:
		return 1
	case holeRow, longHoleRow:
		return r.sideOfHole() * (size - 1)
	case patternRow:
		return r.pattern().joinedCount() + r.pattern().light - 1
	case fanRow:
		return 2
	case wholeHeadRow:
		best := size // of the head
		if r.rebate() > 0 {
			best = r.parameters[0]/r.rebate() + 1
		}
		return r.parameters[0]*best - r.rebate()*triangle(best-1)
	}
	return 0
}

// ofVertex returns the coefficients of the i-th vertex.
func (r *row) ofVertex(i int) byRole {
	switch {
	case r.kind == starRow && i == 0:
		oneClique := triangle(r.parameters[toTail])
		return byRole{
			light: -triangle(r.parameters[firstLight]),
			head:  -oneClique - triangle(r.parameters[inHead]),
			tail:  -2 * oneClique,
		}
	case r.kind == headRow, r.kind == wholeHeadRow:
		return byRole{head: r.parameters[0]}
	case r.kind == headEndRow && i == 1, r.kind == crossingRow && i%2 == 1:
		return byRole{head: -1}
	case r.kind == heavyEndRow && i == 1:
		return byRole{head: -1, tail: -1}
	case r.kind == tailEndRow:
		return byRole{tail: -1}
	case r.kind == patternRow && int64(i) < r.pattern().light:
		return byRole{light: 1}
	case r.kind == fanRow && i > 0:
		return byRole{light: -1}
	}
	return byRole{}
}

// ofPair returns the coefficients of the i-th vertex, as the first end, with the k-th.
func (r *row) ofPair(i, k int) byWay {
	ways := r.ofAscendingPair(min(i, k), max(i, k))
	if i != min(i, k) {
		ways[firstLight], ways[secondLight] = ways[secondLight], ways[firstLight]
	}
	return ways
}

func (r *row) ofAscendingPair(i, k int) (ways byWay) {
	switch r.kind {
	case starRow:
		if i == 0 {
			copy(ways[:], r.parameters)
			return ways
		}
		return byWay{inHead: -1, toTail: -min(1, r.parameters[toTail])}
	case headRow:
		return byWay{inHead: -1}
	case wholeHeadRow:
		return byWay{inHead: -r.rebate()}
	case nestedRow:
		return ofCouples(i, k)
	case crossingRow:
		ways = ofCouples(i, k)
		ways[inHead] = int64(i & k & 1) // the two neighbours are at the odd places
		return ways
	case headEndRow:
		return byWay{inHead: 1, firstLight: 1}
	case heavyEndRow:
		return byWay{inHead: 1, toTail: 1, firstLight: 1}
	case tailEndRow:
		return byWay{toTail: 1}
	case patternRow:
		return anyWay(r.pattern().sign(i, k))
	case fanRow:
		if i == 0 {
			return anyWay(1)
		}
		return anyWay(-1)
	}
	if k-i == 1 || k-i == len(r.vertices)-1 {
		return anyWay(r.sideOfHole())
	}
	return anyWay(-1)
}

// ofCouples is ofAscendingPair for vertices that come in couples: a light one, and then its neighbour.
func ofCouples(i, k int) (ways byWay) {
	if i/2 == k/2 {
		ways[firstLight] = 1
	} else if i%2 != k%2 {
		ways[firstLight+i%2] = -1
	}
	return ways
}

// sideOfHole is the coefficient of two neighbours on the cycle: the chords that filling it takes, or just one.
func (r *row) sideOfHole() int64 {
	if r.kind == longHoleRow {
		return 1
	}
	return int64(len(r.vertices)) - 3
}

func (r *row) pattern() pattern {
	return pattern{len(r.vertices), r.parameters[0], r.parameters[1], r.parameters[2]}
}
