package job

import "golang.org/x/sys/unix"

// preferHugePages spares large blocks most of their page faults and TLB misses.
func preferHugePages(block []byte) {
	if len(block) >= 2<<20 {
		_ = unix.Madvise(block, unix.MADV_HUGEPAGE) // only a hint
	}
}
