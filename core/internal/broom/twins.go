package broom

import (
	"slices"

	"libptg/core/internal/keysort"
)

// ArrangeTwins reorders each class of true twins in an umbrella ordering of the
// heavy vertices, so that the light vertices' neighbourhoods become runs if
// they can. lights counts each vertex's light neighbours.
//
// Nested runs make that count rise and then fall. So a class rises if the
// largest count after it exceeds the largest before it, and otherwise falls.
func ArrangeTwins(heavy, lights []int32, twins func(u, v int32) bool, sorter *keysort.Sorter) {
	largest := func(vertices []int32) (count int32) {
		for _, v := range vertices {
			count = max(count, lights[v])
		}
		return count
	}
	peak, before := largest(heavy), int32(0)
	for len(heavy) > 0 {
		size := 1
		for size < len(heavy) && twins(heavy[0], heavy[size]) {
			size++
		}
		class, after := heavy[:size], heavy[size:]
		own := largest(class)
		sorter.Sort(class, lights)
		// Only the first class that holds the peak has to look ahead.
		if rises := before < peak && (own < peak || largest(after) > before); !rises {
			slices.Reverse(class)
		}
		before, heavy = max(before, own), after
	}
}
