//go:build unix

package job

import (
	"math"
	"unsafe"

	"golang.org/x/sys/unix"
)

const (
	// Blocks below this size come from the Go heap: mapping them would cost
	// more than the work done in them.
	mapThreshold = 32 << 10
	// The Go runtime aborts if it cannot start a thread or grow its heap, so
	// under a memory cap this much is left for it.
	runtimeHeadroom = 64 << 20
)

// system is the default Allocator. It maps large blocks from the kernel, which
// can refuse without harm.
type system struct{}

// Alloc implements Allocator.
func (system) Alloc(size int) ([]byte, error) {
	if size < mapThreshold {
		return make([]byte, (size+7)&^7)[:size], nil
	}
	return Map(size)
}

// Free implements Allocator.
func (system) Free(block []byte) {
	if len(block) >= mapThreshold {
		Unmap(block)
	}
}

// Map returns size zeroed bytes outside the Go heap.
func Map(size int) ([]byte, error) {
	if capped(unix.RLIMIT_AS) || capped(unix.RLIMIT_DATA) {
		headroom, err := mapAnonymous(runtimeHeadroom)
		if err != nil {
			return nil, err
		}
		defer Unmap(headroom)
	}
	block, err := mapAnonymous(size)
	if err == nil {
		preferHugePages(block)
	}
	return block, err
}

// Unmap frees a block from Map.
func Unmap(block []byte) {
	// Unmapping a whole mapping of our own has no failure that a caller could mend.
	_ = unix.MunmapPtr(unsafe.Pointer(unsafe.SliceData(block)), uintptr(len(block)))
}

func mapAnonymous(size int) ([]byte, error) {
	start, err := unix.MmapPtr(-1, 0, nil, uintptr(size), unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON)
	if err != nil {
		return nil, err
	}
	return unsafe.Slice((*byte)(start), size), nil
}

func capped(resource int) bool {
	var limit unix.Rlimit
	return unix.Getrlimit(resource, &limit) == nil && limit.Cur < math.MaxInt64
}
