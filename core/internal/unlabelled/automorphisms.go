// The number of automorphisms of a member (Theorem 5 of docs/mathematics/model-proofs.md). Its factors
// take O(n) time.

package unlabelled

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// MaxAutomorphismBits bounds the time of the last multiplication, which cannot be cancelled.
const MaxAutomorphismBits = 1 << 25

// AutomorphismCount returns that of the graph of a canonical sequence.
func AutomorphismCount(j *job.Job, f []int32) *big.Int {
	defer j.Release(j.Mark())
	parts, p := splitComponents(j, f), newPath(j, len(f))
	// The count is the product of the factorials of these, of which there are fewer than n.
	factors, copies := job.Make[int32](j, len(f))[:0], int32(0)
	multiply := func(factor int32) {
		if factor > 1 {
			factors = append(factors, factor)
		}
	}
	for c := range parts.count() {
		part := parts.sequence(c)
		j.Tick(len(part))
		p.automorphismFactors(part, multiply)
		if copies++; c+1 == parts.count() || !slices.Equal(part, parts.sequence(c+1)) {
			multiply(copies)
			copies = 0
		}
	}
	return productOfFactorials(j, factors)
}

// automorphismFactors is for a connected normal sequence.
func (p *path) automorphismFactors(f []int32, multiply func(int32)) {
	a := p.rival.slice(0, len(f))
	if !p.readStandard(f) {
		if p.readSecond(f) {
			if p.arrange(a); slices.Equal(a.sequence, f) {
				multiply(2)
			}
		}
		p.read(f)
	}
	p.arrange(a)
	copies := int32(0)
	for i, v := range a.order {
		if copies++; i+1 == len(f) || p.left[a.order[i+1]] != p.left[v] || p.right[a.order[i+1]] != p.right[v] {
			multiply(copies)
			copies = 0
		}
	}
	p.nonAdjacentTwins(multiply)
}

// nonAdjacentTwins reports the size of each class: a run of cliques that differ only in
// one vertex of their own.
func (p *path) nonAdjacentTwins(report func(size int32)) {
	// Between each clique and the next, some vertex ends and some vertex starts. Each
	// counts 1, or 2 if it is in another clique too, so only twins give a total of 2.
	difference := p.byClique[:p.last+1]
	clear(difference)
	for v, left := range p.left {
		step := int32(2)
		if left == p.right[v] {
			step = 1
		}
		difference[p.right[v]] = min(difference[p.right[v]]+step, 3)
		if left > 0 {
			difference[left-1] = min(difference[left-1]+step, 3)
		}
	}
	size := int32(1)
	for clique := range p.last {
		if difference[clique] == 2 {
			size++
		} else {
			report(size)
			size = 1
		}
	}
	report(size)
}

// productOfFactorials multiplies numbers of like size, which keeps the time below quadratic.
func productOfFactorials(j *job.Job, factors []int32) *big.Int {
	var size float64
	for _, factor := range factors {
		logarithm, _ := math.Lgamma(float64(factor) + 1)
		size += logarithm / math.Ln2
	}
	if size > MaxAutomorphismBits {
		fault.Raise(fault.ErrLimit, "the number of automorphisms has about %.0f bits, more than the limit of 2^25 = %d", size, MaxAutomorphismBits)
	}
	j.Reserve(4 * int(size)) // room for the product, its parts and their garbage

	var parts []*big.Int // of falling size
	mergeLast := func() {
		last := len(parts) - 1
		j.Tick(parts[last].BitLen())
		parts = append(parts[:last-1], new(big.Int).Mul(parts[last-1], parts[last]))
	}
	word := uint64(1)
	for _, factor := range factors {
		for k := uint64(2); k <= uint64(factor); k++ {
			if overflow, _ := bits.Mul64(word, k); overflow > 0 {
				parts, word = append(parts, new(big.Int).SetUint64(word)), 1
				for n := len(parts); n > 1 && parts[n-2].BitLen() < 2*parts[n-1].BitLen(); n-- {
					mergeLast()
				}
			}
			word *= k
		}
	}
	for parts = append(parts, new(big.Int).SetUint64(word)); len(parts) > 1; {
		mergeLast()
	}
	return parts[0]
}
