package proof

// BoundProof proves that every member of a class costs at least some amount. It is a
// tree of cases, each with a weighted sum of linear inequalities that hold in every
// member. docs/mathematics/bound.md gives its grammar and its limits. The empty proof proves 0.
type BoundProof struct {
	Numbers []int64
	// Vertices holds every mention of a vertex, so a caller can renumber them without reading Numbers.
	Vertices []int32
}
