package main

import (
	"sync/atomic"
	"unsafe"
)

const (
	// slabBytes holds all the arrays of a call on about a dozen vertices.
	slabBytes     = 2 << 10
	maxSlabBlock  = slabBytes / 8
	slabAlignment = 8
)

// lastingAllocator is the core.Allocator of an object that takes memory after
// the call that made it has ended.
type lastingAllocator struct{}

func (lastingAllocator) Alloc(size int) ([]byte, error) { return obtain(size) }
func (lastingAllocator) Free(block []byte)              { release(block) }

// allocator is the core.Allocator of one call. It cuts its first small blocks
// from one slab, because a calloc and a free for each would take longer than
// recognising a small graph.
type allocator struct {
	slab    []byte
	used    atomic.Int64
	holders atomic.Int64 // the call itself, and each block of the slab that is not yet freed
}

// newAllocator returns an allocator that the call must drop when it ends. After
// that it still frees, but must not allocate.
func newAllocator() *allocator {
	a := &allocator{slab: allocate(slabBytes)}
	a.holders.Store(1)
	return a
}

func (a *allocator) Alloc(size int) ([]byte, error) {
	if size <= maxSlabBlock && a.used.Load() < slabBytes {
		padded := int64(size+slabAlignment-1) &^ (slabAlignment - 1)
		if end := a.used.Add(padded); end <= slabBytes {
			a.holders.Add(1)
			return a.slab[end-padded:][:size:size], nil
		}
	}
	return obtain(size)
}

func (a *allocator) Free(block []byte) {
	if address(block)-address(a.slab) < slabBytes {
		a.drop()
	} else {
		release(block)
	}
}

// drop frees the slab if this was its last holder.
func (a *allocator) drop() {
	if a.holders.Add(-1) == 0 {
		release(a.slab)
	}
}

func address(block []byte) uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(block))) }
