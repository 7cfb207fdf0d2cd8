// The bound of one case. Adding multiplier·(limit - left side) for each row can only
// raise a member's gain. The result is a constant, a term for each vertex and a term for
// each pair, and each term is at most its largest over what the case allows.

package checker

import (
	"math"

	"libptg/core/internal/job"
)

// impossible is the gain in a case that no member is in.
const impossible = math.MinInt64

// caseSum adds up the terms of a case, a vertex and its pairs at a time, so that its
// memory does not grow with the pairs that the rows hold.
type caseSum struct {
	*boundChecker
	total int64
	empty bool // whether a term had nothing to choose from

	// The rows are in these parts of the proof, and row i starts at numberAt[i] and vertexAt[i].
	numbers            []int64
	vertices           []int32
	numberAt, vertexAt []int32
	rowOf              []int32 // by mention, which is an index in vertices
	mentionsOf         *Graph  // by vertex
	// inWideRow has each vertex's mention in one, or none.
	inWideRow []int32

	// The pairs of the vertex at hand with later ones that are listed, assumed or in a
	// row. No other pair can gain. charges has wayCount entries for each vertex.
	partners  []int32
	partnerOf []int32
	charges   []int64
}

// mostGainByRows reads the rows of a case that is not split.
func (b *boundChecker) mostGainByRows() int64 {
	defer b.j.Release(b.j.Mark())
	s := &caseSum{
		boundChecker: b, inWideRow: b.table(), partnerOf: b.table(),
		partners: job.Make[int32](b.j, b.n), charges: job.Make[int64](b.j, wayCount*b.n),
	}
	s.readRows()
	for u := range int32(b.n) {
		s.addTermsAt(u)
	}
	if s.empty {
		return impossible
	}
	return s.total
}

func (s *caseSum) readRows() {
	count := int(s.number("count of rows", 0, int64(len(s.unread.Numbers))))
	s.numbers, s.vertices = s.unread.Numbers, s.unread.Vertices
	s.numberAt, s.vertexAt = job.Make[int32](s.j, count), job.Make[int32](s.j, count+1)
	for i := range count {
		s.numberAt[i] = int32(len(s.numbers) - len(s.unread.Numbers))
		r := s.readRow()
		s.vertexAt[i+1] = s.vertexAt[i] + int32(len(r.vertices))
		addProduct(&s.total, r.multiplier, r.limit())
		if r.isWide() {
			s.noteWideRow(r, s.vertexAt[i])
		}
	}
	s.vertices = s.vertices[:s.vertexAt[count]]
	s.rowOf = job.Make[int32](s.j, len(s.vertices))
	for i := range count {
		job.Fill(s.rowOf[s.vertexAt[i]:s.vertexAt[i+1]], int32(i))
	}
	s.mentionsOf = bucketed(s.j, s.n, s.vertices, func(mention int) int32 { return int32(mention) })
}

// noteWideRow rejects a row that could make an unlisted pair gain, since the sum does not visit
// such a pair unless another row or an assumption names it.
func (s *caseSum) noteWideRow(r row, firstMention int32) {
	var loss int64
	addProduct(&loss, s.denominator, s.unit)
	if addProduct(&loss, r.multiplier, -r.rebate()); loss < 0 || s.inRows != nil {
		reject("the bound's proof has a wide row that lets an unlisted pair gain")
	}
	for i, v := range r.vertices {
		if s.inWideRow[v] != none {
			reject("the bound's proof has %v in two wide rows of one case", vertex(v))
		}
		s.inWideRow[v] = firstMention + int32(i)
	}
}

// rowAt returns the row of a mention, and the mention's place in it.
func (s *caseSum) rowAt(mention int32) (r row, place int) {
	i := s.rowOf[mention]
	numbers := s.numbers[s.numberAt[i]:]
	const beforeParameters = 3
	r = row{numbers[0], numbers[1], numbers[beforeParameters:][:shapes[numbers[0]].parameters], s.vertices[s.vertexAt[i]:s.vertexAt[i+1]]}
	return r, int(mention - s.vertexAt[i])
}

func (s *caseSum) addTermsAt(u int32) {
	s.partners = s.partners[:0]
	var charges byRole
	for _, mention := range s.mentionsOf.neighbors(u) {
		r, i := s.rowAt(mention)
		if charge(charges[:], r.multiplier, r.ofVertex(i)); !r.isWide() {
			s.chargePairs(&r, i)
		}
	}
	best := int64(impossible)
	for role, charge := range charges {
		if s.may(u, 1<<role) {
			best = max(best, -charge)
		}
	}
	s.addTerm(best)

	for _, v := range s.neighbors(u) {
		s.visit(u, v)
	}
	for _, a := range s.assumptions {
		if a.u == u {
			s.visit(u, a.v)
		}
	}
	for _, v := range s.partners {
		s.addTerm(s.mostGainOfPair(u, v))
	}
}

func (s *caseSum) chargePairs(r *row, i int) {
	s.j.Tick(len(r.vertices))
	for k, v := range r.vertices {
		charge(s.visit(r.vertices[i], v), r.multiplier, r.ofPair(i, k))
	}
}

func charge[Coefficients byRole | byWay](charges []int64, multiplier int64, coefficients Coefficients) {
	for i := range charges {
		addProduct(&charges[i], multiplier, coefficients[i])
	}
}

// visit makes v a partner of u, and returns the pair's charges so far. It returns nil unless v is the later.
func (s *caseSum) visit(u, v int32) []int64 {
	if v <= u {
		return nil
	}
	charges := s.charges[wayCount*int(v):][:wayCount]
	if s.partnerOf[v] != u {
		s.partnerOf[v], s.partners = u, append(s.partners, v)
		clear(charges)
	}
	return charges
}

func (s *caseSum) mostGainOfPair(u, v int32) int64 {
	charges := s.visit(u, v)
	s.chargeWideRow(charges, u, v)
	mayJoin, best := true, int64(0)
	for _, a := range s.assumptions {
		switch a {
		case assumption{u, v, true}:
			best = impossible
		case assumption{u, v, false}:
			mayJoin = false
		}
	}
	heavy := roleSet(1<<head) | 1<<tail
	for way, possible := range [wayCount]bool{
		inHead:      s.may(u, 1<<head) && s.may(v, 1<<head),
		toTail:      s.may(u, heavy) && s.may(v, 1<<tail) || s.may(u, 1<<tail) && s.may(v, heavy),
		firstLight:  s.may(u, 1<<light) && s.may(v, 1<<head),
		secondLight: s.may(u, 1<<head) && s.may(v, 1<<light),
	} {
		if mayJoin && possible {
			gain := -charges[way]
			addProduct(&gain, s.denominator, s.score(u, v))
			best = max(best, gain)
		}
	}
	return best
}

func (s *caseSum) chargeWideRow(charges []int64, u, v int32) {
	if a, b := s.inWideRow[u], s.inWideRow[v]; a != none && b != none && s.rowOf[a] == s.rowOf[b] {
		r, i := s.rowAt(a)
		_, k := s.rowAt(b)
		charge(charges, r.multiplier, r.ofPair(i, k))
	}
}

// may reports whether the case lets v have one of some roles.
func (s *caseSum) may(v int32, roles roleSet) bool { return s.roles[v]&roles != 0 }

func (s *caseSum) addTerm(term int64) {
	if term == impossible {
		s.empty = true
	} else {
		addProduct(&s.total, 1, term)
	}
}
