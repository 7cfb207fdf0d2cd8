package costs

import "libptg/core/internal/job"

// Score returns what a member gains by joining u and v.
func (g *Network) Score(u, v int32) int64 {
	if entry, listed := g.Find(u, v); listed {
		return g.ScoreAt(entry)
	}
	return g.Unlisted(u, v)
}

// ScoreAt returns the score of an entry.
func (g *Network) ScoreAt(entry int64) int64 {
	if g.Scores == nil {
		return g.Unit
	}
	return g.Scores[entry]
}

// Unlisted returns what a pair scores if it is not listed.
func (g *Network) Unlisted(u, v int32) int64 {
	if g.WithinMode(u, v) {
		return 0
	}
	return -g.Unit
}

// WithinMode reports whether there are two modes, and u and v are in the same.
func (g *Network) WithinMode(u, v int32) bool { return g.InRows != nil && g.InRows[u] == g.InRows[v] }

// UnlistedWith returns what v would score with count vertices, of which some are rows, if none were listed with it.
func (g *Network) UnlistedWith(v int32, count, rows int32) int64 {
	switch {
	case g.InRows == nil:
	case g.InRows[v]:
		count -= rows
	default:
		count = rows
	}
	return -g.Unit * int64(count)
}

// Positive returns the sum of the positive scores at v.
func (g *Network) Positive(v int32) (sum int64) {
	if g.Scores == nil {
		return g.Unit * int64(g.Degree(v))
	}
	for _, score := range g.Scores[g.Starts[v]:g.Starts[v+1]] {
		sum += max(0, score)
	}
	return sum
}

// Total returns the sum of the positive scores, which is the cost of joining no pair. It takes O(n + m) time.
func (g *Network) Total() (sum int64) {
	for v := range int32(g.N) {
		sum += g.Positive(v)
	}
	return sum / 2
}

// Ties returns the network of the pairs whose score is positive: in scratch, or g itself if they all are.
func (g *Network) Ties(j *job.Job) *Network {
	count := 0
	for _, score := range g.Scores {
		if score > 0 {
			count++
		}
	}
	if count == len(g.Scores) {
		return g
	}
	ties := *g
	ties.Starts, ties.Entries, ties.Scores = job.Make[int64](j, g.N+1), job.Make[int32](j, count)[:0], job.Make[int64](j, count)[:0]
	for v := range int32(g.N) {
		j.Tick(1 + g.Degree(v))
		for i, u := range g.Row(v) {
			if score := g.Scores[g.Starts[v]+int64(i)]; score > 0 {
				ties.Entries, ties.Scores = append(ties.Entries, u), append(ties.Scores, score)
			}
		}
		ties.Starts[v+1] = int64(len(ties.Entries))
	}
	return &ties
}

// Reach returns, in scratch, the most vertices that a search need join to each vertex.
// Beyond its listed pairs and as many others as its ties pay for, it can only lose.
func (g *Network) Reach(j *job.Job) []int32 {
	// However strong the ties are, the sum of the reaches must stay O(n + m).
	const mostPerPair, mostBesides = 32, 128
	reach := job.Make[int32](j, g.N)
	var sum, count [2]int64 // by mode
	for v := range int32(g.N) {
		j.Tick(1 + g.Degree(v))
		listed := int64(g.Degree(v))
		reach[v] = int32(min(int64(g.N), listed+min(g.Positive(v)/g.Unit, mostPerPair*listed+mostBesides)))
		sum[g.Mode(v)] += int64(reach[v])
		count[g.Mode(v)]++
	}
	if g.InRows == nil {
		return reach
	}
	// Pairs within a mode are free. A vertex's run holds about as many of them as a run of the other mode holds ties.
	for v := range int32(g.N) {
		other := 1 - g.Mode(v)
		free := min(sum[other]/max(1, count[other]), mostPerPair*int64(g.MeanDegree()+1))
		reach[v] = int32(min(int64(g.N), int64(reach[v])+free))
	}
	return reach
}

// Scorer gives the score of any pair at one vertex, its focus, in one look-up.
type Scorer struct {
	// With has the score of each vertex with the focus.
	With []int64

	g     *Network
	focus int32
	// byMode has what With becomes for a focus in the columns, or the only mode, and in the rows.
	byMode [2][]int64
}

// NewScorer returns a Scorer, in scratch, for a network with a vertex at least.
func NewScorer(j *job.Job, g *Network) Scorer {
	s := Scorer{g: g}
	s.byMode[0] = job.Filled(j, g.N, -g.Unit)
	if g.InRows != nil {
		s.byMode[1] = job.Filled(j, g.N, -g.Unit)
		for v := range int32(g.N) {
			s.byMode[g.Mode(v)][v] = 0
		}
	}
	s.enter(0)
	return s
}

// Focus takes time in proportion to the degrees of v and of the last focus.
func (s *Scorer) Focus(v int32) {
	if v == s.focus {
		return
	}
	with, unlisted := s.With, -s.g.Unit
	for _, u := range s.g.Row(s.focus) {
		with[u] = unlisted
	}
	s.enter(v)
}

func (s *Scorer) enter(v int32) {
	with, row := s.byMode[s.g.Mode(v)], s.g.Row(v)
	s.With, s.focus = with, v
	if s.g.Scores == nil {
		unit := s.g.Unit
		for _, u := range row {
			with[u] = unit
		}
		return
	}
	scores := s.g.Scores[s.g.Starts[v]:][:len(row)]
	for i, u := range row {
		with[u] = scores[i]
	}
}
