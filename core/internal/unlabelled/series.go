package unlabelled

import (
	"math/big"

	"libptg/core/internal/job"
)

// series is the first coefficients of a power series in x. Its methods return a new one.
type series []*big.Int

// zeros returns the series 0, up to xⁿ.
func zeros(n int) series {
	s := make(series, n+1)
	for k := range s {
		s[k] = new(big.Int)
	}
	return s
}

// monomial returns a power of x, up to xⁿ.
func monomial(n, power int) series {
	s := zeros(n)
	if power <= n {
		s[power].SetInt64(1)
	}
	return s
}

func (s series) derive(set func(result series, k int)) series {
	result := zeros(len(s) - 1)
	for k := range result {
		set(result, k)
	}
	return result
}

func (s series) plus(t series) series {
	return s.derive(func(r series, k int) { r[k].Add(s[k], t[k]) })
}

func (s series) minus(t series) series {
	return s.derive(func(r series, k int) { r[k].Sub(s[k], t[k]) })
}

// halved rounds down.
func (s series) halved() series {
	return s.derive(func(r series, k int) { r[k].Rsh(s[k], 1) })
}

// shifted multiplies by a power of x.
func (s series) shifted(power int) series {
	return s.derive(func(r series, k int) {
		if k >= power {
			r[k].Set(s[k-power])
		}
	})
}

// over divides by 1 - factor·x^power.
func (s series) over(factor int64, power int) series {
	return s.derive(func(r series, k int) {
		if k >= power {
			r[k].Mul(r[k-power], big.NewInt(factor))
		}
		r[k].Add(r[k], s[k])
	})
}

// coefficient returns the coefficient of xᵏ in the product of two series.
func coefficient(j *job.Job, s, t series, k int) *big.Int {
	sum, term := new(big.Int), new(big.Int)
	for i := range k + 1 {
		j.Tick(1 + len(s[i].Bits())*len(t[k-i].Bits()))
		sum.Add(sum, term.Mul(s[i], t[k-i]))
	}
	return sum
}
