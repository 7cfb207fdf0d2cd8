package checker

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// scored is data as its scores.
type scored struct {
	n      int
	unit   int64
	listed map[[2]int32]int64 // for u < v
	inRows []bool
	// headroom is added to the bound, so that a poor one does not stop at 0.
	headroom int64
}

func plainScores(g matrix) scored {
	d := scored{n: len(g), unit: 1, listed: map[[2]int32]int64{}}
	for v := range g {
		for u := range v {
			if g[u][v] {
				d.listed[[2]int32{int32(u), int32(v)}] = 1
			}
		}
	}
	return d
}

func (d scored) score(u, v int32) int64 {
	if score, listed := d.listed[[2]int32{u, v}]; listed {
		return score
	}
	return -d.unit * count(d.inRows == nil || d.inRows[u] != d.inRows[v])
}

func (d scored) bound(class proof.Class, p proof.BoundProof) (bound int64, err error) {
	err = inJob(func(j *job.Job) {
		c := &Costs{Graph: &Graph{j, d.n, []int64{0}, nil}, inRows: d.inRows, unit: d.unit}
		for u := range int32(d.n) {
			for v := range int32(d.n) {
				if score, listed := d.listed[[2]int32{min(u, v), max(u, v)}]; listed {
					c.entries, c.scores = append(c.entries, v), append(c.scores, score)
					c.total += max(0, score) * count(u < v)
				}
			}
			c.starts = append(c.starts, int64(len(c.entries)))
		}
		c.total += d.headroom
		bound = c.provedBound(class, p)
	})
	return bound, err
}

// draft is a proof that is being written.
type draft struct{ proof.BoundProof }

func (p *draft) add(vertices []int32, numbers ...int64) {
	p.Numbers, p.Vertices = append(p.Numbers, numbers...), append(p.Vertices, vertices...)
}

func (p *draft) leaf(rows ...row) {
	p.add(nil, noSplit, int64(len(rows)))
	for _, r := range rows {
		p.add(r.vertices, append([]int64{r.kind, r.multiplier, int64(len(r.vertices))}, r.parameters...)...)
	}
}

func proofOf(denominator int64, rows ...row) proof.BoundProof {
	p := draft{proof.BoundProof{Numbers: []int64{denominator}}}
	p.leaf(rows...)
	return p.BoundProof
}

// given is what a case assumes: the roles that are left, and some pairs u < v that are joined or apart.
type given struct {
	roles         [smallOrder]roleSet
	joined, apart [smallOrder][smallOrder]bool
}

// mostGain maximises each term of the sum by itself, from the slacks alone.
func (d scored) mostGain(g given, denominator int64, rows []row) int64 {
	slack := func(s state) (sum int64) {
		for _, r := range rows {
			sum += r.multiplier * s.slack(r)
		}
		return sum
	}
	base := slack(emptyState())
	gain := base
	for v := range int32(d.n) {
		var terms []int64
		for role := range uint8(roleCount) {
			s := emptyState()
			if s.roles[v] = role; g.roles[v]>>role&1 == 1 {
				terms = append(terms, slack(s)-base)
			}
		}
		if len(terms) == 0 {
			return impossible
		}
		gain += slices.Max(terms)
		for u := range v {
			if terms = nil; !g.joined[u][v] {
				terms = append(terms, 0)
			}
			for _, ends := range [][3]uint8{
				{head, head, inHead}, {head, tail, toTail}, {tail, head, toTail}, {tail, tail, toTail}, {light, head, firstLight}, {head, light, secondLight},
			} {
				if g.roles[u]>>ends[0]&1 == 1 && g.roles[v]>>ends[1]&1 == 1 && !g.apart[u][v] {
					s := emptyState()
					s.join(u, v, ends[2])
					terms = append(terms, denominator*d.score(u, v)+slack(s)-base)
				}
			}
			if len(terms) == 0 {
				return impossible
			}
			gain += slices.Max(terms)
		}
	}
	return gain
}

// randomCase writes one, and returns the most that it lets a member gain.
func (p *draft) randomCase(d scored, g given, depth int, random *rand.Rand) int64 {
	ends := randomRowOf(tailEndRow, d.n, random).vertices
	u, v, with, without := min(ends[0], ends[1]), max(ends[0], ends[1]), g, g
	switch split := random.Int64N(noSplit + 2); {
	case depth == 0 || split > noSplit:
		var rows []row
		for range random.IntN(4) {
			rows = append(rows, randomRow(d.n, random))
		}
		if d.inRows == nil && random.IntN(3) == 0 {
			wide := randomRowOf([]int64{longHoleRow, wholeHeadRow}[random.IntN(2)], d.n, random)
			wide.multiplier = min(wide.multiplier, p.Numbers[0]*d.unit/max(1, wide.rebate()))
			rows = slices.Insert(rows, random.IntN(1+len(rows)), wide)
		}
		p.leaf(rows...)
		return d.mostGain(g, p.Numbers[0], rows)
	case split >= splitOnPair:
		p.add(ends, splitOnPair)
		with.joined[u][v], without.apart[u][v] = true, true
	default:
		p.add(ends[:1], split)
		w := ends[0]
		with.roles[w], without.roles[w] = g.roles[w]&(1<<split), g.roles[w]&^(1<<split)
	}
	return max(p.randomCase(d, with, depth-1, random), p.randomCase(d, without, depth-1, random))
}

func randomScores(random *rand.Rand) scored {
	d := scored{n: smallOrder, unit: 1 + random.Int64N(2), listed: map[[2]int32]int64{}, headroom: 1000}
	if random.IntN(4) == 0 {
		d.inRows = []bool{true, false, true, false, false}
	}
	for v := range int32(d.n) {
		for u := range v {
			if d.score(u, v) != 0 && random.IntN(2) == 0 {
				d.listed[[2]int32{u, v}] = random.Int64N(6) - 2
			}
		}
	}
	return d
}

func TestRandomProofsGiveTheSumOfTheirTerms(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 1))
	for i := range 1500 {
		class := []proof.Class{proof.PairedThreshold, proof.Threshold, proof.UnitInterval}[i%3]
		roles := []roleSet{1<<light | 1<<head | 1<<tail, 1<<light | 1<<head, 1 << tail}[i%3]
		d, p := randomScores(random), draft{proof.BoundProof{Numbers: []int64{1 + random.Int64N(2)}}}
		gain := p.randomCase(d, given{roles: [smallOrder]roleSet(slices.Repeat([]roleSet{roles}, d.n))}, random.IntN(4), random)
		want := d.headroom - gain/p.Numbers[0]
		for _, score := range d.listed {
			want += max(0, score)
		}
		if got, err := d.bound(class, p.BoundProof); got != want || err != nil {
			t.Fatalf("%v: got %d and %v, want %d, from %v on %v", class, got, err, want, p, d)
		}
	}
}

func TestAPairIsJoinedOnlyIfTheRolesOfItsEndsAllowIt(t *testing.T) {
	d := plainScores(graphOf(smallOrder, "01"))
	d.headroom = 100
	// This makes the first case the weakest.
	useless := row{fanRow, 5, nil, list("23")}
	for first := range int64(roleCount) {
		for second := range int64(roleCount) {
			p := draft{proof.BoundProof{Numbers: []int64{1, first, second}, Vertices: list("01")}}
			p.leaf(useless)
			p.leaf()
			p.leaf()
			g := given{roles: [smallOrder]roleSet{1 << first, 1 << second, 0b111, 0b111, 0b111}}
			wantBound(t, d, p.BoundProof, d.headroom+1-d.mostGain(g, 1, []row{useless}))
		}
	}
}

var (
	aSquare = plainScores(graphOf(4, "01 12 23 03"))
	itsHole = row{holeRow, 1, nil, list("0123")}
)

func wantBound(t *testing.T, d scored, p proof.BoundProof, want int64) {
	t.Helper()
	if got, err := d.bound(proof.PairedThreshold, p); got != want || err != nil {
		t.Errorf("got %d and %v, want %d", got, err, want)
	}
}

func wantRefusal(t *testing.T, d scored, p proof.BoundProof, kind error, cause string) {
	t.Helper()
	_, err := d.bound(proof.PairedThreshold, p)
	wantError(t, err, kind, cause)
}

func TestABoundIsRoundedUpAndNeverNegative(t *testing.T) {
	wantBound(t, aSquare, proof.BoundProof{}, 0)
	wantBound(t, aSquare, proofOf(1, itsHole), 1)
	wantBound(t, aSquare, proofOf(1000, itsHole), 1)
	wantBound(t, aSquare, proofOf(1, row{holeRow, 9, nil, list("0123")}), 0)
}

func TestMalformedProofsAreRefusedWithTheirCause(t *testing.T) {
	type numbers = []int64
	for _, c := range []struct {
		numbers  numbers
		vertices string
		cause    string
	}{
		{nil, "0", "ends where it needs a denominator"},
		{numbers{0}, "", "0 for a denominator"},
		{numbers{1 << 62}, "", "for a denominator, which must be from 1 to 4611686018427387903"},
		{numbers{1, -1}, "", "-1 for a kind of case"},
		{numbers{1, 5}, "", "5 for a kind of case"},
		{numbers{1, 0, 4, 0}, "0", "ends where it needs a kind of case"},
		{numbers{1, 3, 4, 0}, "01", "ends where it needs a kind of case"},
		{numbers{1, 3, 4, 0, 4, 0}, "0", "ends where it needs a vertex"},
		{numbers{1, 3, 4, 0, 4, 0}, "11", "vertex 1 twice"},
		{numbers{1, 0, 4, 0, 4, 0}, "4", "holds 4, but the graph has 4 vertices"},
		{numbers{1, 4, 0, 4}, "", "goes on after its last case"},
		{numbers{1, 4, 0, 4}, "0", "goes on after its last case"},
		{numbers{1, 4, 0}, "0", "goes on after its last case"},
		{numbers{1, 4, -1}, "", "-1 for a count of rows"},
		{numbers{1, 4, 1 << 40}, "", "for a count of rows"},
		{numbers{1, 4, 1, -1}, "", "-1 for a kind of row"},
		{numbers{1, 4, 1, 12}, "", "12 for a kind of row"},
		{numbers{1, 4, 1, 6, -1, 4}, "0123", "-1 for a multiplier"},
		{numbers{1, 4, 1, 6, 1, 4}, "0121", "vertex 1 twice"},
		{numbers{1, 4, 1, 0, 1, 2, 1, -1, 1}, "01", "-1 for a parameter, which must be from 0 to 128"},
		{numbers{1, 4, 1, 1, 1, 2, 129}, "01", "129 for a parameter, which must be from 0 to 128"},
		{numbers{1, 4, 1, 8, 1, 2, 1 << 28}, "01", "for a parameter, which must be from 0 to 268435455"},
		{numbers{1, 4, 1, 8, 1, 2, 1, 1, 0}, "01", "1, 1, 0, which is no pattern on 2 vertices"},
		{numbers{1, 4, 1, 8, 1, 2, 3, 0, 2}, "01", "no pattern"},
		{numbers{1, 4, 1, 8, 1, 2, 1, 2, 2}, "01", "no pattern"},
		{numbers{1, 4, 1, 8, 1, 2, 1, 0, 3}, "01", "no pattern"},
		{numbers{1, 4, 1, 8, 1, 2, 1, 0, 1}, "01", "1, 0, 1 on 2 vertices, which a paired threshold graph can have"},
		{numbers{1, 4, 1, 7, 2, 4}, "0123", "lets an unlisted pair gain"},
		{numbers{1, 4, 1, 11, 1, 2, 1, 2}, "01", "lets an unlisted pair gain"},
		{numbers{1, 4, 1, 11, 1, 2, 1 << 31}, "01", "for a parameter, which must be from 0 to 1073741824"},
		{numbers{1, 4, 2, 7, 0, 4, 7, 0, 4}, "01233210", "vertex 3 in two wide rows"},
	} {
		wantRefusal(t, aSquare, proof.BoundProof{Numbers: c.numbers, Vertices: list(c.vertices)}, fault.ErrRejected, c.cause)
	}
	twoModes := aSquare
	twoModes.inRows = []bool{true, false, true, false}
	wantRefusal(t, twoModes, proofOf(1, row{longHoleRow, 1, nil, list("0123")}), fault.ErrRejected, "lets an unlisted pair gain")
}

func TestEachKindOfRowHasItsSizes(t *testing.T) {
	for kind, sizes := range []string{
		"2 to 128", "2 to 128", "2 to 128", "2 to 2", "2 to 2", "2 to 2", "4 to 128", "4 to 1073741824", "2 to 8", "4 to 4", "2 to 128", "2 to 1073741824",
	} {
		wantRefusal(t, aSquare, proof.BoundProof{Numbers: []int64{1, noSplit, 1, int64(kind), 1, 1}}, fault.ErrRejected, "size of row, which must be from "+sizes)
	}
}

func TestLongHolesDoNotChargeThePairsBetweenThem(t *testing.T) {
	d := plainScores(graphOf(8, "01 12 23 03 45 56 67 47 04"))
	wantBound(t, d, proofOf(1, row{longHoleRow, 1, nil, list("0123")}, row{longHoleRow, 1, nil, list("4567")}), 2)
}

func TestSumsAreExactUpToTheirLimit(t *testing.T) {
	edge := plainScores(graphOf(2, "01"))
	wantBound(t, edge, proofOf(maxMagnitude), 0)
	wantRefusal(t, aSquare, proofOf(1<<60), fault.ErrLimit, "reaches the limit of 2^62")
	for _, c := range []struct {
		sum, factor, coefficient int64
		fits                     bool
	}{
		{0, maxMagnitude, -1, true}, {-1, maxMagnitude, -1, false}, {1, maxMagnitude, 1, false},
		{-1, 1 << 61, 2, false}, {0, 1 << 32, 1 << 32, false}, {0, 1, math.MinInt64, false},
	} {
		if err := inJob(func(*job.Job) { addProduct(&c.sum, c.factor, c.coefficient) }); (err == nil) != c.fits {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestTheDepthOfCasesHasALimit(t *testing.T) {
	// Each kind of split goes on in its first case, or in its second.
	for shape := range 4 {
		deep := func(depth int) proof.BoundProof {
			p := draft{proof.BoundProof{Numbers: []int64{1}}}
			for range depth {
				if p.add(list("01")[:1+shape/2], splitOnPair*int64(shape/2)); shape%2 == 1 {
					p.leaf()
				}
			}
			for range 1 + depth*(1-shape%2) {
				p.leaf()
			}
			return p.BoundProof
		}
		edge := plainScores(graphOf(2, "01"))
		wantBound(t, edge, deep(256), 0)
		wantRefusal(t, edge, deep(257), fault.ErrLimit, "256 deep")
	}
}

func TestThePatternsOfAProofHaveALimit(t *testing.T) {
	var rows []row
	for more := range int64(1025) { // Each has its first two vertices light and joined.
		rows = append(rows, row{patternRow, 0, []int64{1 + 2*(more%512), 0, 5 - more/512}, list("01234")})
	}
	d := plainScores(graphOf(6, ""))
	wantBound(t, d, proofOf(1, append(rows[:1024:1024], rows[0])...), 0)
	wantRefusal(t, d, proofOf(1, rows...), fault.ErrLimit, "more patterns than the limit of 1024")
}

func TestTheLengthOfAProofHasALimit(t *testing.T) {
	defer func(before int) { baseLength = before }(baseLength)
	const length, ofSquare = 10, 256 * (4 + 4)
	baseLength = length - ofSquare
	wantBound(t, aSquare, proofOf(1, itsHole), 1)
	baseLength--
	wantRefusal(t, aSquare, proofOf(1, itsHole), fault.ErrLimit, "has 10 entries, past the limit of 9")
}
