package proof

// Costs bounds, from both sides, what the cheapest member costs.
//
// Joining a pair scores strength / Cutoff - 1, rounded to the nearest millionth with
// halves away from zero, or 0 if the pair is unobserved or within a mode. A member's
// cost is the positive scores that it leaves out and the negative ones that it takes
// in, without their signs. For a plain graph that is its number of edits.
type Costs struct {
	Cutoff float64
	// Cost and Bound count in parts, of which Unit make 1. It divides 1,000,000.
	Unit int64
	// Cost is that of the fit's member. No member of its class costs less than Bound.
	Cost, Bound int64
	// Proved says that Cost is Bound. If it is false, the cost may still be the least.
	Proved bool
	// Proof shows Bound, unless the obstructions of a plain graph's fit do.
	Proof BoundProof
	// Filled, by vertex, counts the member's pairs that are unobserved or within a
	// mode, and so are no edits. It is empty if there is no such pair.
	Filled []int32
}
