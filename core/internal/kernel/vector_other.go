//go:build !amd64 || purego

package kernel

func vectorPays(Row) bool { return false }

var (
	extremesVector   = extremesPortable
	countBelowVector = countBelowPortable
	inspectVector    = inspectPortable
)

// Prefetch asks for the cache line at p without waiting for it.
func Prefetch(p *int32) {}
