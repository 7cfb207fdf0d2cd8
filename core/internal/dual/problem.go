package dual

import (
	"math/bits"

	"libptg/core/internal/catalogue"
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/internal/patterns"
	"libptg/core/proof"
)

// problem is what all the cases share.
type problem struct {
	*costs.Network
	recognizer packing.Recognizer
	total      int64 // of the positive scores
	classRoles uint8
	// width is the number of variables in a cell: wayCount, or 1 if no row tells the ways apart.
	// vertexCells is the number of vertices in the first case, and 0 in the second.
	width, vertexCells int
	// A vertex is in many rows, so its variables move 2^inertia times less than those of a pair.
	inertia []uint8

	// All is in integers, so the bound is exact and the same on every machine.
	denominator int64 // multiplies every score
	typical     int64 // about the mean of the positive scores, so multiplied
	one         int64 // stands for the value 1
	faint       int32 // a value so small that the finders ignore it

	// The patterns to look for, and for each the parameters of its row and whether it is a hole.
	patterns   []patterns.Pattern
	parameters []parameters
	isHole     []bool

	// allCells counts the cells if every pair had one.
	allCells int
	// The room of a solver: in cells, in rows, in the entries of a rowList, and in those of spelled rows.
	maxCells, maxRows, maxWords, maxTerms int
}

func newProblem(j *job.Job, g *costs.Network, r packing.Recognizer) *problem {
	class := r.Class
	p := &problem{Network: g, recognizer: r, total: g.Total(), width: 1, classRoles: 1 << tail}
	// With two modes, the free pairs within a mode would satisfy nearly every row about roles.
	if g.InRows == nil && class != proof.UnitInterval {
		p.width, p.vertexCells, p.classRoles = wayCount, g.N, 1<<light|1<<head
		if class == proof.PairedThreshold {
			p.classRoles |= 1 << tail
		}
	}
	p.inertia = job.Make[uint8](j, p.vertexCells)
	for v := range p.inertia {
		p.inertia[v] = uint8(bits.Len(uint(g.Degree(int32(v)) / 2)))
	}
	p.chooseScale(j)
	p.choosePatterns(class)

	// An index of a variable or a term must fit in 32 bits. Past that, there is no room, and so no search.
	const largest = 1 << 25
	if size := p.size(); size <= largest {
		p.allCells = p.vertexCells + g.N*(g.N-1)/2
		p.maxCells = min(p.allCells, size+maxDepth+min(64*size, 1<<20+2*size))
		p.maxTerms = min(1024*size, 1<<23+32*size)
		p.maxWords, p.maxRows = p.maxTerms/2, p.maxTerms/16
	}
	return p
}

// size counts the items: the vertices and the listed pairs.
func (p *problem) size() int { return p.N + p.Pairs() }

// chooseScale makes what an unlisted pair loses at least 2^16, so that rounding does not hold the ascent
// back, and the least step in a cost at least 64, so that a bound can meet it. The scores add up to less than 2^60.
func (p *problem) chooseScale(j *job.Job) {
	p.denominator = 1 << max(6, 17-bits.Len64(uint64(p.Unit)))
	var sum, count int64
	for pair := range p.Listed(j) {
		if score := p.ScoreAt(pair.Entry); score > 0 {
			// A few huge scores must not set the scale.
			sum, count = sum+min(score, 2*p.Unit)*p.denominator, count+1
		}
	}
	p.typical = max(1<<10, sum/max(1, count))
	// With no charges, a typical score would raise a value by 2 each time that the centres move.
	p.one = p.typical / 2
	p.faint = int32(p.one / 32)
}

func (p *problem) choosePatterns(class proof.Class) {
	// The one pattern of a threshold graph across two modes covers its three obstructions in one mode.
	if p.patterns = patterns.Obstructions(class); p.InRows != nil || class == proof.Threshold {
		p.patterns = patterns.AcrossModes(class)
	}
	for _, pattern := range p.patterns {
		p.parameters = append(p.parameters, parameters{pairBits(pattern.Joined), pairBits(pattern.Apart)})
		p.isHole = append(p.isHole, catalogue.HoleLength(pattern.Name) != 0)
	}
}
