// The number of unlabelled members, from the generating functions of Theorem 7
// of docs/mathematics/structure.md. It takes O(n) operations on integers of O(n) bits for
// the connected ones, and O(n²) for all.

package unlabelled

import (
	"math/big"

	"libptg/core/internal/job"
)

// Count returns the number of members on n vertices.
func Count(j *job.Job, n int, connected bool) *big.Int {
	// A series takes about n²/8 bytes of the Go heap, and garbage is not freed at once.
	j.Reserve(4 * n * n)
	central := centralBinomials(n)
	umbrellas, units := unitCounts(central)
	members := connectedCounts(central, umbrellas, units)
	if connected {
		return members[n]
	}
	// At most one component is no unit interval graph.
	first := members.minus(units)
	first[0].SetInt64(1)
	return coefficient(j, first, multisets(j, units), n)
}

// connectedCounts counts all paths, and subtracts the extra paths of the graphs that have
// several: threshold graphs, unit interval graphs, two cliques and bulls.
func connectedCounts(central, umbrellas, units series) series {
	n := len(central) - 1
	x := func(power int) series { return monomial(n, power) }

	sequences := central.shifted(1).halved().plus(x(1)) // halving loses the single vertex
	paths := sequences.minus(central.shifted(3).over(2, 1))

	threshold := x(4).over(2, 1).over(2, 1)
	unit := umbrellas.minus(units).minus(x(4).over(1, 1).over(1, 1))
	remainders := x(2).over(2, 1).minus(x(2).over(2, 2)).halved().minus(x(3).over(1, 1))
	twoCliques := remainders.shifted(2).over(1, 1).over(2, 1)
	bulls := x(6).over(2, 1).over(2, 1).minus(x(6).over(1, 1).over(1, 1)).over(1, 2)
	return paths.minus(threshold).minus(unit).minus(twoCliques).minus(bulls)
}

// unitCounts counts connected umbrella sequences, and their graphs. A graph has two
// sequences that mirror each other, or one that is symmetric.
func unitCounts(central series) (umbrellas, graphs series) {
	umbrellas, symmetric := zeros(len(central)-1), zeros(len(central)-1)
	for k := 1; k < len(central); k++ {
		umbrellas[k].Quo(central[k-1], big.NewInt(int64(k)))
		symmetric[k].Rsh(central[k/2], uint(1-k%2)) // C(k-1, ⌊(k-1)/2⌋)
	}
	return umbrellas, umbrellas.plus(symmetric).halved()
}

// centralBinomials returns C(2k, k) for k up to n, the series of 1/√(1-4x).
func centralBinomials(n int) series {
	s := monomial(n, 0)
	for k := 1; k <= n; k++ {
		s[k].Mul(s[k-1], big.NewInt(int64(4*k-2))).Quo(s[k], big.NewInt(int64(k)))
	}
	return s
}

// multisets is the Euler transform: it counts graphs, given the counts of their components.
func multisets(j *job.Job, components series) series {
	n := len(components) - 1
	divisorSums := zeros(n)
	for d := 1; d <= n; d++ {
		term := new(big.Int).Mul(components[d], big.NewInt(int64(d)))
		for k := d; k <= n; k += d {
			divisorSums[k].Add(divisorSums[k], term)
		}
	}
	graphs := monomial(n, 0)
	for k := 1; k <= n; k++ {
		graphs[k].Quo(coefficient(j, divisorSums, graphs, k), big.NewInt(int64(k)))
	}
	return graphs
}
