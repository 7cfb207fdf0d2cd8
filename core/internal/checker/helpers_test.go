// These tests build their certificates by hand and import no recogniser. They are
// also run once for each mutant of the checker, so they must stay very quick.

package checker

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// matrix is a graph as its table of adjacency.
type matrix [][]bool

func matrixOf(n int, adjacent func(u, v int) bool) matrix {
	m := make(matrix, n)
	for u := range m {
		m[u] = make([]bool, n)
		for v := range m {
			m[u][v] = u != v && adjacent(u, v)
		}
	}
	return m
}

// graphOf reads edges that are written as pairs of digits, such as "01 12".
func graphOf(n int, edges string) matrix {
	return matrixOf(n, func(u, v int) bool {
		return slices.ContainsFunc(strings.Fields(edges), func(edge string) bool {
			ends := list(edge)
			return int(ends[0]) == u && int(ends[1]) == v || int(ends[0]) == v && int(ends[1]) == u
		})
	})
}

func (m matrix) toggled(u, v int) matrix {
	return matrixOf(len(m), func(a, b int) bool { return m[a][b] != (a == u && b == v || a == v && b == u) })
}

func (m matrix) arrays() (indptr, indices []int32) {
	indptr, indices = []int32{0}, []int32{}
	for _, row := range m {
		for v, adjacent := range row {
			if adjacent {
				indices = append(indices, int32(v))
			}
		}
		indptr = append(indptr, int32(len(indices)))
	}
	return indptr, indices
}

// check runs a check on the graph, and returns what it raised.
func (m matrix) check(check func(*Graph)) error {
	indptr, indices := m.arrays()
	return inJob(func(j *job.Job) { check(NewGraph(j, Array{Narrow: indptr}, Array{Narrow: indices})) })
}

func (m matrix) verify(c proof.Certificate) error { return m.check(func(g *Graph) { Verify(g, &c) }) }

func inJob(work func(*job.Job)) error {
	_, err := job.Run(context.Background(), job.Config{Threads: 1}, work)
	return err
}

// list reads one number from each digit, and -1 from a dash.
func list(digits string) (numbers []int32) {
	for _, digit := range digits {
		numbers = append(numbers, int32(strings.IndexRune("0123456789", digit)))
	}
	return numbers
}

// groups reads a list from each word.
func groups(words string) proof.Groups {
	all := proof.Groups{Starts: []int64{0}}
	for word := range strings.FieldsSeq(words) {
		all.Vertices = append(all.Vertices, list(word)...)
		all.Starts = append(all.Starts, int64(len(all.Vertices)))
	}
	return all
}

func wantError(t *testing.T, err, kind error, message string) {
	t.Helper()
	if !errors.Is(err, kind) || !strings.Contains(err.Error(), message) {
		t.Errorf("got %q, want %v: %q", err, kind, message)
	}
}

// wantVerdict expects a rejection with this message or, if it is empty, no error.
func wantVerdict(t *testing.T, err error, message string) {
	t.Helper()
	if message != "" {
		wantError(t, err, fault.ErrRejected, message)
	} else if err != nil {
		t.Errorf("a true claim was refused: %v", err)
	}
}

type certificate = proof.Certificate

// A forgery is a change that makes a true certificate false, with the cause that it must be refused for.
type forgery struct {
	change func(c *certificate)
	cause  string
}

// wantOnlyForgeriesRefused gives each change a shallow copy: it must replace a list, not write to it.
func wantOnlyForgeriesRefused(t *testing.T, g matrix, honest certificate, forgeries []forgery) {
	t.Helper()
	wantVerdict(t, g.verify(honest), "")
	for _, f := range forgeries {
		forged := honest
		f.change(&forged)
		wantError(t, g.verify(forged), fault.ErrRejected, f.cause)
	}
}

// wantEveryPairPinned expects the check to fail, and to name the pair, once any one pair is changed.
func wantEveryPairPinned(t *testing.T, g matrix, check func(*Graph)) {
	t.Helper()
	wantVerdict(t, g.check(check), "")
	for v := range g {
		for u := range v {
			err := g.toggled(u, v).check(check)
			wantVerdict(t, err, map[bool]string{true: "are not adjacent in the graph, but are by", false: "are adjacent in the graph, but not by"}[g[u][v]])
			if failure, ok := errors.AsType[*fault.Error](err); ok && !slices.Equal(failure.Vertices, []int32{int32(u), int32(v)}) {
				t.Errorf("%v, but the pair that changed is %d and %d", err, u, v)
			}
		}
	}
}
