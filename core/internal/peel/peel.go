// Package peel deletes isolated and universal vertices for as long as it can.
package peel

// Peeling is the outcome. Each part is a slice of the input.
type Peeling struct {
	Isolated  []int32 // deleted first to last
	Rest      []int32 // empty exactly for a threshold graph
	Universal []int32 // deleted last to first; a last single vertex counts as universal
}

// Run peels whole components, given by ascending degree, in O(n) time. A vertex
// that is left has lost one neighbour per universal vertex deleted and no other,
// so only the two ends of the list can qualify.
func Run(byDegree, degree []int32) Peeling {
	lo, hi := 0, len(byDegree)
	for lo < hi {
		lost := len(byDegree) - hi
		if int(degree[byDegree[hi-1]])-lost == hi-lo-1 {
			hi--
		} else if int(degree[byDegree[lo]]) == lost {
			lo++
		} else {
			break
		}
	}
	return Peeling{byDegree[:lo], byDegree[lo:hi], byDegree[hi:]}
}
