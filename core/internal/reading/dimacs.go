package reading

import (
	"strings"

	"libptg/core/internal/cells"
)

const (
	// ignoredLines weight, place or colour vertices, or record a generator's parameters or a solution.
	ignoredLines = "ndvxfsbl"
	fewEdges     = 10 // so few may be half of those declared by chance
)

// dimacs reads "p KIND n m", and then a line for each edge or arc.
func (r *reader) dimacs() {
	const expected = "'p edge VERTICES EDGES'"
	r.firstRow(expected)
	width := len(r.Row)
	if width < 3 || width > 4 || r.letter() != 'p' {
		r.Fail("expected %s, found %s", expected, r.Quote())
	}
	n := r.vertexCount(r.count(r.Row[width-2]))
	r.VertexCount, r.Declared = n, Tally{r.count(r.Row[width-1]), int64(r.Line)}

	r.twice(func(r *reader) {
		for r.Next() {
			letter := r.letter()
			if letter == 'a' {
				r.Pairs = Arcs
			}
			var ends []cells.Cell
			switch {
			case strings.IndexByte(ignoredLines, letter) >= 0:
				continue
			case (letter == 'e' || letter == 'a') && len(r.Row) >= 3:
				ends = r.Row[1:]
			case letter != 'e' && letter != 'a' && len(r.Row) == 2: // as in the PACE challenges
				ends = r.Row
			default:
				r.Fail("expected 'e VERTEX VERTEX', found %s", r.Quote())
			}
			r.addTie(r.vertex(ends[0], n), r.vertex(ends[1], n), r.Cell(3))
		}
		// Some files count each edge at both its ends.
		if found, declared := r.ties(), r.Declared.Count; found < declared && (declared != 2*found || found <= fewEdges) {
			failCutShort(int(r.Declared.FirstLine), declared, found, "edges")
		}
	})
}

// letter returns the row's first word in lower case if that is one letter, and otherwise no letter.
func (r *reader) letter() byte {
	const lowerCase = 0x20
	if word := r.Word(r.Row[0]); len(word) == 1 {
		return word[0] | lowerCase
	}
	return 0
}
