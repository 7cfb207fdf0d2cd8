// Package random draws numbers that, unlike rand.Rand's, are the same in every version of Go.
package random

import (
	"math/bits"
	"math/rand/v2"
)

// Source is one stream of random numbers.
type Source struct{ pcg rand.PCG }

// New returns one of the independent streams of a seed.
func New(seed, stream uint64) (s Source) {
	// Streams whose states differ in a few bits start alike, so the bits are spread first.
	s.pcg.Seed(seed*GoldenRatio+stream, stream*GoldenRatio+seed)
	return s
}

// GoldenRatio is its fraction in 64 bits. Multiplying by it spreads close numbers far apart.
const GoldenRatio = 0x9e3779b97f4a7c15

// Scaled maps 64 random bits to a number from 0 to n-1.
func Scaled(random uint64, n int) int {
	high, _ := bits.Mul64(random, uint64(n))
	return int(high)
}

// Bits returns 64 random bits.
func (s *Source) Bits() uint64 { return s.pcg.Uint64() }

// Below returns a number from 0 to n-1.
func (s *Source) Below(n int) int { return Scaled(s.pcg.Uint64(), n) }

// Between returns a number from low to high.
func (s *Source) Between(low, high float64) float64 {
	const steps = 1 << 10
	return low + float64((high-low)*float64(s.Below(steps))/steps)
}

// Pick returns one of some items.
func Pick[T any](s *Source, items []T) T { return items[s.Below(len(items))] }

// Shuffle puts items in random order, and returns them.
func Shuffle[T any](s *Source, items []T) []T {
	for i := 1; i < len(items); i++ {
		other := s.Below(i + 1)
		items[i], items[other] = items[other], items[i]
	}
	return items
}
