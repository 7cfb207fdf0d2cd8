package inference

import (
	"math/bits"

	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

// pairSet is a hash set of unordered pairs of different vertices. Go's map would do, but its memory cannot be refused.
type pairSet struct {
	slots []uint64 // 0 if empty
	// salt keeps anyone from choosing pairs that collide. No answer depends on it.
	salt uint64
}

func newPairSet(j *job.Job, capacity int, salt uint64) pairSet {
	return pairSet{job.Make[uint64](j, 2<<bits.Len(uint(capacity))), salt}
}

func keyOf(u, v int32) uint64 { return uint64(min(u, v))<<32 | uint64(max(u, v)) }

func (s pairSet) home(key uint64) int {
	key = (key ^ s.salt) * random.GoldenRatio
	return random.Scaled((key^key>>32)*random.GoldenRatio, len(s.slots))
}

// find returns the slot of a key, or the empty one where it belongs.
func (s pairSet) find(key uint64) int {
	at := s.home(key)
	for s.slots[at] != key && s.slots[at] != 0 {
		at = (at + 1) & (len(s.slots) - 1)
	}
	return at
}

func (s pairSet) has(u, v int32) bool { return s.slots[s.find(keyOf(u, v))] != 0 }

func (s pairSet) add(u, v int32) { s.slots[s.find(keyOf(u, v))] = keyOf(u, v) }

// remove moves back each later key that could not be found past the hole.
func (s pairSet) remove(u, v int32) {
	hole, mask := s.find(keyOf(u, v)), len(s.slots)-1
	for at := (hole + 1) & mask; s.slots[at] != 0; at = (at + 1) & mask {
		if (at-s.home(s.slots[at]))&mask >= (at-hole)&mask {
			s.slots[hole], hole = s.slots[at], at
		}
	}
	s.slots[hole] = 0
}
