//go:build !linux

package job

func mappedSize(size int) int { return size }

func preferHugePages([]byte, int) {}
