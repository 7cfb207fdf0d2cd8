// Package reading lists the pairs of vertices in a text whose layout is stated.
// It guesses nothing. The formats are described at core.Format.
package reading

import (
	"bytes"
	"math"
	"strconv"
	"sync/atomic"

	"libptg/core/internal/cells"
	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Format is a way to write a graph as text.
type Format int32

// The formats.
const (
	EdgeList Format = iota
	Matrix
	MatrixMarket
	METIS
	DIMACS
)

// Strengths says what becomes of the numbers that go with pairs.
type Strengths int32

// What can become of strengths. A matrix's zero is never an edge.
const (
	IgnoreStrengths Strengths = iota
	DropZeros
	KeepStrengths
)

// Pairs says what the listed pairs stand for.
type Pairs int32

// What pairs can stand for.
const (
	Edges Pairs = iota
	Arcs
	Entries
	HalfEntries
)

// Layout is what the reader is told of a text. Columns count from 1, and 0 is the default.
type Layout struct {
	Format Format
	cells.Dialect
	Strengths Strengths
	TwoModes  bool // whether sources and targets, or rows and columns, are different vertices
	Directed  bool // whether the rows of an edge list are arcs
	Header    bool // whether the first row of an edge list or matrix names the columns
	// Width is the number of cells in a row: by default, as many as in the first.
	// An edge list takes -1 for any number.
	Width          int
	SourceColumn   int // by default 1; in a matrix, the column of the rows' names, by default none
	TargetColumn   int // by default 2
	StrengthColumn int // of an edge list; by default none
	// Progress, if not nil, is now and then set to the offset in the text that the reader has reached.
	Progress *atomic.Int64
}

// Tally counts the rows of some kind.
type Tally struct{ Count, FirstLine int64 }

func (t *Tally) add(line int) {
	if t.Count++; t.Count == 1 {
		t.FirstLine = int64(line)
	}
}

// Network is what a text lists. Loops and repeats are kept, in the text's order.
type Network struct {
	VertexCount int
	RowCount    int // with two modes, the vertices below this are the first; otherwise -1
	// Names has each vertex's name, or none if the text only numbers them.
	Names cells.Words
	// Integers has the names' values if each is a plain integer of up to 18 digits, unlike 007.
	Integers []int64

	Pairs            Pairs
	Sources, Targets []int32
	Strengths        []float64 // nil unless they are kept
	Lines            []int32   // of each pair; nil unless the pairs are Arcs or Entries

	Declared      Tally // the edges that METIS or DIMACS declares, and the line that does
	Zeros         Tally // pairs of strength zero, dropped or not, other than a matrix's
	LoneVertices  Tally // rows of an edge list with only one end
	LongRows      Tally // rows of an edge list with a number or attributes past Width
	Headers       Tally // copies of the header among the edges, which are dropped
	StrengthsVary bool  // whether two pairs have different strengths, zeros aside
}

const pairsPerReport = 1 << 16

// reader is one pass over a text, or over a part of it.
type reader struct {
	*cells.Splitter
	Network
	j      *job.Job
	layout Layout
	// listed counts the pairs. They are stored only once there is room for them.
	listed        int
	firstStrength cells.Cell
	firstValue    float64
}

// Read returns the network of a text, as results of the job.
func Read(j *job.Job, text []byte, l Layout) Network {
	formats := [...]func(*reader){(*reader).edgeList, (*reader).matrix, (*reader).matrixMarket, (*reader).metis, (*reader).dimacs}
	switch {
	case l.Format < 0 || int(l.Format) >= len(formats):
		fault.Raise(fault.ErrArgument, "there is no format %d", l.Format)
	case l.Strengths < 0 || l.Strengths > KeepStrengths:
		fault.Raise(fault.ErrArgument, "there is no way %d to treat strengths", l.Strengths)
	case min(l.SourceColumn, l.TargetColumn, l.StrengthColumn, l.Width+1) < 0:
		fault.Raise(fault.ErrArgument, "a column or the width is negative")
	case l.TwoModes && l.Format >= METIS:
		fault.Raise(fault.ErrArgument, "METIS and DIMACS files have one mode")
	case l.Format == METIS:
		l.Comments, l.NoQuotes = l.Comments+"%", true
	case l.Format == MatrixMarket:
		l.Dialect = cells.Dialect{Comments: "%#", NoQuotes: true, SkipLines: l.SkipLines}
	case l.Format == DIMACS:
		l.Dialect = cells.Dialect{Comments: "cC%#", NoQuotes: true, SkipLines: l.SkipLines}
	}
	cells.RequireText(text)
	r := &reader{Splitter: cells.New(j, text, l.Dialect), Network: Network{RowCount: -1}, j: j, layout: l}
	formats[l.Format](r)
	r.Sources, r.Targets = r.Sources[:r.listed], r.Targets[:r.listed]
	if r.Strengths != nil {
		r.Strengths = r.Strengths[:r.listed]
	}
	if r.Lines != nil {
		r.Lines = r.Lines[:r.listed]
	}
	return r.Network
}

// makeRoom takes the memory for so many pairs.
func (r *reader) makeRoom(pairs int) {
	r.Sources, r.Targets = job.Result[int32](r.j, pairs), job.Result[int32](r.j, pairs)
	if r.layout.Strengths == KeepStrengths {
		r.Strengths = job.Result[float64](r.j, pairs)
	}
	if r.Pairs == Arcs || r.Pairs == Entries {
		r.Lines = job.Result[int32](r.j, pairs)
	}
}

// twice reads the rest of the text once to check it and count its pairs, and again to store them.
func (r *reader) twice(pass func(*reader)) {
	trial := *r
	trial.Splitter = r.Copy()
	pass(&trial)
	r.Pairs = trial.Pairs
	r.makeRoom(trial.listed)
	pass(r)
}

// mostPairs bounds the rows of two words or more in a text.
func mostPairs(text []byte) int {
	return min(bytes.Count(text, []byte{'\n'}), len(text)/len("1 2\n")) + 1
}

func (r *reader) add(source, target int32, strength float64) {
	at := r.listed
	if at%pairsPerReport == 0 && r.layout.Progress != nil {
		offset, _ := r.Place()
		r.layout.Progress.Store(int64(offset))
	}
	if r.listed++; r.Sources == nil {
		return
	}
	r.Sources[at], r.Targets[at] = source, target
	if r.Strengths != nil {
		r.Strengths[at] = strength
	}
	if r.Lines != nil {
		r.Lines[at] = int32(r.Line)
	}
}

// addTie adds a pair of a format in which it is an edge whether or not it has a strength.
func (r *reader) addTie(source, target int32, c cells.Cell) {
	strength := r.strength(c)
	if math.IsNaN(strength) && r.layout.Strengths == KeepStrengths {
		if c == 0 {
			r.Fail("%s has no strength", r.Quote())
		}
		r.Fail("the strength %s is not a number", cells.Quote(r.Word(c)))
	}
	if strength == 0 {
		if r.Zeros.add(r.Line); r.layout.Strengths != IgnoreStrengths {
			return
		}
	}
	r.add(source, target, strength)
}

// entry is strength for a matrix, in which it must be a number.
func (r *reader) entry(c cells.Cell) float64 {
	value := r.strength(c)
	if math.IsNaN(value) {
		r.Fail("the entry %s is not a number", cells.Quote(r.Word(c)))
	}
	return value
}

// strength returns a cell's value. Only the sign counts unless strengths are kept.
func (r *reader) strength(c cells.Cell) float64 {
	word, keep := r.Word(c), r.layout.Strengths == KeepStrengths
	switch {
	case c == 0:
		return math.NaN()
	case !keep && r.StrengthsVary:
		return cells.Sign(word)
	case r.firstStrength != 0 && bytes.Equal(word, r.Word(r.firstStrength)):
		return r.firstValue
	}
	value := cells.Number(word)
	switch {
	case keep && math.IsInf(value, 0):
		r.Fail("the strength %s is infinite", cells.Quote(word))
	case value == 0 || math.IsNaN(value):
	case r.firstStrength == 0:
		r.firstStrength, r.firstValue = c, value
	case value != r.firstValue:
		r.StrengthsVary = true
	}
	return value
}

func (r *reader) count(c cells.Cell) int64 {
	value := cells.Count(r.Word(c))
	if value < 0 {
		r.Fail("expected a whole number, found %s", cells.Quote(r.Word(c)))
	}
	return value
}

// vertex returns the number from 0 of a vertex that the text numbers from 1 to n.
func (r *reader) vertex(c cells.Cell, n int) int32 {
	v := cells.Count(r.Word(c))
	if v < 1 || v > int64(n) {
		r.Fail("vertex %d is outside the declared range, 1 to %d", r.count(c), n)
	}
	return int32(v - 1)
}

func (r *reader) vertexCount(n int64) int {
	if n > csr.MaxVertices {
		fault.Raise(fault.ErrLimit, "line %d: %s vertices are declared, and the limit is %s", r.Line, grouped(n), grouped(csr.MaxVertices))
	}
	return int(n)
}

// name gives the vertices the words of some tables as names.
func (r *reader) name(tables ...*cells.Names) {
	r.Names = cells.Keep(r.j, tables...)
	for v := range r.Names.Len() {
		if _, ok := cells.PlainInteger(r.Names.At(v)); !ok {
			return
		}
	}
	r.Integers = job.Result[int64](r.j, r.Names.Len())
	for v := range r.Integers {
		r.j.Tick(1)
		r.Integers[v], _ = cells.PlainInteger(r.Names.At(v))
	}
}

// putColumnsAfterRows renumbers the targets, which had numbers of their own.
func (r *reader) putColumnsAfterRows(rows, columns int) {
	r.RowCount, r.VertexCount = rows, r.vertexCount(int64(rows)+int64(columns))
	for i := range r.listed {
		r.Targets[i] += int32(rows)
	}
}

// firstRow takes the row that opens a format, which must be there.
func (r *reader) firstRow(expected string) {
	if !r.Next() {
		fault.Raise(fault.ErrMalformed, "expected %s, found nothing", expected)
	}
}

func failCutShort(line int, declared, found int64, things string) {
	fault.Raise(fault.ErrMalformed, "the file is cut short: line %d declares %s %s, and %s follow", line, grouped(declared), things, grouped(found))
}

// grouped spells a count with commas between its thousands.
func grouped(count int64) string {
	digits := strconv.FormatInt(count, 10)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}
