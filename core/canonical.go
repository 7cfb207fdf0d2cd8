package core

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/unlabelled"
	"libptg/core/proof"
)

// CodeVersion is the first byte of every CanonicalForm's Code. Codes of one
// version may be stored and compared across releases.
const CodeVersion = unlabelled.CodeVersion

// CanonicalForm describes a paired threshold graph whatever its labels.
type CanonicalForm struct {
	// Code is equal exactly for isomorphic graphs. It has about one byte for
	// each vertex, in the format that docs/mathematics/structure.md states.
	Code []byte
	// Ordering is a broom ordering. Renaming each vertex to its position in it
	// makes isomorphic graphs equal.
	Ordering []int32
	owned
}

// Isomorphism says whether two graphs are the same but for their labels.
type Isomorphism struct {
	Exists bool
	// Mapping, if one Exists, gives each vertex of the first graph its image in the second.
	Mapping []int32
	owned
}

// NonMemberError is the error for a graph that must be paired threshold and is
// not. It wraps an Error of kind ErrRejected, whose Vertices are those of the
// obstruction unless it has more than 100.
type NonMemberError struct {
	// Operand is 0 for the call's first graph and 1 for its second.
	Operand int
	// Proof holds the obstruction. Like any Result, it must be released if its
	// memory came from an Allocator.
	Proof *Result
	cause *Error
}

func (e *NonMemberError) Error() string { return e.cause.Message }
func (e *NonMemberError) Unwrap() error { return e.cause }

// Canonicalize returns the canonical form of a paired threshold graph, in
// O(n + m) time. Any other graph gives a NonMemberError.
func Canonicalize(ctx context.Context, g Graph, o Options) (_ *CanonicalForm, err error) {
	c := new(CanonicalForm)
	c.owned, err = runOnMembers(ctx, []Graph{g}, o, func(j *job.Job, forms []canonicalOrdering) {
		c.Code, c.Ordering = job.Keep(j, unlabelled.Encode(j, forms[0].sequence)), job.Keep(j, forms[0].vertices)
	})
	if err != nil {
		return nil, err
	}
	return c, nil
}

// FindIsomorphism decides whether two paired threshold graphs are isomorphic, in
// O(n + m) time. Any other graph gives a NonMemberError.
func FindIsomorphism(ctx context.Context, g, h Graph, o Options) (_ *Isomorphism, err error) {
	found := new(Isomorphism)
	found.owned, err = runOnMembers(ctx, []Graph{g, h}, o, func(j *job.Job, forms []canonicalOrdering) {
		from, to := forms[0], forms[1]
		if found.Exists = slices.Equal(from.sequence, to.sequence); found.Exists {
			found.Mapping = job.Result[int32](j, len(from.vertices))
			for i, v := range from.vertices {
				found.Mapping[v] = to.vertices[i]
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return found, nil
}

// canonicalOrdering is a member's canonical sequence, and the vertex at each position.
type canonicalOrdering struct{ sequence, vertices []int32 }

// runOnMembers runs work on the canonical orderings of graphs, or returns a
// NonMemberError for the first that has none.
func runOnMembers(ctx context.Context, graphs []Graph, o Options, work func(*job.Job, []canonicalOrdering)) (owned, error) {
	var refusal *NonMemberError
	memory, err := runKeepingMemory(ctx, o, func(j *job.Job) {
		forms := make([]canonicalOrdering, len(graphs))
		for i, g := range graphs {
			var no *proof.Certificate
			if forms[i], no = orderCanonically(j, g, o.Method); no != nil {
				refusal = &NonMemberError{Operand: i, Proof: &Result{Certificate: *no}, cause: nonMembership(no, i, len(graphs))}
				return
			}
		}
		work(j, forms)
	})
	if err == nil && refusal != nil {
		refusal.Proof.owned = memory
		return owned{}, refusal
	}
	return memory, err
}

// orderCanonically returns an ordering in scratch, or the proof that there is none.
func orderCanonically(j *job.Job, g Graph, method Method) (canonicalOrdering, *proof.Certificate) {
	finder := byMethod[method]
	outcome := finder.search(j, g.unchecked(j))
	m := outcome.Ordering
	if m == nil {
		no := finder.refute(j, outcome)
		return canonicalOrdering{}, &no
	}
	c := canonicalOrdering{unlabelled.Sequence(j, m), m.Order}
	unlabelled.Canonicalize(j, c.sequence, c.vertices)
	return c, nil
}

// mostNamed keeps the message short for a long hole.
const mostNamed = 100

// nonMembership names the obstruction's vertices, for callers in C, who get no Proof.
func nonMembership(no *proof.Certificate, operand, operands int) *Error {
	subject, object, vertices := "the graph", "an obstruction", no.Obstruction.Vertices
	if operands > 1 {
		subject = [...]string{"the first graph", "the second graph"}[operand]
	}
	if name := no.Obstruction.Name; name != "" {
		object = "the obstruction " + strconv.Quote(name)
	}
	const opening = "%s is not paired threshold: it has %s on "
	if len(vertices) > mostNamed {
		return fault.New(ErrRejected, opening+"%d vertices", subject, object, len(vertices))
	}
	args := []any{subject, object}
	for _, v := range vertices {
		args = append(args, fault.Vertex(v))
	}
	return fault.New(ErrRejected, opening+strings.Repeat("%v, ", len(vertices)-1)+"%v", args...)
}
