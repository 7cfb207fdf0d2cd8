package cells

import (
	"bytes"
	"encoding/binary"
	"math/bits"
)

const eachByte = 0x0101010101010101

// PeekPair is a shortcut for the rows that programs write: two counts of up to eight digits,
// and perhaps more, with one space after each. It returns the counts, the rest of the line as
// one cell, and where the line ends, or 0 if it is of another form. Line becomes its number.
func (s *Splitter) PeekPair() (u, v int, rest Cell, end int) {
	text, at := s.text, s.at
	if at+2*(8+1) > len(text) {
		return 0, 0, 0, 0
	}
	u, size := leadingCount(text[at:])
	if at += size + 1; size == 0 || text[at-1] != ' ' {
		return 0, 0, 0, 0
	}
	v, size = leadingCount(text[at:])
	if end = at + size; size > 0 && text[end] == ' ' {
		more := bytes.IndexByte(text[end:], '\n')
		if more < 0 || more > longestNumber {
			return 0, 0, 0, 0
		}
		rest, end = cellAt(end+1, end+more), end+more
	}
	if size == 0 || text[end] != '\n' {
		return 0, 0, 0, 0
	}
	s.Line = s.nextLine
	return u, v, rest, end
}

// Pass moves past a line that PeekPair has seen.
func (s *Splitter) Pass(end int) { s.at, s.nextLine = end+1, s.nextLine+1 }

// leadingDigits returns the first eight bytes less '0', and how many digits they start with.
func leadingDigits(text []byte) (digits uint64, count int) {
	digits = binary.LittleEndian.Uint64(text) ^ '0'*eachByte
	return digits, bits.TrailingZeros64((digits|(digits+6*eachByte))&(0xf0*eachByte)) / 8
}

// leadingCount returns the value and the number of those digits. Each step joins neighbouring groups.
func leadingCount(text []byte) (value, size int) {
	x, size := leadingDigits(text)
	x <<= uint(64 - 8*size)
	x = (x*10 + x>>8) & 0x00ff00ff00ff00ff
	x = (x*100 + x>>16) & 0x0000ffff0000ffff
	return int(uint32(x*10_000 + x>>32)), size
}
