// Random networks with the modes, the unobserved pairs and the strengths of a given one.
// Each takes O(n + m) expected time, and the sorting of its rows.

package inference

import (
	"math"
	"slices"

	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

// Null says what else a random network keeps. The numbers are those of the C ABI.
type Null int32

// The nulls.
const (
	Degrees Null = iota // each vertex's number of edges
	Density             // only the number of edges in all
)

// edgeList is a network in a form that is easy to shuffle. Any pair with a strength other than 0 is an edge.
type edgeList struct {
	g *costs.Network // for its vertices and modes alone
	// ends and gaps hold edges and unobserved pairs at 2i and 2i + 1. With two modes the row is first.
	ends, gaps []int32
	strengths  []float64 // by edge; nil if the data have none
}

func listEdges(j *job.Job, d costs.Data) edgeList {
	gapEnds := 0
	for _, strength := range d.Strengths {
		if math.IsNaN(strength) {
			gapEnds++
		}
	}
	l := edgeList{g: d.Pairs, ends: job.Make[int32](j, len(d.Pairs.Entries)-gapEnds)[:0], gaps: job.Make[int32](j, gapEnds)[:0]}
	if d.Strengths != nil {
		l.strengths = job.Make[float64](j, cap(l.ends)/2)[:0]
	}
	for pair := range d.Pairs.Listed(j) {
		u, v, strength := pair.U, pair.V, d.StrengthAt(pair.Entry)
		if d.Pairs.Mode(v) > d.Pairs.Mode(u) {
			u, v = v, u
		}
		if math.IsNaN(strength) {
			l.gaps = append(l.gaps, u, v)
		} else if l.ends = append(l.ends, u, v); d.Strengths != nil {
			l.strengths = append(l.strengths, strength)
		}
	}
	return l
}

// shuffled returns a random network, in scratch.
func (l edgeList) shuffled(j *job.Job, null Null, r *random.Source) edgeList {
	l.ends = job.Clone(j, l.ends)
	if l.strengths != nil {
		l.strengths = random.Shuffle(r, job.Clone(j, l.strengths))
	}
	if null == Degrees {
		l.swapEnds(j, r)
	} else {
		l.scatter(j, r)
	}
	return l
}

// setOf returns, in scratch, a set of some pairs with room for all of the network's.
func (l edgeList) setOf(j *job.Job, r *random.Source, lists ...[]int32) pairSet {
	set := newPairSet(j, (len(l.ends)+len(l.gaps))/2, r.Bits())
	for _, list := range lists {
		for pair := range slices.Chunk(list, 2) {
			j.Tick(4)
			set.add(pair[0], pair[1])
		}
	}
	return set
}

// swapEnds tries to turn the edges ab and cd into ad and cb, again and again. A try that fails
// counts too, so each step is as likely as the step back.
func (l edgeList) swapEnds(j *job.Job, r *random.Source) {
	const triesPerEdge = 10
	defer j.Release(j.Mark())
	taken, edges := l.setOf(j, r, l.ends, l.gaps), len(l.ends)/2
	for range triesPerEdge * edges {
		j.Tick(16)
		x, y := 2*r.Below(edges)+1, r.Below(2*edges)
		if l.g.InRows != nil {
			y |= 1
		}
		a, b, c, d := l.ends[x^1], l.ends[x], l.ends[y^1], l.ends[y]
		if a == d || c == b || taken.has(a, d) || taken.has(c, b) {
			continue
		}
		taken.remove(a, b)
		taken.remove(c, d)
		taken.add(a, d)
		taken.add(c, b)
		l.ends[x], l.ends[y] = d, b
	}
}

// scatter puts the edges on observed pairs that are drawn uniformly.
func (l edgeList) scatter(j *job.Job, r *random.Source) {
	defer j.Release(j.Mark())
	taken, ends := l.setOf(j, r, l.gaps), l.ends[:0]
	firsts, seconds := l.modes(j)
	if possible := int(possiblePairs(l.g)); len(l.ends)+len(l.gaps) > possible {
		// Over half of the pairs would be taken, so draws would often miss, and a pass over all is cheap.
		left := possible - len(l.gaps)/2
		for _, u := range firsts {
			j.Tick(4 * len(seconds))
			for _, v := range seconds {
				if (u < v || l.g.InRows != nil) && !taken.has(u, v) {
					if r.Below(left) < (len(l.ends)-len(ends))/2 {
						ends = append(ends, u, v)
					}
					left--
				}
			}
		}
	}
	for len(ends) < len(l.ends) {
		j.Tick(8)
		if u, v := random.Pick(r, firsts), random.Pick(r, seconds); u != v && !taken.has(u, v) {
			taken.add(u, v)
			ends = append(ends, u, v)
		}
	}
}

// modes returns, in scratch, the rows and the columns, or all the vertices twice.
func (l edgeList) modes(j *job.Job) (rows, columns []int32) {
	all := job.Identity(j, l.g.N)
	if l.g.InRows == nil {
		return all, all
	}
	isRow := func(v int32) bool { return l.g.InRows[v] }
	columns = slices.DeleteFunc(job.Clone(j, all), isRow)
	return slices.DeleteFunc(all, func(v int32) bool { return !isRow(v) }), columns
}

// data returns the network, in scratch, with vertex v called names[v].
func (l edgeList) data(j *job.Job, names []int32) costs.Data {
	pairs := append(append(job.Make[int32](j, len(l.ends)+len(l.gaps))[:0], l.ends...), l.gaps...)
	csr.Rename(pairs, names)
	g := costs.FromPairs(j, l.g.N, pairs)
	if l.g.InRows != nil {
		g.InRows = job.Make[bool](j, g.N)
		for v, isRow := range l.g.InRows {
			g.InRows[names[v]] = isRow
		}
	}
	if l.strengths == nil {
		return costs.Data{Pairs: g}
	}
	strengths := job.Filled(j, len(pairs), math.NaN())
	for i, u := range pairs[:len(l.ends)] {
		j.Tick(8)
		at, _ := slices.BinarySearch(g.Row(u), pairs[i^1])
		strengths[g.Starts[u]+int64(at)] = l.strengths[i/2]
	}
	return costs.Data{Pairs: g, Strengths: strengths}
}
