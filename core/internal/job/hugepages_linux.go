package job

import "golang.org/x/sys/unix"

// A huge page costs about as much to get as twenty small ones, of the 512 that it replaces.
const hugePage = 2 << 20

// mappedSize rounds a large size up to whole huge pages. Only then does the kernel start
// the mapping at one. The largest sizes would overflow, and stay as they are.
func mappedSize(size int) int {
	if size < hugePage {
		return size
	}
	return max(size, (size+hugePage-1)&^(hugePage-1))
}

// preferHugePages asks for them on a mapping of which size bytes will be used. The last
// one is left out if it would add more than an eighth to the memory in use.
func preferHugePages(mapping []byte, size int) {
	if size < hugePage {
		return
	}
	if len(mapping)-size > size/8 {
		mapping = mapping[:len(mapping)-hugePage]
	}
	_ = unix.Madvise(mapping, unix.MADV_HUGEPAGE) // only a hint
}
