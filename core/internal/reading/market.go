package reading

import (
	"bytes"
	"slices"
	"strings"

	"libptg/core/internal/cells"
)

const expectedBanner = "a banner such as '%%MatrixMarket matrix coordinate real symmetric'"

// market is what the top of a Matrix Market file says.
type market struct {
	dense         bool
	parts         int    // the number of words in a value
	symmetry      string // empty without a banner
	height, width int
	entries       int64
	sizeLine      int
}

// size is a line of three counts: the height, the width and the number of entries.
type size struct {
	counts []int64
	line   int
}

func (r *reader) matrixMarket() {
	m := r.marketTop()
	isHalf := m.symmetry != "" && m.symmetry != "general"
	twoModes := r.layout.TwoModes || m.height != m.width
	switch {
	case twoModes && isHalf:
		cells.FailAt(m.sizeLine, "the matrix is %d by %d and %s, so it must be square and of one mode", m.height, m.width, m.symmetry)
	case r.layout.Strengths == KeepStrengths && (m.parts == 2 || m.symmetry == "skew-symmetric"):
		cells.FailAt(m.sizeLine, "the entries of a complex or skew-symmetric matrix are no strengths")
	case isHalf:
		r.Pairs = HalfEntries
	case !twoModes:
		r.Pairs = Entries
	}
	if m.dense {
		r.twice(m.readArray)
	} else {
		m.readCoordinates(r)
	}
	if r.VertexCount = m.height; twoModes {
		r.putColumnsAfterRows(m.height, m.width)
	} else if m.symmetry == "" && r.isLowerTriangle() { // which is how a symmetric matrix is stored
		r.Pairs, r.Lines = HalfEntries, nil
	}
}

func (r *reader) isLowerTriangle() bool {
	for i := range r.listed {
		if r.Sources[i] < r.Targets[i] {
			return false
		}
	}
	return true
}

// marketTop reads the banner, the comments and the size.
func (r *reader) marketTop() (m market) {
	var commented size
	for comments := 0; r.AtComment() || startsBlank(r.Rest()); {
		_, line := r.Place()
		if comment := bytes.TrimSpace(r.SkipLine()); len(comment) > 0 {
			if comments++; comments == 1 {
				m.readBanner(comment, line)
			}
			commented = sizeIn(comment[1:], line)
		}
	}
	found := commented
	if m.dense || !r.hasSizeInComment(commented) {
		r.firstRow("the size of the matrix")
		if m.symmetry == "" && (len(r.Row) != 3 || !r.areCounts(r.Row) || r.count(r.Row[0]) != r.count(r.Row[1])) {
			r.Fail("expected %s, found %s", expectedBanner, r.Quote())
		}
		if found = (size{line: r.Line}); m.dense {
			r.requireWords(2)
		} else {
			r.requireWords(3)
		}
		for _, c := range r.Row {
			found.counts = append(found.counts, r.count(c))
		}
	}
	r.Line, m.sizeLine = found.line, found.line
	m.height, m.width, m.entries = r.vertexCount(found.counts[0]), r.vertexCount(found.counts[1]), found.counts[len(found.counts)-1]
	if first := r.Copy(); m.symmetry == "" && first.Next() {
		m.parts = min(max(len(first.Row)-2, 0), 2)
	}
	return m
}

func startsBlank(text []byte) bool {
	return bytes.HasPrefix(bytes.TrimLeft(text, " \t\r"), []byte{'\n'})
}

func (m *market) readBanner(comment []byte, line int) {
	banner := strings.ToLower(string(comment[:min(len(comment), 200)]))
	if !strings.Contains(banner, "matrixmarket") {
		return
	}
	words := append(strings.Fields(strings.TrimLeft(banner, "%")), "", "", "", "", "")
	parts, isField := map[string]int{"pattern": 0, "integer": 1, "unsigned-integer": 1, "real": 1, "double": 1, "complex": 2}[words[3]]
	m.dense, m.parts, m.symmetry = words[2] == "array", parts, strings.TrimRight(words[4], ",;.")
	if words[0] != "matrixmarket" || words[1] != "matrix" || !isField || words[2] != "coordinate" && (!m.dense || parts == 0) ||
		!slices.Contains([]string{"general", "symmetric", "skew-symmetric", "hermitian"}, m.symmetry) {
		cells.FailAt(line, "expected %s, found %s", expectedBanner, cells.Quote(comment))
	}
}

// sizeIn returns the three counts of a comment, or none.
func sizeIn(comment []byte, line int) size {
	var counts []int64
	for word := range bytes.FieldsSeq(comment) {
		if counts = append(counts, cells.Count(word)); len(counts) > 3 {
			break
		}
	}
	if len(counts) != 3 || slices.Min(counts) < 0 {
		return size{}
	}
	return size{counts, line}
}

// hasSizeInComment reports whether the last comment is the size, as the Network
// Repository has it. The first row is preferred if the others bear it out.
func (r *reader) hasSizeInComment(commented size) bool {
	if commented.counts == nil {
		return false
	}
	s := r.Copy()
	count := func(column int) int64 { return cells.Count(s.Word(s.Cell(column))) }
	if !s.Next() || len(s.Row) != 3 || min(count(0), count(1), count(2)) < 0 {
		return true
	}
	height, width, entries := count(0), count(1), count(2)
	rows, inRange := int64(0), true
	for ; s.Next(); rows++ {
		inRange = inRange && count(0) <= height && count(1) <= width
	}
	return (rows != entries || !inRange) && (rows+1 == commented.counts[2] || !inRange && height != width)
}

func (r *reader) requireWords(count int) {
	if len(r.Row) != count {
		r.Fail("expected %d number(s), found %s", count, r.Quote())
	}
}

// value returns the row's value, which starts in a column, and its imaginary part.
func (m *market) value(r *reader, column int) (re, im float64) {
	if re = r.entry(r.Row[column]); m.parts == 2 {
		im = r.entry(r.Row[column+1])
	}
	return re, im
}

func (m *market) failTooMany(r *reader) {
	r.Fail("more entries than the %s that are declared", grouped(m.entries))
}

// readArray goes column by column, and over the lower triangle alone where that implies the rest.
func (m *market) readArray(r *reader) {
	n, top := int64(m.height), func(column int) int { return column }
	switch m.symmetry {
	case "general":
		m.entries, top = n*int64(m.width), func(int) int { return 0 }
	case "skew-symmetric":
		m.entries, top = n*(n-1)/2, func(column int) int { return column + 1 }
	default:
		m.entries = n * (n + 1) / 2
	}
	row, column, found := top(0), 0, int64(0)
	for ; r.Next(); found++ {
		if found == m.entries {
			m.failTooMany(r)
		}
		r.requireWords(m.parts)
		if re, im := m.value(r, 0); re != 0 || im != 0 {
			r.add(int32(row), int32(column), re)
		}
		if row++; row == m.height {
			column++
			row = top(column)
		}
	}
	if found < m.entries {
		failCutShort(m.sizeLine, m.entries, found, "entries")
	}
}
