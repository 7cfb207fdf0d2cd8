package cells

import "libptg/core/internal/job"

// Table is a text's rows, with each cell as the number of its word.
type Table struct {
	Words   Words     // the distinct words, in order of first appearance
	Numbers []float64 // the value of each word, or NaN
	Cells   []int32   // row r is Cells[Starts[r]:Starts[r+1]]
	Starts  []int64
	Lines   []int32 // on which each row starts
}

// Split returns the first cells of the first rows, as results of the job. A limit of 0 is none.
func Split(j *job.Job, text []byte, d Dialect, mostRows, mostColumns int) Table {
	RequireText(text)
	eachRow := func(s *Splitter, visit func(row []Cell)) {
		for rows := 0; (mostRows == 0 || rows < mostRows) && s.Next(); rows++ {
			if mostColumns > 0 {
				s.Row = s.Row[:min(len(s.Row), mostColumns)]
			}
			visit(s.Row)
		}
	}
	s, rows, cells := New(j, text, d), 0, 0
	eachRow(s.Copy(), func(row []Cell) { rows, cells = rows+1, cells+len(row) })

	t := Table{Cells: job.Result[int32](j, cells)[:0], Starts: job.Result[int64](j, rows+1)[:1], Lines: job.Result[int32](j, rows)[:0]}
	names := NewNames(s)
	defer names.Close()
	eachRow(s, func(row []Cell) {
		for _, c := range row {
			t.Cells = append(t.Cells, names.Number(c))
		}
		t.Starts, t.Lines = append(t.Starts, int64(len(t.Cells))), append(t.Lines, int32(s.Line))
	})
	t.Words = Keep(j, names)
	t.Numbers = job.Result[float64](j, t.Words.Len())
	for i := range t.Numbers {
		j.Tick(16)
		t.Numbers[i] = Number(t.Words.At(i))
	}
	return t
}
