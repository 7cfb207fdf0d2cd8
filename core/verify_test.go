package core_test

import (
	"errors"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

func TestCheckerImportsNoRecogniser(t *testing.T) {
	out, err := exec.Command("go", "list", "-deps", "./internal/checker").Output()
	if err != nil {
		t.Fatal(err)
	}
	allowed := []string{"checker", "catalogue", "weighting", "csr", "kernel", "job", "fault"}
	for dependency := range strings.FieldsSeq(string(out)) {
		if name, internal := strings.CutPrefix(dependency, "libptg/core/internal/"); internal && !slices.Contains(allowed, name) {
			t.Errorf("the checker depends on %s", name)
		}
	}
}

// A certificate may hold for another graph too, but never with the wrong verdict.
func TestNoCertificateProvesAFalsehood(t *testing.T) {
	random := seeded(10)
	for _, g := range unlabelledUpTo(6) {
		g = g.shuffled(random)
		for _, class := range classes {
			r := recognize(t, g, class, defaults)
			for v := range g {
				for u := range v {
					g.toggle(u, v)
					err := core.Verify(ctx, g.csr(), &r.Certificate, defaults)
					pinsEveryPair := r.Member && class != proof.Split
					if err == nil && (pinsEveryPair || must(core.IsMember(ctx, g.csr(), class, defaults)) != r.Member) || err != nil && !errors.Is(err, core.ErrRejected) {
						t.Fatalf("%v, %+v on %v: got %v", class, r.Certificate, g, err)
					}
					g.toggle(u, v)
				}
			}
		}
	}
}

func damage[T int32 | int64](random *rand.Rand, s *[]T) {
	switch i := random.IntN(len(*s) + 1); {
	case i == len(*s):
		*s = append(*s, T(random.IntN(9)))
	case random.IntN(4) == 0:
		*s = slices.Delete(*s, i, i+1)
	default:
		(*s)[i] = []T{-1, -2, 0, (*s)[i] + 1, (*s)[i] - 1, 1<<31 - 1, -1 << 31}[random.IntN(7)]
	}
}

func TestDamagedCertificatesAreRejectedOrHold(t *testing.T) {
	t.Parallel()
	random, graphs, rejected := seeded(11), unlabelledUpTo(7), 0
	for round := range rounds(60000) {
		g, class := graphs[random.IntN(len(graphs))], classes[round%len(classes)]
		c := must(core.Recognize(ctx, g.csr(), class, defaults)).Certificate
		if round%2 == 0 && class == proof.PairedThreshold {
			c = must(core.Decompose(ctx, g.csr(), defaults)).Certificate
		}
		narrow := slices.DeleteFunc([]*[]int32{
			&c.Ordering, &c.Left, &c.Right, &c.Cliques.Vertices, &c.Layers.Vertices, &c.Colors, &c.Independent, &c.Parents,
			&c.Obstruction.Vertices, &c.Obstruction.Paths.Vertices,
		}, func(s *[]int32) bool { return *s == nil })
		switch wide := []*[]int64{&c.Weights, &c.Cliques.Starts, &c.Layers.Starts, &c.Obstruction.Paths.Starts}; random.IntN(4) {
		case 0:
			damage(random, wide[random.IntN(len(wide))])
		case 1:
			c.Class, c.Member = classes[random.IntN(len(classes))], random.IntN(2) == 0
		default:
			damage(random, narrow[random.IntN(len(narrow))])
		}
		err := core.Verify(ctx, g.csr(), &c, defaults)
		if errors.Is(err, core.ErrRejected) {
			rejected++
		} else if err != nil || must(core.IsMember(ctx, g.csr(), c.Class, defaults)) != c.Member {
			t.Fatalf("%+v on %v: got %v", c, g, err)
		}
	}
	if rejected < rounds(60000)/2 {
		t.Errorf("only %d were rejected", rejected)
	}
}

func TestVerifyNamesWhatIsWrong(t *testing.T) {
	p3, net, claw := path(3), parse(7, "01 02 12 03 14 25"), parse(4, "01 02 03")
	groups := func(lists ...[]int32) (g proof.Groups) {
		g.Starts = []int64{0}
		for _, list := range lists {
			g.Vertices = append(g.Vertices, list...)
			g.Starts = append(g.Starts, int64(len(g.Vertices)))
		}
		return g
	}
	edges := groups([]int32{0, 1}, []int32{1, 2})
	valid := map[proof.Class]proof.Certificate{
		proof.PairedThreshold:  {Ordering: []int32{0, 1, 2}, LightCount: 1, Weights: []int64{1, 4, 8}, Threshold: 4},
		proof.Threshold:        {Ordering: []int32{0, 2, 1}, Weights: []int64{1, 3, 1}, Threshold: 4},
		proof.Interval:         {Left: []int32{0, 0, 1}, Right: []int32{0, 1, 1}, Cliques: edges},
		proof.Chordal:          {Ordering: []int32{0, 1, 2}, Cliques: edges, Colors: []int32{0, 1, 0}, Independent: []int32{0, 2}},
		proof.Split:            {Independent: []int32{0}},
		proof.TriviallyPerfect: {Parents: []int32{1, -1, 1}},
	}
	type change = func(*proof.Certificate)
	for class, changes := range map[proof.Class]map[string]change{
		proof.PairedThreshold: {
			"vertex 1 and vertex 2 are adjacent in the graph, but not by their weights 4 and 9": func(c *proof.Certificate) { c.Weights = []int64{1, 4, 9} },
			"vertex 0 and vertex 2 are not adjacent in the graph":                               func(c *proof.Certificate) { c.Weights = []int64{1, 4, 3} },
			"the weight of vertex 0 is 0":                                                       func(c *proof.Certificate) { c.Weights = []int64{0, 4, 8} },
			"vertex 2 comes before vertex 1":                                                    func(c *proof.Certificate) { c.Ordering = []int32{0, 2, 1} },
			"2 vertices are said to be light":                                                   func(c *proof.Certificate) { c.LightCount = 2 },
			"vertex 1 is not in the layer":                                                      func(c *proof.Certificate) { c.Layers = groups([]int32{0}, []int32{1}, []int32{2}) },
			"vertex 2 is not in the layer":                                                      func(c *proof.Certificate) { c.Layers = groups([]int32{0, 1}) },
		},
		proof.Threshold: {"creation sequence vertex 2": func(c *proof.Certificate) { c.Ordering = []int32{0, 1, 2} }},
		proof.Interval: {
			"clique 0 has 1 vertices": func(c *proof.Certificate) { c.Cliques = groups([]int32{0}, []int32{1, 2}) },
			"clique 1 is not maximal": func(c *proof.Certificate) {
				c.Left, c.Right, c.Cliques = []int32{0, 0, 2}, []int32{0, 2, 2}, groups([]int32{0, 1}, []int32{1}, []int32{1, 2})
			},
		},
		proof.Chordal: {
			"no elimination ordering: vertex 1": func(c *proof.Certificate) { c.Ordering = []int32{1, 0, 2} },
			"holds vertex 1 is missing":         func(c *proof.Certificate) { c.Cliques = groups([]int32{0, 1}) },
			"clique 2 is not maximal":           func(c *proof.Certificate) { c.Cliques = groups([]int32{0, 1}, []int32{1, 2}, []int32{2}) },
			"colours 0 to 1 are enough":         func(c *proof.Certificate) { c.Colors = []int32{0, 1, 2} },
			"have the same colour":              func(c *proof.Certificate) { c.Colors = []int32{0, 1, 1} },
			"the largest has 2":                 func(c *proof.Certificate) { c.Independent = []int32{1} },
		},
		proof.Split:            {"the clique holds vertex 0 and vertex 2": func(c *proof.Certificate) { c.Independent = []int32{1} }},
		proof.TriviallyPerfect: {"its own ancestor": func(c *proof.Certificate) { c.Parents = []int32{1, 0, 1} }},
	} {
		for text, change := range changes {
			c := valid[class]
			c.Class, c.Member = class, true
			if err := core.Verify(ctx, p3.csr(), &c, defaults); err != nil {
				t.Fatal(err)
			}
			change(&c)
			wantError(t, core.Verify(ctx, p3.csr(), &c, defaults), core.ErrRejected, text)
		}
	}

	no := func(g graph, class proof.Class, name string, vertices ...int32) error {
		return core.Verify(ctx, g.csr(), &proof.Certificate{Class: class, Obstruction: proof.Obstruction{Name: name, Vertices: vertices}}, defaults)
	}
	if err := no(net, proof.PairedThreshold, "", 5, 4, 3, 2, 1, 0); err != nil {
		t.Errorf("an unnamed obstruction: %v", err)
	}
	for text, err := range map[string]error{
		"not minimal: vertex 6":                            no(net, proof.PairedThreshold, "", 0, 1, 2, 3, 4, 5, 6),
		"4 vertices induce a paired threshold graph":       no(claw, proof.PairedThreshold, "claw", 0, 1, 2, 3),
		"not tent: vertex 0 and vertex 5 are not adjacent": no(net, proof.PairedThreshold, "tent", 0, 1, 2, 3, 4, 5),
		"not C4: vertex 0 and vertex 2 are adjacent":       no(claw, proof.Chordal, "C4", 0, 1, 2, 3),
		`"claw" is not an obstruction to being split`:      no(claw, proof.Split, "claw", 0, 1, 2, 3),
		"needs 3 vertices and 3 paths":                     no(net, proof.Interval, proof.AsteroidalTriple, 3, 4, 5),
	} {
		wantError(t, err, core.ErrRejected, text)
	}
}

// The checker's own search must agree with the tests' on what is minimal.
func TestUnnamedObstructionsAreCheckedInFull(t *testing.T) {
	for _, g := range unlabelledUpTo(7) {
		c := proof.Certificate{Obstruction: proof.Obstruction{Vertices: convert[int32](upTo(len(g)))}}
		minimal := !bruteForceMember(g) && !slices.ContainsFunc(upTo(len(g)), func(v int) bool { return !bruteForceMember(g.without(v)) })
		if err := core.Verify(ctx, g.csr(), &c, defaults); (err == nil) != minimal {
			t.Fatalf("%v: got %v", g, err)
		}
	}
}
