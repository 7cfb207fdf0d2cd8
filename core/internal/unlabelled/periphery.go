// The light vertices that a member has whatever its weights. O(n) time.

package unlabelled

import "libptg/core/internal/job"

// Periphery returns, in scratch, which positions of a canonical sequence are light in a way
// that no isomorphism changes. A unit interval graph has none. Otherwise they are the light
// vertices of the first component's path, the standard one if it has one, less the two that
// may trade places with a heavy vertex: one with an adjacent twin, and one that a rival path moves.
func Periphery(j *job.Job, f []int32) []bool {
	peripheral := job.Make[bool](j, len(f))
	if len(f) == 0 {
		return peripheral
	}
	defer j.Release(j.Mark())
	if f = f[:ComponentStarts(j, f)[1]]; isUnit(f) {
		return peripheral
	}
	p, moved := newPath(j, len(f)), int32(-1)
	if p.readStandard(f) {
		p.light = int(p.last) + 1
	} else if p.readSecond(f) {
		p.read(f)
		moved = p.remainderStart()
	}
	onlyIn := job.Make[int32](j, int(p.last)+1) // by clique, how many vertices are in no other
	for v, left := range p.left {
		if left == p.right[v] {
			onlyIn[left]++
		}
	}
	for v, left := range p.left {
		peripheral[v] = left == p.right[v] && int(left) < p.light && onlyIn[left] == 1 && left != moved
	}
	return peripheral
}
