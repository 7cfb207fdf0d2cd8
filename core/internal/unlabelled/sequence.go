// Package unlabelled works with paired threshold graphs up to isomorphism: it
// gives each a canonical sequence, and lists, samples and counts them.
// docs/mathematics/structure.md has the proofs, under the names used here.
//
// The sequence of a broom ordering holds, for each position, the earliest
// position among it and its neighbours, so that i < k are adjacent exactly when
// f[k] <= i. It counts up through the light vertices, then never rises, then
// never falls. The other terms of that page are:
//
//	entry      a value of the sequence
//	turn       the position from which the sequence never falls
//	path       the maximal cliques, in the order that a broom ordering gives them
//	nested     a vertex is, if another starts in an earlier clique and ends in a later one
//	normal     the one ordering that is chosen for each path
//	rival      the other path of the same graph, which may give the canonical sequence
//	remainder  what is left after deleting universal and isolated vertices while there are any
package unlabelled

import (
	"encoding/binary"

	"libptg/core/internal/broom"
	"libptg/core/internal/job"
)

// CodeVersion names both the choice of the canonical sequence and its encoding.
const CodeVersion = 1

// Sequence returns the sequence of a broom ordering, in scratch.
func Sequence(j *job.Job, m *broom.Ordering) []int32 {
	f := job.Clone(j, m.Lo)
	for i := range m.Light {
		f[i] = int32(i)
	}
	return f
}

// Encode returns, in scratch, CodeVersion and then the steps from each entry of
// f to the next as signed varints, starting from 0.
func Encode(j *job.Job, f []int32) []byte {
	// The steps' sizes add up to at most 3n, and a step takes a second byte only from 64 on.
	code := append(job.Make[uint8](j, 1+len(f)+3*len(f)/64)[:0], CodeVersion)
	var previous int32
	for _, entry := range f {
		code, previous = binary.AppendVarint(code, int64(entry-previous)), entry
	}
	return code
}

// Weigh fills ascending weights for the graph of a canonical sequence and
// returns their threshold, in O(n) time.
func Weigh(j *job.Job, f []int32, weights []int64) (threshold int64) {
	defer j.Release(j.Mark())
	byPosition, threshold := asOrdering(j, f).Weights(j)
	copy(weights, byPosition)
	return threshold
}

// asOrdering returns the graph of a canonical sequence, with its vertices in that order.
func asOrdering(j *job.Job, f []int32) *broom.Ordering {
	order := job.Identity(j, len(f))
	m := &broom.Ordering{Order: order, Position: order, Light: lightCount(f), Lo: job.Clone(j, f), Hi: job.Make[int32](j, len(f))}
	for i, earliest := range f {
		m.Hi[earliest] = int32(i)
	}
	for i := 1; i < len(f); i++ {
		m.Hi[i] = max(m.Hi[i], m.Hi[i-1])
	}
	neighbour := m.Light
	for x := m.Light - 1; x >= 0; x-- {
		for neighbour < len(f) && int(f[neighbour]) > x {
			neighbour++
		}
		m.Lo[x] = int32(neighbour)
	}
	return m
}

// lightCount returns for how many entries f counts up.
func lightCount(f []int32) (count int) {
	for count < len(f) && f[count] == int32(count) {
		count++
	}
	return count
}

// turn returns the first position after 0 that is adjacent to 0, or len(f).
// From there on f never falls.
func turn(f []int32) int {
	at := min(1, len(f))
	for at < len(f) && f[at] != 0 {
		at++
	}
	return at
}

// isUnit reports whether the normal sequence of a connected graph is that of a
// unit interval graph.
func isUnit(f []int32) bool { return len(f) == 1 || f[1] == 0 }
