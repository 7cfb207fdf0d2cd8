package reading

import (
	"strings"

	"libptg/core/internal/cells"
)

// metis reads "n m [fmt [ncon]]", and then a line of neighbours for each vertex.
// The three digits of fmt say whether a line opens with a size, whether ncon weights
// follow that, and whether each neighbour has a strength after it.
func (r *reader) metis() {
	const expected = "METIS's 'VERTICES EDGES'"
	r.firstRow(expected)
	flags := r.Word(r.Cell(2))
	if r.Filled() > 4 || !r.areCounts(r.Row[:r.Filled()]) || r.Filled() < 2 || len(flags) > 3 || strings.Trim(string(flags), "01") != "" {
		r.Fail("expected %s, found %s", expected, r.Quote())
	}
	n, format := r.vertexCount(r.count(r.Row[0])), max(cells.Count(flags), 0)
	r.VertexCount, r.Pairs, r.Declared = n, Entries, Tally{r.count(r.Row[1]), int64(r.Line)}
	weightsEach := min(max(cells.Count(r.Word(r.Cell(3))), 1), cells.LongestRow)
	skipped, step := int(format/100+format/10%10*weightsEach), 1+int(format%10)

	r.twice(func(r *reader) {
		u := 0
		for ; r.NextOrBlank(); u++ {
			neighbours := r.Row[min(skipped, r.Filled()):r.Filled()]
			if len(neighbours)%step != 0 {
				r.Fail("the last neighbour has no weight")
			}
			if u >= n && len(neighbours) > 0 {
				r.Fail("more lines than the %s vertices", grouped(int64(n)))
			}
			for k := 0; k < len(neighbours); k += step {
				var strength cells.Cell
				if step > 1 {
					strength = neighbours[k+1]
				}
				r.addTie(int32(u), r.vertex(neighbours[k], n), strength)
			}
		}
		// The blank lines of the last vertices are often lost.
		if u < n && r.ties() != 2*r.Declared.Count {
			failCutShort(int(r.Declared.FirstLine), int64(n), int64(u), "vertices")
		}
	})
}

// ties returns the number of pairs that the text has listed, dropped ones too.
func (r *reader) ties() int64 {
	if r.layout.Strengths == IgnoreStrengths {
		return int64(r.listed)
	}
	return int64(r.listed) + r.Zeros.Count
}

func (r *reader) areCounts(row []cells.Cell) bool {
	for _, c := range row {
		if cells.Count(r.Word(c)) < 0 {
			return false
		}
	}
	return true
}
