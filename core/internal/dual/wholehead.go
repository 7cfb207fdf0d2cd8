// The head row of all the vertices. In a large sparse network it keeps the head small at
// once, which head rows of a few vertices do only by the thousand.

package dual

// wholeHead charges each vertex price for being in the head, and gives rebate to each pair in it. It is
// zero if the vertices have no roles, or all fit in an ordinary head row.
type wholeHead struct{ price, rebate int64 }

func (p *problem) firstWholeHead() wholeHead {
	if p.vertexCells <= headItems {
		return wholeHead{}
	}
	return wholeHead{price: 3 * p.typical, rebate: p.Unit * p.denominator / 2}
}

// limit is the most that the prices less the rebates can be.
func (h wholeHead) limit() int64 {
	if h.rebate == 0 {
		return 0
	}
	size := h.price/h.rebate + 1
	return h.price*size - h.rebate*(size*(size-1)/2)
}

// adjustWholeHead takes a step of Newton's method in the price, and one in the rebate.
func (s *solver) adjustWholeHead() {
	longest, h := s.longestStep(), s.wholeHead
	// The size of the head and its pairs, by the values, and how far a step of 1 can move each.
	size, pairs, sizeMoves, pairsMove := s.one*s.sureHeads(), int64(0), 0.0, int64(1)
	for v, inertia := range s.inertia {
		level := s.level[wayCount*v+head] >> inertia
		if size += clip(level, s.one); level > -longest {
			sizeMoves += 1 / float64(int64(1)<<inertia)
		}
	}
	for variable := wayCount*s.N + inHead; variable < len(s.level); variable += wayCount {
		pairs += clip(s.level[variable], s.one)
		pairsMove -= (-longest - s.level[variable]) >> 63 // counts a level above -longest, with no branch
	}
	s.spend(2 * s.count())
	// The steps are in floats, as their ranges are wide. Each product is rounded, so that no machine fuses it with a sum.
	one, slope, loss := float64(s.one), float64(h.price)/float64(h.rebate), s.Unit*s.denominator
	squared := float64(one * float64(slope*slope))
	price := (float64(size) - float64(one*(slope+0.5))) / (sizeMoves + one/float64(h.rebate))
	rebate := (float64(squared/2) - float64(pairs)) / (float64(pairsMove) + squared/float64(h.rebate))
	const largestPrice = 1 << 30 // that the checker takes
	h.price = max(1, min(largestPrice, h.price+min(longest, int64(price))))
	// Beyond what an unlisted pair loses, every such pair would gain.
	h.rebate = max(loss/64, min(loss*3/4, h.rebate+max(-h.rebate/4, min(longest, int64(rebate)))))
	s.setWholeHead(h)
}

func (s *solver) setWholeHead(h wholeHead) {
	for v := range s.N {
		s.level[wayCount*v+head] -= h.price - s.wholeHead.price
	}
	for variable := wayCount*s.N + inHead; variable < len(s.level); variable += wayCount {
		s.level[variable] += h.rebate - s.wholeHead.rebate
	}
	s.wholeHead = h
}

// sureHeads counts the vertices that a case puts in the head, which are no variables.
func (s *solver) sureHeads() (count int64) {
	for _, roles := range s.roles {
		if roles == 1<<head {
			count++
		}
	}
	return count
}
