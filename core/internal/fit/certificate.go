// Between a member and its yes, with no list of edges: one with two modes may have far
// more of them than its network. O(n) time, and the sorting of the weights.

package fit

import (
	"math"

	"libptg/core/internal/broom"
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/weighting"
	"libptg/core/proof"
)

// SequenceOf returns, in scratch, the member that the positive weights of a yes give.
func SequenceOf(j *job.Job, yes *proof.Certificate) costs.Sequence {
	w := weighting.Weighting[int64]{Weights: yes.Weights, Sum: yes.Threshold, Difference: yes.Threshold}
	switch yes.Class {
	case proof.Threshold:
		w.Difference = math.MaxInt64
	case proof.UnitInterval:
		w.Sum = 1
	}
	order := w.Order(j)
	first, _ := w.Windows(j, order)
	for i := range first {
		first[i] = min(first[i], int32(i))
	}
	return costs.Sequence{Order: order, First: first}
}

// Certify returns the yes of a member of a class. Its weights rise along the member's order.
func Certify(j *job.Job, member costs.Sequence, class proof.Class) proof.Certificate {
	defer j.Release(j.Mark())
	yes := proof.Certificate{Class: class, Member: true, Ordering: job.Keep(j, member.Order), Weights: job.Result[int64](j, len(member.Order))}
	if class == proof.Threshold {
		weighByPeeling(member, &yes)
		return yes
	}
	if class == proof.PairedThreshold {
		yes.LightCount = member.Light()
	}
	m := broom.Ordering{Order: member.Order, Light: yes.LightCount}
	m.Lo, m.Hi = member.Runs(j, m.Light)
	weights, threshold := m.Weights(j)
	for i, v := range member.Order {
		yes.Weights[v] = weights[i]
	}
	yes.Threshold = threshold
	return yes
}

// weighByPeeling makes a creation sequence from its end: of the vertices that are
// left, either the lightest is isolated or the heaviest is joined to all.
func weighByPeeling(member costs.Sequence, yes *proof.Certificate) {
	n, light := len(member.Order), member.Light()
	yes.Threshold = 2 * int64(n+1)
	for left, lightest, heaviest := n, 0, n-1; left > 0; left-- {
		v, weight := member.Order[heaviest], n+1+left
		if lightest < light && (heaviest < light || int(member.First[heaviest]) > lightest) {
			v, weight, lightest = member.Order[lightest], n+1-left, lightest+1
		} else {
			heaviest--
		}
		yes.Ordering[left-1], yes.Weights[v] = v, int64(weight)
	}
}

// Proofs returns what an outcome claims of some data, in memory that outlives the job.
func (o Outcome) Proofs(j *job.Job, d costs.Data, cutoff float64, unit int64, class proof.Class) (proof.Fit, proof.Costs) {
	defer j.Release(j.Mark())
	member := d.Pairs.Member(j, o.Member)
	added, removed := d.Edits(j, member)
	f := proof.Fit{
		Edited: Certify(j, o.Member, class),
		Added:  job.Keep(j, added), Removed: job.Keep(j, removed), EditCount: (len(added) + len(removed)) / 2,
		Obstructions:     proof.Groups{Starts: job.Keep(j, o.Packing.Found.Starts), Vertices: job.Keep(j, o.Packing.Found.Vertices)},
		ObstructionNames: o.Packing.Names, LowerBound: len(o.Packing.Names),
	}
	f.Optimal = f.LowerBound == f.EditCount
	return f, proof.Costs{
		Cutoff: cutoff, Unit: unit, Cost: o.Cost, Bound: o.Bound, Proved: o.Cost == o.Bound,
		Proof:  proof.BoundProof{Numbers: job.Keep(j, o.Proof.Numbers), Vertices: job.Keep(j, o.Proof.Vertices)},
		Filled: job.Keep(j, d.Filled(j, member)),
	}
}
