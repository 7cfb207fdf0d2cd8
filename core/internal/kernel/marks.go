// Marking the positions of a row's entries, for the check of package broom.

package kernel

import (
	"bytes"
	"unsafe"
)

// Stamp sets marks[table[u]] to stamp for each u in row, and panics if a u is out
// of range. Every element of table must be an index of marks. Marks of 32 bits
// measure faster than bytes.
func Stamp[E Entry](row []E, table, marks []int32, stamp int32) {
	for _, u := range fastStampBlocks(row, table, marks, stamp) {
		marks[table[u]] = stamp
	}
}

// stampBlocks is Stamp for whole blocks, and returns the rest of the row.
func stampBlocks[E Entry](row []E, table, marks []int32, stamp int32) (rest []E) {
	for ; len(row) >= block; row = row[block:] {
		// Loads that come before all of the stores need not wait for any of them.
		a, b, c, d := table[row[0]], table[row[1]], table[row[2]], table[row[3]]
		e, f, g, h := table[row[4]], table[row[5]], table[row[6]], table[row[7]]
		marks[a], marks[b], marks[c], marks[d] = stamp, stamp, stamp, stamp
		marks[e], marks[f], marks[g], marks[h] = stamp, stamp, stamp, stamp
	}
	return row
}

// Restamp turns the marks that Stamp made for one row into those of another, by the
// entries in which the two differ. That is quick for sorted rows with much in common.
// It gives up, in O(1) time for each entry passed, if they have little.
//
// Whatever the order of the rows, if it succeeds then only entries of the new row keep
// the stamp. If they are sorted, all of them have it.
func Restamp[E Entry](old, row []E, table, marks []int32, stamp int32) (ok bool) {
	const startingCredit, costOfChange = 128, 8 // in entries that the rows share
	for credit := startingCredit; len(old)+len(row) > 0; credit -= costOfChange {
		if credit < 0 {
			return false
		}
		shared := fastCommonPrefix(old, row)
		old, row, credit = old[shared:], row[shared:], credit+shared
		switch {
		case len(row) > 0 && (len(old) == 0 || row[0] < old[0]):
			marks[table[row[0]]], row = stamp, row[1:]
		case len(old) > 0:
			marks[table[old[0]]], old = 0, old[1:]
		}
	}
	return true
}

// commonPrefix returns for how many entries two rows agree.
func commonPrefix[E Entry](a, b []E) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

// AllEqual reports whether each of one or more words equals the next.
func AllEqual(words []int32) bool {
	all := unsafe.Slice((*byte)(unsafe.Pointer(&words[0])), 4*len(words))
	return bytes.Equal(all[4:], all[:len(all)-4])
}
