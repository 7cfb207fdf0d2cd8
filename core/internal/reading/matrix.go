package reading

import (
	"cmp"
	"math"
	"slices"

	"libptg/core/internal/cells"
	"libptg/core/internal/fault"
)

// What may stand in place of numbers.
var (
	diagonalMarks = []string{"-", "–", "—", "x", "X"}
	missingValues = []string{"NA", "NaN", "nan", "N/A", "n/a", "#N/A", "NULL", "null", "None"}
)

// grid is what one pass over a matrix knows of it.
type grid struct {
	*reader
	rows, columns *cells.Names
	nameColumn    int // -1 if rows have no names
	width         int // of a row, with its name
	columnCount   int
	gaps          Tally
	gapWord       cells.Cell
}

func (r *reader) matrix() {
	if !r.layout.TwoModes {
		r.Pairs = Entries
	}
	r.twice(func(r *reader) {
		g := grid{reader: r, rows: cells.NewNames(r.Splitter), columns: cells.NewNames(r.Splitter), nameColumn: r.layout.SourceColumn - 1}
		defer g.rows.Close()
		defer g.columns.Close()
		g.readTop()
		height := 0
		for ; g.Next(); height++ {
			g.readRow(g.rowVertex(height))
		}
		g.finish(height)
	})
}

// readTop finds the width, and numbers the names of the columns.
func (g *grid) readTop() {
	hasHeader := g.layout.Header && g.Next()
	first := g.Copy()
	if first.Next() {
		g.width = cmp.Or(max(g.layout.Width, 0), len(first.Row))
	} else {
		g.width = g.Filled()
	}
	if g.columnCount = g.width; g.nameColumn >= 0 && g.width > 0 {
		if g.columnCount--; g.nameColumn >= g.width {
			fault.Raise(fault.ErrArgument, "the names are in column %d, but a row has %d", g.nameColumn+1, g.width)
		}
	}
	if !hasHeader {
		return
	}
	corner := g.nameColumn
	if g.Filled() < g.width && corner == 0 { // as R leaves it out
		corner = -1
	}
	for k, c := range g.Row[:g.Filled()] {
		if k != corner {
			g.addName(g.columns, c, "column")
		}
	}
	if g.columns.Len() != g.columnCount {
		g.Fail("the header names %d columns, but a row has %d entries", g.columns.Len(), g.columnCount)
	}
}

func (g *grid) addName(names *cells.Names, c cells.Cell, what string) {
	if c == 0 {
		g.Fail("a %s has no name", what)
	}
	if known := names.Len(); int(names.Number(c)) < known {
		g.Fail("two %ss are named %s", what, cells.Quote(g.Word(c)))
	}
}

// rowVertex returns the vertex of the row, which has so many above it.
func (g *grid) rowVertex(above int) int32 {
	if len(g.Row) < g.width || g.Filled() > g.width {
		g.Fail("the matrix is not square or rectangular: %s is not a row of %d entries", g.Quote(), g.columnCount)
	}
	if g.nameColumn < 0 {
		return int32(above)
	}
	name := g.Row[g.nameColumn]
	if g.addName(g.rows, name, "row"); g.layout.TwoModes || !g.layout.Header {
		return int32(above)
	}
	v := g.columns.Number(name)
	if int(v) >= g.columnCount {
		g.Fail("the row %s has no column of its name", cells.Quote(g.Word(name)))
	}
	return v
}

func (g *grid) readRow(u int32) {
	v := int32(-1)
	for k, c := range g.Row[:g.width] {
		if k == g.nameColumn {
			continue
		}
		if v++; c == 0 || u == v && !g.layout.TwoModes && g.isBlankDiagonal(c) {
			continue
		}
		if g.layout.Strengths == KeepStrengths && g.isAmong(missingValues, c) {
			g.add(u, v, math.NaN())
		} else if value := g.entry(c); value != 0 {
			g.add(u, v, value)
		}
	}
}

func (g *grid) isAmong(words []string, c cells.Cell) bool {
	word := g.Word(c)
	return (word[0] > '9' || word[0] < '0') && slices.Contains(words, string(word[:min(len(word), 8)]))
}

func (g *grid) isBlankDiagonal(c cells.Cell) bool {
	if !g.isAmong(missingValues, c) {
		return g.isAmong(diagonalMarks, c)
	}
	g.gaps.add(g.Line)
	g.gapWord = cmp.Or(g.gapWord, c)
	return true
}

func (g *grid) finish(height int) {
	if !g.layout.TwoModes && height != g.columnCount {
		g.Fail("the matrix is not square: there are %d rows of %d entries", height, g.columnCount)
	}
	if g.gaps.Count > 0 && int(g.gaps.Count) < height && g.layout.Strengths != KeepStrengths { // R leaves the whole diagonal missing, but one gap is a slip.
		g.Line = int(g.gaps.FirstLine)
		g.entry(g.gapWord)
	}
	if g.Sources == nil { // the first pass
		return
	}
	hasRowNames := g.nameColumn >= 0
	switch g.VertexCount = height; {
	case g.layout.TwoModes:
		g.putColumnsAfterRows(height, g.columnCount)
		if hasRowNames || g.layout.Header {
			g.rows.Pad(height)
			g.columns.Pad(g.columnCount)
			g.name(g.rows, g.columns)
		}
	case g.layout.Header:
		g.name(g.columns)
	case hasRowNames:
		g.name(g.rows)
	}
}
