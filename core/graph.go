package core

import (
	"context"
	"math/bits"

	"libptg/core/internal/catalogue"
	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Index is a type of the entries of a CSR array.
type Index interface{ int32 | int64 }

// Graph is an undirected graph in compressed sparse rows. Each call validates it.
type Graph struct{ indptr, indices csr.Array }

// NewGraph returns the graph in which the neighbours of v are
// indices[indptr[v]:indptr[v+1]], in any order. Every edge must be stored in both
// directions. Loops and repeats are ignored. The arrays are borrowed and never written.
func NewGraph[P, I Index](indptr []P, indices []I) Graph {
	return Graph{array(indptr), array(indices)}
}

func array[I Index](entries []I) (a csr.Array) {
	a.Narrow, _ = any(entries).([]int32)
	a.Wide, _ = any(entries).([]int64)
	return a
}

// view validates all but symmetry.
func (g Graph) view(j *job.Job) *csr.Graph { return csr.View(j, g.indptr, g.indices) }

// unchecked validates indptr alone. Only a recognizer may be given such a view.
func (g Graph) unchecked(j *job.Job) *csr.Graph { return csr.Borrow(j, g.indptr, g.indices) }

func (g Graph) symmetricView(j *job.Job) *csr.Graph { return symmetric(j, g.unchecked(j)) }

// symmetric validates whatever is not known of a view yet.
func symmetric(j *job.Job, view *csr.Graph) *csr.Graph {
	view = view.Checked(j)
	view.RequireSymmetric(j)
	return view
}

// Arrays is a graph that this package made.
type Arrays struct {
	Indptr  []int64
	Indices []int32
	// Strengths has one number for each of Indices, or is nil if the graph has none.
	// NaN marks a pair that was not observed, which Graph would count as an edge.
	Strengths []float64
	owned
}

// Graph returns a view of the arrays.
func (a *Arrays) Graph() Graph { return NewGraph(a.Indptr, a.Indices) }

func makeArrays(ctx context.Context, o Options, build func(*job.Job) ([]int64, []int32)) (_ *Arrays, err error) {
	a := new(Arrays)
	if a.owned, err = runKeepingMemory(ctx, o, func(j *job.Job) { a.Indptr, a.Indices = build(j) }); err != nil {
		return nil, err
	}
	return a, nil
}

// ObstructionNames returns the names of the minimal graphs that are not
// paired threshold, cycles aside.
func ObstructionNames() (names []string) {
	for _, entry := range catalogue.PairedThreshold {
		names = append(names, entry.Name)
	}
	return names
}

// FromObstruction returns the graph that a name such as "net" or "C7" stands
// for, with its vertices in the order of a proof.Obstruction.
func FromObstruction(name string, o Options) (*Arrays, error) {
	return makeArrays(context.Background(), o, func(j *job.Job) ([]int64, []int32) {
		if length := catalogue.HoleLength(name); length > 0 {
			return cycle(j, length)
		}
		rows := catalogue.Lookup(name)
		if rows == nil {
			fault.Raise(ErrArgument, "no obstruction is named %.40q", name)
		}
		indptr, indices := []int64{0}, []int32{}
		for _, row := range rows {
			for ; row != 0; row &= row - 1 {
				indices = append(indices, int32(bits.TrailingZeros64(row)))
			}
			indptr = append(indptr, int64(len(indices)))
		}
		return job.Keep(j, indptr), job.Keep(j, indices)
	})
}

func cycle(j *job.Job, n int) (indptr []int64, indices []int32) {
	csr.RequireVertexCount(n)
	indptr, indices = job.Result[int64](j, n+1), job.Result[int32](j, 2*n)
	for v := range n {
		before, after := int32((v+n-1)%n), int32((v+1)%n)
		indptr[v+1], indices[2*v], indices[2*v+1] = int64(2*v+2), min(before, after), max(before, after)
	}
	return indptr, indices
}
