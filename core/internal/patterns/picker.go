package patterns

import "libptg/core/internal/random"

// RoutePicker draws the routes that have lately served most often, since which of them
// occur differs from one network to the next.
type RoutePicker struct {
	Patterns []Pattern
	served   [2][64]*Route // indexed as a pattern's routes are
}

// Draw returns a route that starts from a pair that is joined (1) or apart (0). One in four is drawn afresh.
func (p *RoutePicker) Draw(source *random.Source, joined uint64) *Route {
	if r := random.Pick(source, p.served[joined][:]); r != nil && source.Below(4) > 0 {
		return r
	}
	for { // as a pattern may have no pair that is apart
		// Edges are what a bound runs out of, so the patterns with few come up more often.
		kind := source.Below(1 + source.Below(len(p.Patterns)))
		if routes := p.Patterns[kind].Routes[joined]; len(routes) > 0 {
			return random.Pick(source, routes)
		}
	}
}

// Reward makes a route come up more often.
func (p *RoutePicker) Reward(source *random.Source, r *Route) {
	served := &p.served[r.Joined[1]]
	served[source.Below(len(served))] = r
}
