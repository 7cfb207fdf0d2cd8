package main

// #include "ptg.h"
import "C"

import (
	"slices"
	"unsafe"

	"libptg/core"
)

const (
	// maxArrayBytes is more than any processor can address.
	maxArrayBytes = 1 << 57
	// maxStructBytes tells a later version's struct from a size that was never set.
	maxStructBytes = 4096
)

// required returns a caller's pointer once it is known to be usable.
func required[T any](name string, p *T) *T {
	if p == nil {
		refuse(core.ErrArgument, "%s is NULL", name)
	}
	if alignment := unsafe.Alignof(*p); uintptr(unsafe.Pointer(p))%alignment != 0 {
		refuse(core.ErrArgument, "%s is not aligned to %d bytes", name, alignment)
	}
	return p
}

// borrow returns a caller's array as a slice. It takes the address of the
// pointer because that of an empty array may be too wild for Go to load.
func borrow[T, Pointer any](name string, data *Pointer, length C.int64_t) []T {
	switch {
	case length == 0:
		return nil
	case length < 0:
		refuse(core.ErrArgument, "the length of %s is %d, which is negative", name, length)
	case uintptr(length) > maxArrayBytes/unsafe.Sizeof(*new(T)):
		refuse(core.ErrArgument, "the length of %s is %d, more than memory can hold", name, length)
	}
	return unsafe.Slice(required(name, *(**T)(unsafe.Pointer(data))), length)
}

// borrowString returns a caller's string, cut after limit bytes.
func borrowString(text *C.char, limit int) string {
	length := 0
	for length < limit && *(*byte)(unsafe.Add(unsafe.Pointer(text), length)) != 0 {
		length++
	}
	return unsafe.String((*byte)(unsafe.Pointer(text)), length)
}

// laterFields returns the part of a sized struct that a later header added to T.
func laterFields[T any](name string, p *T) []byte {
	size, known := *(*uintptr)(unsafe.Pointer(required(name, p))), unsafe.Sizeof(*p)
	if size < known || size > maxStructBytes {
		refuse(core.ErrArgument, "the size field of %s is %d, but must be the size of the struct, %d", name, size, known)
	}
	return unsafe.Slice((*byte)(unsafe.Pointer(p)), size)[known:]
}

// requireKnownFields refuses a sized input that asks for what this version cannot do.
func requireKnownFields[T any](name string, p *T) {
	if slices.ContainsFunc(laterFields(name, p), func(b byte) bool { return b != 0 }) {
		refuse(core.ErrArgument, "%s sets a field that libptg %s does not know", name, C.PTG_VERSION)
	}
}

// store writes a struct with pointers to a caller's memory. It clears the bytes
// first, since the collector inspects each pointer that is overwritten.
func store[T any](name string, p *T, value T) {
	clear(unsafe.Slice((*byte)(unsafe.Pointer(required(name, p))), unsafe.Sizeof(value)))
	*p = value
}

// nothing is where empty arrays point, as NULL is for fields that are not filled.
var nothing int64

// lend returns the address of an array in the allocator's memory.
func lend[T any](s []T) unsafe.Pointer {
	if s != nil && len(s) == 0 {
		return unsafe.Pointer(&nothing)
	}
	return unsafe.Pointer(unsafe.SliceData(s))
}
