// Converts a proof between its C struct and its Go struct. One function lists the
// fields of each proof, such as carryCertificate. Given a borrower it converts from C
// to Go, and given a lender from Go to C.

package main

// #include "ptg.h"
import "C"

import (
	"unsafe"

	"libptg/core/proof"
)

// maxNameBytes is far more than the name of any obstruction has.
const maxNameBytes = 100

// A carrier sets a field's C value c from its Go value g, or the other way. It copies
// no array, and uses the field's name only in messages.
type carrier interface {
	class(c *C.ptg_class, g *proof.Class)
	count(c *C.int64_t, g *int)
	int64(c *C.int64_t, g *int64)
	real(c *C.double, g *float64)
	flag(field string, c *C.int32_t, g *bool)
	int32s(field string, c *C.ptg_int32s, g *[]int32)
	int64s(field string, c *C.ptg_int64s, g *[]int64)
	groups(field string, c *C.ptg_groups, g *proof.Groups)
	name(c **C.char, g *string)
	names(field string, c *C.ptg_strings, g *[]string)
}

// borrower carries a caller's proof to Go, for the length of a call.
type borrower struct{}

func (borrower) class(c *C.ptg_class, g *proof.Class) { *g = proof.Class(*c) }

func (borrower) count(c *C.int64_t, g *int) { *g = int(*c) }

func (borrower) int64(c *C.int64_t, g *int64) { *g = int64(*c) }

func (borrower) real(c *C.double, g *float64) { *g = float64(*c) }

func (borrower) flag(field string, c *C.int32_t, g *bool) { *g = flagOf(field, *c) }

func (borrower) int32s(field string, c *C.ptg_int32s, g *[]int32) { *g = borrowInt32s(field, c) }

func (borrower) int64s(field string, c *C.ptg_int64s, g *[]int64) {
	*g = borrow[int64](field, &c.data, c.length)
}

func (b borrower) groups(field string, c *C.ptg_groups, g *proof.Groups) {
	b.int64s(field+".starts", &c.starts, &g.Starts)
	b.int32s(field+".vertices", &c.vertices, &g.Vertices)
}

func (borrower) name(c **C.char, g *string) {
	if *c != nil {
		*g = borrowString(*c, maxNameBytes)
	}
}

func (b borrower) names(field string, c *C.ptg_strings, g *[]string) {
	given := borrow[*C.char](field, &c.data, c.length)
	if len(given) == 0 {
		return
	}
	reserveHeap(len(given) * int(unsafe.Sizeof("")))
	*g = make([]string, len(given))
	for i := range given {
		b.name(&given[i], &(*g)[i])
	}
}

func borrowInt32s(field string, s *C.ptg_int32s) []int32 {
	return borrow[int32](field, &s.data, s.length)
}

// lender carries a result to C. It owns the memory of the strings, until free.
type lender struct{ blocks [][]byte }

func (l *lender) allocate(size int) []byte {
	block := allocate(size)
	l.blocks = append(l.blocks, block)
	return block
}

func (l *lender) free() {
	for _, block := range l.blocks {
		release(block)
	}
}

func (*lender) class(c *C.ptg_class, g *proof.Class) { *c = C.ptg_class(*g) }

func (*lender) count(c *C.int64_t, g *int) { *c = C.int64_t(*g) }

func (*lender) int64(c *C.int64_t, g *int64) { *c = C.int64_t(*g) }

func (*lender) real(c *C.double, g *float64) { *c = C.double(*g) }

func (*lender) flag(_ string, c *C.int32_t, g *bool) { *c = truth(*g) }

func (*lender) int32s(_ string, c *C.ptg_int32s, g *[]int32) { *c = lendInt32s(*g) }

func (*lender) int64s(_ string, c *C.ptg_int64s, g *[]int64) { *c = lendInt64s(*g) }

func (l *lender) groups(field string, c *C.ptg_groups, g *proof.Groups) {
	l.int64s(field, &c.starts, &g.Starts)
	l.int32s(field, &c.vertices, &g.Vertices)
}

func (l *lender) name(c **C.char, g *string) {
	if *g == "" {
		*c = (*C.char)(unsafe.Pointer(&nothing))
		return
	}
	terminated := l.allocate(len(*g) + 1)
	copy(terminated, *g)
	*c = (*C.char)(lend(terminated))
}

// names makes one C string for each different name, as a few recur many times.
func (l *lender) names(_ string, c *C.ptg_strings, g *[]string) {
	table := []*C.char{}
	if count := len(*g); count > 0 {
		table = unsafe.Slice((**C.char)(lend(l.allocate(count*int(unsafe.Sizeof(table[0]))))), count)
	}
	made := map[string]*C.char{}
	for i, name := range *g {
		if table[i] = made[name]; table[i] == nil {
			l.name(&table[i], &name)
			made[name] = table[i]
		}
	}
	*c = C.ptg_strings{data: (**C.char)(lend(table)), length: C.int64_t(len(table))}
}

func lendInt32s(s []int32) C.ptg_int32s {
	return C.ptg_int32s{data: (*C.int32_t)(lend(s)), length: C.int64_t(len(s))}
}

func lendInt64s(s []int64) C.ptg_int64s {
	return C.ptg_int64s{data: (*C.int64_t)(lend(s)), length: C.int64_t(len(s))}
}
