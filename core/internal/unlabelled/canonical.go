// The canonical sequence of a member, from any of its sequences, in O(n) time
// (Theorem 5 of docs/mathematics/structure.md).

package unlabelled

import (
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
)

// Canonicalize replaces a sequence by the canonical one of its graph, and
// rearranges the vertices at its positions to match.
func Canonicalize(j *job.Job, f, vertices []int32) {
	defer j.Release(j.Mark())
	whole, starts := arrangement{vertices, f}, ComponentStarts(j, f)
	scratch := job.Make[int32](j, len(f))
	for i := range len(starts) - 1 {
		part := whole.slice(int(starts[i]), int(starts[i+1]))
		j.Tick(len(part.order))
		shift(part.sequence, -starts[i])
		canonicalizeComponent(j, part, scratch)
	}
	if len(starts) > 2 {
		joinComponents(j, whole, starts)
	}
}

// joinComponents puts the components in canonical order. Their entries come in relative
// to each component's start, and go out as positions in the whole.
func joinComponents(j *job.Job, whole arrangement, starts []int32) {
	unsorted, at := arrangement{job.Clone(j, whole.order), job.Clone(j, whole.sequence)}, 0
	for _, i := range sortComponents(j, unsorted.sequence, starts) {
		from := unsorted.slice(int(starts[i]), int(starts[i+1]))
		j.Tick(len(from.order))
		shift(from.sequence, int32(at))
		whole.slice(at, len(whole.order)).set(from)
		at += len(from.order)
	}
}

func shift(f []int32, by int32) {
	for i := range f {
		f[i] += by
	}
}

// canonicalizeComponent is Canonicalize for a connected member.
func canonicalizeComponent(j *job.Job, a arrangement, scratch []int32) {
	f := a.sequence
	if !isUnit(f) {
		sortByEntry(j, a.slice(endingWithTurn(f, turn(f))))
	}
	if isUnit(f) {
		if mirrorIsSmaller(f) {
			a.mirror(scratch)
		}
	} else if mayHaveRival(f, turn(f)) {
		defer j.Release(j.Mark())
		if p := newPath(j, len(f)); p.rivalIsCanonical(f) {
			csr.Rename(p.rival.order, a.order)
			a.set(p.rival)
		}
	}
}

// sortByEntry sorts vertices that all end in the same clique. No entry needs to change,
// because entries point only to the first position of such a group.
func sortByEntry(j *job.Job, a arrangement) {
	defer j.Release(j.Mark())
	positions := job.Identity(j, len(a.order))
	sorter := keysort.New(j, len(positions), int(slices.Max(a.sequence)))
	sorter.Sort(positions, a.sequence)
	sorted := arrangement{job.Clone(j, positions), positions}
	csr.Rename(sorted.order, a.order)
	csr.Rename(sorted.sequence, a.sequence)
	a.set(sorted)
}

// ComponentStarts returns the first position of each component, and then len(f).
func ComponentStarts(j *job.Job, f []int32) []int32 {
	n := len(f)
	starts, next, least := job.Make[int32](j, n+1), n, int32(n)
	starts[n] = int32(n)
	for i := n - 1; i >= 0; i-- {
		if least = min(least, f[i]); int(least) == i {
			next--
			starts[next] = least
		}
	}
	return starts[next:]
}

// sortComponents returns the components in canonical order: one that is no unit
// interval graph, then the others by falling size and rising sequence. The entries
// of each component are relative to its start.
func sortComponents(j *job.Job, sequences, starts []int32) []int32 {
	sorter := keysort.New(j, len(starts)-1, len(sequences))
	components, key := job.Identity(j, len(starts)-1), job.Make[int32](j, len(starts)-1)
	for i := range components {
		if key[i] = starts[i] - starts[i+1]; !isUnit(sequences[starts[i]:starts[i+1]]) {
			key[i] = -int32(len(sequences))
		}
	}
	sorter.Sort(components, key)
	for rest := components; len(rest) > 0; {
		count := 1
		for count < len(rest) && key[rest[count]] == key[rest[0]] {
			count++
		}
		// A radix sort of the components of one size. The keys are differences of entries:
		// they give the same order, and add up to less than the size, so the sort is linear.
		for k := starts[rest[0]+1] - starts[rest[0]] - 1; k > 0 && count > 1; k-- {
			j.Tick(count)
			for _, i := range rest[:count] {
				key[i] = sequences[starts[i]+k] - sequences[starts[i]+k-1]
			}
			sorter.Sort(rest[:count], key)
		}
		rest = rest[count:]
	}
	return components
}
