package dual

import (
	"math/bits"

	"libptg/core/internal/job"
)

// terms collects one row in the variables of a case, and leaves out those that the case bars.
type terms struct {
	*cells
	limit int32
	// plus and ofVertices have a variable and its coefficient in turn. minus has the variables whose coefficient is -1.
	plus, ofVertices, minus []int32
}

func newTerms(j *job.Job, c *cells) terms {
	size := min(c.N, maxRowSize)
	list := func(length int) []int32 { return job.Make[int32](j, length)[:0] }
	return terms{cells: c, plus: list(2 * wayCount * (size + 32)), ofVertices: list(4 * size), minus: list(wayCount * size * size / 2)}
}

func (t *terms) clear() {
	t.limit, t.plus, t.ofVertices, t.minus = 0, t.plus[:0], t.ofVertices[:0], t.minus[:0]
}

// pair adds a set of the ways to join u, as the first end, with v. The coefficient is at least -1.
func (t *terms) pair(u, v int32, ways uint8, coefficient int32) {
	if t.width == 1 {
		ways = ways >> toTail & 1
	} else if u > v {
		ways = ways&heavyWays | ways>>firstLight&1<<secondLight | ways>>secondLight&1<<firstLight
	}
	if ways == 0 || coefficient == 0 {
		return
	}
	first := t.cellFor(min(u, v), max(u, v)) * int32(t.width)
	for ; ways != 0; ways &= ways - 1 {
		switch variable := first + int32(bits.TrailingZeros8(ways)); {
		case isBarred(t.level[variable]):
		case coefficient < 0:
			t.minus = append(t.minus, variable)
		default:
			t.plus = append(t.plus, variable, coefficient)
		}
	}
}

// vertex adds a coefficient for each role of v.
func (t *terms) vertex(v, ifLight, ifHead, ifTail int32) {
	coefficients := [...]int32{light: ifLight, head: ifHead, tail: ifTail}
	if t.hasOneRole(v) {
		t.limit -= coefficients[bits.TrailingZeros8(t.roles[v])]
		return
	}
	t.limit -= ifTail
	for role, coefficient := range coefficients {
		if coefficient != ifTail && t.may(v, 1<<role) {
			t.ofVertices = append(t.ofVertices, v*wayCount+int32(role), coefficient-ifTail)
		}
	}
}
