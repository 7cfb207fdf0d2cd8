package checker

import "libptg/core/proof"

// provedBound knows only the empty proof, which proves 0.
func (c *Costs) provedBound(_ proof.Class, p proof.BoundProof) int64 {
	if len(p.Numbers)+len(p.Vertices) != 0 {
		reject("the bound's proof is not empty")
	}
	return 0
}

func addProduct(sum *int64, factor, coefficient int64) { *sum += factor * coefficient }
