package core_test

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

// fromCode reads a code as docs/mathematics/structure.md states its format.
func fromCode(code []byte) graph {
	var earliest []int
	for rest, entry := bytes.NewReader(code[1:]), 0; rest.Len() > 0; {
		entry += int(must(binary.ReadVarint(rest)))
		earliest = append(earliest, entry)
	}
	return fromRule(len(earliest), func(u, v int) bool { return earliest[v] <= u })
}

// codeOf also checks that the ordering is a broom ordering and turns g into the code's graph.
func codeOf(t *testing.T, g graph, o core.Options) string {
	t.Helper()
	form := must(core.Canonicalize(ctx, g.csr(), o))
	if _, err := core.CertifyOrdering(ctx, g.csr(), form.Ordering, -1, defaults); err != nil {
		t.Fatalf("%v: %v", g, err)
	}
	if form.Code[0] != core.CodeVersion || !equal(g.induced(convert[int](form.Ordering)), fromCode(form.Code)) {
		t.Fatalf("%v in the order %v is not the graph of %x", g, form.Ordering, form.Code)
	}
	return string(form.Code)
}

// holdToRelabelling compares the code of g with those of shuffled copies, by both methods.
func holdToRelabelling(t *testing.T, g graph, random *rand.Rand) (code string) {
	t.Helper()
	code = codeOf(t, g, defaults)
	for _, o := range methods {
		h := g.shuffled(random)
		if other := codeOf(t, h, o); other != code {
			t.Fatalf("%v has the code %x, and its copy %v has %x", g, code, h, other)
		}
		found := must(core.FindIsomorphism(ctx, g.csr(), h.csr(), o))
		if !found.Exists || !equal(h.induced(convert[int](found.Mapping)), g) {
			t.Fatalf("%v does not map %v to %v", found.Mapping, g, h)
		}
	}
	return code
}

func TestCodesOfAllSmallGraphs(t *testing.T) {
	t.Parallel()
	random, seen := seeded(1), map[string]bool{}
	previous := path(20)
	for _, g := range unlabelledUpTo(8) {
		if !must(core.IsMember(ctx, g.csr(), proof.PairedThreshold, defaults)) {
			continue
		}
		code := holdToRelabelling(t, g, random)
		if found := must(core.FindIsomorphism(ctx, previous.csr(), g.csr(), defaults)); seen[code] || found.Exists || found.Mapping != nil {
			t.Fatalf("%v is taken for an earlier graph", g)
		}
		seen[code], previous = true, g
	}
}

// underShell adds vertices that are isolated or universal when they come, the last one universal.
func underShell(g graph, size int, random *rand.Rand) graph {
	for left := size; left > 0; left-- {
		if g = append(g, nil); left == 1 || random.IntN(2) == 0 {
			for v := range len(g) - 1 {
				g.add(v, len(g)-1)
			}
		}
	}
	return g
}

func randomThresholdGraph(random *rand.Rand) graph {
	return underShell(nil, random.IntN(12), random).beside(make(graph, random.IntN(3)))
}

func randomTwoCliques(random *rand.Rand) graph {
	n := 2 + random.IntN(20)
	split, reach := 1+random.IntN(n-1), make([]int, n)
	for v := range reach {
		reach[v] = random.IntN(8)
	}
	return fromRule(n, func(u, v int) bool { return v < split || u >= split || reach[u]+reach[v] > 7 })
}

// randomBull is a path x, A, B, y, where A and B are cliques, and a threshold graph joined to both.
func randomBull(random *rand.Rand) graph {
	a, b := 1+random.IntN(4), 1+random.IntN(4)
	inner := randomThresholdGraph(random)
	x, y := len(inner), len(inner)+1
	return fromRule(y+1+a+b, func(u, v int) bool {
		if v <= y {
			return v < x && inner.has(u, v)
		}
		return u != x && u != y || (u == x) == (v <= y+a)
	})
}

// manyComponents has enough of each small size that they are sorted by counting.
func manyComponents(random *rand.Rand) graph {
	g := underShell(randomTwoCliques(random), 3, random)
	for range 60 {
		g = g.beside(randomMember(4+random.IntN(2), 0, 3, random.Uint64()))
	}
	return g
}

func TestCodesSurviveRelabelling(t *testing.T) {
	t.Parallel()
	for name, family := range map[string]struct {
		rounds int
		draw   func(*rand.Rand) graph
	}{
		"twins":       {100, tiedMember},
		"threshold":   {100, randomThresholdGraph},
		"two cliques": {150, func(r *rand.Rand) graph { return underShell(randomTwoCliques(r), r.IntN(6), r) }},
		"bulls":       {150, func(r *rand.Rand) graph { return underShell(randomBull(r), r.IntN(6), r) }},
		"components":  {10, manyComponents},
		"long":        {6, func(r *rand.Rand) graph { return randomMember(300, r.IntN(2)*100, 12, r.Uint64()) }},
		"uniform": {20, func(r *rand.Rand) graph {
			return fromArrays(must(core.UniformGraph(ctx, r.IntN(150), false, r.Uint64(), defaults)))
		}},
	} {
		t.Run(name, func(t *testing.T) {
			random := seeded(2)
			for range rounds(family.rounds) {
				holdToRelabelling(t, family.draw(random), random)
			}
		})
	}
}

// Users store codes, so these may change only with CodeVersion.
func TestCodesOfVersion1(t *testing.T) {
	for _, c := range []struct {
		name string
		g    graph
		code string
	}{
		{"no vertices", graph{}, "01"},
		{"path", path(3), "01000002"},
		{"paw", parse(4, "01 02 12 23"), "0100000004"},
		{"claw", parse(4, "01 02 03"), "0100020104"},
		{"two cliques in a shell", parse(7, "01 23 24 34 06 16 26 36 46 56"), "0100020001060000"},
		{"bull", parse(7, "02 13 14 23 24 34 25 35 45 26 36 46"), "0100020203000208"},
		{"components", parse(11, "01 23 34 56 67 57 89").beside(parse(4, "01 02 03")), "01000201040400000600020400040004"},
		{"a step of two bytes", fromRule(67, func(_, v int) bool { return v == 66 }), "0100" + strings.Repeat("02", 64) + "7f8201"},
	} {
		if got := hex.EncodeToString([]byte(codeOf(t, c.g, defaults))); got != c.code {
			t.Errorf("%s has the code %s, want %s", c.name, got, c.code)
		}
	}
}

func TestNonMembersGiveTheirObstruction(t *testing.T) {
	net, member := parse(7, "01 02 12 03 14 25 56"), path(7)
	_, ofOne := core.Canonicalize(ctx, net.csr(), defaults)
	_, ofFirst := core.FindIsomorphism(ctx, net.csr(), member.csr(), defaults)
	_, ofSecond := core.FindIsomorphism(ctx, member.csr(), net.csr(), methods[1])
	errs := []error{ofOne, ofFirst, ofSecond}
	for i, subject := range []string{"the graph", "the first graph", "the second graph"} {
		wantError(t, errs[i], core.ErrRejected, subject+` is not paired threshold: it has the obstruction "net"`)
		var refusal *core.NonMemberError
		var cause *core.Error
		if !errors.As(errs[i], &refusal) || refusal.Operand != i/2 || !errors.As(errs[i], &cause) {
			t.Fatalf("%s gives %#v", subject, errs[i])
		}
		if want := refusal.Proof.Obstruction.Vertices; !slices.Equal(cause.Vertices, want) {
			t.Errorf("%q names the vertices %v, want %v", cause, cause.Vertices, want)
		}
		if err := core.Verify(ctx, net.csr(), &refusal.Proof.Certificate, defaults); err != nil || refusal.Proof.Member {
			t.Errorf("the proof for %s is no obstruction: %v", subject, err)
		}
	}
	longHole := path(101)
	longHole.add(0, 100)
	wantError(t, errorOf(core.Canonicalize(ctx, longHole.csr(), defaults)), core.ErrRejected, `"C101" on 101 vertices`)
	oneWay := slices.Clone(member)
	oneWay[0] = nil
	wantError(t, errorOf(core.Canonicalize(ctx, oneWay.csr(), defaults)), core.ErrAsymmetric, "vertex 0")
}

// A large graph is searched before its entries are validated.
func TestBadEntriesOfALargeGraphAreRefused(t *testing.T) {
	indptr, clean := arrays[int32](path(5000))
	for _, entry := range []int32{-1, 5000, 77} {
		indices := slices.Clone(clean)
		indices[4001] = entry
		g := core.NewGraph(indptr, indices)
		for _, o := range methods {
			got, want := errorOf(core.Canonicalize(ctx, g, o)), errorOf(core.Recognize(ctx, g, proof.PairedThreshold, o))
			if got == nil || want == nil || got.Error() != want.Error() {
				t.Errorf("the entry %d gives %v, want %v", entry, got, want)
			}
		}
	}
}
