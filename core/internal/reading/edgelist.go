package reading

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"libptg/core/internal/cells"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

func (r *reader) edgeList() {
	l := r.layout
	source, target, strength := cmp.Or(l.SourceColumn, 1)-1, cmp.Or(l.TargetColumn, 2)-1, l.StrengthColumn-1
	switch {
	case source == target || strength == source || strength == target:
		fault.Raise(fault.ErrArgument, "the source, the target and the strength need a column each")
	case l.Strengths != IgnoreStrengths && strength < 0:
		fault.Raise(fault.ErrArgument, "the strengths of an edge list need a column")
	case l.Directed:
		r.Pairs = Arcs
	}
	var header []cells.Cell
	if l.Header && r.Next() {
		header = job.Clone(r.j, r.Row[:r.Filled()])
	}
	width, lastUsed := cmp.Or(l.Width, len(header)), max(source, target, strength)
	if !slices.ContainsFunc(header, func(c cells.Cell) bool { return cells.Count(r.Word(c)) < 0 }) {
		header = nil // A row like a header of numbers is an edge.
	}

	sources, columns := cells.NewNames(r.Splitter), cells.NewNames(r.Splitter)
	defer sources.Close()
	defer columns.Close()
	targets := sources
	if l.TwoModes {
		targets = columns
	}
	r.makeRoom(mostPairs(r.Rest()))
	// A pair is first stored as its places in the queues.
	numbered := 0
	flush := func() {
		tails := sources.Flush()
		heads := tails
		if l.TwoModes {
			heads = targets.Flush()
		}
		for ; numbered < r.listed; numbered++ {
			r.Sources[numbered], r.Targets[numbered] = tails[r.Sources[numbered]], heads[r.Targets[numbered]]
		}
	}
	for rows := 1; r.Next(); rows++ {
		if rows%(cells.QueueLength/2) == 0 {
			flush()
		}
		if header != nil && r.isCopyOf(header) {
			r.Headers.add(r.Line)
			continue
		}
		if width = cmp.Or(width, len(r.Row)); width > 0 && len(r.Row) > width {
			r.checkLongRow(max(width, lastUsed+1))
		}
		switch u, v := r.Cell(source), r.Cell(target); {
		case u != 0 && v != 0:
			r.addTie(sources.Enqueue(u), targets.Enqueue(v), r.Cell(strength))
		case u != 0:
			sources.Enqueue(u)
			r.LoneVertices.add(r.Line)
		case v != 0:
			targets.Enqueue(v)
			r.LoneVertices.add(r.Line)
		default:
			r.Fail("%s has nothing in the columns of the ends", r.Quote())
		}
	}
	flush()
	if r.VertexCount = sources.Len(); l.TwoModes {
		r.putColumnsAfterRows(sources.Len(), columns.Len())
	}
	r.name(sources, columns)
}

func (r *reader) isCopyOf(header []cells.Cell) bool {
	for k, c := range header {
		if !bytes.Equal(r.Word(c), r.Word(r.Cell(k))) {
			return false
		}
	}
	return r.Filled() == len(header)
}

// checkLongRow lets one number or NetworkX's attributes follow the expected
// cells. Anything else may be part of a name, or a list of neighbours.
func (r *reader) checkLongRow(width int) {
	extra := r.Row[min(width, r.Filled()):r.Filled()]
	for len(extra) > 0 && extra[0] == 0 {
		extra = extra[1:]
	}
	if len(extra) == 0 {
		return
	}
	word := r.Word(extra[0])
	if isNumber := !math.IsNaN(cells.Sign(word)) || bytes.EqualFold(word, []byte("nan")); word[0] != '{' && (len(extra) > 1 || !isNumber) {
		r.Fail("%s has %d columns where %d are expected; put names that hold the delimiter in quotes", r.Quote(), len(r.Row), width)
	}
	r.LongRows.add(r.Line)
}
