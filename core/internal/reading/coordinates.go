package reading

import (
	"bytes"
	"math"

	"libptg/core/internal/cells"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
)

// blockBytes is about how much of a Matrix Market file a worker takes at a time.
const blockBytes = 1 << 18

// block is some whole lines of entries, and what a worker found in them.
type block struct {
	start, end, line int
	first, room      int // its share of the arrays
	rows, listed     int
	firstValue       float64
	varies, negative bool
}

// readCoordinates reads the blocks side by side, each into its share of the arrays, and closes the gaps.
func (m *market) readCoordinates(r *reader) {
	blocks, room := cutIntoBlocks(r)
	r.makeRoom(room)
	r.j.For(len(blocks), len(r.Rest()), func(lo, hi int) {
		worker := r.j.Fork()
		defer worker.Close()
		for b := lo; b < hi; b++ {
			m.readBlock(worker, r, &blocks[b])
		}
	})
	rows, firstValue, negative := int64(0), 0.0, false
	for _, b := range blocks {
		for i := b.first; i < b.first+b.listed && r.listed < b.first; i++ {
			r.move(r.listed+i-b.first, i)
		}
		if firstValue == 0 {
			firstValue = b.firstValue
		}
		r.StrengthsVary = r.StrengthsVary || b.varies || b.firstValue != 0 && b.firstValue != firstValue
		r.listed, rows, negative = r.listed+b.listed, rows+int64(b.rows), negative || b.negative
	}
	switch {
	case rows < m.entries:
		failCutShort(m.sizeLine, m.entries, rows, "entries")
	case rows > m.entries:
		for range m.entries + 1 {
			r.Next()
		}
		m.failTooMany(r)
	case negative && !ascends(r.Sources[:r.listed], r.Targets) && !ascends(r.Targets[:r.listed], r.Sources):
		m.dropCancelled(r)
	}
}

func cutIntoBlocks(r *reader) (blocks []block, room int) {
	offset, line := r.Place()
	for text := r.Rest(); len(text) > 0; {
		size := min(blockBytes, len(text))
		if more := bytes.IndexByte(text[size-1:], '\n'); more >= 0 {
			size += more
		} else {
			size = len(text)
		}
		r.j.Tick(size)
		lines := bytes.Count(text[:size-1], []byte{'\n'}) + 1
		if line+lines > math.MaxInt32 {
			fault.Raise(fault.ErrLimit, "the text has more lines than the limit of 2^31")
		}
		b := block{start: offset, end: offset + size, line: line, first: room, room: min(lines, size/len("1 2\n")+1)}
		blocks, text, offset, line, room = append(blocks, b), text[size:], b.end, line+lines, room+b.room
	}
	return blocks, room
}

func (m *market) readBlock(j *job.Job, whole *reader, b *block) {
	r := reader{Splitter: whole.Part(j, b.start, b.end, b.line), Network: whole.Network, j: j, layout: whole.layout, listed: b.first}
	j.Poll()
	rows, negative := 0, false
	for ; ; rows++ {
		plain, below := m.readPlainRows(&r)
		if rows, negative = rows+plain, negative || below; !r.Next() {
			break
		}
		// Files that are called a pattern may still have values, which count only if they are asked for.
		if len(r.Row) != 3 || m.parts > 0 || m.symmetry == "" {
			r.requireWords(2 + m.parts)
		}
		u, v := r.vertex(r.Row[0], m.height), r.vertex(r.Row[1], m.width)
		if m.parts == 0 {
			r.addTie(u, v, r.Cell(2))
		} else if re, im := m.value(&r, 2); re != 0 || im != 0 {
			r.add(u, v, re)
			negative = negative || re < 0 || im < 0
		}
	}
	b.rows, b.listed, b.negative, b.firstValue, b.varies = rows, r.listed-b.first, negative, r.firstValue, r.StrengthsVary
}

// readPlainRows takes rows for as long as they are plainly written, in range and not zero.
func (m *market) readPlainRows(r *reader) (rows int, negative bool) {
	for ; m.parts < 2; rows++ {
		u, v, rest, end := r.PeekPair()
		if end == 0 || uint(u-1) >= uint(m.height) || uint(v-1) >= uint(m.width) {
			break
		}
		value := 1.0
		if m.parts == 1 {
			value = r.strength(rest)
		} else if rest != 0 || r.Strengths != nil {
			break
		}
		if value == 0 || math.IsNaN(value) {
			break
		}
		r.add(int32(u-1), int32(v-1), value)
		r.Pass(end)
		negative = negative || value < 0
	}
	return rows, negative
}

func (r *reader) move(to, from int) {
	r.Sources[to], r.Targets[to] = r.Sources[from], r.Targets[from]
	if r.Strengths != nil {
		r.Strengths[to] = r.Strengths[from]
	}
	if r.Lines != nil {
		r.Lines[to] = r.Lines[from]
	}
}

// ascends reports whether the pairs are in strict order, so that none is repeated.
func ascends(major, minor []int32) bool {
	for i := 1; i < len(major); i++ {
		if major[i-1] > major[i] || major[i-1] == major[i] && minor[i-1] >= minor[i] {
			return false
		}
	}
	return true
}

// dropCancelled removes the entries that sum to zero in their place. It reads their values again.
func (m *market) dropCancelled(r *reader) {
	count := r.listed
	if count > math.MaxInt32 {
		fault.Raise(fault.ErrLimit, "there are more entries to add up than the limit of 2^31")
	}
	re, im := job.Make[float64](r.j, count)[:0], job.Make[float64](r.j, count)[:0]
	for r.Next() {
		x, y := cells.Number(r.Word(r.Row[2])), 0.0
		if m.parts == 2 {
			y = cells.Number(r.Word(r.Row[3]))
		}
		if x != 0 || y != 0 {
			re, im = append(re, x), append(im, y)
		}
	}
	order, sorter := job.Identity(r.j, count), keysort.New(r.j, count, max(m.height, m.width))
	sorter.Sort(order, r.Targets)
	sorter.Sort(order, r.Sources)
	cancelled := job.Make[bool](r.j, count)
	for lo, hi := 0, 0; lo < count; lo = hi {
		var sum complex128
		for first := order[lo]; hi < count && r.Sources[order[hi]] == r.Sources[first] && r.Targets[order[hi]] == r.Targets[first]; hi++ {
			sum += complex(re[order[hi]], im[order[hi]])
		}
		for _, i := range order[lo:hi] {
			cancelled[i] = sum == 0
		}
		r.j.Tick(hi - lo)
	}
	r.listed = 0
	for i := range count {
		if !cancelled[i] {
			r.move(r.listed, i)
			r.listed++
		}
	}
}
