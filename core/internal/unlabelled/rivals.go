// All the paths of a connected member (Theorem 4 of docs/mathematics/structure.md), and the
// components that they belong to. Each path takes O(n) time.

package unlabelled

import (
	"iter"

	"libptg/core/internal/job"
)

// components are those of a sequence, each counted from its own start.
type components struct{ sequences, starts []int32 }

func splitComponents(j *job.Job, f []int32) components {
	parts := components{job.Clone(j, f), ComponentStarts(j, f)}
	for c := range parts.count() {
		shift(parts.sequence(c), -parts.starts[c])
	}
	return parts
}

func (c components) count() int             { return len(c.starts) - 1 }
func (c components) sequence(i int) []int32 { return c.sequences[c.starts[i]:c.starts[i+1]] }

// readStandard reports whether a normal sequence is that of a threshold graph, and if so
// takes its standard path.
func (p *path) readStandard(f []int32) bool {
	p.read(f)
	return p.remainderStart() == p.last || p.becomeRival() == rivalWins
}

// readSecond takes the path that a rule gives for a normal sequence, of a graph that is no
// threshold graph. It reports whether any rule applies.
func (p *path) readSecond(f []int32) bool {
	if p.read(f); !isUnit(f) {
		return p.becomeRival() != noRival
	}
	for v, left := range p.left {
		p.left[v], p.right[v] = p.last-p.right[v], p.last-left
	}
	return true
}

// everyPath yields each path of the graph of a normal sequence, and reuses one path for them all.
func everyPath(j *job.Job, f []int32) iter.Seq[*path] {
	return func(yield func(*path) bool) {
		defer j.Release(j.Mark())
		p := newPath(j, len(f))
		if !p.readStandard(f) {
			if p.read(f); yield(p) && p.readSecond(f) {
				yield(p)
			}
			return
		}
		// The light vertices of consecutive cliques are twins, until a heavy vertex starts.
		startsTwins := job.Make[bool](j, len(f))
		for v, left := range p.left {
			startsTwins[left] = startsTwins[left] || left < p.right[v]
		}
		if !yield(p) {
			return
		}
		for clique := range p.last {
			if startsTwins[clique] {
				p.readStandard(f)
				if p.moveCliqueToEnd(clique); !yield(p) {
					return
				}
			}
		}
	}
}

// moveCliqueToEnd is for a standard path, and undoes moveLastCliqueTo.
func (p *path) moveCliqueToEnd(clique int32) {
	for v, left := range p.left {
		if left > clique {
			p.left[v]--
			p.right[v]--
		} else if p.right[v] == clique {
			p.left[v], p.right[v] = p.last, p.last
		}
	}
}
