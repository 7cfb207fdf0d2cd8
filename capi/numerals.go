package main

// #include "ptg.h"
import "C"

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"strings"

	"libptg/core"
)

const (
	// maxDigits keeps the quadratic cost of parsing and reducing one number small.
	maxDigits = 4000
	// maxNumeralBytes covers a sign, two parts, their separator, and one more byte to notice a longer text.
	maxNumeralBytes = 2*maxDigits + 3
	// heapPerRational is what a big.Rat takes apart from its digits.
	heapPerRational = 176
)

func parseWeights(ctx context.Context, texts []*C.char) []*big.Rat {
	size := heapPerRational * (len(texts) + 1)
	for _, text := range texts {
		poll(ctx)
		if text != nil {
			size += len(borrowString(text, maxNumeralBytes))
		}
	}
	reserveHeap(size)

	weights := make([]*big.Rat, len(texts))
	for v, text := range texts {
		poll(ctx)
		var failure *core.Error
		if weights[v], failure = parseNumeral(text); failure != nil {
			named := &core.Error{Kind: failure.Kind, Message: fmt.Sprint(v, " ", failure.Message), Vertices: []int32{int32(v)}, Offsets: []int32{0}}
			panic(named.Prefixed("the weight of vertex "))
		}
	}
	return weights
}

func parseThresholds(sum, difference *C.char) (*big.Rat, *big.Rat) {
	parse := func(name string, text *C.char) *big.Rat {
		threshold, failure := parseNumeral(text)
		if failure != nil {
			refuse(failure.Kind, "the %s threshold %s", name, failure.Message)
		}
		return threshold
	}
	return parse("sum", sum), parse("difference", difference)
}

// parseNumeral reads "7", "22/7" or "3.25". The message of its error lacks a
// subject, which the caller puts in front. big.Rat's own parser would also take other
// bases, and exponents that fill memory. A minus sign passes: package core refuses it.
func parseNumeral(numeral *C.char) (*big.Rat, *core.Error) {
	fail := func(kind error, format string, args ...any) (*big.Rat, *core.Error) {
		return nil, &core.Error{Kind: kind, Message: fmt.Sprintf(format, args...)}
	}
	if numeral == nil {
		return fail(core.ErrArgument, "is NULL")
	}
	text := borrowString(numeral, maxNumeralBytes)
	unsigned, negative := strings.CutPrefix(text, "-")
	first, second, decimal := strings.Cut(unsigned, ".")
	fraction := false
	if !decimal {
		first, second, fraction = strings.Cut(unsigned, "/")
	}
	if len(first) > maxDigits || len(second) > maxDigits {
		return fail(core.ErrLimit, "has a part longer than the limit of %d digits", maxDigits)
	}
	if !isDigits(first) || (decimal || fraction) && !isDigits(second) {
		return fail(core.ErrArgument, `is %.40q, but must be written like "7", "22/7" or "3.25"`, text)
	}

	value := new(big.Rat)
	switch {
	case decimal:
		value.SetFrac(integer(first+second), integer("1"+strings.Repeat("0", len(second))))
	case !fraction:
		value.SetInt(integer(first))
	case strings.Trim(second, "0") == "":
		return fail(core.ErrArgument, "is %.40q, which divides by zero", text)
	default:
		value.SetFrac(integer(first), integer(second))
	}
	if negative {
		value.Neg(value)
	}
	return value, nil
}

// appendNumeral writes "p" or "p/q", and refuses a number that parseNumeral would.
func appendNumeral(text []byte, x *big.Rat) []byte {
	longer := must(x.AppendText(text))
	if p, q, _ := bytes.Cut(longer[len(text):], []byte("/")); max(len(p), len(q)) > maxDigits {
		refuse(core.ErrLimit, "a number of the result would have a part of %d digits, past the limit of %d that can be read again",
			max(len(p), len(q)), maxDigits)
	}
	return longer
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

func integer(digits string) *big.Int {
	value, _ := new(big.Int).SetString(digits, 10)
	return value
}
