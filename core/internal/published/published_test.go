package published_test

import (
	"slices"
	"testing"

	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
	"libptg/core/internal/published"
)

func TestBroomOrdersEveryMemberAndCanonicalLeavesNoVertexToMakeLight(t *testing.T) {
	random := graphtest.Seeded(1)
	graphtest.Run(t, func(j *job.Job) {
		for round := range 400 {
			mark, g := j.Mark(), graphtest.Member(random, round%25)
			view := g.View(j)
			m := published.Broom(j, view).Ordering
			if m == nil || !g.Ordered(m.Order).IsBroom(m.Light) {
				t.Fatalf("no broom ordering of %v", g)
			}
			if m = published.CanonicalPartition(j, view, m.Order, m.Light); !g.Ordered(m.Order).IsBroom(m.Light) {
				t.Fatalf("%v is no broom ordering of %v", m.Order, g)
			}
			for _, v := range m.Order[m.Light:] {
				if _, err := published.Complete(j, view, append(slices.Clone(m.Order[:m.Light]), v), nil); err == nil {
					t.Fatalf("%v: %d can join the light vertices", g, v)
				}
			}
			j.Release(mark)
		}
	})
}
