// Choosing the front: where in the chain the light vertices gather. Moves of single
// vertices seldom change it, since a nest pays only once many light vertices use
// it. Each trial takes O(n + m) time.

package anneal

import (
	"cmp"
	"slices"

	"libptg/core/internal/job"
	"libptg/core/proof"
)

// frontMove is a way to choose the front. A vertex's need is what its pairs cost when no
// vertex is light. Much need suggests that it belongs in the nest, or that it should be light.
type frontMove int

const (
	toNeedyVertex frontMove = iota // the chain is broken, to start near one
	toEnd                          // the chain starts with one end of one of its components
	toNeedyClique                  // a needy vertex and its needy ties leave the chain, to be the nest
	toTiesOfNeedy                  // the ties of a needy vertex do, so that it can be light
)

// moveFront gives the draft a new front, whether or not that gains.
func (s *searcher) moveFront(how frontMove) {
	defer s.j.Release(s.j.Mark())
	s.isolateLights()
	order, need := s.appendChain(job.Make[int32](s.j, s.N)[:0]), job.Make[int64](s.j, s.N)
	if len(order) == 0 {
		return
	}
	for _, v := range order {
		s.j.Tick(1 + s.Degree(v))
		need[v] = s.Positive(v) - s.gainAt(s.draft, v)
	}
	candidates := order
	if how == toEnd {
		candidates = s.someEnd(order)
	}
	centre := s.someNeedy(candidates, need)
	switch how {
	case toNeedyClique:
		s.graft(s.needyClique(centre, need))
	case toTiesOfNeedy:
		s.graft(s.tiesByDegree(centre))
	default:
		s.cut(s.startingNear(order, centre))
		s.nestAround(centre, need)
	}
	s.settleFront()
}

// someNeedy draws a candidate. A random factor of up to 3 gives others than the neediest their turn.
func (s *searcher) someNeedy(candidates []int32, need []int64) (chosen int32) {
	most := -1.0
	for _, v := range candidates {
		if drawn := float64(need[v]) * float64(128+s.random.Below(256)); drawn > most {
			chosen, most = v, drawn
		}
	}
	return chosen
}

// component returns the stretch of the chain's order that is connected to position at.
func (s *searcher) component(order []int32, at int) (from, to int) {
	for from = at; s.before[order[from]] > 0; {
		from--
	}
	for to = at + 1; s.after[order[to-1]] > 0; {
		to++
	}
	return from, to
}

// someEnd returns the vertices near one end of a component, which is drawn by size.
func (s *searcher) someEnd(order []int32) []int32 {
	from, to := s.component(order, s.random.Below(len(order)))
	length := min(to-from, s.meanReach/2+2)
	if s.random.Below(2) == 0 {
		return order[from : from+length]
	}
	return order[to-length : to]
}

// startingNear rearranges the chain's order to start with the first neighbour of
// v, or with its last, whichever tends to leave more of its component behind it.
func (s *searcher) startingNear(order []int32, v int32) []int32 {
	at := slices.Index(order, v)
	if from, to := s.component(order, at); s.random.Below(to-from) < at-from {
		s.turn(order)
		at = len(order) - 1 - at
	}
	first := at - int(s.before[v])
	return append(append(job.Make[int32](s.j, len(order))[:0], order[first:]...), order[:first]...)
}

// nestAround makes a nest of the first clique, outwards from v by falling need.
func (s *searcher) nestAround(v int32, need []int64) {
	clique := s.firstClique()
	left := slices.Index(clique, v)
	if left < 0 {
		left = len(clique) - 1
	}
	for right := left + 1; left >= 0 || right < len(clique); {
		if right == len(clique) || left >= 0 && need[clique[left]] >= need[clique[right]] {
			v, left = clique[left], left-1
		} else {
			v, right = clique[right], right+1
		}
		s.j.Tick(1 + s.Degree(v))
		s.addToNest(v, len(s.nest), s.ties.Row(v))
		s.Focus(v)
		for _, x := range s.lights[:s.cover[v]] {
			s.gain += s.With[x]
		}
	}
}

// firstClique returns the first heavy vertex and its heavy neighbours, in scratch.
func (s *searcher) firstClique() []int32 {
	v := s.next[s.end]
	clique := job.Make[int32](s.j, 1+int(s.after[v]))
	for i := range clique {
		clique[i], v = v, s.next[v]
	}
	return clique
}

// needyClique returns v and, by falling need, those of its neighbours that need at least a third as much.
func (s *searcher) needyClique(v int32, need []int64) []int32 {
	clique := append(job.Make[int32](s.j, 1+s.Degree(v))[:0], v)
	for _, u := range s.ties.Row(v) {
		if 3*need[u] > need[v] {
			clique = append(clique, u)
		}
	}
	slices.SortStableFunc(clique[1:], func(a, b int32) int { return cmp.Compare(need[b], need[a]) })
	return s.affordable(clique)
}

// tiesByDegree returns the ties of v by their falling number of ties, in scratch.
func (s *searcher) tiesByDegree(v int32) []int32 {
	clique := job.Clone(s.j, s.ties.Row(v))
	slices.SortStableFunc(clique, func(a, b int32) int { return cmp.Compare(s.ties.Degree(b), s.ties.Degree(a)) })
	return s.affordable(clique)
}

// affordable returns as many of some vertices as may gain from being a clique, and take O(n + m) time to make one.
func (s *searcher) affordable(clique []int32) []int32 {
	for i, u := range clique {
		if int(s.reach[u]) < i || i*i > s.N*(s.meanReach+1) {
			return clique[:i]
		}
	}
	return clique
}

// graft makes the given vertices a new first component, a clique, and its nest.
func (s *searcher) graft(nest []int32) {
	s.isolateLights()
	for _, v := range nest {
		s.j.Tick(1 + s.Degree(v))
		s.gain -= s.gainAt(s.draft, v)
		s.remove(v)
	}
	behind := s.end
	for level, v := range nest {
		s.j.Tick(1 + level)
		if s.class == proof.Threshold { // whose chain is in the order of its nest
			s.addHeavy(v, behind, int32(level), 0)
		} else { // the innermost vertex comes last, where the rest of the chain can join it
			s.addHeavy(v, s.end, 0, int32(level))
		}
		s.addToNest(v, level, s.ties.Row(v))
		s.gain += s.gainAt(s.draft, v)
		behind = v
	}
}

func (s *searcher) isolateLights() {
	s.gain -= s.gainOfLights()
	s.dropNest()
}

// settleFront lets the vertices around a new front find their places, and mends the chain behind it.
func (s *searcher) settleFront() {
	s.temperature = coldest
	s.moveEach(s.aroundFront())
	s.join()
	s.moveEach(s.aroundFront())
}

// aroundFront lists the neighbours of the first clique, and then the clique.
func (s *searcher) aroundFront() []int32 {
	defer s.j.Release(s.j.Mark())
	if s.next[s.end] == s.end {
		return nil
	}
	clique, listed, around := s.firstClique(), job.Make[bool](s.j, s.N), s.listRoom[:0]
	for _, v := range clique {
		listed[v] = true
	}
	for _, v := range clique {
		s.j.Tick(1 + s.Degree(v))
		for _, u := range s.ties.Row(v) {
			if !listed[u] {
				listed[u], around = true, append(around, u)
			}
		}
	}
	return append(around, clique...)
}
