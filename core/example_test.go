package core_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"libptg/core"
	"libptg/core/proof"
)

// A yes comes with weights, and a no with an obstruction.
func ExampleRecognize() {
	star := core.NewGraph([]int32{0, 3, 4, 5, 6}, []int32{1, 2, 3, 0, 0, 0})

	for _, class := range []proof.Class{proof.PairedThreshold, proof.UnitInterval} {
		r, err := core.Recognize(context.Background(), star, class, core.Options{})
		if err != nil {
			log.Fatal(err)
		}
		if r.Member {
			fmt.Println(class, "with weights", r.Weights, "and threshold", r.Threshold)
		} else {
			fmt.Println("not", class, "because of a", r.Obstruction.Name)
		}
	}
	// Output:
	// paired threshold with weights [5 1 1 3] and threshold 5
	// not unit interval because of a claw
}

func ExampleFromEdges() {
	path, err := core.FromEdges(context.Background(), 3, []int32{1, 1}, []int32{2, 0}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(path.Indptr, path.Indices)
	// Output: [0 1 3 4] [1 0 2 1]
}

func ExampleFromWeights() {
	w := core.Weighting[int64]{Weights: []int64{10, 1, 2, 20}, Sum: 10, Difference: 10}
	star, err := core.FromWeights(context.Background(), w, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(star.Indptr, star.Indices)
	// Output: [0 3 4 5 6] [1 2 3 0 0 0]
}

// A certificate may come from anywhere.
func ExampleVerify() {
	ctx := context.Background()
	square := core.NewGraph([]int32{0, 2, 4, 6, 8}, []int32{1, 3, 0, 2, 1, 3, 0, 2})
	path := core.NewGraph([]int32{0, 1, 3, 5, 6}, []int32{1, 0, 2, 1, 3, 2})
	claim := &proof.Certificate{
		Class:       proof.Chordal,
		Obstruction: proof.Obstruction{Name: "C4", Vertices: []int32{0, 1, 2, 3}},
	}

	fmt.Println(core.Verify(ctx, square, claim, core.Options{}))
	fmt.Println(errors.Is(core.Verify(ctx, path, claim, core.Options{}), core.ErrRejected))
	// Output:
	// <nil>
	// true
}

// An error has a kind, and the vertices that show it.
func ExampleError() {
	oneArc := core.NewGraph([]int32{0, 1, 1}, []int32{1})

	_, err := core.IsMember(context.Background(), oneArc, proof.Chordal, core.Options{})
	if failure, ok := errors.AsType[*core.Error](err); ok {
		fmt.Println(failure.Kind, "at", failure.Vertices)
	}
	// Output: asymmetric graph at [0 1]
}

// Two disjoint squares need an edit each, and the fit proves that.
func ExampleFit() {
	ctx := context.Background()
	squares, err := core.FromEdges(ctx, 8, []int32{0, 1, 2, 3, 4, 5, 6, 7}, []int32{1, 2, 3, 0, 5, 6, 7, 4}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}

	f, err := core.Fit(ctx, squares.Graph(), proof.PairedThreshold, core.FitOptions{}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(f.EditCount, "edits, and at least", f.LowerBound, "because of", f.ObstructionNames)
	fmt.Println(core.VerifyFit(ctx, squares.Graph(), &f.Fit, core.Options{}))
	// Output:
	// 2 edits, and at least 2 because of [C4 C4]
	// <nil>
}

// Codes are equal exactly for isomorphic members, so they can be the keys of a map.
func ExampleCanonicalize() {
	copies := map[string]int{}
	for _, g := range []core.Graph{
		core.NewGraph([]int32{0, 1, 3, 4}, []int32{1, 0, 2, 1}),       // the path 0, 1, 2
		core.NewGraph([]int32{0, 2, 3, 4}, []int32{1, 2, 0, 0}),       // the path 1, 0, 2
		core.NewGraph([]int32{0, 2, 4, 6}, []int32{1, 2, 0, 2, 0, 1}), // a triangle
	} {
		form, err := core.Canonicalize(context.Background(), g, core.Options{})
		if err != nil {
			log.Fatal(err)
		}
		copies[string(form.Code)]++
	}
	fmt.Println(len(copies), "different graphs")
	// Output: 2 different graphs
}

func ExampleFindIsomorphism() {
	path := core.NewGraph([]int32{0, 1, 3, 4}, []int32{1, 0, 2, 1})
	other := core.NewGraph([]int32{0, 2, 3, 4}, []int32{1, 2, 0, 0})

	found, err := core.FindIsomorphism(context.Background(), path, other, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(found.Exists, "with the middle vertex sent to", found.Mapping[1])
	// Output: true with the middle vertex sent to 0
}

// Of the 11 graphs on four vertices, only the square is not a member.
func ExampleCountMembers() {
	count, err := core.CountMembers(context.Background(), 4, false, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(count)
	// Output: 10
}

// The path and the triangle, in graph6.
func ExampleListMembers() {
	list, err := core.ListMembers(3, core.ListOptions{Connected: true}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer list.Release()

	text := make([]byte, 4096)
	for {
		length, err := list.Graph6(context.Background(), text)
		if err != nil {
			log.Fatal(err)
		}
		if length == 0 {
			break
		}
		fmt.Print(string(text[:length]))
	}
	// Unordered output:
	// Bg
	// Bw
}

func ExampleUniformGraph() {
	const connected, seed = true, 7
	ctx := context.Background()
	g, err := core.UniformGraph(ctx, 1000, connected, seed, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(core.IsMember(ctx, g.Graph(), proof.PairedThreshold, core.Options{}))
	// Output: true <nil>
}

func ExampleStudy() {
	ctx, o := context.Background(), core.Options{}
	sources, targets := []int32{0, 0, 1, 3, 3, 4, 6, 6, 7, 2, 5}, []int32{1, 2, 2, 4, 5, 5, 7, 8, 8, 3, 6}
	triangles, err := core.FromEdges(ctx, 9, sources, targets, o)
	if err != nil {
		log.Fatal(err)
	}
	data := core.Data{Graph: triangles.Graph()}
	fit, rates, err := core.Estimate(ctx, data, 0, proof.PairedThreshold, core.FitStart{}, core.FitOptions{}, o)
	if err != nil {
		log.Fatal(err)
	}
	study, results := core.Study{Data: data, Fitted: &fit.Edited, Estimated: rates.Kind}, make([]float64, 20)
	if err := study.NullCosts(ctx, core.NullDegrees, 0, results, o); err != nil {
		log.Fatal(err)
	}
	asGood := 0
	for _, result := range results {
		if result <= results[0] {
			asGood++
		}
	}
	fmt.Println(rates.Kind, rates.Inside, "p =", float64(asGood)/float64(len(results)))
	// Output: presence 1 p = 0.05
}
