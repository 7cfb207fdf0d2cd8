package obstruction_test

import (
	"slices"
	"testing"

	"libptg/core/internal/broom"
	"libptg/core/internal/csr"
	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
	"libptg/core/internal/obstruction"
	"libptg/core/internal/ordering"
)

// forbidStar stands for a class whose one obstruction among trees is a star.
func forbidStar(leaves int32) ordering.Finder {
	return func(j *job.Job, g *csr.Graph) ordering.Outcome {
		outcome := ordering.Outcome{Graph: g, Names: job.Identity(j, g.N())}
		if center := slices.IndexFunc(g.Degrees(j), func(degree int32) bool { return degree >= leaves }); center >= 0 {
			outcome.Suspects = []int32{int32(center)}
		} else {
			outcome.Ordering = new(broom.Ordering)
		}
		return outcome
	}
}

// starWithTail returns a star around 0 whose last leaf goes on as a path.
func starWithTail(j *job.Job, leaves, n int32) *csr.Graph {
	g := make(graphtest.Graph, n)
	for v := 1; v < int(n); v++ {
		if v <= int(leaves) {
			g.Add(0, v)
		} else {
			g.Add(v-1, v)
		}
	}
	return g.View(j)
}

// The search must not rely on the catalogue being complete, nor on any bound on size.
func TestObstructionOutsideTheCatalogueIsMinimalAndUnnamed(t *testing.T) {
	for _, size := range []struct{ leaves, n int32 }{{5, 30}, {12, 30}, {12, 5000}, {100, 5000}} {
		graphtest.Run(t, func(j *job.Job) {
			find := forbidStar(size.leaves)
			found := obstruction.Find(j, find(j, starWithTail(j, size.leaves, size.n)), find)
			slices.Sort(found.Vertices)
			if found.Name != "" || !slices.Equal(found.Vertices, job.Identity(j, int(size.leaves)+1)) {
				t.Errorf("%+v: got %q on %v", size, found.Name, found.Vertices)
			}
		})
	}
}
