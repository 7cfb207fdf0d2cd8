// Package patterns lists small arrangements of joined and unjoined pairs that no member
// of a class has, and the orders in which the two bounds look for their vertices.
package patterns

import (
	"math/bits"
	"slices"
	"strings"
	"sync"

	"libptg/core/internal/catalogue"
	"libptg/core/proof"
)

// These are the most vertices that a pattern has, and the most pairs.
const (
	MaxSize  = catalogue.MaxOrder
	MaxPairs = MaxSize * (MaxSize - 1) / 2
)

// Pattern has some pairs joined and some apart. Any other pair is free: no member has the pattern, however those are filled.
type Pattern struct {
	// Name is that of the obstruction, if no pair is free.
	Name string
	// Joined and Apart have a set of vertices for each vertex.
	Joined, Apart []uint64
	// Light is how many of the first vertices must be light for it to be forbidden. As many of the
	// last are no part of it: each is a further neighbour of one of those, in the same order.
	Light int
	// Routes start from a pair that is apart (index 0) or joined (1).
	Routes [2][]*Route
}

// Route is an order in which to find a pattern's vertices, of which two are given.
type Route struct {
	Kind  int32 // the pattern's index in its list
	Order []int // the vertices of the pattern
	// Joined[i] has bit k set if k < i and Order[k] is joined to Order[i]. Apart is alike.
	Joined, Apart []uint64
}

// Obstructions returns a class's obstructions of up to MaxSize vertices, fewest edges first.
func Obstructions(class proof.Class) []Pattern { return lists()[class].obstructions }

// AcrossModes returns the minimal patterns of up to MaxSize vertices in two modes,
// in which the pairs within a mode are free. The fewest edges come first.
func AcrossModes(class proof.Class) []Pattern { return lists()[class].acrossModes }

// WithLight returns the least patterns that light vertices cannot be in: two of them joined, one
// with two neighbours that are apart, and two whose neighbourhoods are not nested.
var WithLight = sync.OnceValue(func() []Pattern {
	return withRoutes([]Pattern{ofPairs(2, 4, "01 02 13", ""), ofPairs(1, 4, "01 02 03", "12"), ofPairs(2, 6, "02 13 04 15", "03 12")})
})

func ofPairs(light, size int, joined, apart string) Pattern {
	sets := func(pairs string) []uint64 {
		sets := make([]uint64, size)
		for pair := range strings.FieldsSeq(pairs) {
			u, v := pair[0]-'0', pair[1]-'0'
			sets[u], sets[v] = sets[u]|1<<v, sets[v]|1<<u
		}
		return sets
	}
	return Pattern{Joined: sets(joined), Apart: sets(apart), Light: light}
}

// Each of these tables has a word for each row, with a 1 for each column that it is joined to.
const (
	crossing = "10 01"
	hexagon  = "110 011 101"
	octagon  = "1100 0110 0011 1001"
	spider   = "1100 1010 1001"
)

var lists = sync.OnceValue(func() map[proof.Class]struct{ obstructions, acrossModes []Pattern } {
	holes := []string{"C4", "C5", "C6", "C7", "C8"}
	paired := slices.Clone(holes)
	for _, entry := range catalogue.PairedThreshold {
		paired = append(paired, entry.Name)
	}
	return map[proof.Class]struct{ obstructions, acrossModes []Pattern }{
		proof.PairedThreshold: {
			listOf(named, paired...),
			listOf(ofTable, hexagon, spider, octagon, "1000 0100 1110 1101", "1010 1100 1011 1101"),
		},
		proof.UnitInterval: {
			listOf(named, append(holes, "claw", "net", "tent")...),
			listOf(ofTable, hexagon, spider, octagon, "1000 1110 1101", "1100 1010 1111"),
		},
		proof.Threshold: {listOf(named, "2K2", "P4", "C4"), listOf(ofTable, crossing)},
	}
})

func named(name string) Pattern {
	p := Pattern{Name: name, Joined: catalogue.Lookup(name)}
	if length := catalogue.HoleLength(name); p.Joined == nil {
		for v := range length {
			p.Joined = append(p.Joined, 1<<((v+1)%length)|1<<((v+length-1)%length))
		}
	}
	for v, joined := range p.Joined {
		p.Apart = append(p.Apart, (1<<len(p.Joined)-1)&^(joined|1<<v))
	}
	return p
}

func ofTable(table string) Pattern {
	rows := strings.Fields(table)
	size := len(rows) + len(rows[0])
	p := Pattern{Joined: make([]uint64, size), Apart: make([]uint64, size)}
	for u, row := range rows {
		for column, cell := range row {
			sets, v := p.Apart, len(rows)+column
			if cell == '1' {
				sets = p.Joined
			}
			sets[u], sets[v] = sets[u]|1<<v, sets[v]|1<<u
		}
	}
	return p
}

func listOf(read func(string) Pattern, texts ...string) (all []Pattern) {
	for _, text := range texts {
		all = append(all, read(text))
	}
	return withRoutes(all)
}

// withRoutes also sorts the patterns, fewest edges first.
func withRoutes(all []Pattern) []Pattern {
	slices.SortStableFunc(all, func(a, b Pattern) int { return a.Edges() - b.Edges() })
	for kind := range all {
		p := &all[kind]
		for a := range p.Size() {
			for b := range p.Size() {
				if joined := p.Joined[a] >> b & 1; joined|p.Apart[a]>>b&1 == 1 {
					p.Routes[joined] = append(p.Routes[joined], p.routeFrom(kind, a, b))
				}
			}
		}
	}
	return all
}

// IsFree reports whether the pattern says nothing of a pair.
func (p *Pattern) IsFree(u, v int) bool { return (p.Joined[u]|p.Apart[u])>>v&1 == 0 }

// Size returns the number of vertices.
func (p *Pattern) Size() int { return len(p.Joined) }

// Edges returns the number of joined pairs.
func (p *Pattern) Edges() (count int) {
	for _, joined := range p.Joined {
		count += bits.OnesCount64(joined)
	}
	return count / 2
}

// routeFrom takes next the vertex with the most neighbours found, which fails soonest.
func (p *Pattern) routeFrom(kind, a, b int) *Route {
	r, found := &Route{Kind: int32(kind), Order: []int{a, b}}, uint64(1<<a|1<<b)
	for len(r.Order) < p.Size() {
		next, most := 0, -1
		for v, joined := range p.Joined {
			if count := bits.OnesCount64(joined & found); found>>v&1 == 0 && count > most {
				next, most = v, count
			}
		}
		r.Order, found = append(r.Order, next), found|1<<next
	}
	r.Joined, r.Apart = make([]uint64, p.Size()), make([]uint64, p.Size())
	for i, v := range r.Order {
		for k, u := range r.Order[:i] {
			r.Joined[i] |= p.Joined[u] >> v & 1 << k
			r.Apart[i] |= p.Apart[u] >> v & 1 << k
		}
	}
	return r
}
