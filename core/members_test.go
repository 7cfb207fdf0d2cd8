package core_test

import (
	"bytes"
	"context"
	"errors"
	"math"
	"slices"
	"sync"
	"testing"

	"libptg/core"
)

// Up to 10 vertices these come from filtering all graphs; docs/mathematics/structure.md says how the rest are checked.
var knownMembers = map[bool][]int64{
	false: {1, 1, 2, 4, 10, 27, 89, 323, 1266, 5076, 20440, 81916, 326333},
	true:  {0, 1, 1, 2, 5, 15, 53, 207, 837, 3396, 13649, 54355, 214844},
}

func listing(n int, which core.ListOptions) *core.Listing {
	return must(core.ListMembers(n, which, defaults))
}

// drain returns the rest of a listing in graph6, taken in batches of so many bytes.
func drain(l *core.Listing, batch int) (text []byte) {
	for buffer := make([]byte, batch); ; {
		written := must(l.Graph6(ctx, buffer))
		if written == 0 {
			return text
		}
		text = append(text, buffer[:written]...)
	}
}

func sortedLines(text []byte) [][]byte { return slices.SortedFunc(bytes.Lines(text), bytes.Compare) }

func ofWeights(weights []int64, threshold int64) graph {
	return fromRule(len(weights), func(u, v int) bool {
		a, b := weights[u], weights[v]
		return a+b >= threshold && max(a-b, b-a) <= threshold
	})
}

func (g graph) isConnected() bool {
	reached := []int32{0}
	for i := 0; i < len(reached) && len(g) > 0; i++ {
		for _, u := range g[reached[i]] {
			if !slices.Contains(reached, u) {
				reached = append(reached, u)
			}
		}
	}
	return len(reached) == len(g)
}

func TestFormulaAndListingGiveTheKnownCounts(t *testing.T) {
	for connected, counts := range knownMembers {
		for n, want := range counts {
			formula, listed := must(core.CountMembers(ctx, n, connected, defaults)), must(listing(n, core.ListOptions{Connected: connected}).Count(ctx))
			if formula.Int64() != want || listed != want {
				t.Errorf("%d vertices, connected %v: the formula gives %v and the listing %d, want %d", n, connected, formula, listed, want)
			}
		}
	}
}

// holdListed checks the next so many members in both forms, and returns their codes.
func holdListed(t *testing.T, n, most int, which core.ListOptions) map[string]bool {
	t.Helper()
	weights, thresholds, text := make([]int64, n*most), make([]int64, most), make([]byte, most*(n*n/12+8))
	count, codes := must(listing(n, which).Weights(ctx, weights, thresholds)), map[string]bool{}
	lines := bytes.Fields(text[:must(listing(n, which).Graph6(ctx, text))])
	for k, threshold := range thresholds[:count] {
		own := weights[k*n : (k+1)*n]
		g := ofWeights(own, threshold)
		code := codeOf(t, g, defaults)
		if !bytes.Equal(lines[k], g.graph6()) || !equal(g, fromCode([]byte(code))) || which.Connected && !g.isConnected() {
			t.Fatalf("member %d of %v is %s, and has the weights %v and the code %x", k, which, lines[k], own, code)
		}
		if threshold > int64(2*n+1) || !slices.IsSorted(own) || n > 0 && own[0] <= 0 {
			t.Fatalf("member %d has the weights %v and the threshold %d", k, own, threshold)
		}
		codes[code] = true
	}
	return codes
}

func TestListedGraphsAreDistinctMembers(t *testing.T) {
	t.Parallel()
	for connected, counts := range knownMembers {
		for n, want := range counts[:8] {
			if got := len(holdListed(t, n, int(want)+1, core.ListOptions{Connected: connected})); got != int(want) {
				t.Errorf("%d graphs on %d vertices, want %d", got, n, want)
			}
		}
	}
	// Here the number of vertices, and then a column, outgrow a character and a word.
	for _, n := range []int{62, 63, 130} {
		if got := len(holdListed(t, n, 20, core.ListOptions{Shard: 4321, Shards: 5000})); got != 20 {
			t.Errorf("%d of the first 20 graphs on %d vertices are distinct", got, n)
		}
	}
}

func TestShardsAreDisjointAndCoverAll(t *testing.T) {
	for n := range 10 {
		for _, connected := range []bool{false, true} {
			whole := sortedLines(drain(listing(n, core.ListOptions{Connected: connected}), 1<<16))
			for _, shards := range []int{1, 2, 7, 300} {
				var text []byte
				for shard := range shards {
					text = append(text, drain(listing(n, core.ListOptions{Connected: connected, Shard: shard, Shards: shards}), 100)...)
				}
				if !slices.EqualFunc(sortedLines(text), whole, bytes.Equal) {
					t.Errorf("%d shards of %d vertices, connected %v, are not the whole list", shards, n, connected)
				}
			}
		}
	}
}

func TestShardsAreEven(t *testing.T) {
	const shards = 8
	for shard := range shards {
		count := must(listing(12, core.ListOptions{Shard: shard, Shards: shards}).Count(ctx))
		if share := float64(count*shards) / float64(knownMembers[false][12]); math.Abs(share-1) > 0.2 {
			t.Errorf("shard %d has %.2f times its share", shard, share)
		}
	}
}

// impatient is cancelled at its second poll, which is the first after work has begun.
type impatient struct {
	context.Context
	polls int
}

func (c *impatient) Err() error {
	if c.polls++; c.polls > 1 {
		return context.Canceled
	}
	return nil
}

func TestCancelledListingsLoseAndRepeatNothing(t *testing.T) {
	const n = 10
	whole := drain(listing(n, core.ListOptions{}), 1<<20)
	lines := slices.Collect(bytes.Lines(whole))
	l, at := listing(n, core.ListOptions{}), 0
	text, weights, thresholds := make([]byte, len(whole)), make([]int64, n*len(lines)), make([]int64, len(lines))

	written, errOfText := l.Graph6(&impatient{Context: ctx}, text)
	if at += written / len(lines[0]); !bytes.Equal(text[:written], bytes.Join(lines[:at], nil)) {
		t.Error("the first lines differ")
	}
	count, errOfWeights := l.Weights(&impatient{Context: ctx}, weights, thresholds)
	if at += count; !bytes.HasPrefix(lines[at-1], ofWeights(weights[(count-1)*n:count*n], thresholds[count-1]).graph6()) {
		t.Error("the last weights differ")
	}
	passed, errOfCount := l.Count(&impatient{Context: ctx})
	if at += int(passed); !bytes.Equal(drain(l, 1000), bytes.Join(lines[at:], nil)) {
		t.Error("the rest differs")
	}
	for _, err := range []error{errOfText, errOfWeights, errOfCount} {
		wantError(t, err, context.Canceled, "cancelled")
	}
}

func TestConcurrentCallsShareOneListing(t *testing.T) {
	l, parts := listing(9, core.ListOptions{}), make([][]byte, 4)
	var wait sync.WaitGroup
	for i := range parts {
		wait.Go(func() { parts[i] = drain(l, 64) })
	}
	wait.Wait()
	if !slices.EqualFunc(sortedLines(bytes.Join(parts, nil)), sortedLines(drain(listing(9, core.ListOptions{}), 1<<16)), bytes.Equal) {
		t.Error("the parts are not the whole list")
	}
}

func TestUniformSamples(t *testing.T) {
	for seed := range uint64(60) {
		n, connected := int(seed), seed%2 == 1
		weights := make([]int64, n)
		threshold := must(core.UniformWeights(ctx, weights, connected, seed, defaults))
		g := fromArrays(must(core.UniformGraph(ctx, n, connected, seed, defaults)))
		if !equal(g, ofWeights(weights, threshold)) || !equal(g, fromCode([]byte(codeOf(t, g, defaults)))) || connected && !g.isConnected() {
			t.Fatalf("seed %d gives the weights %v, the threshold %d and the graph %v", seed, weights, threshold, g)
		}
	}
	// A seed must give its graph in every release and on every machine.
	if got := string(fromArrays(must(core.UniformGraph(ctx, 14, false, 1, defaults))).graph6()); got != "MF~~~{^Fw^_^?~?~_" {
		t.Errorf("seed 1 gives %s", got)
	}
}

func TestUniformGraph6(t *testing.T) {
	for n := range 63 {
		connected, seed, text := n%2 == 1, uint64(n), make([]byte, n*n/12+8)
		length := must(core.UniformGraph6(ctx, text, n, connected, seed, defaults))
		want := string(fromArrays(must(core.UniformGraph(ctx, n, connected, seed, defaults))).graph6()) + "\n"
		if got := string(text[:length]); got != want {
			t.Fatalf("seed %d gives %q, and not %q", seed, got, want)
		}
		wantError(t, errorOf(core.UniformGraph6(ctx, text[:length-1], n, connected, seed, defaults)), core.ErrArgument, "there is room for")
	}
	wantError(t, errorOf(core.UniformGraph6(ctx, nil, 258_048, false, 1, defaults)), core.ErrLimit, "258047")
	wantError(t, errorOf(core.UniformGraph6(ctx, nil, 0, true, 1, defaults)), core.ErrArgument, "no connected graph")
}

// meagre refuses any block of a gigabyte, and counts those that it gives.
type meagre struct{ given int }

func (m *meagre) Alloc(size int) ([]byte, error) {
	if size >= 1<<30 {
		return nil, errors.New("refused")
	}
	m.given++
	return make([]byte, size+8)[:size], nil
}

func (*meagre) Free([]byte) {}

func TestSizesAreRefusedBeforeAnyWork(t *testing.T) {
	allocator := new(meagre)
	o := core.Options{Allocator: allocator}
	wantError(t, errorOf(core.UniformGraph(ctx, 10_000_000, false, 1, o)), core.ErrMemory, "more than 7905694150 edges")
	wantError(t, errorOf(core.UniformGraph(ctx, core.MaxVertices, false, 1, o)), core.ErrMemory, "edges")
	wantError(t, errorOf(core.UniformGraph(ctx, core.MaxVertices+1, false, 1, o)), core.ErrLimit, "limit")
	wantError(t, errorOf(core.UniformGraph(ctx, -1, false, 1, o)), core.ErrArgument, "negative")
	wantError(t, errorOf(core.UniformWeights(ctx, nil, true, 1, o)), core.ErrArgument, "no connected graph")
	wantError(t, errorOf(core.CountMembers(ctx, core.MaxCounted+1, true, o)), core.ErrLimit, "limit of 5000 for counting")
	wantError(t, errorOf(core.CountMembers(ctx, -1, false, o)), core.ErrArgument, "negative")
	wantError(t, errorOf(core.ListMembers(core.MaxListed+1, core.ListOptions{}, o)), core.ErrLimit, "limit of 10000 for listing")
	wantError(t, errorOf(core.ListMembers(5, core.ListOptions{Shards: -1}, o)), core.ErrArgument, "negative")
	wantError(t, errorOf(core.ListMembers(5, core.ListOptions{Shard: 3, Shards: 3}, o)), core.ErrArgument, "from 0 to 2")
	wantError(t, errorOf(core.ListMembers(5, core.ListOptions{Shard: -1}, o)), core.ErrArgument, "from 0 to 0")
	if allocator.given > 0 {
		t.Errorf("%d blocks were taken first", allocator.given)
	}
}

func TestMisuseOfAListing(t *testing.T) {
	l := listing(5, core.ListOptions{})
	wantError(t, errorOf(l.Graph6(ctx, make([]byte, 3))), core.ErrArgument, "takes 4 bytes")
	wantError(t, errorOf(l.Weights(ctx, make([]int64, 9), make([]int64, 2))), core.ErrArgument, "have 10 weights")
	wantError(t, errorOf(l.Weights(ctx, nil, nil)), core.ErrArgument, "no threshold")
	if count := must(l.Count(ctx)); count != 27 {
		t.Errorf("%d members are left after the errors", count)
	}
	l.Release()
	l.Release()
	wantError(t, errorOf(l.Count(ctx)), core.ErrArgument, "released")
}

// unlabelledCalls are for the tests that fail each allocation and cancel at each poll.
func unlabelledCalls() map[string]call {
	member, hole := parse(9, "01 02 03 45 67").csr(), parse(4, "01 12 23 30").csr()
	return map[string]call{
		"Canonicalize": func(ctx context.Context, o core.Options) error { return released(core.Canonicalize(ctx, member, o)) },
		"FindIsomorphism": func(ctx context.Context, o core.Options) error {
			return released(core.FindIsomorphism(ctx, member, member, o))
		},
		"FindIsomorphism of a hole": func(ctx context.Context, o core.Options) error {
			_, err := core.FindIsomorphism(ctx, member, hole, o)
			if refusal := new(core.NonMemberError); errors.As(err, &refusal) {
				return released(refusal.Proof, nil)
			}
			return err
		},
		"CountMembers": func(ctx context.Context, o core.Options) error { return errorOf(core.CountMembers(ctx, 300, false, o)) },
		"UniformGraph": func(ctx context.Context, o core.Options) error {
			return released(core.UniformGraph(ctx, 20, false, 1, o))
		},
		"UniformGraph6": func(ctx context.Context, o core.Options) error {
			return errorOf(core.UniformGraph6(ctx, make([]byte, 64), 20, false, 1, o))
		},
		"ListMembers": func(ctx context.Context, o core.Options) error {
			l, err := core.ListMembers(10, core.ListOptions{}, o)
			if err != nil {
				return err
			}
			defer l.Release()
			if _, err := l.Weights(ctx, make([]int64, 20), make([]int64, 2)); err != nil {
				return err
			}
			return errorOf(l.Graph6(ctx, make([]byte, 50000)))
		},
	}
}
