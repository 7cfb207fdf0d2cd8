// Strengths have one mean inside a member and another outside. For each kind of data, the
// log-likelihood is then a constant times the sum of strength - cutoff over the member's
// pairs, plus terms that do not depend on the member. So the cheapest member is the likeliest.

package inference

import (
	"math"

	"libptg/core/internal/costs"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Kind is what strengths are taken for. The numbers are those of the C ABI.
type Kind int32

// The kinds, of which each includes those before it.
const (
	Presence     Kind = iota + 1 // 0 or 1, by the toss of a coin
	Counts                       // whole and not negative, from a geometric distribution
	Measurements                 // from a normal distribution
)

func (k Kind) String() string {
	return [...]string{Presence: "presence", Counts: "counts", Measurements: "measurements"}[k]
}

// kindOf returns the first kind that all the strengths are of, if none is asked for.
func kindOf(d costs.Data, asked Kind) Kind {
	if asked < 0 || asked > Measurements {
		fault.Raise(fault.ErrArgument, "there is no kind of data %d", int32(asked))
	}
	kind := Presence
	for _, strength := range d.Strengths {
		switch {
		case strength == 1 || math.IsNaN(strength):
		case strength > 0 && strength == math.Trunc(strength):
			kind = max(kind, Counts)
		default:
			kind = Measurements
		}
		if asked != 0 && asked < kind {
			fault.Raise(fault.ErrArgument, "the strength %v cannot be taken for %v", strength, asked)
		}
	}
	return max(kind, asked)
}

// tally sums up some observed pairs.
type tally struct{ pairs, sum float64 }

// mean is 0 for no pairs.
func (t tally) mean() float64 { return t.sum / max(1, t.pairs) }

// smoothedMean is never 0 or, for presence, 1: those would make one more exception impossible.
func (t tally) smoothedMean() float64 { return (t.sum + 0.5) / (t.pairs + 1) }

// observed is all of some data.
type observed struct {
	costs.Data
	kind Kind
	all  tally
	// spread is the sum of the squared deviations from the mean.
	spread float64
}

func observe(j *job.Job, d costs.Data, asked Kind) observed {
	o := observed{Data: d, kind: kindOf(d, asked), all: tally{pairs: float64(possiblePairs(d.Pairs))}}
	unlisted := o.all.pairs - float64(d.Pairs.Pairs())
	for pair := range d.Pairs.Listed(j) {
		if strength := d.StrengthAt(pair.Entry); math.IsNaN(strength) {
			o.all.pairs--
		} else {
			o.all.sum += strength
		}
	}
	mean := o.all.mean()
	o.spread = unlisted * mean * mean
	for pair := range d.Pairs.Listed(j) {
		if deviation := d.StrengthAt(pair.Entry) - mean; !math.IsNaN(deviation) {
			o.spread += deviation * deviation
		}
	}
	if math.IsInf(o.all.sum, 0) || !(o.spread <= math.MaxFloat64) {
		fault.Raise(fault.ErrLimit, "the sum of the squared strengths overflows: divide them all by some large number")
	}
	return o
}

// possiblePairs counts those that are not within a mode.
func possiblePairs(g *costs.Network) int64 {
	n, rows := int64(g.N), int64(0)
	if g.InRows == nil {
		return n * (n - 1) / 2
	}
	for v := range int32(g.N) {
		rows += int64(g.Mode(v))
	}
	return rows * (n - rows)
}

// split is the observed pairs, parted by a member.
type split struct {
	observed
	inside, outside tally
}

func (o observed) splitBy(j *job.Job, member costs.Sequence) split {
	defer j.Release(j.Mark())
	m := o.Pairs.Member(j, member)
	s := split{observed: o, inside: tally{pairs: float64(m.PairsAcross())}}
	for pair := range o.Pairs.Listed(j) {
		switch strength, joined := o.StrengthAt(pair.Entry), m.Joins(pair.U, pair.V); {
		case math.IsNaN(strength) && joined:
			s.inside.pairs--
		case math.IsNaN(strength):
		case joined:
			s.inside.sum += strength
		default:
			s.outside.sum += strength
		}
	}
	s.outside.pairs = o.all.pairs - s.inside.pairs
	return s
}

// cutoff returns the strength that is as likely inside as outside. There is none unless the inside is the stronger.
func (s split) cutoff() (cutoff float64, exists bool) {
	a, b := s.inside.smoothedMean(), s.outside.smoothedMean()
	switch s.kind {
	case Presence:
		present, absent := math.Log(a/b), math.Log1p(-b)-math.Log1p(-a)
		cutoff = absent / (present + absent)
	case Counts:
		cutoff = (math.Log1p(a) - math.Log1p(b)) / (math.Log1p(1/b) - math.Log1p(1/a))
	default:
		a, b = s.inside.mean(), s.outside.mean()
		cutoff = (a + b) / 2
	}
	return cutoff, s.inside.pairs > 0 && s.outside.pairs > 0 && a > b && !math.IsNaN(cutoff) && !math.IsInf(cutoff, 0)
}

// surprise is the negative log-likelihood, in nats, at the two means.
func (s split) surprise() (nats float64) {
	if s.kind == Measurements {
		gap := s.inside.mean() - s.outside.mean()
		explained := gap * gap * (s.inside.pairs * s.outside.pairs / max(1, s.all.pairs))
		// A perfect fit would be infinitely likely.
		variance := max((s.spread-explained)/max(1, s.all.pairs), 1e-12*s.spread/max(1, s.all.pairs), 1e-300)
		return s.all.pairs / 2 * math.Log(2*math.Pi*math.E*variance)
	}
	for _, t := range []tally{s.inside, s.outside} {
		if s.kind == Presence {
			nats += xLogX(t.pairs) - xLogX(t.sum) - xLogX(t.pairs-t.sum)
		} else {
			nats += xLogX(t.pairs+t.sum) - xLogX(t.sum) - xLogX(t.pairs)
		}
	}
	return nats
}

func (o observed) surpriseOfOneMean() float64 { return split{observed: o, outside: o.all}.surprise() }

func xLogX(x float64) float64 {
	if x <= 0 {
		return 0
	}
	return x * math.Log(x)
}

// bitsSaved is, for presence, by how much a code that names the member beats one that lists
// the edges. It names an order, one of under 4ⁿ sequences, how many edges are inside, and which.
func (s split) bitsSaved() float64 {
	n := float64(s.Pairs.N)
	member := logFactorial(n) + 2*n*math.Ln2 + math.Log1p(s.inside.pairs)
	return (s.all.logChoices() - member - s.inside.logChoices() - s.outside.logChoices()) / math.Ln2
}

// logChoices is the logarithm of the number of ways to choose the edges among the pairs.
func (t tally) logChoices() float64 {
	return logFactorial(t.pairs) - logFactorial(t.sum) - logFactorial(t.pairs-t.sum)
}

func logFactorial(x float64) float64 {
	value, _ := math.Lgamma(x + 1)
	return value
}
