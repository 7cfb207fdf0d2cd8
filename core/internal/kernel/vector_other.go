//go:build !amd64 || purego

package kernel

func vectorPays(Row) bool { return false }

var (
	extremesVector = extremesPortable
	inspectVector  = inspectPortable
)

// Prefetch asks for the first few cache lines of words without waiting for them.
func Prefetch(words []int32) {}
