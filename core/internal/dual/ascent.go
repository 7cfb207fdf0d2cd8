// The multipliers of one case, by Hildreth's method inside a proximal one: each row in turn
// changes its multiplier until the values just meet it, and the centres follow the values.

package dual

import (
	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

// solver works on one case at a time.
type solver struct {
	j       *job.Job
	threads int // for the finders
	cells
	terms  terms
	source random.Source
	steps  int // the work done on this case

	// A row is kept twice: in rows as a proof names it, and in spelled as its terms, ready for a pass.
	// By row, there are its multiplier and where it starts in spelled.
	rows        rowList
	multipliers []int64
	starts      []int32
	spelled     []int32  // for each row, the fields below and then its terms: plus, ofVertices, minus
	order       []int32  // in which a pass takes the rows
	known       []uint64 // a hash table of their fingerprints

	support
	finders []finder
}

// The fields of a spelled row.
const (
	plusLength = iota
	verticesLength
	minusLength
	limitField
	normField // the sum of the squared coefficients of plus and ofVertices, times normScale
	fieldCount
)

// normScale lets a norm count the fraction by which a vertex's variable moves.
const normScale = 16

func newSolver(j *job.Job, p *problem) *solver {
	s := &solver{
		cells: newCells(j, p), rows: job.Make[int32](j, p.maxWords)[:0], spelled: job.Make[int32](j, p.maxTerms)[:0],
		multipliers: job.Make[int64](j, p.maxRows)[:0], starts: job.Make[int32](j, p.maxRows)[:0], order: job.Make[int32](j, p.maxRows),
		known: job.Make[uint64](j, 2*p.maxRows), support: newSupport(j, p),
	}
	s.terms, s.finders = newTerms(j, &s.cells), newFinders(j, s)
	return s
}

// add enters a row, unless there is no room for it.
func (s *solver) add(r row, multiplier int64) {
	size := len(r.vertices())
	if min(s.count()+size*size/2, s.allCells) > s.maxCells || len(s.starts) == s.maxRows || len(s.rows)+len(r) > s.maxWords {
		return
	}
	t := &s.terms
	t.clear()
	t.spell(r)
	length := fieldCount + len(t.plus) + len(t.ofVertices) + len(t.minus)
	s.spend(addSteps * length)
	if len(s.spelled)+length > s.maxTerms {
		return
	}
	norm := int32(1)
	for i := 0; i < len(t.plus); i += 2 {
		norm += normScale * t.plus[i+1] * t.plus[i+1]
	}
	for i := 0; i < len(t.ofVertices); i += 2 {
		norm += normScale * t.ofVertices[i+1] * t.ofVertices[i+1] >> s.inertia[t.ofVertices[i]/wayCount]
	}
	s.rows, s.multipliers, s.starts = append(s.rows, r...), append(s.multipliers, multiplier), append(s.starts, int32(len(s.spelled)))
	s.spelled = append(s.spelled, int32(len(t.plus)), int32(len(t.ofVertices)), int32(len(t.minus)), t.limit, norm)
	s.spelled = append(append(append(s.spelled, t.plus...), t.ofVertices...), t.minus...)
	charge(s.level, s.spelled[len(s.spelled)-length+fieldCount:][:len(t.plus)+len(t.ofVertices)], t.minus, multiplier)
}

// addSteps are those of entering one term.
const addSteps = 4

func (s *solver) spend(steps int) {
	s.steps += steps
	s.j.Tick(steps)
}

// charge takes a row's terms, times a multiplier, off the levels.
func charge(level []int64, weighted, minus []int32, multiplier int64) {
	for i := 1; i < len(weighted); i += 2 {
		level[weighted[i-1]] -= int64(weighted[i]) * multiplier
	}
	for _, variable := range minus {
		level[variable] += multiplier
	}
}

// longestStep is the most that a multiplier rises at once. It is small, because a step is sized
// as if the variables whose levels are more than that below 0 kept the value 0.
func (p *problem) longestStep() int64 { return p.one / 4 }

// pass adjusts each multiplier once.
func (s *solver) pass() {
	level, one, longest := s.level, s.one, s.longestStep()
	for _, i := range s.order[:len(s.starts)] {
		fields := s.spelled[s.starts[i]:]
		weighted := fields[fieldCount:][:fields[plusLength]+fields[verticesLength]]
		minus := fields[fieldCount+len(weighted):][:fields[minusLength]]
		s.j.Tick(len(weighted) + len(minus))
		excess, moving := -int64(fields[limitField])*one, int64(0)
		plus := weighted[:fields[plusLength]]
		for k := 1; k < len(plus); k += 2 {
			excess += int64(plus[k]) * clip(level[plus[k-1]], one)
		}
		for k := len(plus) + 1; k < len(weighted); k += 2 {
			variable := uint32(weighted[k-1])
			excess += int64(weighted[k]) * clip(level[variable]>>(s.inertia[variable/wayCount]&63), one)
		}
		for _, variable := range minus {
			excess -= clip(level[variable], one)
			moving -= (-longest - level[variable]) >> 63 // counts a level above -longest, with no branch
		}
		if excess <= 0 && s.multipliers[i] == 0 {
			continue
		}
		// A quarter more than would just meet the row converges sooner.
		step := excess * (normScale * 5 / 4) / (int64(fields[normField]) + normScale*moving)
		step = max(-s.multipliers[i], min(longest, step))
		s.multipliers[i] += step
		charge(level, weighted, minus, step)
	}
	if s.wholeHead.rebate > 0 {
		s.adjustWholeHead()
	}
	s.setTolls(s.j)
	s.steps += len(s.spelled) + 8*len(s.starts) + len(s.level)
}

// ascend makes two passes and moves the centres. It returns the most that a member can gain, by the multipliers.
func (s *solver) ascend() (gain int64) {
	s.pass()
	s.pass()
	for i, multiplier := range s.multipliers {
		gain += multiplier * int64(s.spelled[s.starts[i]+limitField])
	}
	s.steps += len(s.level)
	return gain + s.wholeHead.limit() - s.wholeHead.price*s.sureHeads() + s.recentre(s.j)
}

// dropIdleRows keeps the rows that have a multiplier.
func (s *solver) dropIdleRows() {
	rows, spelled, kept := s.rows[:0], s.spelled[:0], 0
	for i, r := range s.rows.all {
		if s.multipliers[i] == 0 {
			continue
		}
		fields := s.spelled[s.starts[i]:]
		s.j.Tick(len(r))
		s.multipliers[kept], s.starts[kept] = s.multipliers[i], int32(len(spelled))
		rows, spelled = append(rows, r...), append(spelled, fields[:fieldCount+fields[plusLength]+fields[verticesLength]+fields[minusLength]]...)
		kept++
	}
	s.rows, s.spelled, s.multipliers, s.starts = rows, spelled, s.multipliers[:kept], s.starts[:kept]
}

// addFound enters the rows that the finders have, but for those that are there already.
func (s *solver) addFound() {
	found := 0
	for i := range s.finders {
		found += len(s.finders[i].found) / (rowHeader + 2)
	}
	known := s.known[:min(len(s.known), 2*(len(s.starts)+found)+1)]
	clear(known)
	for _, r := range s.rows.all {
		s.j.Tick(len(r))
		isNew(known, r)
	}
	for i := range s.finders {
		for _, r := range s.finders[i].found.all {
			if before := len(s.starts); before < s.maxRows && isNew(known, r) {
				if s.add(r, 0); len(s.starts) == before {
					break
				}
			}
		}
	}
	s.steps += 2 * len(s.rows)
	s.shuffle()
}

// isNew enters a row's fingerprint in a table that has room, and reports whether it was absent.
func isNew(known []uint64, r row) bool {
	var fingerprint uint64
	for _, word := range r {
		fingerprint = (fingerprint ^ fingerprint>>29 + uint64(word) + 1) * random.GoldenRatio
	}
	at := random.Scaled(fingerprint, len(known))
	for known[at] != 0 && known[at] != fingerprint {
		if at++; at == len(known) {
			at = 0
		}
	}
	absent := known[at] == 0
	known[at] = fingerprint
	return absent
}

// shuffle mixes the order within blocks, which are small enough to stay in the cache.
func (s *solver) shuffle() {
	const block = 1 << 14
	order := s.order[:len(s.starts)]
	for i := range order {
		order[i] = int32(i)
	}
	for ; len(order) > 0; order = order[min(block, len(order)):] {
		s.j.Tick(block)
		random.Shuffle(&s.source, order[:min(block, len(order))])
	}
}
