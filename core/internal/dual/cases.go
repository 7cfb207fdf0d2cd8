// The tree of cases. The bound is that of the weakest leaf, so the weakest get the next
// turns, and one is split when a turn no longer gains much.

package dual

import (
	"cmp"
	"slices"
)

// The limits of the tree. The checker has the first too.
const (
	maxDepth  = 256
	maxLeaves = 1 << 15
	// maxEntries is the length of all the best records past which no case is split. It is half of what the checker takes of any graph.
	maxEntries = 1 << 25
)

// node is a case: the members that meet its assumption and those of its ancestors.
type node struct {
	parent  *node
	assumed assumption
	depth   int
	// cases has the one in which their assumption holds, and then the other. They are nil in a leaf.
	cases [2]*node
	// gain is the most that a member can gain here, by the best record of this case or of a wider one.
	gain int64
	// best has proved the least gain, and latest is to go on from. Either may be nil.
	best, latest *record
	counted      int // of its entries, in those of the tree
}

func (n *node) assumptions() []assumption {
	all := make([]assumption, n.depth)
	for ; n.parent != nil; n = n.parent {
		all[n.depth-1] = n.assumed
	}
	return all
}

func (n *node) hasHadATurn() bool { return n.latest != nil || n.cases[0] != nil }

// start returns the record that the next turn takes up.
func (n *node) start() *record {
	for ; n != nil; n = n.parent {
		if n.latest != nil {
			return n.latest
		}
	}
	return &record{}
}

type tree struct {
	root   *node
	leaves []*node // the weakest first
	// entries is at least the length of any proof that the tree has.
	entries int
}

func newTree(gain int64) tree {
	root := &node{gain: gain}
	return tree{root: root, leaves: []*node{root}}
}

func (t *tree) free() { t.root.free() }

func (n *node) free() {
	if n != nil {
		n.best.free()
		n.latest.free()
		n.cases[0].free()
		n.cases[1].free()
	}
}

func (t *tree) mostGain() int64 { return t.leaves[0].gain }

// weakest returns the leaves of the next wave, which are few while the tree is small.
func (t *tree) weakest(enough int64) []*node {
	const largestWave = 16
	count := min(len(t.leaves), 2+len(t.leaves)/16, largestWave)
	for t.leaves[count-1].gain <= enough {
		count--
	}
	return slices.Clone(t.leaves[:count])
}

func (t *tree) afterTurn(leaf *node, outcome turn) {
	if p := leaf.parent; p != nil && p.cases[0].hasHadATurn() && p.cases[1].hasHadATurn() {
		p.latest.free()
		p.latest = nil
	}
	t.entries += leaf.best.entries() - leaf.counted
	leaf.counted = leaf.best.entries()
	if outcome.stalled && leaf.depth < maxDepth && len(t.leaves) < maxLeaves && t.entries < maxEntries {
		for i := range leaf.cases {
			leaf.cases[i] = &node{parent: leaf, assumed: outcome.split, depth: leaf.depth + 1, gain: leaf.gain}
			leaf.cases[i].assumed.holds = i == 0
		}
		t.leaves[slices.Index(t.leaves, leaf)] = leaf.cases[0]
		t.leaves = append(t.leaves, leaf.cases[1])
	}
	slices.SortStableFunc(t.leaves, func(a, b *node) int { return cmp.Compare(b.gain, a.gain) })
}
