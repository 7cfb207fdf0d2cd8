package core

import (
	"context"

	"libptg/core/internal/cells"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/reading"
)

// Dialect is how a text is punctuated. Every reader splits text by this grammar:
//
//   - The text is UTF-8, with or without a byte-order mark. A line ends in LF or CR LF.
//   - A line whose first character after white space is one of Comments is ignored.
//     If # is among them, a # with white space on both sides also ends a row.
//   - Any other line is a row, cut into cells at each Delimiter, or else at each run
//     of white space. Cells are trimmed, and a row of empty cells is ignored.
//   - A cell that starts with " runs to the next single ", and "" in it is one ".
//     With a Delimiter it may hold line ends. Without one, '…' and “…” are quotes too
//     where they pair up, and a third or later cell that starts with { runs to the
//     end of the line. NoQuotes turns all of this off.
//   - A number is decimal, with a point or a comma and any exponent, Fortran's too,
//     or is inf, true or false.
//
// A row may have up to 16 MiB.
type Dialect = cells.Dialect

// Format is a way to write a graph as text.
type Format = reading.Format

// The formats. The last three number their vertices from 1, so the text's v is
// vertex v-1, and have comments of their own.
const (
	// EdgeList has a row for each edge, or with one end for a vertex alone. Vertices are
	// numbered in order of first appearance. Copies of the header are dropped, unless
	// it is all numbers. Past Layout.Width a row may have only a number or attributes.
	EdgeList Format = reading.EdgeList
	// Matrix has a row for each vertex, in which a zero or empty cell is no edge. The header
	// may lack the corner. With one mode, rows and columns are matched by name if both have
	// names, and the diagonal may hold - or x, or NA throughout. With two, a side without
	// names beside one with them gets empty ones.
	Matrix Format = reading.Matrix
	// MatrixMarket is by coordinates or an array. Entries that sum to zero are no edge.
	// A rectangular matrix has two modes. The banner may be missing, and the size may be
	// in the last comment.
	MatrixMarket Format = reading.MatrixMarket
	// METIS has "n m [fmt [ncon]]", and then a line of neighbours for each vertex.
	METIS Format = reading.METIS
	// DIMACS has "p KIND n m", and then "e u v", "a u v" or "u v". A strength may follow the first two.
	DIMACS Format = reading.DIMACS
)

// Strengths says what becomes of the numbers that go with pairs.
type Strengths = reading.Strengths

// What can become of strengths. A matrix's zero is never an edge.
const (
	IgnoreStrengths Strengths = reading.IgnoreStrengths // every listed pair is an edge
	DropZeros       Strengths = reading.DropZeros       // a pair of strength zero is none
	KeepStrengths   Strengths = reading.KeepStrengths   // and each of the others must have a finite number, or in a Matrix NA, which gives NaN
)

// Pairs says what the pairs of a Network stand for.
type Pairs = reading.Pairs

// What pairs can stand for.
const (
	Edges       Pairs = reading.Edges
	Arcs        Pairs = reading.Arcs        // the text is directed
	Entries     Pairs = reading.Entries     // of a whole matrix, which may not be symmetric
	HalfEntries Pairs = reading.HalfEntries // of a symmetric matrix, which imply their mirror images
)

// Layout is what Read is told of a text. The zero value is a list of edges with
// white space between their ends.
type Layout = reading.Layout

// Words is a list of words in one array.
type Words = cells.Words

// Tally counts the rows of some kind, and has the line of the first.
type Tally = reading.Tally

// Network is the vertices and pairs that a text lists. FromEdges makes a graph of
// them, and FromTies or FromEntries one with strengths.
type Network struct {
	reading.Network
	owned
}

// Read returns the network in a text of the stated layout, in time and memory linear
// in the text's length. It guesses nothing: a row that does not fit is an ErrMalformed
// that names its line. The text is borrowed and never written.
func Read(ctx context.Context, text []byte, layout Layout, o Options) (_ *Network, err error) {
	n := new(Network)
	if n.owned, err = runKeepingMemory(ctx, o, func(j *job.Job) { n.Network = reading.Read(j, text, layout) }); err != nil {
		return nil, err
	}
	return n, nil
}

// Table is a text's rows, with each cell as the number of its word.
type Table struct {
	cells.Table
	owned
}

// Split returns the first mostColumns cells of the first mostRows rows of a text,
// or all for 0. It is for choosing a Layout, and for formats that Read does not know.
func Split(ctx context.Context, text []byte, d Dialect, mostRows, mostColumns int, o Options) (_ *Table, err error) {
	if mostRows < 0 || mostColumns < 0 {
		return nil, fault.New(ErrArgument, "the limits on rows and columns are %d and %d, but must be 0, for none, or more", mostRows, mostColumns)
	}
	t := new(Table)
	if t.owned, err = runKeepingMemory(ctx, o, func(j *job.Job) { t.Table = cells.Split(j, text, d, mostRows, mostColumns) }); err != nil {
		return nil, err
	}
	return t, nil
}
