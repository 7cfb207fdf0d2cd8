// Package anneal searches for a member of low cost. It takes O(n + m) memory, and
// about that time for each of its sweeps.
//
//	model                the member, in a form that is cheap to change
//	move, window         one vertex goes to a better place
//	cut, join, merge     the whole model improves at once
//	grow, front, start   first models
//	cooling, schedule    when each of these happens, and on which thread
package anneal

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
)

// landscape is a network with what every searcher needs to know of it.
type landscape struct {
	*costs.Network
	reach []int32
	total int64
}

func newLandscape(j *job.Job, g *costs.Network) *landscape {
	return &landscape{Network: g, reach: g.Reach(j), total: g.Total()}
}

func (g *landscape) cost(m *Model) int64 { return g.total - m.gain }
