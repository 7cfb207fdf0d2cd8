// Whether a candidate is canonical, in O(n) time and mostly without making its
// path. A candidate is the sequence of a connected member, followed by any number
// of umbrella sequences. Every canonical sequence is one.

package unlabelled

import "cmp"

const flawless = -1

// flaw returns flawless if the candidate f is canonical. Otherwise it returns a position
// at which f[:position+1] is already wrong, so a listing can skip all that start so.
func (p *path) flaw(f []int32) int {
	start, last := 0, len(f)-1
	if at := turn(f); at == len(f) { // the first component is a single vertex
		if lightCount(f) == len(f) {
			return flawless
		}
		return last
	} else if at > 1 {
		if start = componentEnd(f, at); !p.isCanonicalNonUnit(f[:start], at) {
			return min(start, last)
		}
	}
	var previous []int32
	for start <= last {
		end := componentEnd(f, start)
		part := f[start:end]
		if previous != nil && len(part) > len(previous) {
			return start + len(previous)
		}
		if len(part) == len(previous) && compareParts(part, previous) < 0 || mirrorIsSmaller(part) {
			return min(end, last)
		}
		start, previous = end, part
	}
	return flawless
}

// componentEnd returns where the next component starts, given a position from which f never falls.
func componentEnd(f []int32, rising int) int {
	end := rising + 1
	for end < len(f) && int(f[end]) != end {
		end++
	}
	return end
}

// isCanonicalNonUnit tests a connected sequence that turns after position 1, and so is
// no umbrella sequence.
func (p *path) isCanonicalNonUnit(f []int32, turn int) bool {
	if start, _ := endingWithTurn(f, turn); start < turn {
		return false
	}
	return !mayHaveRival(f, turn) || !p.rivalIsCanonical(f)
}

// compareParts compares two components of one size, each counted from its own start.
func compareParts(a, b []int32) int {
	for i := range a {
		if order := cmp.Compare(a[i]-a[0], b[i]-b[0]); order != 0 {
			return order
		}
	}
	return 0
}
