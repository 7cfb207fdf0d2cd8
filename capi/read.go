package main

// #include "ptg.h"
import "C"

import (
	"context"
	"sync/atomic"
	"unsafe"

	"libptg/core"
)

// The sizes of these structs in the first release that had them.
const (
	firstLayoutSize        = 96
	firstNetworkFieldsSize = 192
	firstTableFieldsSize   = 88
)

const maxCommentsBytes = 1 << 10

func layoutOf(l *C.ptg_layout) core.Layout {
	if l == nil {
		return core.Layout{}
	}
	l = readSized("layout", l, firstLayoutSize)
	layout := core.Layout{
		Format:         core.Format(l.format),
		Dialect:        core.Dialect{Delimiter: rune(l.delimiter), NoQuotes: flagOf("no_quotes", l.no_quotes), SkipLines: int(l.skip_lines)},
		Strengths:      core.Strengths(l.strengths),
		TwoModes:       flagOf("two_modes", l.two_modes),
		Directed:       flagOf("directed", l.directed),
		Header:         flagOf("header", l.header),
		Width:          int(l.width),
		SourceColumn:   int(l.source_column),
		TargetColumn:   int(l.target_column),
		StrengthColumn: int(l.strength_column),
	}
	if l.comments != nil {
		layout.Comments = borrowString(l.comments, maxCommentsBytes)
	}
	if l.progress != nil {
		layout.Progress = (*atomic.Int64)(unsafe.Pointer(required("progress", l.progress)))
	}
	return layout
}

func wordsOf(w core.Words) C.ptg_words {
	return C.ptg_words{count: C.int64_t(w.Len()), text: (*C.uint8_t)(lend(w.Text)), starts: (*C.int64_t)(lend(w.Starts))}
}

func tallyOf(t core.Tally) C.ptg_tally {
	return C.ptg_tally{count: C.int64_t(t.Count), first_line: C.int64_t(t.FirstLine)}
}

// ownedNetwork is the object of a ptg_network.
type ownedNetwork struct{ *core.Network }

func (ownedNetwork) kind() string { return "ptg_network" }
func (n ownedNetwork) free()      { n.Release() }

//export goRead
func goRead(text *C.char, length C.int64_t, layout *C.ptg_layout, options *C.ptg_options, network *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("network", network)
		*network = adopt(ownedNetwork{must(core.Read(ctx, borrow[byte]("text", &text, length), layoutOf(layout), o))}, nil)
	})
}

//export goNetworkView
func goNetworkView(network C.uintptr_t, view *C.ptg_network_fields) C.ptg_status {
	return guard(func() {
		n := lookup[ownedNetwork](network)
		writeSized("view", view, firstNetworkFieldsSize, &C.ptg_network_fields{
			edges: C.ptg_edges{
				vertex_count: C.int64_t(n.VertexCount), edge_count: C.int64_t(len(n.Sources)),
				sources: lend(n.Sources), targets: lend(n.Targets), bits: 32,
			},
			pairs:          C.int32_t(n.Pairs),
			strengths_vary: truth(n.StrengthsVary),
			strengths:      (*C.double)(lend(n.Strengths)),
			lines:          (*C.int32_t)(lend(n.Lines)),
			row_count:      C.int64_t(n.RowCount),
			names:          wordsOf(n.Names),
			integers:       (*C.int64_t)(lend(n.Integers)),
			declared:       tallyOf(n.Declared),
			zeros:          tallyOf(n.Zeros),
			lone_vertices:  tallyOf(n.LoneVertices),
			long_rows:      tallyOf(n.LongRows),
			headers:        tallyOf(n.Headers),
		})
	})
}

//export goNetworkFree
func goNetworkFree(network C.uintptr_t) { discard[ownedNetwork](network) }

// ownedTable is the object of a ptg_table.
type ownedTable struct{ *core.Table }

func (ownedTable) kind() string { return "ptg_table" }
func (t ownedTable) free()      { t.Release() }

//export goSplit
func goSplit(text *C.char, length C.int64_t, layout *C.ptg_layout, mostRows, mostColumns C.int64_t, options *C.ptg_options, table *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("table", table)
		t, err := core.Split(ctx, borrow[byte]("text", &text, length), layoutOf(layout).Dialect, int(mostRows), int(mostColumns), o)
		*table = adopt(ownedTable{must(t, err)}, nil)
	})
}

//export goTableView
func goTableView(table C.uintptr_t, view *C.ptg_table_fields) C.ptg_status {
	return guard(func() {
		t := lookup[ownedTable](table)
		writeSized("view", view, firstTableFieldsSize, &C.ptg_table_fields{
			words: wordsOf(t.Words), numbers: (*C.double)(lend(t.Numbers)),
			cells: lendInt32s(t.Cells), starts: lendInt64s(t.Starts), lines: lendInt32s(t.Lines),
		})
	})
}

//export goTableFree
func goTableFree(table C.uintptr_t) { discard[ownedTable](table) }
