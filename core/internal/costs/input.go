// Reading a caller's data, and refusing what makes no sense. O(n + m) time, and
// the sorting of the unobserved pairs.

package costs

import (
	"math"
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Input is a caller's graph, with what the caller says of its pairs.
type Input struct {
	Graph           *csr.Graph // symmetric
	Indptr, Indices csr.Array  // the arrays that Graph views
	Strengths       []float64  // by entry of Indices; nil for 1 each
	Unobserved      []int32    // in pairs
	Rows            []int32    // nil for one mode
}

// Read returns the data, in scratch.
func (in Input) Read(j *job.Job) Data {
	d := Data{Pairs: Plain(j, in.Graph, job.Identity(j, in.Graph.N()))}
	if in.Strengths == nil && len(in.Unobserved) == 0 && in.Rows == nil {
		return d
	}
	if in.Strengths != nil {
		d.Strengths = in.strengthsOf(j, d.Pairs)
	}
	if in.Rows != nil {
		d.Pairs.InRows = job.Make[bool](j, d.Pairs.N)
		for _, v := range requireVertices(in.Rows, d.Pairs.N, "rows") {
			d.Pairs.InRows[v] = true
		}
	}
	if len(in.Unobserved)%2 != 0 {
		fault.Raise(fault.ErrArgument, "unobserved has %d entries, but a list of pairs has an even number", len(in.Unobserved))
	}
	return d.Hiding(j, requireVertices(in.Unobserved, d.Pairs.N, "unobserved"))
}

func requireVertices(list []int32, n int, what string) []int32 {
	for _, v := range list {
		if v < 0 || int(v) >= n {
			fault.Raise(fault.ErrArgument, "%s holds %d, but the graph has %d vertices, numbered from 0", what, v, n)
		}
	}
	return list
}

// strengthsOf returns the strengths by entry of the graph's sorted copy.
func (in Input) strengthsOf(j *job.Job, g *Network) []float64 {
	if len(in.Strengths) != in.Indices.Len() {
		fault.Raise(fault.ErrArgument, "there are %d strengths for %d entries of indices", len(in.Strengths), in.Indices.Len())
	}
	strengths := job.Make[float64](j, len(g.Entries))
	defer j.Release(j.Mark())
	// Each arc is written into its reverse, since the rows that hold v, taken in turn, spell out the row of v.
	next := job.Clone(j, g.Starts)
	for u := range int32(g.N) {
		j.Tick(1 + g.Degree(u))
		for at := in.Indptr.At(int(u)); at < in.Indptr.At(int(u)+1); at++ {
			v, strength := int32(in.Indices.At(at)), in.Strengths[at]
			if v == u {
				continue
			}
			if next[v] == g.Starts[v+1] || g.Entries[next[v]] != u {
				fault.Raise(fault.ErrMalformed, "%v has %v twice in its row, but a pair has one strength", fault.Vertex(u), fault.Vertex(v))
			}
			if math.IsInf(strength, 0) {
				fault.Raise(fault.ErrArgument, "the strength of %v and %v is infinite; a large number does the same job", fault.Vertex(u), fault.Vertex(v))
			}
			strengths[next[v]] = strength
			next[v]++
		}
	}
	copy(next, g.Starts)
	for pair := range g.Listed(j) {
		there, back := strengths[next[pair.V]], strengths[pair.Entry]
		if next[pair.V]++; there != back && !(math.IsNaN(there) && math.IsNaN(back)) {
			fault.Raise(fault.ErrAsymmetric, "the strengths are not symmetric: from %v to %v it is %v, but back it is %v",
				fault.Vertex(pair.U), fault.Vertex(pair.V), there, back)
		}
	}
	return strengths
}

// Hiding returns the data, in scratch, with some more pairs unobserved. It lists no
// pair of strength 0 and none within a mode, and raises on a tie within a mode.
func (d Data) Hiding(j *job.Job, pairs []int32) Data {
	g, room := d.Pairs, len(d.Pairs.Entries)+len(pairs)
	h := &Network{N: g.N, Starts: job.Make[int64](j, g.N+1), Entries: job.Make[int32](j, room)[:0], Unit: 1, InRows: g.InRows}
	strengths := job.Make[float64](j, room)[:0]
	defer j.Release(j.Mark())
	gaps := FromPairs(j, g.N, pairs)
	list := func(u, v int32, strength float64) {
		switch {
		case strength == 0 || g.WithinMode(u, v) && math.IsNaN(strength):
		case g.WithinMode(u, v):
			fault.Raise(fault.ErrArgument, "%v and %v are joined, but both are %s: two modes have no edge within a mode",
				fault.Vertex(u), fault.Vertex(v), [...]string{"columns", "rows"}[g.Mode(u)])
		default:
			h.Entries, strengths = append(h.Entries, v), append(strengths, strength)
		}
	}
	for u := range int32(g.N) {
		j.Tick(1 + g.Degree(u) + gaps.Degree(u))
		entry, end := g.Starts[u], g.Starts[u+1]
		for _, hidden := range gaps.Row(u) {
			for ; entry < end && g.Entries[entry] <= hidden; entry++ {
				if g.Entries[entry] < hidden {
					list(u, g.Entries[entry], d.StrengthAt(entry))
				}
			}
			list(u, hidden, math.NaN())
		}
		for ; entry < end; entry++ {
			list(u, g.Entries[entry], d.StrengthAt(entry))
		}
		h.Starts[u+1] = int64(len(h.Entries))
	}
	if !slices.ContainsFunc(strengths, func(strength float64) bool { return strength != 1 }) {
		strengths = nil
	}
	return Data{h, strengths}
}

// FromPairs returns the plain network of some pairs, in scratch, without their loops and repeats.
func FromPairs(j *job.Job, n int, pairs []int32) *Network {
	g := &Network{N: n, Starts: job.Make[int64](j, n+1), Entries: job.Make[int32](j, len(pairs)), Unit: 1}
	defer j.Release(j.Mark())
	next := job.Make[int64](j, n+1)
	for _, v := range pairs {
		next[v+1]++
	}
	for v := range n {
		next[v+1] += next[v]
	}
	for i, v := range pairs {
		j.Tick(1)
		g.Entries[next[v]] = pairs[i^1]
		next[v]++
	}
	kept, start := g.Entries[:0], int64(0)
	for v := range int32(n) {
		row := g.Entries[start:next[v]]
		j.Tick(1 + 4*len(row))
		slices.Sort(row)
		kept = append(kept, slices.DeleteFunc(slices.Compact(row), func(u int32) bool { return u == v })...)
		g.Starts[v+1], start = int64(len(kept)), next[v]
	}
	g.Entries = kept
	return g
}
