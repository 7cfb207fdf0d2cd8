package core_test

import (
	"context"
	"errors"
	"maps"
	"math/big"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/golang/mock/gomock"

	"libptg/core"
	"libptg/core/internal/mocks"
	"libptg/core/proof"
)

type call func(context.Context, core.Options) error

func released[T interface{ Release() }](value T, err error) error {
	if err == nil {
		value.Release()
	}
	return err
}

func errorOf[T any](_ T, err error) error { return err }

func reading(text string, layout core.Layout) call {
	return func(ctx context.Context, o core.Options) error {
		return released(core.Read(ctx, []byte(text), layout, o))
	}
}

// everyCall reaches each function that takes memory, with each kind of answer.
func everyCall() map[string]call {
	member := randomMember(30, 8, 6, 1).beside(path(3))
	proven := must(core.Decompose(ctx, member.csr(), defaults))
	weights := core.Weighting[int64]{Weights: proven.Weights, Sum: proven.Threshold, Difference: proven.Threshold}
	calls := map[string]call{
		"Verify": func(ctx context.Context, o core.Options) error {
			return core.Verify(ctx, member.csr(), &proven.Certificate, o)
		},
		"Decompose": func(ctx context.Context, o core.Options) error { return released(core.Decompose(ctx, member.csr(), o)) },
		"CertifyOrdering": func(ctx context.Context, o core.Options) error {
			return released(core.CertifyOrdering(ctx, member.csr(), proven.Ordering, -1, o))
		},
		"CertifyPartition": func(ctx context.Context, o core.Options) error {
			return released(core.CertifyPartition(ctx, member.csr(), proven.Ordering[:proven.LightCount], o))
		},
		"FromWeights": func(ctx context.Context, o core.Options) error { return released(core.FromWeights(ctx, weights, o)) },
		"VerifyWeights": func(ctx context.Context, o core.Options) error {
			return core.VerifyWeights(ctx, member.csr(), weights, o)
		},
		"Rescale": func(ctx context.Context, o core.Options) error {
			return errorOf(core.Rescale(ctx, weights, big.NewRat(1, 3), big.NewRat(2, 1), o))
		},
		"FromEdges": func(ctx context.Context, o core.Options) error {
			return released(core.FromEdges(ctx, 4, []int32{0, 1, 2, 1}, []int32{1, 2, 2, 0}, o))
		},
		"FromTies": func(ctx context.Context, o core.Options) error {
			return released(core.FromTies(ctx, 3, []int32{0, 1, 2}, []int32{1, 2, 1}, []float64{1, 2, 3}, o))
		},
		"FromEntries": func(ctx context.Context, o core.Options) error {
			return released(core.FromEntries(ctx, 3, []int32{1, 2}, []int32{2, 1}, []float64{2, 2}, o))
		},
		"Read an edge list":  reading("a 1\n\"b\"\"\" 1\n", core.Layout{TwoModes: true}),
		"Read a matrix":      reading("a b\n0 1\n1 0\n", core.Layout{Format: core.Matrix, Header: true, Strengths: core.KeepStrengths}),
		"Read Matrix Market": reading("2 2 2\n2 1 1\n2 1 -1\n", core.Layout{Format: core.MatrixMarket}),
		"Split": func(ctx context.Context, o core.Options) error {
			return released(core.Split(ctx, []byte("a 1\nb 1\n"), core.Dialect{}, 0, 0, o))
		},
		"FromGraph6": func(ctx context.Context, o core.Options) error {
			return released(core.FromGraph6(ctx, []byte("DQc"), o))
		},
		"ClassifyGraph6": func(ctx context.Context, o core.Options) error {
			return errorOf(core.ClassifyGraph6(ctx, []byte("DQc\n:Fa@x^\n"), proof.PairedThreshold, make([]byte, 2), o))
		},
		"clique-path": func(ctx context.Context, o core.Options) error {
			o.Method = core.CliquePath
			return released(core.Recognize(ctx, randomMember(30, 8, 6, 1).csr(), proof.PairedThreshold, o))
		},
	}
	for name, g := range map[string]graph{
		"member": member, "star": parse(3, "01 02 01"), "hole": parse(6, "01 12 23 34 45 50"), "net": parse(6, "01 02 12 03 14 25"),
	} {
		for _, class := range classes {
			calls[name+" as "+class.String()] = func(ctx context.Context, o core.Options) error {
				return released(core.Recognize(ctx, g.csr(), class, o))
			}
		}
	}
	far := parse(13, "01 02 03 12 14 25 35 45 56 67 78 89 9a ab bc c3").beside(parse(9, "01 12 23 34 45 56 67 78 80"))
	least := core.FitOptions{Effort: 0.001}
	fitted := must(core.Fit(ctx, far.csr(), proof.PairedThreshold, least, defaults))
	calls["Fit"] = func(ctx context.Context, o core.Options) error {
		return released(core.Fit(ctx, far.csr(), proof.PairedThreshold, least, o))
	}
	calls["VerifyFit"] = func(ctx context.Context, o core.Options) error { return core.VerifyFit(ctx, far.csr(), &fitted.Fit, o) }
	maps.Copy(calls, unlabelledCalls())
	maps.Copy(calls, modelCalls())
	maps.Copy(calls, dataCalls())
	maps.Copy(calls, inferenceCalls())
	return calls
}

// failingAllocator refuses its k-th allocation, and expects each other block back once.
func failingAllocator(controller *gomock.Controller, k int32) (_ core.Allocator, allocations, live *atomic.Int32) {
	allocations, live = new(atomic.Int32), new(atomic.Int32)
	var blocks sync.Map
	allocator := mocks.NewMockAllocator(controller)
	allocator.EXPECT().Alloc(gomock.Not(0)).MinTimes(1).DoAndReturn(func(size int) ([]byte, error) {
		if allocations.Add(1) == k {
			return nil, errors.New("refused")
		}
		block := make([]byte, size+8)[:size]
		blocks.Store(&block[0], size)
		live.Add(1)
		return block, nil
	})
	allocator.EXPECT().Free(gomock.Any()).AnyTimes().Do(func(block []byte) {
		if size, _ := blocks.LoadAndDelete(&block[0]); size != len(block) {
			controller.T.Errorf("freed a block that is not live")
		}
		live.Add(-1)
		for i := range block {
			block[i] = 0x55 // so that a use after this goes wrong
		}
	})
	return allocator, allocations, live
}

func TestEveryAllocationMayFail(t *testing.T) {
	for name, call := range everyCall() {
		for k := int32(1); ; k++ {
			controller := gomock.NewController(t)
			allocator, allocations, live := failingAllocator(controller, k)
			err := call(ctx, core.Options{Allocator: allocator})
			controller.Finish()
			if live.Load() != 0 {
				t.Fatalf("%s leaks %d blocks when allocation %d fails", name, live.Load(), k)
			}
			if allocations.Load() < k {
				if err != nil {
					t.Errorf("%s: %v", name, err)
				}
				break
			}
			if !errors.Is(err, core.ErrMemory) {
				t.Fatalf("%s gives %v when allocation %d fails", name, err, k)
			}
			if testing.Short() {
				k += k / 2
			}
		}
	}
}

func TestVerdictsKeepNoMemory(t *testing.T) {
	allocator, _, live := failingAllocator(gomock.NewController(t), 0)
	for _, g := range unlabelledUpTo(6) {
		for _, o := range methods {
			o.Allocator = allocator
			for _, class := range classes {
				if must(core.IsMember(ctx, g.csr(), class, o)); live.Load() != 0 {
					t.Fatalf("%v as %v by method %d leaks %d blocks", g, class, o.Method, live.Load())
				}
			}
		}
	}
}

// Freed blocks are overwritten, so a certificate that points into scratch fails here.
func TestResultsOutliveScratch(t *testing.T) {
	missed := randomMember(3000, 40, 30, 1)
	missed.toggle(9, int(missed[9][3]))
	for _, g := range append(unlabelledUpTo(6), missed) {
		allocator, _, _ := failingAllocator(gomock.NewController(t), 0)
		for _, class := range classes {
			recognize(t, g, class, core.Options{Allocator: allocator, Method: core.Method(len(g) % 2)})
		}
	}
}

func TestFitsOutliveScratch(t *testing.T) {
	random := seeded(1)
	for _, class := range fittable {
		allocator, _, _ := failingAllocator(gomock.NewController(t), 0)
		fit(t, awkwardGraph(random), class, brief, core.Options{Allocator: allocator})
	}
}

// countdown is a context that is cancelled at its k-th poll, or panics there.
type countdown struct {
	context.Context
	left   atomic.Int32
	panics bool
}

func (c *countdown) Err() error {
	if c.left.Add(-1) > 0 {
		return nil
	}
	if c.panics {
		panic("a fault")
	}
	return context.Canceled
}

func TestEveryPollMayCancelOrPanic(t *testing.T) {
	calls, large := everyCall(), randomMember(rounds(2000)+1000, 400, 300, 1).csr()
	calls["threaded"] = func(ctx context.Context, o core.Options) error {
		return released(core.Recognize(ctx, large, proof.PairedThreshold, o))
	}
	for name, call := range calls {
		for k := int32(1); ; k++ {
			allocator, _, live := failingAllocator(gomock.NewController(t), 0)
			allocator.Free(must(allocator.Alloc(1)))
			c, want := &countdown{Context: ctx, panics: k%2 == 0}, context.Canceled
			if c.left.Store(k); c.panics {
				want = core.ErrInternal
			}
			err := call(c, core.Options{Allocator: allocator, Threads: 4})
			if c.left.Load() > 0 {
				break
			}
			if !errors.Is(err, want) || live.Load() != 0 {
				t.Fatalf("%s at poll %d gives %v and leaks %d blocks", name, k, err, live.Load())
			}
		}
	}
}
