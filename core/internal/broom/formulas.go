// The weights in the proof of Rong, Cao and Wang's Theorem 3.5. O(n) operations on
// rationals of O(n log n) bits.

package broom

import (
	"math/big"

	"libptg/core/internal/job"
)

// MaxPublished limits PublishedWeights, whose denominators grow like n^n.
const MaxPublished = 1000

// PublishedWeights returns weights by position from the two formulas in Rong,
// Cao and Wang's proof of their characterisation, and the threshold 2n².
// Further components, which the proof sets aside, start one threshold higher.
func (m *Ordering) PublishedWeights(j *job.Job) (weights []*big.Rat, threshold *big.Rat) {
	n, p := int64(len(m.Order)), int64(m.Light)
	threshold = big.NewRat(max(1, 2*n*n), 1)
	q := p + 1 // the paper counts from 1
	if isolated := m.isolated(); isolated < m.Light {
		q = int64(m.Lo[isolated]) + 1
	}
	firstFormula := func(i, s int64) int64 {
		switch seesLight := s <= p; {
		case i < q && !seesLight:
			return (2*n-p)*n - (n - i)
		case i < q:
			return (2*n-s)*n + i
		case seesLight:
			return (2*n+s)*n - (n - i)
		default:
			return (2*n+p)*n + i
		}
	}

	one := big.NewRat(1, 1)
	for at := range m.Order {
		j.Poll()
		i, w := int64(at+1), new(big.Rat)
		switch s := m.first(at); {
		case at < m.Light:
			w.SetInt64(i * n)
		case s == m.Light:
			w.SetInt64(firstFormula(i, int64(m.Lo[at])+1))
		case s == at:
			w.Add(weights[at-1], threshold).Add(w, one)
		case m.first(s) == s:
			w.Add(weights[at-1], one)
		default:
			w.Sub(weights[s], weights[s-1]).Mul(w, big.NewRat(i, n)).Add(w, weights[s-1]).Add(w, threshold)
		}
		weights = append(weights, w)
	}
	return weights, threshold
}
