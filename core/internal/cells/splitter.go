// Package cells splits text into rows of cells, numbers the distinct words in
// them, and reads numbers. The grammar is stated at core.Dialect.
package cells

import (
	"bytes"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Dialect is how a text is punctuated.
type Dialect struct {
	Delimiter rune   // 0 for any run of white space
	Comments  string // the characters that start a comment line
	NoQuotes  bool   // whether quotation marks are characters like any other
	SkipLines int    // how many lines to ignore at the top
}

// Cell is where a cell's word is: its offset above its length. Zero is an empty cell.
type Cell uint64

const (
	lengthBits = 24
	// LongestRow is the most bytes that a row may have, so that any length fits in a Cell.
	LongestRow = 1<<lengthBits - 1
)

func cellAt(start, end int) Cell {
	if start == end {
		return 0
	}
	return Cell(start)<<lengthBits | Cell(end-start)
}

// Len returns the number of bytes in the cell's word.
func (c Cell) Len() int { return int(c & LongestRow) }

// Splitter is a place in a text, from which rows are taken.
type Splitter struct {
	Row  []Cell // valid until the next row is taken
	Line int    // on which Row starts, from 1

	j       *job.Job
	dialect Dialect
	text    []byte
	// special marks the bytes that may be more than part of a word.
	special   [256]bool
	delimiter []byte
	remarks   bool
	// unescaped has the words that had doubled quotation marks. Their offsets go on from the text's.
	unescaped    []byte
	rowStart, at int
	nextLine     int
}

// New returns a Splitter before the first row.
func New(j *job.Job, text []byte, d Dialect) *Splitter {
	s := &Splitter{j: j, dialect: d, text: text, nextLine: 1, remarks: strings.Contains(d.Comments, "#")}
	if d.SkipLines < 0 {
		fault.Raise(fault.ErrArgument, "the number of lines to skip is %d, which is negative", d.SkipLines)
	}
	if !utf8.ValidRune(d.Delimiter) || strings.ContainsRune("\"\r\n", d.Delimiter) {
		fault.Raise(fault.ErrArgument, "%#U cannot be a delimiter", d.Delimiter)
	}
	for _, b := range []byte("\t\n\v\f\r\x1c\x1d\x1e\x1f \xc2\xe1\xe2\xe3") { // how white space starts
		s.special[b] = true
	}
	if d.Delimiter != 0 && d.Delimiter != ' ' {
		s.delimiter = utf8.AppendRune(nil, d.Delimiter)
		s.special[s.delimiter[0]] = true
	}
	s.at = len(text) - len(bytes.TrimPrefix(text, []byte("\ufeff")))
	for s.nextLine <= d.SkipLines && s.at < len(text) {
		s.SkipLine()
	}
	return s
}

// Part returns a Splitter for job j, of the whole lines from start to end, of which the first is line.
func (s *Splitter) Part(j *job.Job, start, end, line int) *Splitter {
	part := *s
	part.j, part.text, part.at, part.nextLine = j, s.text[:end], start, line
	part.Row, part.unescaped = nil, nil
	return &part
}

// Copy returns a Splitter at the same place, for looking ahead.
func (s *Splitter) Copy() *Splitter { return s.Part(s.j, s.at, len(s.text), s.nextLine) }

// Place returns the offset and the number of the next line.
func (s *Splitter) Place() (offset, line int) { return s.at, s.nextLine }

// Rest returns the text from the next line on.
func (s *Splitter) Rest() []byte { return s.text[s.at:] }

// Word returns the bytes of a cell.
func (s *Splitter) Word(c Cell) []byte {
	start := int(c >> lengthBits)
	if start >= len(s.text) {
		return s.unescaped[start-len(s.text):][:c.Len()]
	}
	return s.text[start : start+c.Len()]
}

// Cell returns a cell of the row, from 0. Those past its end are empty.
func (s *Splitter) Cell(column int) Cell {
	if uint(column) < uint(len(s.Row)) {
		return s.Row[column]
	}
	return 0
}

// Filled returns the width of the row without the empty cells at its end.
func (s *Splitter) Filled() int {
	width := len(s.Row)
	for width > 0 && s.Row[width-1] == 0 {
		width--
	}
	return width
}

// Next takes the next row that holds something, and reports whether there was one.
func (s *Splitter) Next() bool {
	for s.NextOrBlank() {
		if s.Filled() > 0 {
			return true
		}
	}
	return false
}

// NextOrBlank is Next, but takes blank rows too.
func (s *Splitter) NextOrBlank() bool {
	for s.at < len(s.text) && s.AtComment() {
		s.SkipLine()
	}
	s.Row = s.Row[:0]
	if s.at == len(s.text) {
		return false
	}
	s.rowStart, s.Line = s.at, s.nextLine
	if s.delimiter == nil {
		s.splitAtSpaces()
	} else {
		s.splitAtDelimiter()
	}
	s.requireShort(s.at)
	s.j.Tick(s.at - s.rowStart)
	s.SkipLine()
	return true
}

// AtComment reports whether the next line is a comment.
func (s *Splitter) AtComment() bool {
	at := s.at
	for at < len(s.text) && s.special[s.text[at]] && s.spaceAt(at) > 0 {
		at += s.spaceAt(at)
	}
	first, size := utf8.DecodeRune(s.text[at:])
	for _, mark := range s.dialect.Comments {
		if mark == first && size > 0 {
			return true
		}
	}
	return false
}

// SkipLine moves past the end of the line, and returns what it passed.
func (s *Splitter) SkipLine() []byte {
	start := s.at
	if start == len(s.text) || s.text[start] != '\n' {
		s.at = s.lineEnd(start)
	}
	s.at = min(s.at+1, len(s.text))
	s.j.Tick(s.at - start)
	if s.nextLine++; s.nextLine > math.MaxInt32 {
		fault.Raise(fault.ErrLimit, "the text has more lines than the limit of 2^31")
	}
	return s.text[start:s.at]
}

func (s *Splitter) splitAtSpaces() {
	text, at := s.text, s.at
	for at < len(text) && text[at] != '\n' {
		first := text[at]
		if first == ' ' {
			at++
			continue
		}
		if first < '0' || first >= '{' { // Digits and letters start nothing but a bare word.
			if size := s.spaceAt(at); size > 0 {
				at += size
				continue
			}
			if at > s.rowStart && s.isRemark(at) {
				break
			}
			if end := s.addEnclosed(at); end > at {
				at = end
				continue
			}
		}
		start := at
		for at = s.plainUntil(at + 1); !s.endsWord(at); {
			at = s.plainUntil(at + 1)
		}
		s.add(start, at)
	}
	s.at = at
}

func (s *Splitter) splitAtDelimiter() {
	for at := s.at; ; at += len(s.delimiter) {
		at = s.pastPadding(at)
		if at < len(s.text) && s.text[at] == '"' && !s.dialect.NoQuotes {
			at = s.pastPadding(s.addQuoted(at))
		} else {
			at = s.addBare(at)
		}
		if s.at = at; !s.isDelimiter(at) {
			if !s.endsRow(at) {
				s.Fail("the quotation marks in %s do not pair up (%s expected after '\"')", s.Quote(), Quote(s.delimiter))
			}
			return
		}
	}
}

// addBare adds the cell that starts here, without the white space at its end, and returns where it stops.
func (s *Splitter) addBare(start int) int {
	end, at := start, start
	for !s.endsRow(at) && !s.isDelimiter(at) {
		if size := s.spaceAt(at); size > 0 {
			at += size
		} else {
			at = s.plainUntil(at + 1)
			end = at
		}
	}
	s.add(start, end)
	return at
}

func (s *Splitter) add(start, end int) {
	if len(s.Row) == cap(s.Row) {
		s.widen(end)
	}
	s.Row = append(s.Row, cellAt(start, end))
}

func (s *Splitter) widen(at int) {
	s.requireShort(min(at, len(s.text)))
	s.Row = append(job.Make[Cell](s.j, 2*len(s.Row)+16)[:0], s.Row...)
}

func (s *Splitter) requireShort(end int) {
	if end-s.rowStart > LongestRow {
		fault.Raise(fault.ErrLimit, "line %d: the line is longer than the limit of 16 MiB; write each edge on a line of its own", s.Line)
	}
}

func (s *Splitter) plainUntil(at int) int {
	text := s.text
	for at < len(text) && !s.special[text[at]] {
		at++
	}
	return at
}

func (s *Splitter) pastPadding(at int) int {
	for at < len(s.text) && s.special[s.text[at]] && !s.isDelimiter(at) && s.spaceAt(at) > 0 {
		at += s.spaceAt(at)
	}
	return at
}

func (s *Splitter) lineEnd(at int) int {
	if more := bytes.IndexByte(s.text[at:], '\n'); more >= 0 {
		return at + more
	}
	return len(s.text)
}

func (s *Splitter) isDelimiter(at int) bool {
	return at < len(s.text) && s.text[at] == s.delimiter[0] && (len(s.delimiter) == 1 || bytes.HasPrefix(s.text[at:], s.delimiter))
}

func (s *Splitter) endsWord(at int) bool {
	return at == len(s.text) || s.text[at] == ' ' || s.text[at] == '\n' || s.spaceAt(at) > 0
}

func (s *Splitter) endsRow(at int) bool {
	return at == len(s.text) || s.text[at] == '\n' || s.text[at] == '#' && s.followsSpace(at) && s.isRemark(at)
}

func (s *Splitter) followsSpace(at int) bool {
	before, _ := utf8.DecodeLastRune(s.text[s.rowStart:at])
	return isSpace(before)
}

func (s *Splitter) isRemark(at int) bool {
	return s.remarks && s.text[at] == '#' && s.endsWord(at+1)
}

// spaceAt returns the size of the white space character here, or 0 for any other or a line's end.
func (s *Splitter) spaceAt(at int) int {
	if !s.special[s.text[at]] {
		return 0
	}
	if r, size := utf8.DecodeRune(s.text[at:]); r != '\n' && isSpace(r) {
		return size
	}
	return 0
}

func isSpace(r rune) bool { return unicode.IsSpace(r) || '\x1c' <= r && r <= '\x1f' }
