// Recognise a star and a square, find a member near the square, and tell
// members apart whatever their labels.
package main

import (
	"context"
	"fmt"
	"log"

	"libptg/core"
	"libptg/core/proof"
)

func main() {
	if err := run(context.Background(), core.Options{}); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, o core.Options) error {
	star := core.NewGraph([]int32{0, 3, 4, 5, 6}, []int32{1, 2, 3, 0, 0, 0})
	square := core.NewGraph([]int32{0, 2, 4, 6, 8}, []int32{1, 3, 0, 2, 1, 3, 0, 2})

	for _, g := range []core.Graph{star, square} {
		r, err := core.Recognize(ctx, g, proof.PairedThreshold, o)
		if err != nil {
			return err
		}
		if r.Member {
			fmt.Println("yes: weights", r.Weights, "with threshold", r.Threshold)
		} else {
			fmt.Println("no:", r.Obstruction.Name, "on", r.Obstruction.Vertices)
		}
	}

	fit, err := core.Fit(ctx, square, proof.PairedThreshold, core.FitOptions{}, o)
	if err != nil {
		return err
	}
	if err := core.VerifyFit(ctx, square, &fit.Fit, o); err != nil {
		return err
	}
	fmt.Println("edits to the square:", fit.EditCount, "with a lower bound of", fit.LowerBound)

	otherStar, err := core.FromEdges(ctx, 4, []int32{2, 2, 2}, []int32{0, 1, 3}, o)
	if err != nil {
		return err
	}
	match, err := core.FindIsomorphism(ctx, star, otherStar.Graph(), o)
	if err != nil {
		return err
	}
	fmt.Println("the stars are isomorphic:", match.Exists)

	count, err := core.CountMembers(ctx, 4, false, o)
	if err != nil {
		return err
	}
	fmt.Println("members on 4 vertices:", count)
	return nil
}
