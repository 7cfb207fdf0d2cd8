package main

// #cgo nocallback calloc
// #cgo nocallback free
// #cgo noescape free
// #include <stdlib.h>
import "C"

import (
	"syscall"
	"unsafe"

	"libptg/core"
)

// Smaller blocks come from calloc: mapping one would cost more than the work done in it.
const mapThreshold = 32 << 10

// obtain returns size > 0 zeroed bytes outside the Go heap: C may keep pointers
// into them, and asking for too many is an error rather than the end of the process.
func obtain(size int) ([]byte, error) {
	if size >= mapThreshold {
		return core.MapMemory(size)
	}
	start := C.calloc(1, C.size_t(size)) // cgo makes C.malloc abort on failure
	if start == nil {
		return nil, syscall.ENOMEM
	}
	return unsafe.Slice((*byte)(start), size), nil
}

// allocate is like obtain, but abandons the call if there is no memory.
func allocate(size int) []byte {
	block, err := obtain(size)
	if err != nil {
		refuse(core.ErrMemory, "out of memory: no room for %d more bytes (%v)", size, err)
	}
	return block
}

// release takes back a block from obtain or allocate, or nil.
func release(block []byte) {
	if len(block) >= mapThreshold {
		core.UnmapMemory(block)
	} else if block != nil {
		C.free(unsafe.Pointer(unsafe.SliceData(block)))
	}
}

// reserveHeap goes before any large use of the Go heap, which would end the process if
// memory ran out. It abandons the call unless there is room for size bytes, and
// as much again for garbage.
func reserveHeap(size int) { release(allocate(2 * size)) }
