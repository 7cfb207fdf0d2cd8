package job

import (
	"math"
	"unsafe"

	"libptg/core/internal/fault"
)

// Element is a type without pointers: the collector does not see allocator memory.
type Element interface {
	~bool | ~uint8 | ~int32 | ~int64 | ~uint64 | ~float64
}

// Make returns n zeroed elements of scratch.
func Make[T Element](j *Job, n int) []T {
	return allocate[T](j, &j.scratch, n)
}

// Filled returns n elements of scratch, all set to value.
func Filled[T Element](j *Job, n int, value T) []T {
	s := Make[T](j, n)
	Fill(s, value)
	return s
}

// Fill sets every element of s to value.
func Fill[T Element](s []T, value T) {
	for i := range s {
		s[i] = value
	}
}

// Clone returns a copy of s in scratch.
func Clone[T Element](j *Job, s []T) []T {
	return append(Make[T](j, len(s))[:0], s...)
}

// Identity returns 0, 1, ..., n-1 in scratch.
func Identity(j *Job, n int) []int32 {
	s := Make[int32](j, n)
	for i := range s {
		s[i] = int32(i)
	}
	return s
}

// Inverse returns the position of each element of a permutation, in scratch.
func Inverse(j *Job, order []int32) []int32 {
	position := Make[int32](j, len(order))
	for i, v := range order {
		position[v] = int32(i)
	}
	return position
}

// Result returns n zeroed elements that outlive the job.
func Result[T Element](j *Job, n int) []T {
	if !j.heapResults {
		return allocate[T](j, &j.results, n)
	}
	j.Reserve(byteSize[T](n))
	return make([]T, n)
}

// Keep returns a copy of s that outlives the job. Nil stays nil.
func Keep[T Element](j *Job, s []T) []T {
	if s == nil {
		return nil
	}
	return append(Result[T](j, len(s))[:0], s...)
}

// KeepLast is Keep for the whole of the latest scratch allocation, which it may take over without a copy.
func KeepLast[T Element](j *Job, s []T) []T {
	if j.heapResults || len(s) == 0 {
		return Keep(j, s)
	}
	last := len(j.scratch) - 1
	if unsafe.Pointer(unsafe.SliceData(j.scratch[last])) != unsafe.Pointer(unsafe.SliceData(s)) {
		fault.Raise(fault.ErrInternal, "the array to keep is not the latest")
	}
	j.results, j.scratch = append(j.results, j.scratch[last]), j.scratch[:last]
	return s
}

// Reserve raises unless size bytes can be had now. It goes before any large
// use of the Go heap, which has no way to refuse.
func (j *Job) Reserve(size int) {
	defer j.Release(j.Mark())
	Make[uint8](j, size)
}

// Mark is a point in the sequence of a job's scratch allocations.
type Mark int

// Mark returns the current point. The usual form is defer j.Release(j.Mark()),
// placed after the function has allocated what it returns.
func (j *Job) Mark() Mark { return Mark(len(j.scratch)) }

// Release frees the scratch allocated since the mark.
func (j *Job) Release(mark Mark) {
	for _, block := range j.scratch[mark:] {
		j.allocator.Free(block)
	}
	j.scratch = j.scratch[:mark]
}

func (j *Job) releaseResults() {
	for _, block := range j.results {
		j.allocator.Free(block)
	}
	j.results = nil
}

func allocate[T Element](j *Job, owner *[][]byte, n int) []T {
	if n == 0 {
		return []T{}
	}
	size := byteSize[T](n)
	j.Tick(n)
	block, err := j.allocator.Alloc(size)
	if err != nil {
		fault.Raise(fault.ErrMemory, "out of memory: no room for %d more bytes (%v)", size, err)
	}
	*owner = append(*owner, block)
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(block))), n)
}

func byteSize[T Element](n int) int {
	size := int(unsafe.Sizeof(*new(T)))
	if n > math.MaxInt/size {
		fault.Raise(fault.ErrMemory, "out of memory: no room for %d elements of %d bytes", n, size)
	}
	return n * size
}
