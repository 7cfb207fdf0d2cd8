// The join: break the chain into pieces, and link them end to end again where that
// gains no less, turning them as needed. Moves of single vertices cannot mend a
// chain whose parts are in the wrong order. On a path this is Pósa's rotation. It
// takes O(n + m) time.

package anneal

import (
	"slices"

	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

// pieces is a chain in pieces. Piece p has the ends 2p, its front, and 2p + 1.
type pieces struct {
	*searcher
	order       []int32
	position    []int32 // by heavy vertex
	pieceOf     []int32 // by heavy vertex
	pieceStarts []int32 // by piece, its first position

	// By end: the size of its clique, the end that it is linked to, and the link's gain.
	clique, mate []int32
	linkGain     []int64

	shared  []int64 // by end, the scores of its ties to the end that is looking for a mate
	touched []int32 // the ends for which that is not zero
	totals  []int64
	// steps is the work that is left.
	steps int
}

func (s *searcher) join() {
	defer s.j.Release(s.j.Mark())
	p := s.breakChain()
	// An end that loses its mate looks for another at once.
	for _, end := range p.shuffledEnds() {
		for tries := 0; end != none && tries < maxRotations && p.steps > 0; tries++ {
			end = p.relink(end)
		}
	}
	s.cut(p.linkedOrder())
}

const (
	// joinPasses bounds the work of a join, in passes over the network.
	joinPasses = 4
	// maxRotations is how many links in a row one end may displace.
	maxRotations = 8
	// breakStretch is within how many lengths of a run a break is sought.
	breakStretch = 3
)

// shuffledEnds returns all ends, in scratch. They come a stretch of the chain at a time, which fits in the cache.
func (p *pieces) shuffledEnds() []int32 {
	const stretch = 1 << 10
	all, ends := job.Identity(p.j, len(p.mate)), job.Make[int32](p.j, len(p.mate))[:0]
	for _, i := range random.Shuffle(&p.random, job.Identity(p.j, 1+len(all)/stretch)) {
		from := int(i) * stretch
		ends = append(ends, random.Shuffle(&p.random, all[from:min(from+stretch, len(all))])...)
	}
	return ends
}

// breakChain breaks between components, and at the weakest gap in each short stretch.
func (s *searcher) breakChain() *pieces {
	array := func(length int) []int32 { return job.Make[int32](s.j, length) }
	p := &pieces{searcher: s, order: s.appendChain(array(s.N)[:0]), position: array(s.N), pieceOf: array(s.N), steps: joinPasses * s.N * (1 + s.meanReach/2)}
	count, across := len(p.order), s.gainsAcross(p.order)
	p.pieceStarts = array(count + 1)[:0]
	for start, firstGap := 0, s.nestEndIn(p.order); start < count; {
		p.pieceStarts = append(p.pieceStarts, int32(start))
		start = p.nextBreak(start, firstGap, across)
	}
	ends := 2 * len(p.pieceStarts)
	p.pieceStarts = append(p.pieceStarts, int32(count))
	p.clique, p.shared, p.touched = array(ends), job.Make[int64](s.j, ends), array(ends)
	p.mate, p.linkGain, p.totals = job.Filled(s.j, ends, int32(none)), job.Make[int64](s.j, ends), job.Make[int64](s.j, count+1)
	for piece := range int32(ends / 2) {
		from, to := p.pieceStarts[piece], p.pieceStarts[piece+1]
		s.j.Tick(int(to - from))
		for i := from; i < to; i++ {
			p.position[p.order[i]], p.pieceOf[p.order[i]] = i, piece
		}
		p.clique[2*piece] = min(to-from, s.after[p.order[from]]+1)
		p.clique[2*piece+1] = min(to-from, s.before[p.order[to-1]]+1)
		if s.before[p.order[from]] > 0 {
			p.linkEnds(2*piece-1, 2*piece, across[from])
		}
	}
	if len(s.nest) > 0 {
		p.clique[0] = 0 // the nest stays at the front
	}
	return p
}

// gainsAcross returns, for the gap before each position, the gain of the pairs that span it.
func (s *searcher) gainsAcross(order []int32) []int64 {
	across := job.Make[int64](s.j, len(order)+1)
	for i, v := range order {
		s.j.Tick(1 + s.Degree(v))
		s.Focus(v)
		for k := i - int(s.before[v]); k < i; k++ {
			gain := s.With[order[k]]
			across[k+1] += gain
			across[i+1] -= gain
		}
	}
	for i := range order {
		across[i+1] += across[i]
	}
	return across
}

// nextBreak ends the piece that begins at start. No pair may span two breaks, so
// that the gains of the links add up.
func (p *pieces) nextBreak(start, firstGap int, across []int64) int {
	width := int(p.after[p.order[start]])
	gap := max(start+1, firstGap)
	for gap < len(p.order) && gap-int(p.before[p.order[gap]]) < start {
		gap++
	}
	weakest := gap
	for last := gap + p.random.Below(breakStretch*width+2); gap <= last; gap++ {
		if gap == len(p.order) || p.before[p.order[gap]] == 0 {
			return gap
		}
		if across[gap] <= across[weakest] {
			weakest = gap
		}
	}
	return weakest
}

func (p *pieces) linkEnds(a, b int32, gain int64) {
	p.mate[a], p.mate[b], p.linkGain[a], p.linkGain[b] = b, a, gain, gain
}

// unlink returns the end that a was linked to.
func (p *pieces) unlink(a int32) int32 {
	b := p.mate[a]
	if b != none {
		p.mate[a], p.mate[b], p.linkGain[a], p.linkGain[b] = none, none, 0, 0
	}
	return b
}

// inward returns the i-th vertex from an end of a piece.
func (p *pieces) inward(end, i int32) int32 {
	if end%2 == 0 {
		return p.order[p.pieceStarts[end/2]+i]
	}
	return p.order[p.pieceStarts[end/2+1]-1-i]
}

// relink gives an end a new mate if that loses nothing, and returns an end that this has freed.
func (p *pieces) relink(a int32) (freed int32) {
	b := p.likeliestMate(a)
	if b == none {
		return none
	}
	gain := p.gainOfLink(a, b)
	if gain < p.linkGain[a]+p.linkGain[b] || p.closesRing(a, b) {
		return none
	}
	freed = p.unlink(a)
	if other := p.unlink(b); other != none {
		freed = other
	}
	p.linkEnds(a, b, gain)
	return freed
}

// likeliestMate returns the end whose ties to a outscore its link's gain by most.
func (p *pieces) likeliestMate(a int32) (mate int32) {
	p.touched = p.touched[:0]
	for i := range p.clique[a] {
		v := p.inward(a, i)
		p.spend(1 + p.ties.Degree(v))
		for k, u := range p.ties.Row(v) {
			if p.isLight(u) {
				continue
			}
			piece, score := p.pieceOf[u], p.ties.ScoreAt(p.ties.Starts[v]+int64(k))
			if p.position[u]-p.pieceStarts[piece] < p.clique[2*piece] {
				p.addTie(2*piece, score)
			}
			if p.pieceStarts[piece+1]-p.position[u] <= p.clique[2*piece+1] {
				p.addTie(2*piece+1, score)
			}
		}
	}
	mate, best := none, 0.0
	for _, b := range p.touched {
		margin := p.shared[b] - p.linkGain[a] - p.linkGain[b]
		if margin >= 0 && b/2 != a/2 && b != p.mate[a] {
			// A random factor gives every candidate its turn.
			if drawn := float64(margin+p.Unit) * float64(1+p.random.Below(1<<10)); drawn > best {
				mate, best = b, drawn
			}
		}
		p.shared[b] = 0
	}
	return mate
}

func (p *pieces) addTie(end int32, score int64) {
	if p.shared[end] == 0 {
		p.touched = append(p.touched, end)
	}
	p.shared[end] += score
}

func (p *pieces) spend(steps int) {
	p.j.Tick(steps)
	p.steps -= steps
}

// gainOfLink returns the best gain of joining the cliques of two ends. Each vertex
// of a takes a prefix of b, and those farther from the end take shorter ones.
func (p *pieces) gainOfLink(a, b int32) int64 {
	totals := p.totals[:p.clique[b]+1] // by the longest prefix allowed
	clear(totals)
	for i := p.clique[a] - 1; i >= 0; i-- {
		v, gain := p.inward(a, i), int64(0)
		p.spend(len(totals))
		p.Focus(v)
		for k := range p.clique[b] {
			gain += p.With[p.inward(b, k)]
			totals[k+1] = max(totals[k], totals[k+1]+gain)
		}
	}
	return totals[p.clique[b]]
}

// closesRing reports whether the links lead from the far end of a's piece to that of b's.
func (p *pieces) closesRing(a, b int32) bool {
	for end := p.mate[a^1]; end != none && end != b; end = p.mate[end^1] {
		if p.spend(1); end == b^1 {
			return true
		}
	}
	return false
}

// linkedOrder returns the heavy vertices as the links arrange them, in scratch.
func (p *pieces) linkedOrder() []int32 {
	order := job.Make[int32](p.j, len(p.order))[:0]
	placed := job.Make[bool](p.j, len(p.mate)/2)
	for first := range int32(len(p.mate)) {
		if p.mate[first] != none {
			continue
		}
		for end := first; end != none && !placed[end/2]; end = p.mate[end^1] {
			placed[end/2] = true
			piece := p.order[p.pieceStarts[end/2]:p.pieceStarts[end/2+1]]
			if order = append(order, piece...); end%2 == 1 {
				p.turn(order[len(order)-len(piece):])
			}
		}
	}
	return order
}

// turn reverses a stretch of an order, ready for a cut.
func (d *draft) turn(stretch []int32) {
	slices.Reverse(stretch)
	for _, v := range stretch {
		d.before[v], d.after[v] = d.after[v], d.before[v]
	}
}
