package ordering_test

import (
	"testing"

	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
	"libptg/core/internal/ordering"
)

func TestUmbrellaOrdersUnitIntervalsAndRefusesAClaw(t *testing.T) {
	random := graphtest.Seeded(1)
	graphtest.Run(t, func(j *job.Job) {
		for round := range 400 {
			points := make([]int, round%50)
			for v := range points {
				points[v] = random.IntN(10 + round)
			}
			g := graphtest.FromRule(len(points), func(u, v int) bool { return max(points[u]-points[v], points[v]-points[u]) <= 12 })
			found := ordering.Umbrella(j, g.View(j))
			if found.Ordering == nil || !g.Ordered(found.Ordering.Order).IsBroom(0) {
				t.Fatalf("no umbrella ordering of the points %v", points)
			}
			g = append(g, nil, nil, nil, nil)
			for leaf := range 3 {
				g.Add(len(g)-1, len(points)+leaf)
			}
			if found = ordering.Umbrella(j, g.View(j)); found.Ordering != nil || len(found.Suspects) == 0 {
				t.Fatalf("a claw beside the points %v gives %+v", points, found)
			}
		}
	})
}
