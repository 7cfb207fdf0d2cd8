// Package catalogue names the small graphs that serve as obstructions.
package catalogue

import (
	"math/bits"
	"strconv"
	"strings"
)

// MaxOrder is the most vertices that an entry has.
const MaxOrder = 8

// Entry is a named graph. Names and the numbering of vertices never change.
type Entry struct {
	Name  string
	edges string // pairs of digits
}

// ofOtherClasses are the small obstructions of the neighbouring classes.
var ofOtherClasses = []Entry{
	{"claw", "01 02 03"},
	{"2K2", "01 23"},
	{"P4", "01 12 23"},
	{"C4", "01 12 23 03"},
}

// rows returns a bit set of neighbours for each vertex.
func (e Entry) rows() []uint64 {
	var rows [MaxOrder]uint64
	order := 0
	for edge := range strings.FieldsSeq(e.edges) {
		u, v := int(edge[0]-'0'), int(edge[1]-'0')
		rows[u], rows[v], order = rows[u]|1<<v, rows[v]|1<<u, max(order, u+1, v+1)
	}
	return rows[:order]
}

// named holds every entry with its rows.
var named = func() (all []namedGraph) {
	for _, entries := range [][]Entry{ofOtherClasses, PairedThreshold} {
		for _, e := range entries {
			all = append(all, namedGraph{e.Name, e.rows()})
		}
	}
	return all
}()

type namedGraph struct {
	name string
	rows []uint64
}

// Lookup returns the rows of the entry with this name, or nil.
func Lookup(name string) []uint64 {
	for _, entry := range named {
		if entry.name == name {
			return entry.rows
		}
	}
	return nil
}

// HoleLength returns k if name is "Ck" for some k >= 4, and otherwise 0.
func HoleLength(name string) int {
	length, _ := strconv.Atoi(strings.TrimPrefix(name, "C"))
	if length < 4 || name != "C"+strconv.Itoa(length) {
		return 0
	}
	return length
}

// Match returns the name of the entry that is isomorphic to a graph of up to
// MaxOrder vertices, given as bit sets, with the graph's vertices in that entry's
// order. The name is empty if there is no such entry.
func Match(rows []uint64) (name string, order []int32) {
	for _, entry := range named {
		if len(entry.rows) != len(rows) {
			continue
		}
		if order = extend(entry.rows, rows, make([]int32, 0, MaxOrder), 0); order != nil {
			return entry.name, order
		}
	}
	return "", nil
}

// extend completes an isomorphism from pattern to rows by backtracking, or returns nil.
// The first vertices of pattern go to image, and used holds those as bits.
func extend(pattern, rows []uint64, image []int32, used uint64) []int32 {
	next := len(image)
	if next == len(pattern) {
		return image
	}
	var wanted uint64
	for u, v := range image {
		wanted |= pattern[next] >> u & 1 << v
	}
	for v, row := range rows {
		if used>>v&1 == 0 && row&used == wanted && bits.OnesCount64(row) == bits.OnesCount64(pattern[next]) {
			if whole := extend(pattern, rows, append(image, int32(v)), used|1<<v); whole != nil {
				return whole
			}
		}
	}
	return nil
}
