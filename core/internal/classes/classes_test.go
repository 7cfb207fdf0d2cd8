package classes_test

import (
	"slices"
	"testing"

	"libptg/core/internal/classes"
	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
	"libptg/core/internal/search"
)

// holds reports whether some vertices induce a graph with these sorted degrees. On up
// to five vertices, that identifies each of the forbidden graphs below.
func holds(g graphtest.Graph, degrees string) bool {
	for subset := range uint(1) << len(g) {
		var found []byte
		for v, row := range g {
			if subset>>v&1 == 1 {
				inside := slices.DeleteFunc(slices.Clone(row), func(u int32) bool { return subset>>u&1 == 0 })
				found = append(found, '0'+byte(len(inside)))
			}
		}
		if slices.Sort(found); string(found) == degrees {
			return true
		}
	}
	return false
}

func TestClassesFollowTheirForbiddenSubgraphs(t *testing.T) {
	degrees := map[string]string{"2K2": "1111", "P4": "1122", "C4": "2222", "C5": "22222"}
	graphtest.Run(t, func(j *job.Job) {
		for g := range graphtest.Every(5) {
			mark, view, held := j.Mark(), g.View(j), map[string]bool{}
			order := search.LexBFS(j, view, 0)
			for name, sequence := range degrees {
				held[name] = holds(g, sequence)
			}
			for _, class := range []struct {
				member      bool
				obstruction string
				forbidden   []string
			}{
				{classes.IsChordal(j, view, order), classes.Chordal(j, view, order).Obstruction.Name, []string{"C4", "C5"}},
				{classes.IsSmallChordal(view.BitRows()), classes.Chordal(j, view, order).Obstruction.Name, []string{"C4", "C5"}},
				{classes.IsInterval(j, view, order), classes.Interval(j, view, order).Obstruction.Name, []string{"C4", "C5"}},
				{classes.IsSplit(j, view), classes.Split(j, view).Obstruction.Name, []string{"2K2", "C4", "C5"}},
				{classes.IsThreshold(j, view), classes.Threshold(j, view).Obstruction.Name, []string{"2K2", "P4", "C4"}},
				{classes.IsTriviallyPerfect(j, view), classes.TriviallyPerfect(j, view).Obstruction.Name, []string{"P4", "C4"}},
			} {
				present := slices.DeleteFunc(slices.Clone(class.forbidden), func(name string) bool { return !held[name] })
				if class.member != (len(present) == 0) || !class.member && !slices.Contains(present, class.obstruction) {
					t.Fatalf("%v holds %v, but gives %+v", g, present, class)
				}
			}
			j.Release(mark)
		}
	})
}

func TestIntervalModelGivesTheGraphBack(t *testing.T) {
	random := graphtest.Seeded(1)
	graphtest.Run(t, func(j *job.Job) {
		for round := range 300 {
			left, right := make([]int, round%40), make([]int, round%40)
			for v := range left {
				left[v] = random.IntN(40)
				right[v] = left[v] + random.IntN(1<<random.IntN(5))
			}
			g := graphtest.FromRule(len(left), func(u, v int) bool { return left[u] <= right[v] && left[v] <= right[u] })
			m := classes.NewIntervalModel(j, g.View(j))
			if m == nil || !g.Equal(graphtest.FromRule(len(g), func(u, v int) bool { return m.Left[u] <= m.Right[v] && m.Left[v] <= m.Right[u] })) {
				t.Fatalf("%v has the model %v", g, m)
			}
		}
	})
}
