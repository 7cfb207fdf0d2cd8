// What can be read off the sequence of a connected member, without making its path:
// whether its order is normal (Lemma 1 of docs/mathematics/structure.md), whether it may have a
// second path (Lemma 3), and its mirror image. Each function takes O(n) time.

package unlabelled

import (
	"iter"
	"slices"
)

// arrangement is an order of vertices, with its sequence.
type arrangement struct{ order, sequence []int32 }

func (a arrangement) slice(start, end int) arrangement {
	return arrangement{a.order[start:end], a.sequence[start:end]}
}

func (a arrangement) set(b arrangement) {
	copy(a.order, b.order)
	copy(a.sequence, b.sequence)
}

// lastBelow returns the last position whose entry is below a positive bound.
func lastBelow(f []int32, turn int, bound int32) int {
	at := turn
	for at+1 < len(f) && f[at+1] < bound {
		at++
	}
	return at
}

// endingWithTurn returns the positions of the vertices that are not nested and have the
// same last clique as the vertex at the turn. If start is the turn, the order is normal;
// if not, sorting these vertices by their entries makes it so.
// The turn must be after position 1.
func endingWithTurn(f []int32, turn int) (start, end int) {
	lastNeighbour := lastBelow(f, turn, int32(turn)+1)
	// A vertex is nested if it starts later than the first vertex that ends after the turn's.
	end, laterEntry := len(f), int32(len(f))
	if lastNeighbour+1 < len(f) {
		end = int(f[lastNeighbour+1])
		laterEntry = f[end]
	}
	// The turn's last clique begins at that neighbour's entry, or at the last light vertex.
	start = turn
	for start > int(f[lastNeighbour]) && int(f[start]) != start && f[start-1] <= laterEntry {
		start--
	}
	return start, end
}

// mayHaveRival reports whether a vertex of the first clique is in the last but one.
// If not, a graph that is no unit interval graph has only one path.
func mayHaveRival(f []int32, turn int) bool {
	beyond := lastBelow(f, turn, int32(lastBelow(f, turn, 1))+1) + 1
	return beyond == len(f) || f[beyond] == f[len(f)-1]
}

// mirrored yields each position of an umbrella sequence with the entry that it has
// in the reverse order, counted from 0.
func mirrored(f []int32) iter.Seq2[int, int32] {
	return func(yield func(int, int32) bool) {
		last := int32(len(f) - 1)
		latest := last // among last-i and its neighbours
		for i := range f {
			for f[latest]-f[0] > last-int32(i) {
				latest--
			}
			if !yield(i, last-latest) {
				return
			}
		}
	}
}

// mirrorIsSmaller compares an umbrella sequence with that of the reverse order.
func mirrorIsSmaller(f []int32) bool {
	for i, entry := range mirrored(f) {
		if own := f[i] - f[0]; entry != own {
			return entry < own
		}
	}
	return false
}

// mirror reverses an umbrella ordering.
func (a arrangement) mirror(scratch []int32) {
	for i, entry := range mirrored(a.sequence) {
		scratch[i] = entry
	}
	copy(a.sequence, scratch)
	slices.Reverse(a.order)
}
