// The merge of two drafts: split the vertices into the smallest blocks that no
// edge of either leaves, and take each block from the draft that gains more on
// it. This is Whitley, Hains and Howe's partition crossover for tours. It takes
// O(m + n log n) time.

package anneal

import "libptg/core/internal/job"

// merge makes the searcher's draft one that gains at least as much as a and b.
func (s *searcher) merge(a, b *draft) {
	defer s.j.Release(s.j.Mark())
	blocks := blocks(job.Identity(s.j, s.N))
	blocks.uniteComponents(s.j, a)
	blocks.uniteComponents(s.j, b)
	if len(a.nest) > 0 && len(b.nest) > 0 { // a draft has one nest, so both go in one block
		blocks.unite(a.nest[0], b.nest[0])
	}
	leadOfB := job.Make[int64](s.j, s.N) // by block; each pair counts twice
	for v := range s.end {
		s.j.Tick(1 + s.Degree(v))
		leadOfB[blocks.of(v)] += s.gainAt(b, v) - s.gainAt(a, v)
	}
	source := func(v int32) *draft {
		s.j.Tick(1)
		if leadOfB[blocks.of(v)] >= 0 {
			return b
		}
		return a
	}

	s.clear()
	s.gain = a.gain
	for _, lead := range leadOfB {
		s.gain += max(0, lead) / 2
	}
	first, second := a, b
	if len(b.nest) > 0 && source(b.nest[0]) == b {
		first, second = b, a
	}
	s.adopt(first, source)
	s.adopt(second, source)
	s.recountRows()
}

// adopt appends the vertices whose source is the given draft.
func (d *draft) adopt(from *draft, source func(int32) *draft) {
	for v := range from.chain {
		if source(v) == from {
			d.link(v, d.previous[d.end])
			d.before[v], d.after[v], d.cover[v] = from.before[v], from.after[v], from.cover[v]
		}
	}
	if len(from.nest) > 0 && source(from.nest[0]) == from {
		d.nest = append(d.nest, from.nest...)
	}
	for _, x := range from.lights {
		if source(x) == from {
			d.depth[x], d.rank[x], d.lights = from.depth[x], int32(len(d.lights)), append(d.lights, x)
		}
	}
}

// blocks is a union-find forest: each vertex's parent.
type blocks []int32

func (b blocks) of(v int32) int32 {
	for b[v] != v {
		b[v] = b[b[v]]
		v = b[v]
	}
	return v
}

func (b blocks) unite(u, v int32) { b[b.of(u)] = b.of(v) }

func (b blocks) uniteComponents(j *job.Job, d *draft) {
	for v := range d.chain {
		j.Tick(1)
		if d.before[v] > 0 {
			b.unite(v, d.previous[v])
		}
	}
	for _, x := range d.lights[:d.deeperThan(0)] {
		b.unite(x, d.nest[0])
	}
}
