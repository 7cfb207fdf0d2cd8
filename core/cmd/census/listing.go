package main

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"libptg/core"
)

// compareListing requires that the listed graphs are those that passed the filter.
func compareListing(n int, filtered tally) error {
	ctx := context.Background()
	listing, err := core.ListMembers(n, core.ListOptions{}, core.Options{})
	if err != nil {
		return err
	}
	var listed tally
	for text := make([]byte, 1<<16); ; {
		written, err := listing.Graph6(ctx, text)
		if err != nil {
			return err
		}
		if written == 0 {
			break
		}
		for line := range bytes.Lines(text[:written]) {
			if err := listed.add(line); err != nil {
				return fmt.Errorf("%s: %w", bytes.TrimSpace(line), err)
			}
		}
	}
	slices.Sort(listed.codes)
	slices.Sort(filtered.codes)
	if !slices.Equal(listed.codes, filtered.codes) {
		return fmt.Errorf("the listing and the filter have different members on %d vertices", n)
	}
	if len(slices.Compact(filtered.codes)) != len(listed.codes) {
		return fmt.Errorf("two members on %d vertices share a code", n)
	}
	fmt.Printf("  listing: the same %d paired threshold graphs, each with its own code\n", len(listed.codes))
	return nil
}

// compareFormula requires that the formula counts the listed graphs, all and connected.
func compareFormula(n int) error {
	ctx := context.Background()
	var counts []int64
	for _, connected := range []bool{false, true} {
		listing, err := core.ListMembers(n, core.ListOptions{Connected: connected}, core.Options{})
		if err != nil {
			return err
		}
		listed, err := listing.Count(ctx)
		if err != nil {
			return err
		}
		formula, err := core.CountMembers(ctx, n, connected, core.Options{})
		if err != nil {
			return err
		}
		if !formula.IsInt64() || formula.Int64() != listed {
			return fmt.Errorf("%d vertices, connected %v: the formula gives %v, and the listing %d", n, connected, formula, listed)
		}
		counts = append(counts, listed)
	}
	fmt.Printf("  formula: %d paired threshold, %d connected members, as many as listed\n", counts[0], counts[1])
	return nil
}
