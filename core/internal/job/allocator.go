package job

//go:generate go tool mockgen -source allocator.go -destination ../mocks/allocator.go -package mocks

// Allocator supplies all memory whose size depends on the input. The Go heap
// cannot: when it is exhausted the process dies.
type Allocator interface {
	// Alloc returns size > 0 zeroed bytes, aligned to 8.
	Alloc(size int) ([]byte, error)
	// Free takes back a block exactly as Alloc returned it.
	Free(block []byte)
}
