// The tree of cases. The bound is that of the weakest leaf, so the weakest get the next
// turns, and one is split when a turn no longer gains much.

package dual

import (
	"cmp"
	"slices"
)

// maxDepth is the checker's limit.
const maxDepth = 256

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
	hadTurn      bool
}

func (n *node) assumptions() []assumption {
	all := make([]assumption, n.depth)
	for ; n.parent != nil; n = n.parent {
		all[n.depth-1] = n.assumed
	}
	return all
}

// start returns the record that the next turn takes up.
func (n *node) start(p *problem) *record {
	for ; n != nil; n = n.parent {
		if n.latest != nil {
			return n.latest
		}
	}
	return &record{wholeHead: p.firstWholeHead()}
}

type tree struct {
	root   *node
	leaves []*node // the weakest first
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
	return t.leaves[:count]
}

// afterWave takes note of the turns that the first leaves have had, and splits those that stalled.
func (t *tree) afterWave(turns []turn) {
	for i, outcome := range turns {
		leaf := t.leaves[i]
		if leaf.hadTurn = true; outcome.stalled && leaf.depth < maxDepth {
			for k := range leaf.cases {
				outcome.split.holds = k == 0
				leaf.cases[k] = &node{parent: leaf, assumed: outcome.split, depth: leaf.depth + 1, gain: leaf.gain}
			}
			t.leaves[i] = leaf.cases[0]
			t.leaves = append(t.leaves, leaf.cases[1])
		}
		if p := leaf.parent; p != nil && p.cases[0].hadTurn && p.cases[1].hadTurn {
			replace(&p.latest, nil)
		}
	}
	slices.SortStableFunc(t.leaves, func(a, b *node) int { return cmp.Compare(b.gain, a.gain) })
}
