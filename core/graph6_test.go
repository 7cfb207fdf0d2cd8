package core_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

func (g graph) graph6() []byte {
	n := len(g)
	line := []byte{byte(n)}
	if n > 62 {
		line = []byte{63, byte(n >> 12), byte(n >> 6 & 63), byte(n & 63)}
	}
	body := make([]byte, (n*(n-1)/2+5)/6)
	for v, row := range g {
		for _, u := range row {
			if at := v*(v-1)/2 + int(u); int(u) < v {
				body[at/6] |= 32 >> (at % 6)
			}
		}
	}
	line = append(line, body...)
	for i := range line {
		line[i] += 63
	}
	return line
}

func TestFromGraph6(t *testing.T) {
	// The first two are the examples in McKay's description of the formats.
	for line, want := range map[string]graph{
		"DQc":                     parse(5, "02 04 13 34"),
		":Fa@x^":                  parse(7, "01 02 12 56"),
		">>graph6<<DQc\r\n":       parse(5, "02 04 13 34"),
		">>sparse6<<:Fa@x^":       parse(7, "01 02 12 56"),
		"?":                       {},
		":~?@?":                   make(graph, 64),
		":A_":                     parse(2, "01 01 01"),
		":@^":                     {{0}},
		string(path(70).graph6()): path(70),
	} {
		if got := fromArrays(must(core.FromGraph6(ctx, []byte(line), defaults))); !equal(got, want) {
			t.Errorf("%q gives %v, want %v", line, got, want)
		}
	}
	for line, text := range map[string]string{
		"": "no graph", "DQ": "needs 2 characters", "DQcc": "not 3", "D c": `byte 2 is " "`, "D\x1bc": `"\x1b"`,
		"~?": "ends inside", ":": "ends inside", "&DI?AO?": "directed", ";Fa": "incremental",
	} {
		wantError(t, errorOf(core.FromGraph6(ctx, []byte(line), defaults)), core.ErrMalformed, text)
	}
	wantError(t, errorOf(core.FromGraph6(ctx, []byte(":~~~~~~~~"), defaults)), core.ErrLimit, "2^30")
}

func TestClassifyGraph6AgreesWithIsMember(t *testing.T) {
	t.Parallel()
	random := seeded(14)
	graphs := append(unlabelledUpTo(8), path(64), path(65), randomMember(64, 9, 9, 1))
	for range 200 {
		g := tiedMember(random).beside(path(5))
		g.toggle(0, 1)
		graphs = append(graphs, g)
	}
	var text []byte
	for _, g := range graphs {
		text = append(append(text, g.shuffled(random).graph6()...), '\n')
	}
	for _, class := range classes {
		verdicts := make([]byte, len(graphs))
		if lines := must(core.ClassifyGraph6(ctx, text, class, verdicts, core.Options{Threads: 3})); lines != len(graphs) {
			t.Fatalf("%d lines, want %d", lines, len(graphs))
		}
		for i, g := range graphs {
			if must(core.IsMember(ctx, g.csr(), class, defaults)) != (verdicts[i] == core.LineYes) {
				t.Fatalf("%v: verdict %d on %v", class, verdicts[i], g)
			}
		}
	}
}

func TestClassifyGraph6Lines(t *testing.T) {
	verdicts := make([]byte, 100_000)
	lines := must(core.ClassifyGraph6(ctx, []byte(">>graph6<<\nCl\r\n\n:Fa@x^"), proof.PairedThreshold, verdicts, defaults))
	if want := []byte{core.LineBlank, core.LineNo, core.LineBlank, core.LineYes}; !slices.Equal(verdicts[:lines], want) {
		t.Errorf("got %v, want %v", verdicts[:lines], want)
	}
	wantError(t, errorOf(core.ClassifyGraph6(ctx, []byte("?\n?"), proof.Split, verdicts[:1], defaults)), core.ErrArgument, "2 lines")

	for _, good := range []int{0, 1, 4095, 4096, 4097, 30_000} {
		clear(verdicts)
		text := strings.Repeat("DQc\n", good) + "DQ\n" + strings.Repeat("DQc\n!\n", 20_000)
		lines, err := core.ClassifyGraph6(ctx, []byte(text), proof.PairedThreshold, verdicts, core.Options{Threads: 4})
		wantError(t, err, core.ErrMalformed, "needs 2 characters")
		if lines != good || bytes.Count(verdicts[:good], []byte{core.LineYes}) != good {
			t.Errorf("%d lines were decided, want %d", lines, good)
		}
	}
}
