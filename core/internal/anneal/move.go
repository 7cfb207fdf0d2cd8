// The move: take one vertex out of the draft and put it back where it gains the
// most, give or take some noise. The idea is that of Brandes, Hamann, Strasser and
// Wagner's local moves for quasi-threshold editing. Only the places near the old
// one and near one random neighbour are tried, so a move takes time in proportion
// to the vertex's degrees in the network and in the draft.

package anneal

import (
	"libptg/core/internal/random"
	"libptg/core/proof"
)

// place is somewhere that a vertex can go.
type place struct {
	gain  int64
	merit int64 // the gain with noise, which is what places compete on

	depth int32 // none for a heavy place, which the other fields describe
	// partner, unless none, is an isolated vertex with which to start a component.
	partner               int32
	behind, before, after int32
	level                 int // in the nest, or none
}

func lightPlace(depth int) place { return place{depth: int32(depth)} }

func heavyPlace(behind int32, before, after, level int) place {
	return place{depth: none, partner: none, behind: behind, before: int32(before), after: int32(after), level: level}
}

// move puts v in a new place, which may be the old one.
func (s *searcher) move(v int32) {
	s.j.Tick(8 + 4*s.Degree(v))
	s.gain -= s.gainAt(s.draft, v)
	home, reach := int32(none), int(s.reach[v])+2
	if !s.isLight(v) {
		home, reach = s.next[v], max(reach, int(s.before[v]+s.after[v])+2)
		if s.before[v] > 0 || home == s.end {
			home = s.previous[v]
		}
	}
	s.remove(v)
	s.putNear(v, home, random.Pick(&s.random, s.ties.Row(v)), reach)
}

// putNear puts v, which is the focus and not in the draft, in the best place that is light, near
// one of its ties, or near the heavy vertex home if there is one.
func (s *searcher) putNear(v, home, tie int32, reach int) {
	s.best = lightPlace(0)
	s.best.merit = s.noisy(0)
	s.offerLightPlaces(v, reach)
	if s.class == proof.Threshold {
		s.offerCliquePlaces(v, reach)
	} else {
		s.offerChainPlaces(v, home, tie, reach)
	}
	s.put(v, s.best)
}

// gainAt returns the gain of the pairs at v in a draft, and leaves the focus on v.
func (s *searcher) gainAt(d *draft, v int32) (gain int64) {
	s.Focus(v)
	for u := range d.neighbors(v) {
		gain += s.With[u]
	}
	return gain
}

func (s *searcher) put(v int32, p place) {
	s.gain += p.gain
	if p.depth != none {
		s.addLight(v, p.depth)
		return
	}
	if p.partner != none {
		s.removeLight(p.partner)
		s.addHeavy(p.partner, s.previous[s.end], 0, 0)
	}
	s.addHeavy(v, p.behind, p.before, p.after)
	if p.level != none {
		s.addToNest(v, p.level, s.ties.Row(v))
	}
}

func (s *searcher) offer(p place, gain, merit int64) {
	if merit > s.best.merit {
		p.gain, p.merit = gain, merit
		s.best = p
	}
}

func (s *searcher) offerLightPlaces(v int32, reach int) {
	gain := int64(0)
	for level, u := range s.nest[:min(reach, len(s.nest))] {
		gain += s.With[u]
		s.offer(lightPlace(level+1), gain, s.noisy(gain))
	}
}

// offerCliquePlaces offers the heavy places of a threshold graph, whose chain is its nest.
func (s *searcher) offerCliquePlaces(v int32, reach int) {
	if len(s.nest) > reach {
		return
	}
	inClique := int64(0)
	for _, u := range s.nest {
		inClique += s.With[u]
	}
	behind := s.end
	for level, withLights := range s.lightGains(v) {
		if level > 0 {
			behind = s.nest[level-1]
		}
		gain := inClique + withLights
		s.offer(heavyPlace(behind, level, len(s.nest)-level, level), gain, s.noisy(gain))
	}
}

// lightGains returns what v would gain from light vertices at each level of the nest.
// It must take those that are deeper, and chooses among those that are just as deep.
func (s *searcher) lightGains(v int32) []int64 {
	gains := s.levelGains[:len(s.nest)+1]
	listed := s.levelListed[:len(gains)] // by depth, how much more than unlisted pairs they score
	clear(gains)
	clear(listed)
	for _, x := range s.Row(v) {
		if depth := s.depth[x]; depth != none {
			gains[depth] += max(0, s.With[x])
			listed[depth] += s.With[x] + s.Unit
		}
	}
	deeper := int64(0)
	for level := len(s.nest) - 1; level >= 0; level-- {
		deeper += listed[level+1]
		gains[level] += deeper + s.UnlistedWith(v, s.deeperThan(level), s.rowsDeeperThan(level))
	}
	return gains
}

// offerChainPlaces offers the places around home and around an anchor.
func (s *searcher) offerChainPlaces(v, home, anchor int32, reach int) {
	s.window.vertices = nil
	if home != none {
		s.offerPlacesAround(v, home, reach)
	}
	if s.depth[anchor] == 0 {
		pair := heavyPlace(anchor, 1, 0, none)
		pair.partner = anchor
		s.offer(pair, s.With[anchor], s.noisy(s.With[anchor]))
	}
	if s.isLight(anchor) {
		if s.class != proof.PairedThreshold {
			return
		}
		if anchor = s.next[s.end]; len(s.nest) > 0 {
			anchor = s.nest[0]
		}
	}
	if !s.window.isCentral(anchor) {
		s.offerPlacesAround(v, anchor, reach)
	}
}
