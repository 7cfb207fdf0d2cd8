package checker

import (
	"maps"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"libptg/core/internal/patterns"
	"libptg/core/proof"
)

const notJoined = wayCount

// state gives a role to each of a few vertices, and a way or notJoined to each pair, whether or not a member could.
type state struct {
	roles [maxPatternSize]uint8
	ways  [maxPatternSize][maxPatternSize]uint8
}

func emptyState() (s state) {
	for u := range s.ways {
		s.ways[u] = [maxPatternSize]uint8(slices.Repeat([]uint8{notJoined}, maxPatternSize))
	}
	return s
}

func (s *state) join(u, v int32, way uint8) {
	s.ways[u][v], s.ways[v][u] = way, [...]uint8{inHead, toTail, secondLight, firstLight, notJoined}[way]
}

// stateOf applies the definitions of the graph, the roles and the ways.
func stateOf(weights []int, threshold int) state {
	s := emptyState()
	for v, w := range weights {
		s.roles[v] = uint8(min(tail, (2*w+threshold)/(2*threshold)))
		for u, x := range weights[:v] {
			switch {
			case w+x < threshold || max(w-x, x-w) > threshold:
			case s.roles[u] == light:
				s.join(int32(u), int32(v), firstLight)
			case s.roles[v] == light:
				s.join(int32(u), int32(v), secondLight)
			case s.roles[u] == head && s.roles[v] == head:
				s.join(int32(u), int32(v), inHead)
			default:
				s.join(int32(u), int32(v), toTail)
			}
		}
	}
	return s
}

func count(condition bool) int64 {
	if condition {
		return 1
	}
	return 0
}

// slack is by how much a state meets a row, as docs/mathematics/bound.md writes it.
func (s *state) slack(r row) int64 {
	is := func(role uint8, v int32) int64 { return count(s.roles[v] == role) }
	by := func(way uint8) func(u, v int32) int64 {
		return func(u, v int32) int64 { return count(s.ways[u][v] == way) }
	}
	h, t, y := by(inHead), by(toTail), by(firstLight)
	x := func(u, v int32) int64 { return count(s.ways[u][v] != notJoined) }
	among := func(set []int32, variable func(u, v int32) int64) (sum int64) {
		for i, v := range set {
			for _, u := range set[:i] {
				sum += variable(u, v)
			}
		}
		return sum
	}
	upTo := func(slope int64) (sum int64) {
		for k := range slope {
			sum += k + 1
		}
		return sum
	}
	p, all, size := r.parameters, r.vertices, len(r.vertices)
	var sum int64
	switch u, v, rest := all[0], all[1], all[1:]; r.kind {
	case starRow:
		for _, leaf := range rest {
			sum += p[0]*h(u, leaf) + p[1]*t(u, leaf) + p[2]*y(u, leaf)
		}
		room := upTo(p[2])*is(light, u) + (upTo(p[0])+upTo(p[1]))*is(head, u) + 2*upTo(p[1])*is(tail, u)
		return room - sum + among(rest, h) + count(p[1] > 0)*among(rest, t)
	case headRow:
		for _, v := range all {
			sum += is(head, v)
		}
		return upTo(p[0]) - p[0]*sum + among(all, h)
	case wholeHeadRow:
		for _, v := range all {
			sum += is(head, v)
		}
		most := p[0] * int64(size) * count(p[1] == 0)
		for k := range 8 * count(p[1] > 0) {
			most = max(most, p[0]*k-p[1]*k*(k-1)/2)
		}
		return most - p[0]*sum + p[1]*among(all, h)
	case nestedRow:
		for i := 0; i < size; i += 2 {
			for k := 1; k < size; k += 2 {
				sum += (2*count(k == i+1) - 1) * y(all[i], all[k])
			}
		}
		return 1 - sum
	case crossingRow:
		return is(head, v) + is(head, all[3]) - h(v, all[3]) - y(u, v) - y(all[2], all[3]) + y(u, all[3]) + y(all[2], v)
	case headEndRow:
		return is(head, v) - h(u, v) - y(u, v)
	case heavyEndRow:
		return 1 - is(light, v) - h(u, v) - t(u, v) - y(u, v)
	case tailEndRow:
		return is(tail, u) + is(tail, v) - t(u, v)
	case fanRow:
		for _, leaf := range rest {
			sum += x(u, leaf) - is(light, leaf)
		}
		return 2 - sum + among(rest, x)
	case patternRow:
		for _, v := range all[:p[2]] {
			sum += 1 - is(light, v)
		}
		bit := int64(1)
		return sum - 1 + among(all, func(u, v int32) int64 {
			defer func() { bit *= 2 }()
			return count(p[0]&bit != 0)*(1-x(u, v)) + count(p[1]&bit != 0)*x(u, v)
		})
	}
	for i, v := range all {
		sum += x(v, all[(i+1)%size])
	}
	chords := among(all, x) - sum
	if r.kind == longHoleRow {
		return int64(size-1) - sum + chords
	}
	return int64(size-3)*(int64(size-1)-sum) + chords
}

// Patterns that no member has, as their sizes and parameters.
var (
	square     = []int64{4, 0b101101, 0b010010, 0}
	lightPair  = []int64{2, 1, 0, 2}
	lightWedge = []int64{3, 0b011, 0b100, 1}
)

// randomRow is of any kind that is not wide, on some of n vertices.
func randomRow(n int, random *rand.Rand) row {
	for {
		if kind := random.Int64N(kindCount); kind != longHoleRow && kind != wholeHeadRow {
			return randomRowOf(kind, n, random)
		}
	}
}

func randomRowOf(kind int64, n int, random *rand.Rand) row {
	r, shape := row{kind: kind, multiplier: random.Int64N(4)}, shapes[kind]
	size := shape.fewest + random.Int64N(min(int64(n), shape.most)-shape.fewest+1)
	for range shape.parameters {
		r.parameters = append(r.parameters, random.Int64N(4))
	}
	if kind == patternRow {
		known := [][]int64{square, lightPair, lightWedge}[random.IntN(3)]
		size, r.parameters = known[0], known[1:]
	}
	for _, v := range random.Perm(n)[:size] {
		r.vertices = append(r.vertices, int32(v))
	}
	return r
}

const smallOrder = 5

// smallMembers has the state of every member on smallOrder vertices, under every weighting that rises along their numbers.
var smallMembers = sync.OnceValue(func() []state {
	const threshold = 8
	seen, weights := map[state]bool{}, make([]int, smallOrder)
	var extend func(v, least, most int)
	extend = func(v, least, most int) {
		if v == smallOrder {
			seen[stateOf(weights, threshold)] = true
			return
		}
		for weights[v] = least; weights[v] <= most; weights[v]++ {
			extend(v+1, weights[v], weights[v]+threshold+1)
		}
	}
	extend(0, 1, 3*threshold/2)
	return slices.Collect(maps.Keys(seen))
})

func TestEveryKindOfRowHoldsInEverySmallMember(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for i := range int64(60 * kindCount) {
		r := randomRowOf(i%kindCount, smallOrder, random)
		for _, s := range smallMembers() {
			if s.slack(r) < 0 {
				t.Fatalf("%+v fails in %v", r, s)
			}
		}
	}
}

func TestRowsHoldInLargerMembers(t *testing.T) {
	random, weights := rand.New(rand.NewPCG(2, 1)), make([]int, maxPatternSize)
	for i := range int64(1000 * kindCount) {
		const threshold = 20
		heaviest := threshold + random.IntN(3*threshold)
		for v := range weights {
			weights[v] = 1 + random.IntN(heaviest)
		}
		if s, r := stateOf(weights, threshold), randomRowOf(i%kindCount, len(weights), random); s.slack(r) < 0 {
			t.Fatalf("%+v fails with the weights %v", r, weights)
		}
	}
}

func TestRowsAreThoseOfTheManual(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 1))
	for i := range int64(30 * kindCount) {
		r, s := randomRowOf(i%kindCount, maxPatternSize, random), emptyState()
		slack := r.limit()
		for i, u := range r.vertices {
			s.roles[u] = uint8(random.IntN(roleCount))
			slack -= r.ofVertex(i)[s.roles[u]]
			for k, v := range r.vertices[:i] {
				if s.join(u, v, uint8(random.IntN(wayCount+1))); s.ways[u][v] != notJoined {
					slack -= r.ofPair(i, k)[s.ways[u][v]]
				}
			}
		}
		if slack != s.slack(r) {
			t.Fatalf("%+v has the slack %d in %v, not %d", r, slack, s, s.slack(r))
		}
	}
}

// orders yields every order of a list, in the list itself.
func orders(list []int32, from int, yield func()) {
	if from == len(list) {
		yield()
	}
	for i := from; i < len(list); i++ {
		list[from], list[i] = list[i], list[from]
		orders(list, from+1, yield)
		list[from], list[i] = list[i], list[from]
	}
}

// pattern has the joined pairs of some vertices, and how many of the first are light.
func (s *state) pattern(order []int32) pattern {
	p := pattern{size: len(order)}
	for k, v := range order {
		p.light += count(p.light == int64(k) && s.roles[v] == light)
		for i, u := range order[:k] {
			p.joined |= count(s.ways[u][v] != notJoined) << (k*(k-1)/2 + i)
		}
	}
	return p
}

// labelledIn returns the pattern of each small member of a class, in each order.
func labelledIn(class proof.Class) []pattern {
	seen := map[pattern]bool{}
	for _, s := range smallMembers() {
		if slices.ContainsFunc(s.roles[:smallOrder], func(role uint8) bool { return rolesOfClass[class]>>role&1 == 0 }) {
			continue
		}
		order := list("01234")
		orders(order, 0, func() { seen[s.pattern(order)] = true })
	}
	return slices.Collect(maps.Keys(seen))
}

func TestAPatternOccursIfASmallMemberHasIt(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 1))
	for class := range rolesOfClass {
		members := labelledIn(class)
		for range 600 {
			const pairs = 1 << (smallOrder * (smallOrder - 1) / 2)
			joined, given := random.Int64N(pairs), random.Int64N(pairs)|random.Int64N(pairs)|random.Int64N(pairs)
			p := pattern{smallOrder, joined & given, given &^ joined, max(0, random.Int64N(6)-2)}
			want := slices.ContainsFunc(members, func(m pattern) bool { return m.joined&given == p.joined && m.light >= p.light })
			if p.occursIn(class) != want {
				t.Fatalf("%v: whether %+v occurs is %t", class, p, want)
			}
		}
	}
}

func TestAnOrderingIsFilledIfASmallMemberHasIt(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 1))
	var members []pattern // with exactly their light vertices
	for _, s := range smallMembers() {
		members = append(members, s.pattern(list("01234")))
	}
	for range 3000 {
		const pairs = 1 << (smallOrder * (smallOrder - 1) / 2)
		joined, given := random.Int64N(pairs), random.Int64N(pairs)&random.Int64N(pairs)
		p := pattern{smallOrder, joined & given, given &^ joined, random.Int64N(smallOrder)}
		f, filled := p.emptyFilling(proof.PairedThreshold), true
		for v := range smallOrder {
			filled = filled && f.place(v, v >= f.light)
		}
		if filled != slices.ContainsFunc(members, func(m pattern) bool { return m.joined&given == p.joined && m.light == p.light }) {
			t.Fatalf("%+v is filled in its own order: %t", p, filled)
		}
	}
}

func TestEveryPatternThatTheBoundsLookForIsForbidden(t *testing.T) {
	for class := range rolesOfClass {
		for _, p := range slices.Concat(patterns.Obstructions(class), patterns.AcrossModes(class), patterns.WithLight()) {
			size := p.Size() - p.Light
			if (pattern{size, pairsOf(p.Joined[:size]), pairsOf(p.Apart[:size]), int64(p.Light)}).occursIn(class) {
				t.Errorf("a %v graph can have %v joined and %v apart", class, p.Joined, p.Apart)
			}
		}
	}
}

func TestAnObstructionOccursWithoutItsLastVertex(t *testing.T) {
	for _, p := range patterns.Obstructions(proof.PairedThreshold) {
		if size := p.Size() - 1; !(pattern{size, pairsOf(p.Joined[:size]), pairsOf(p.Apart[:size]), 0}).occursIn(proof.PairedThreshold) {
			t.Errorf("%s is forbidden without its last vertex", p.Name)
		}
	}
}

func pairsOf(sets []uint64) (pairs int64) {
	for k, set := range sets {
		pairs |= int64(set) & (1<<k - 1) << (k * (k - 1) / 2)
	}
	return pairs
}
