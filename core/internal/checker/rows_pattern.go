// Decides whether any member of a class has some pairs joined and others apart, on a
// few vertices, by trying every ordering. A member has a broom ordering, in which a
// unit interval graph needs no light vertex, and a threshold graph has all heavy ones joined.

package checker

import (
	"math/bits"

	"libptg/core/proof"
)

const (
	maxPatternSize  = 8
	maxPatternPairs = maxPatternSize * (maxPatternSize - 1) / 2
)

// pattern has two sets of pairs of its vertices. The pair i < k is bit k(k-1)/2 + i.
type pattern struct {
	size          int
	joined, apart int64
	light         int64 // how many of the first vertices are light
}

func pairBit(i, k int) int { return k*(k-1)/2 + i }

func (p pattern) joinedCount() int64 { return int64(bits.OnesCount64(uint64(p.joined))) }

// sign is 1 for a pair i < k that is joined, -1 for one that is apart, and 0 for a free one.
func (p pattern) sign(i, k int) int64 { return p.joined>>pairBit(i, k)&1 - p.apart>>pairBit(i, k)&1 }

// neighborhoods has a set of vertices for each vertex of a pattern.
type neighborhoods [maxPatternSize]uint8

func (p pattern) withSign(sign int64) (sets neighborhoods) {
	for k := range p.size {
		for i := range k {
			if p.sign(i, k) == sign {
				sets[i], sets[k] = sets[i]|1<<k, sets[k]|1<<i
			}
		}
	}
	return sets
}

// occursIn reports whether some member of a class has the pattern.
func (p pattern) occursIn(class proof.Class) bool { return p.emptyFilling(class).completes() }

func (p pattern) emptyFilling(class proof.Class) filling {
	return filling{
		class: class, light: int(p.light), joined: p.withSign(1), apart: p.withSign(-1),
		left: uint8(1)<<p.size - 1, heavy: class == proof.UnitInterval,
	}
}

// filling is the start of an ordering, with the pairs that it forces to be joined.
type filling struct {
	class         proof.Class
	light         int // as in the pattern
	joined, apart neighborhoods
	left          uint8 // the vertices that are not placed
	wanted        uint8 // those that a placed vertex is joined to, or will be
	running       uint8 // the placed vertices whose run of neighbours has begun
	heavy         bool  // whether the light vertices are all placed
}

func (f filling) completes() bool {
	for untried := f.left; untried != 0; untried &= untried - 1 {
		for _, heavy := range [...]bool{false, true} {
			if next := f; next.place(bits.TrailingZeros8(untried), heavy) && next.completes() {
				return true
			}
		}
	}
	return f.left == 0
}

// place puts v next, and reports whether a member can have it there.
func (f *filling) place(v int, heavy bool) bool {
	if heavy && v < f.light || !heavy && (f.heavy || f.wanted>>v&1 == 1) {
		return false
	}
	f.left, f.heavy = f.left&^(1<<v), heavy
	// A vertex to come that is joined to an earlier one is heavy, so v is within its run.
	forced := f.wanted & f.left
	for u := range maxPatternSize {
		// So is v within a run that has begun and must go on.
		if f.running>>u&1 == 1 && f.joined[u]&f.left != 0 {
			forced |= 1 << u
		}
	}
	if heavy && f.class == proof.Threshold {
		forced |= f.left
	}
	if forced&f.apart[v] != 0 {
		return false
	}
	for u := range maxPatternSize {
		f.joined[u] |= forced >> u & 1 << v
	}
	f.joined[v] |= forced
	f.wanted |= f.joined[v]
	if heavy {
		f.running |= f.joined[v]&^f.left | 1<<v
	}
	return true
}
