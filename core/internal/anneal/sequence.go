// Between a draft and a sequence, in time linear in the size of the draft.

package anneal

import (
	"slices"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// sequence returns the draft by rising weight, in scratch.
func (d *draft) sequence(j *job.Job, class proof.Class) costs.Sequence {
	s := costs.NewSequence(j, int(d.end))
	for _, x := range slices.Backward(d.lights) {
		s.Append(x, 0)
	}
	if class == proof.Threshold { // its chain is its nest, which starts with the heaviest
		for i := range d.nest {
			v := d.nest[len(d.nest)-1-i]
			s.Append(v, int32(i)+d.cover[v])
		}
		return s
	}
	for v := range d.chain {
		s.Append(v, d.before[v]+max(0, d.cover[v]))
	}
	return s
}

// setSequence makes the draft a sequence of the searcher's class, whose gain is known.
func (s *searcher) setSequence(sequence costs.Sequence, gain int64) {
	defer s.j.Release(s.j.Mark())
	light := sequence.Light()
	if s.class == proof.UnitInterval {
		light = 0
	}
	s.clear()
	chain, first := job.Clone(s.j, sequence.Order[light:]), job.Clone(s.j, sequence.First[light:])
	if s.class == proof.Threshold {
		slices.Reverse(chain)
		slices.Reverse(first)
	}
	for i, v := range chain {
		s.before[v] = int32(i) - max(0, first[i]-int32(light))
	}
	s.setChain(chain)
	s.setNest(chain, first, sequence.Order[:light])
	s.gain = gain
}

// setNest takes the chain, the first position that each of its vertices is joined to, and the light vertices.
func (s *searcher) setNest(chain, first, lights []int32) {
	// The nest grows outwards from the vertex that is joined to the most light ones.
	left := 0
	if len(first) > 0 {
		left = slices.Index(first, slices.Min(first))
	}
	for right := left; len(s.nest) < len(chain); {
		at := right
		if right == len(chain) || left > 0 && first[left-1] < first[right] {
			left--
			at = left
		} else {
			right++
		}
		cover := int32(len(lights)) - first[at]
		if cover <= 0 && s.class != proof.Threshold {
			break
		}
		s.nest, s.cover[chain[at]] = append(s.nest, chain[at]), cover
	}
	depth := len(s.nest)
	for _, x := range slices.Backward(lights) {
		for depth > 0 && int(s.cover[s.nest[depth-1]]) <= len(s.lights) {
			depth--
		}
		s.depth[x], s.rank[x], s.lights = int32(depth), int32(len(s.lights)), append(s.lights, x)
	}
	s.recountRows()
}
