package cells

import (
	"bytes"
	"errors"
	"math"
	"strconv"
)

const (
	mostDigits    = 18 // so that any such integer fits in 64 bits
	longestNumber = 400
)

// Count returns the value of a word of 1 to 18 digits, and -1 for any other.
func Count(word []byte) int64 {
	if len(word) == 0 || len(word) > mostDigits {
		return -1
	}
	value := int64(0)
	for _, b := range word {
		if b -= '0'; b > 9 {
			return -1
		}
		value = 10*value + int64(b)
	}
	return value
}

// PlainInteger returns the value of a word that is an integer's only usual spelling, unlike 007 or +7.
func PlainInteger(word []byte) (value int64, ok bool) {
	digits, negative := bytes.CutPrefix(word, []byte{'-'})
	value = Count(digits)
	if value < 0 || digits[0] == '0' && len(word) > 1 {
		return 0, false
	}
	if negative {
		return -value, true
	}
	return value, true
}

// Number returns the value of a word, or NaN if it is no number.
func Number(word []byte) float64 {
	if value := Count(word); value >= 0 {
		return float64(value)
	}
	switch {
	case bytes.EqualFold(word, []byte("true")):
		return 1
	case bytes.EqualFold(word, []byte("false")):
		return 0
	case len(word) == 0 || len(word) > longestNumber || bytes.IndexByte([]byte("+-.,0123456789iI"), word[0]) < 0:
		return math.NaN()
	}
	var room [32]byte
	spelled, point := room[:0], false
	for i, b := range word {
		switch b {
		case 'x', 'X', '_': // Go's own spellings
			return math.NaN()
		case '.', ',':
			b, point = '.', true
		case 'd', 'D', 'q', 'Q':
			if point {
				b = 'e'
			}
		case '+', '-': // Fortran writes no letter before an exponent of three digits.
			if point && i == len(word)-4 && spelled[len(spelled)-1] <= '9' {
				spelled = append(spelled, 'e')
			}
		}
		spelled = append(spelled, b)
	}
	value, err := strconv.ParseFloat(string(spelled), 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return math.NaN()
	}
	return value
}

// Sign returns a number with the sign of Number(word), or zero or NaN if that is.
// It spares the usual spellings their costly conversion.
func Sign(word []byte) float64 {
	const shortOfUnderflow = 200 // digits, with an exponent of at most two
	digits, negative := bytes.CutPrefix(word, []byte{'-'})
	at, points, union := 0, 0, uint64(0)
	for ; at < len(digits); at++ {
		if at+8 <= len(digits) {
			if eight, count := leadingDigits(digits[at:]); count == 8 {
				union, at = union|eight, at+7
				continue
			}
		}
		if digit := digits[at] - '0'; digit <= 9 {
			union |= uint64(digit)
		} else if digits[at] == '.' {
			points++
		} else {
			break
		}
	}
	switch {
	case points > 1 || union == 0 || at > shortOfUnderflow || at < len(digits) && !isSmallExponent(digits[at:]):
		return Number(word)
	case negative:
		return -1
	}
	return 1
}

func isSmallExponent(word []byte) bool {
	digits := word[1:]
	if len(digits) > 0 && (digits[0] == '+' || digits[0] == '-') {
		digits = digits[1:]
	}
	return (word[0] == 'e' || word[0] == 'E') && len(digits) <= 2 && Count(digits) >= 0
}
