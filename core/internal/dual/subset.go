package dual

import (
	"sync"

	"libptg/core/internal/random"
)

const (
	maxItems = max(starItems, 1+headItems, nestedItems)
	// maxRowSize is the most vertices in a row that is found.
	maxRowSize = 2 * maxItems
)

// subset chooses among a few items, so that their worth less the links between them is large.
// Stars, head rows and nested rows are all of that form.
type subset struct {
	size   int
	worth  [maxItems]int64
	chosen [maxItems]bool
	// linked is the sum of each item's links to the chosen ones.
	linked [maxItems]int64
	// links has those of the items that have been chosen at some time.
	links    [maxItems][maxItems]int32
	hasLinks [maxItems]bool

	// What the items stand for, and room to write a row, which are the caller's affair.
	vertices, others [maxItems]int32
	ways             [maxItems][wayCount]int32
	picked           [maxRowSize]int32
}

var subsets = sync.Pool{New: func() any { return new(subset) }}

// linker writes the links of an item to every item.
type linker func(item int, links []int32)

// forgetLinks must follow a change in the items, or in what links them.
func (s *subset) forgetLinks() { clear(s.hasLinks[:s.size]) }

func (s *subset) chooseOnly(item int, fillLinks linker) {
	clear(s.chosen[:s.size])
	clear(s.linked[:s.size])
	s.toggle(item, fillLinks)
}

func (s *subset) toggle(item int, fillLinks linker) {
	links := s.links[item][:s.size]
	if !s.hasLinks[item] {
		fillLinks(item, links)
		links[item], s.hasLinks[item] = 0, true
	}
	sign := int64(1)
	if s.chosen[item] = !s.chosen[item]; !s.chosen[item] {
		sign = -1
	}
	for i, link := range links {
		s.linked[i] += sign * int64(link)
	}
}

// value is the worth of the chosen items less their links.
func (s *subset) value() int64 {
	var twice int64
	for i, chosen := range s.chosen[:s.size] {
		if chosen {
			twice += 2*s.worth[i] - s.linked[i]
		}
	}
	return twice / 2
}

// climb adds and drops single items while that gains. Each item pays a fee, which keeps the row small.
func (f *finder) climb(fillLinks linker) {
	s, fee := f.subset, f.one/16
	for noise := f.source.Bits(); ; {
		best, most := none, int64(0)
		for i, worth := range s.worth[:s.size] {
			gain := worth - s.linked[i] - fee
			if s.chosen[i] {
				gain = -gain
			}
			// A random factor from 16 to 31 makes each climb find another row.
			noise = noise*random.GoldenRatio + 1
			if gain *= 16 + int64(noise>>60); gain > most {
				best, most = i, gain
			}
		}
		if f.steps += 4 * s.size; best == none {
			return
		}
		s.toggle(best, fillLinks)
	}
}
