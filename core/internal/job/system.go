package job

import "unsafe"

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
	if memoryIsCapped() {
		headroom, err := mapAnonymous(runtimeHeadroom)
		if err != nil {
			return nil, err
		}
		defer Unmap(headroom)
	}
	mapping, err := mapAnonymous(mappedSize(size))
	if err != nil {
		return nil, err
	}
	preferHugePages(mapping, size)
	return mapping[:size:size], nil
}

// Unmap frees a block from Map.
func Unmap(block []byte) {
	// Unmapping a whole mapping of our own cannot fail in a way that a caller could repair.
	_ = unmapAnonymous(unsafe.Slice(unsafe.SliceData(block), mappedSize(len(block))))
}
