// Command completeness is the finite part of the proof in docs/mathematics/completeness.md.
// It checks that each graph in the catalogue is a minimal non-member, and that
// every connected interval graph on up to 12 vertices is a member or contains
// one of them. The recogniser only proposes: no answer counts unchecked.
//
// A model here is an interval model, and a fault in the tests is the pattern that the proof defines.
package main

import (
	"flag"
	"fmt"
	"log"
	"runtime/debug"

	"libptg/core"
)

// neededByProof is the number of vertices up to which the proof relies on this program.
const neededByProof = 12

func main() {
	log.SetFlags(0)
	most := flag.Int("n", neededByProof, "the most vertices")
	if flag.Parse(); *most < 1 || *most > maxVertices {
		log.Fatalf("the search covers 1 to %d vertices, not %d", maxVertices, *most)
	}
	debug.SetGCPercent(2000) // little memory stays in use, so collections can be rare
	known, err := loadCatalogue(core.ObstructionNames())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("the %d graphs of the catalogue are minimal non-members\n", len(known))
	tallies, err := known.search(*most)
	if err != nil {
		log.Fatal(err)
	}
	for i, t := range tallies {
		fmt.Printf("n = %d: %d models of members, %d with a graph of the catalogue\n", i+1, t.members, t.obstructed)
	}
	fmt.Printf("no other obstruction is a connected interval graph on up to %d vertices\n", *most)
	if *most < neededByProof {
		fmt.Printf("the proof needs %d\n", neededByProof)
	}
}
