// Recognise a star and a square, and print the proof of each answer.
package main

import (
	"context"
	"fmt"
	"log"

	"libptg/core"
	"libptg/core/proof"
)

func main() {
	star := core.NewGraph([]int32{0, 3, 4, 5, 6}, []int32{1, 2, 3, 0, 0, 0})
	square := core.NewGraph([]int32{0, 2, 4, 6, 8}, []int32{1, 3, 0, 2, 1, 3, 0, 2})

	for _, g := range []core.Graph{star, square} {
		r, err := core.Recognize(context.Background(), g, proof.PairedThreshold, core.Options{})
		if err != nil {
			log.Fatal(err)
		}
		if r.Member {
			fmt.Println("yes: weights", r.Weights, "with threshold", r.Threshold)
		} else {
			fmt.Println("no:", r.Obstruction.Name, "on", r.Obstruction.Vertices)
		}
	}
}
