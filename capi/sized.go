// The structs of ptg.h that start with their own size, and so may come from an
// earlier or a later header than this library's.

package main

// #include "ptg.h"
import "C"

import (
	"slices"
	"unsafe"

	"libptg/core"
)

// The size of each struct in the first release that had it. These never change.
const (
	firstOptionsSize        = 24
	firstCertificateSize    = 264
	firstModelAnswersSize   = 160
	firstFitOptionsSize     = 32
	firstFitCertificateSize = 112
	firstStudySize          = 72
	firstAgreementSize      = 104
	firstDataSize           = 104
	firstFitStartSize       = 32
	firstCostsSize          = 96
	firstFitReportSize      = 40
)

// maxStructSize tells a later header's struct from a size that was never set.
const maxStructSize = 4096

// callersBytes returns as much of a sized struct as the caller has.
func callersBytes[T any](name string, p *T, firstSize uintptr) []byte {
	size := *(*uintptr)(unsafe.Pointer(required(name, p)))
	if size < firstSize || size > maxStructSize {
		refuse(core.ErrArgument, "the size field of %s is %d, but must be the size of the struct, %d", name, size, unsafe.Sizeof(*p))
	}
	return unsafe.Slice((*byte)(unsafe.Pointer(p)), size)
}

// readSized returns a caller's input with all the fields that this version has.
// Those that the caller lacks are zero, and those that this version lacks must be.
func readSized[T any](name string, p *T, firstSize uintptr) *T {
	given, known := callersBytes(name, p, firstSize), int(unsafe.Sizeof(*p))
	if len(given) < known {
		// Made as integers, so that the collector does not follow the caller's addresses.
		whole := (*T)(unsafe.Pointer(&make([]uint64, known/8)[0]))
		copy(bytesOf(whole), given)
		return whole
	}
	if slices.ContainsFunc(given[known:], func(b byte) bool { return b != 0 }) {
		refuse(core.ErrArgument, "%s sets a field that libptg %s does not know", name, C.PTG_VERSION)
	}
	return p
}

// writeSized fills a caller's output as far as its size, which it leaves alone.
// Fields that this version lacks become zero.
func writeSized[T any](name string, p *T, firstSize uintptr, value *T) {
	const sizeField = unsafe.Sizeof(C.size_t(0))
	fields := callersBytes(name, p, firstSize)[sizeField:]
	clear(fields)
	copy(fields, bytesOf(value)[sizeField:])
}
