// Reads the proof of a lower bound: a tree of cases, with rows in each. The tree is
// given in preorder, so it cannot leave out a case without ending too soon.

package checker

import (
	"math"
	"math/bits"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// A case starts with one of these, or with a role to split on whether a vertex has it.
const (
	splitOnPair = roleCount + iota
	noSplit
)

// The limits of a proof.
const (
	maxDepth    = 256
	maxPatterns = 1024
	// Its two arrays hold at most baseLength + lengthPerItem·(n + m) entries together.
	lengthPerItem = 256
)

// baseLength is a variable so that a test can reach it.
var baseLength = 1 << 26

// roleSet has a bit for each role.
type roleSet = uint8

var rolesOfClass = map[proof.Class]roleSet{
	proof.PairedThreshold: 1<<light | 1<<head | 1<<tail,
	proof.Threshold:       1<<light | 1<<head,
	proof.UnitInterval:    1 << tail,
}

// assumption says whether a case has the pair u < v joined.
type assumption struct {
	u, v   int32
	joined bool
}

// boundChecker reads one proof from start to end.
type boundChecker struct {
	*Costs
	class       proof.Class
	unread      proof.BoundProof
	denominator int64
	place       []int32 // all none between rows
	forbidden   map[pattern]bool

	// What the case at hand assumes.
	roles       []roleSet // by vertex
	assumptions []assumption
}

// provedBound returns the cost below which the proof shows that there is no member, and
// raises an ErrRejected if it is not a proof. Each case takes O((n + m) log n) time,
// and as much for each pair of vertices in one of its rows, wide rows aside.
func (c *Costs) provedBound(class proof.Class, p proof.BoundProof) int64 {
	length := len(p.Numbers) + len(p.Vertices)
	if length == 0 {
		return 0
	}
	if most := min(baseLength+lengthPerItem*(c.n+len(c.entries)/2), math.MaxInt32); length > most {
		fault.Raise(fault.ErrLimit, "the bound's proof has %d entries, past the limit of %d for this graph", length, most)
	}
	defer c.j.Release(c.j.Mark())
	b := &boundChecker{
		Costs: c, class: class, unread: p, place: c.table(), forbidden: map[pattern]bool{},
		roles: job.Filled(c.j, c.n, rolesOfClass[class]),
	}
	b.denominator = b.number("denominator", 1, maxMagnitude)
	gain := b.mostGainInCase(0) / b.denominator // rounded down, as a sum of scores is whole
	if len(b.unread.Numbers)+len(b.unread.Vertices) != 0 {
		reject("the bound's proof goes on after its last case")
	}
	return max(0, c.total-gain)
}

// mostGainInCase reads a case, and bounds the gain of its members, times the denominator.
func (b *boundChecker) mostGainInCase(depth int) int64 {
	split := b.number("kind of case", 0, noSplit)
	if split == noSplit {
		return b.mostGainByRows()
	}
	if depth == maxDepth {
		fault.Raise(fault.ErrLimit, "the bound's proof has cases past the limit of %d deep", maxDepth)
	}
	if split == splitOnPair {
		ends, before := b.distinctVertices(2), b.assumptions
		u, v := min(ends[0], ends[1]), max(ends[0], ends[1])
		b.assumptions = append(before, assumption{u, v, true})
		joined := b.mostGainInCase(depth + 1)
		b.assumptions = append(before, assumption{u, v, false})
		apart := b.mostGainInCase(depth + 1)
		b.assumptions = before
		return max(joined, apart)
	}
	v := b.distinctVertices(1)[0]
	before := b.roles[v]
	b.roles[v] = before & (1 << split)
	with := b.mostGainInCase(depth + 1)
	b.roles[v] = before &^ (1 << split)
	without := b.mostGainInCase(depth + 1)
	b.roles[v] = before
	return max(with, without)
}

// readRow rejects a row that does not hold in every member of the class.
func (b *boundChecker) readRow() (r row) {
	r.kind = b.number("kind of row", 0, lastKind)
	r.multiplier = b.number("multiplier", 0, maxMagnitude)
	shape := shapes[r.kind]
	r.vertices = b.distinctVertices(b.number("size of row", shape.fewest, shape.most))
	r.parameters = b.unread.Numbers
	for range shape.parameters {
		b.number("parameter", 0, shape.largestParameter)
	}
	r.parameters = r.parameters[:shape.parameters]
	if r.kind == patternRow {
		b.requireForbidden(r.pattern())
	}
	return r
}

func (b *boundChecker) requireForbidden(p pattern) {
	if b.forbidden[p] {
		return
	}
	if len(b.forbidden) == maxPatterns {
		fault.Raise(fault.ErrLimit, "the bound's proof has more patterns than the limit of %d", maxPatterns)
	}
	b.j.Tick(1 << 16)
	if p.joined&p.apart != 0 || (p.joined|p.apart)>>pairBit(0, p.size) != 0 || p.light > int64(p.size) {
		reject("the bound's proof has %d, %d, %d, which is no pattern on %d vertices", p.joined, p.apart, p.light, p.size)
	}
	if p.occursIn(b.class) {
		reject("the bound's proof forbids the pattern %d, %d, %d on %d vertices, which a %v graph can have", p.joined, p.apart, p.light, p.size, b.class)
	}
	b.forbidden[p] = true
}

func (b *boundChecker) number(what string, least, most int64) int64 {
	if len(b.unread.Numbers) == 0 {
		reject("the bound's proof ends where it needs a %s", what)
	}
	number := b.unread.Numbers[0]
	if number < least || number > most {
		reject("the bound's proof has %d for a %s, which must be from %d to %d", number, what, least, most)
	}
	b.unread.Numbers = b.unread.Numbers[1:]
	return number
}

func (b *boundChecker) distinctVertices(count int64) []int32 {
	if count > int64(len(b.unread.Vertices)) {
		reject("the bound's proof ends where it needs a vertex")
	}
	vertices := b.unread.Vertices[:count]
	b.unread.Vertices = b.unread.Vertices[count:]
	b.j.Tick(len(vertices))
	fillPlaces(b.place, vertices, "a row or a split of the bound's proof", fault.ErrRejected)
	for _, v := range vertices {
		b.place[v] = none
	}
	return vertices
}

// maxMagnitude is the largest of any product or sum, so that two of them add without overflow.
const maxMagnitude = 1<<62 - 1

// addProduct adds factor·coefficient to a sum, exactly or not at all. The factor is not negative.
func addProduct(sum *int64, factor, coefficient int64) {
	high, low := bits.Mul64(uint64(factor), uint64(max(coefficient, -coefficient)))
	if *sum += factor * coefficient; high != 0 || low > maxMagnitude || max(*sum, -*sum) > maxMagnitude {
		fault.Raise(fault.ErrLimit, "a sum in the bound's proof reaches the limit of 2^62")
	}
}
