package dual

import (
	"libptg/core/internal/job"
	"libptg/core/internal/patterns"
)

// record is what a solver knew of a case at some moment. It never changes, and has its own memory.
type record struct {
	memory      *job.Job
	rows        rowList
	multipliers []int64
	// values has, for each variable that has one, its cell's ends, its index in the cell and the value.
	values             []int32
	wholeHead          wholeHead
	entriesOfWholeHead int
}

const wordsPerValue = 4

func (r *record) free() {
	if r != nil {
		r.memory.Close()
	}
}

func replace(old **record, with *record) {
	(*old).free()
	*old = with
}

// save records the rows, which must all have a multiplier, and the values too if the case is to be resumed.
func (s *solver) save(withValues bool) (saved *record) {
	r := &record{memory: s.j.Fork(), wholeHead: s.wholeHead}
	if s.wholeHead.rebate > 0 {
		r.entriesOfWholeHead = rowHeader + s.N
	}
	defer func() {
		if saved == nil { // as memory ran out, or the turn must stop
			r.free()
		}
	}()
	r.rows, r.multipliers = job.Clone(r.memory, s.rows), job.Clone(r.memory, s.multipliers)
	if s.steps += len(s.rows) / 4; withValues {
		r.values = s.savedValues(r.memory)
	}
	return r
}

func (s *solver) savedValues(memory *job.Job) []int32 {
	count := 0
	for _, value := range s.centre {
		count += int(min(1, value))
	}
	values := job.Make[int32](memory, wordsPerValue*count)[:0]
	for variable, value := range s.centre {
		if s.j.Tick(1); value > 0 {
			cell := variable / s.width
			values = append(values, s.ends[2*cell], s.ends[2*cell+1], int32(variable%s.width), value)
		}
	}
	s.steps += 2 * len(s.centre)
	return values
}

// load takes up a case from a record of it, or of a wider one. It reports whether the case is possible.
func (s *solver) load(assumed []assumption, r *record) bool {
	s.rows, s.spelled, s.multipliers, s.starts = s.rows[:0], s.spelled[:0], s.multipliers[:0], s.starts[:0]
	if !s.reset(s.j, assumed) {
		return false
	}
	if s.steps += 4 * len(s.level); r.wholeHead.rebate > 0 {
		s.setWholeHead(r.wholeHead)
	}
	for i := range s.finders { // so that it does not matter which solver has had which case
		s.finders[i].picker = patterns.RoutePicker{Patterns: s.patterns}
	}
	for i, row := range r.rows.all {
		s.add(row, r.multipliers[i])
	}
	for values := r.values; len(values) > 0; values = values[wordsPerValue:] {
		s.spend(8)
		cell := values[0]
		if values[0] != values[1] {
			cell = s.find(values[0], values[1])
		}
		if variable := int(cell)*s.width + int(values[2]); cell != none && !isBarred(s.level[variable]) {
			s.centre[variable] = values[3]
			s.level[variable] += int64(values[3]) << s.inertiaOf(cell)
		}
	}
	s.setTolls(s.j)
	s.shuffle()
	return true
}
