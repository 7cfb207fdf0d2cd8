// The clique path of a connected member, its normal order, and the only other
// path that can compete with it (Lemma 1 and Theorem 4 of docs/mathematics/structure.md).
// Each function takes O(n) time.

package unlabelled

import (
	"slices"

	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
)

// path holds the first and last clique of each vertex of one component. A vertex
// is named by its position in the sequence that was read.
type path struct {
	left, right []int32
	last        int32 // the last clique
	light       int   // the number of light vertices

	rival arrangement // see rivalIsCanonical

	key, byClique []int32
	sorter        keysort.Sorter
}

// newPath allocates a path for a component of up to n vertices.
func newPath(j *job.Job, n int) *path {
	return &path{
		left: job.Make[int32](j, n), right: job.Make[int32](j, n),
		rival: arrangement{job.Make[int32](j, n), job.Make[int32](j, n)},
		key:   job.Make[int32](j, n), byClique: job.Make[int32](j, n+1), sorter: keysort.New(j, n, 2*n),
	}
}

// rivalIsCanonical reports whether another path than that of f gives the canonical sequence,
// and if so leaves its arrangement in p.rival. The sequence f is normal, and its graph is
// connected and no unit interval graph.
func (p *path) rivalIsCanonical(f []int32) bool {
	p.read(f)
	standing := p.becomeRival()
	if standing == noRival {
		return false
	}
	rival := p.rival.slice(0, len(f))
	p.arrange(rival)
	return standing == rivalWins || slices.Compare(rival.sequence, f) < 0
}

// read sets p to the path of a sequence, which has a maximal clique for each distinct entry.
func (p *path) read(f []int32) {
	left, right := p.left[:len(f)], p.right[:len(f)]
	clear(right)
	for _, earliest := range f {
		right[earliest] = 1
	}
	clique := int32(-1)
	for v, earliest := range f {
		clique += right[v]
		right[v] = clique
		left[v] = right[earliest]
	}
	p.left, p.right, p.last, p.light = left, right, clique, lightCount(f)
}

// arrange writes the normal order: by last clique, and among equals the nested
// vertices by falling first clique, then the others by rising first clique. A
// vertex is nested if another starts before it and ends after it.
func (p *path) arrange(a arrangement) {
	reach := p.byClique[:p.last+2] // by clique, the latest end of a vertex that starts before it
	clear(reach)
	for v, left := range p.left {
		reach[left+1] = max(reach[left+1], p.right[v])
	}
	for c := 1; c < len(reach); c++ {
		reach[c] = max(reach[c], reach[c-1])
	}
	for v, left := range p.left {
		if a.order[v], p.key[v] = int32(v), left; reach[left] > p.right[v] {
			p.key[v] = -left
		}
	}
	p.sorter.Sort(a.order, p.key)
	p.sorter.Sort(a.order, p.right)

	firstToEnd, clique := p.byClique, int32(-1)
	for i, v := range a.order {
		if p.right[v] > clique {
			clique++
			firstToEnd[clique] = int32(i)
		}
		a.sequence[i] = firstToEnd[p.left[v]]
	}
}

// rivalry says which of two paths of a graph gives the canonical sequence.
type rivalry int

const (
	noRival     rivalry = iota
	smallerWins         // the one with the smaller normal sequence is canonical
	rivalWins           // the other is the standard path of a threshold graph
)

// becomeRival changes the path into its rival, if it has one. The graph must
// not be a unit interval graph, whose rival is the mirror image.
func (p *path) becomeRival() rivalry {
	first := p.remainderStart()
	if first == p.last {
		return noRival
	}
	var inner, ending, leaves, others int
	for v, left := range p.left {
		right := p.right[v]
		switch {
		case !p.inRemainder(v, first):
			continue
		case left > first && right < p.last:
			inner++
		case left == right:
			leaves++
		case right-left < p.last-first-1:
			others++
		}
		if right == p.last {
			ending++
		}
	}
	isTwoCliques, isBull := inner == 0, leaves == 2 && others == 0
	switch {
	case ending == 1:
		p.moveLastCliqueTo(first)
		return rivalWins
	case isTwoCliques || isBull:
		p.swapEndsOfRemainder(first)
		return smallerWins
	}
	return noRival
}

// remainderStart returns the first clique of the remainder: the first that holds a heavy
// vertex which is not in the last clique. If there is none, it returns the last clique.
func (p *path) remainderStart() int32 {
	first := p.last
	for v := p.light; v < len(p.left) && p.right[v] < p.last; v++ {
		first = min(first, p.left[v])
	}
	return first
}

// inRemainder reports whether v is in the remainder, whose first clique is given.
func (p *path) inRemainder(v int, first int32) bool {
	return p.left[v] > first || p.left[v] == first && p.right[v] < p.last
}

// moveLastCliqueTo makes a threshold graph's path the standard one. Just one vertex of the
// remainder may be in the last clique.
func (p *path) moveLastCliqueTo(first int32) {
	for v := range p.left {
		if p.left[v] == p.last {
			p.left[v], p.right[v] = first, first
		} else if p.inRemainder(v, first) {
			p.left[v]++
			p.right[v]++
		}
	}
}

// swapEndsOfRemainder mirrors those vertices of the remainder that are in its first or last clique.
func (p *path) swapEndsOfRemainder(first int32) {
	for v, left := range p.left {
		if right := p.right[v]; p.inRemainder(v, first) && (left == first || right == p.last) {
			p.left[v], p.right[v] = first+p.last-right, first+p.last-left
		}
	}
}
