// An exactly uniform canonical sequence, in expected O(n) time. Walks of n - 1
// steps up and n - 1 down correspond one to one to candidates (Lemma 6 of
// docs/mathematics/structure.md), so a walk is drawn until its candidate has no flaw.

package unlabelled

import (
	"encoding/binary"
	"math"
	"math/rand/v2"

	"libptg/core/internal/job"
)

// Sample returns a canonical sequence in scratch. A connected one needs n > 0.
func Sample(j *job.Job, n int, connected bool, seed uint64) []int32 {
	f := job.Make[int32](j, n)
	if n <= 1 {
		return f
	}
	defer j.Release(j.Mark())
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], seed)
	random := rand.New(rand.NewChaCha8(key))
	walk, levels, scratch := job.Make[bool](j, 2*(n-1)), job.Make[int32](j, n+1), newPath(j, n)
	for {
		drawWalk(j, walk, connected, random)
		if decodeWalk(j, walk, f, levels); scratch.flaw(f) == flawless {
			return f
		}
	}
}

// FewestLikelyEdges returns a number of edges that a sample almost certainly exceeds.
func FewestLikelyEdges(n int) int { return int(float64(n)*math.Sqrt(float64(n))) / 4 }

// drawWalk makes half the steps true, for up, with each choice equally likely.
func drawWalk(j *job.Job, walk []bool, startUp bool, random *rand.Rand) {
	ups := uint64(len(walk) / 2)
	for i := range walk {
		j.Tick(1)
		if walk[i] = i == 0 && startUp || random.Uint64N(uint64(len(walk)-i)) < ups; walk[i] {
			ups--
		}
	}
}

// decodeWalk writes the candidate of a walk into f, with levels as scratch.
//
// Each piece of the walk between two visits to zero is a tree. The pieces below
// zero that come first are further components, and the rest make the first one.
func decodeWalk(j *job.Job, walk []bool, f, levels []int32) {
	end := len(f)
	for len(walk) > 0 && !walk[0] {
		length := pieceLength(walk)
		end -= length / 2
		layOut(j, walk[:length], f, end, levels)
		walk = walk[length:]
	}
	// layOut made every root a light vertex. Those of the pieces above zero stay light,
	// except the first. The others become the falling vertices, from the turn backwards.
	falling, lastLight := layOut(j, walk, f, 1, levels), int32(0)
	for at := 0; at < len(walk); at += pieceLength(walk[at:]) {
		if at > 0 && walk[at] {
			lastLight++
		} else {
			f[falling] = lastLight
			falling--
		}
	}
}

// pieceLength returns the number of steps until a walk is back at zero.
func pieceLength(walk []bool) int {
	length := 1
	for depth := 1; depth > 0; length++ {
		if depth--; walk[length] == walk[0] {
			depth += 2
		}
	}
	return length
}

// layOut numbers the nodes of a walk's trees in breadth-first order from start,
// and returns the number of trees. The entry of a root is itself, and of any other
// node its parent. A step away from zero enters a new node.
func layOut(j *job.Job, walk []bool, f []int32, start int, levels []int32) (trees int) {
	j.Tick(len(walk))
	next := levels[:len(walk)/2+1] // first the size of each level, then its next position
	clear(next)
	eachNode(walk, func(depth int) { next[depth]++ })
	trees = int(next[0])
	position := int32(start)
	for depth := 0; next[depth] > 0; depth++ {
		next[depth], position = position, position+next[depth]
	}
	eachNode(walk, func(depth int) {
		node := next[depth]
		next[depth]++
		f[node] = next[max(depth-1, 0)] - 1
	})
	return trees
}

// eachNode visits the depths of the nodes in depth-first order. A root has depth 0.
func eachNode(walk []bool, visit func(depth int)) {
	depth, away := 0, false
	for _, step := range walk {
		if depth == 0 {
			away = step
		}
		if step == away {
			visit(depth)
			depth++
		} else {
			depth--
		}
	}
}
