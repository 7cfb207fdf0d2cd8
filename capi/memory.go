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

// Below this size, a mapping costs more than the work done in it.
const mapThreshold = 32 << 10

// allocator supplies memory outside the Go heap: C may keep pointers into it,
// and asking for too much is an error rather than the end of the process.
type allocator struct{}

func (allocator) Alloc(size int) ([]byte, error) {
	if size >= mapThreshold {
		return core.MapMemory(size)
	}
	start := C.calloc(1, C.size_t(size)) // cgo makes C.malloc abort on failure
	if start == nil {
		return nil, syscall.ENOMEM
	}
	return unsafe.Slice((*byte)(start), size), nil
}

func (allocator) Free(block []byte) {
	if len(block) >= mapThreshold {
		core.UnmapMemory(block)
	} else if block != nil {
		C.free(unsafe.Pointer(unsafe.SliceData(block)))
	}
}

// allocate returns size > 0 zeroed bytes, for release to take back.
func allocate(size int) []byte {
	block, err := allocator{}.Alloc(size)
	if err != nil {
		refuse(core.ErrMemory, "out of memory: no room for %d more bytes (%v)", size, err)
	}
	return block
}

func release(block []byte) { allocator{}.Free(block) }

// reserveHeap refuses unless the Go heap, which cannot refuse, has room to hold
// so many bytes and as much garbage again.
func reserveHeap(size int) { release(allocate(2 * size)) }
