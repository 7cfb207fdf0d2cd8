package dual

import (
	"cmp"
	"math/bits"
	"slices"

	"libptg/core/internal/job"
)

// support lists what has a value that is more than faint. A vertex's partners are the other ends of such pairs.
type support struct {
	// The partners of v, and their cells, start at firstPartner[v].
	firstPartner          []int32
	partners, partnerCell []int32
	// roleValues has three entries for each vertex.
	roleValues []int32
	// heads are the vertices that are partly in the head, those with the most light neighbours first.
	heads          []int32
	lightNeighbors []int64 // by vertex
}

func newSupport(j *job.Job, p *problem) support {
	return support{
		firstPartner: job.Make[int32](j, p.N+2),
		partners:     job.Make[int32](j, 2*p.maxCells), partnerCell: job.Make[int32](j, 2*p.maxCells),
		roleValues: job.Make[int32](j, 3*p.N), heads: job.Make[int32](j, p.vertexCells), lightNeighbors: job.Make[int64](j, p.vertexCells),
	}
}

func (s *solver) listSupport() {
	next := s.firstPartner[1:]
	clear(s.firstPartner)
	clear(s.lightNeighbors)
	for cell := int32(s.vertexCells); int(cell) < s.count(); cell++ {
		if s.j.Tick(s.width); s.joinedIn(cell) > s.faint {
			next[s.ends[2*cell]+1]++
			next[s.ends[2*cell+1]+1]++
		}
	}
	for v := range s.N {
		next[v+1] += next[v]
	}
	for cell := int32(s.vertexCells); int(cell) < s.count(); cell++ {
		if s.j.Tick(s.width); s.joinedIn(cell) <= s.faint {
			continue
		}
		for end, v := range s.ends[2*cell:][:2] {
			s.partners[next[v]], s.partnerCell[next[v]] = s.ends[2*int(cell)+1-end], cell
			if next[v]++; s.width > 1 {
				s.lightNeighbors[v] += int64(s.centresOf(cell)[secondLight-end])
			}
		}
	}
	s.heads = s.heads[:0]
	for v := range int32(s.N) {
		values := s.rolesOf(v)
		*values = [3]int32{}
		if s.width > 1 && !s.hasOneRole(v) {
			values[light], values[head] = s.centresOf(v)[light], s.centresOf(v)[head]
		} else if s.width > 1 && !s.may(v, 1<<tail) {
			values[bits.TrailingZeros8(s.roles[v])] = int32(s.one)
		}
		if values[tail] = max(0, int32(s.one)-values[light]-values[head]); values[head] > s.faint/4 {
			s.heads = append(s.heads, v)
		}
	}
	slices.SortFunc(s.heads, func(u, v int32) int {
		s.j.Tick(1)
		return cmp.Or(cmp.Compare(s.lightNeighbors[v], s.lightNeighbors[u]), cmp.Compare(u, v))
	})
	s.steps += 3 * len(s.level)
}

func (s *support) partnerCount(v int32) int32 { return s.firstPartner[v+1] - s.firstPartner[v] }

func (s *support) rolesOf(v int32) *[3]int32 { return (*[3]int32)(s.roleValues[3*v:]) }

func (s *support) partnersOf(v int32) (partners, cells []int32) {
	return s.partners[s.firstPartner[v]:s.firstPartner[v+1]], s.partnerCell[s.firstPartner[v]:s.firstPartner[v+1]]
}

// joinedIn returns the sum of a pair's values.
func (c *cells) joinedIn(cell int32) int32 {
	if cell == none {
		return 0
	}
	if c.width == 1 {
		return c.centre[cell]
	}
	values := (*[wayCount]int32)(c.centre[wayCount*cell:])
	return values[0] + values[1] + values[2] + values[3]
}

// valuesFrom returns the values of a pair's ways, with u as its first end.
func (c *cells) valuesFrom(u, cell int32) (values [wayCount]int32) {
	switch {
	case cell == none:
	case c.width == 1:
		values[toTail] = c.centre[cell]
	default:
		if values = [wayCount]int32(c.centre[wayCount*cell:]); c.ends[2*cell] != u {
			values[firstLight], values[secondLight] = values[secondLight], values[firstLight]
		}
	}
	return values
}
