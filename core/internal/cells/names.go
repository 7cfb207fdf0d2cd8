package cells

import (
	"bytes"
	"hash/maphash"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

const mostNames = 1 << 30

// Names numbers the distinct words of a Splitter's cells in order of first appearance.
// It must be closed.
type Names struct {
	s     *Splitter
	words growing[Cell]
	// byValue has one more than the number of each small integer, which needs no hashing.
	byValue growing[int32]
	bound   int64
	// slots is a hash table with linear probing. A slot has 31 bits of the hash, which
	// choose its place, above one more than the number. A random seed keeps any text
	// from being slow, and the numbers do not depend on it.
	slots  growing[uint64]
	hashed int
	seed   maphash.Seed
	queue  queue
}

// growing is an array in memory of its own, so that what it outgrows is freed at once.
type growing[T job.Element] struct {
	data   []T
	memory *job.Job
}

// replace calls move with a new array, which then takes the old one's place.
func (g *growing[T]) replace(j *job.Job, size int, move func(larger []T) []T) {
	other := growing[T]{memory: j.Fork()}
	defer other.close()
	other.data = move(job.Make[T](other.memory, size))
	*g, other = other, *g
}

func (g *growing[T]) close() {
	if g.memory != nil {
		g.memory.Close()
	}
	*g = growing[T]{}
}

// NewNames returns an empty table.
func NewNames(s *Splitter) *Names {
	// An array with a place for each value below the bound is no larger than the text.
	return &Names{s: s, bound: int64(min(len(s.text)/4, mostNames)), seed: maphash.MakeSeed()}
}

// Close frees the table.
func (n *Names) Close() {
	n.words.close()
	n.byValue.close()
	n.slots.close()
}

// Len returns the number of distinct words so far.
func (n *Names) Len() int { return len(n.words.data) }

// Word returns the word with a number.
func (n *Names) Word(number int) []byte { return n.s.Word(n.words.data[number]) }

// Number returns the number of a cell's word, which is Len() if it is new.
func (n *Names) Number(c Cell) int32 { return n.number(c, n.keyOf(c)) }

// keyOf returns the value of a small integer, and the complement of 31 bits of any other word's hash.
func (n *Names) keyOf(c Cell) int32 {
	word := n.s.Word(c)
	if value := Count(word); value >= 0 && value < n.bound && (word[0] != '0' || len(word) == 1) {
		return int32(value)
	}
	return ^int32(maphash.Bytes(n.seed, word) >> 33)
}

func (n *Names) number(c Cell, key int32) int32 {
	if key >= 0 {
		return n.numberByValue(c, int64(key))
	}
	if 2*n.hashed >= len(n.slots.data) {
		n.rehash()
	}
	slots, hash := n.slots.data, uint64(^key)
	for at := int(hash); ; at++ {
		slot := &slots[at&(len(slots)-1)]
		if *slot == 0 {
			*slot = hash<<32 | uint64(n.add(c))
			n.hashed++
		} else if *slot>>32 != hash || !bytes.Equal(n.s.Word(c), n.Word(int(uint32(*slot)-1))) {
			continue
		}
		return int32(*slot) - 1
	}
}

// Pad appends empty words until there are so many.
func (n *Names) Pad(count int) {
	for n.Len() < count {
		n.add(0)
	}
}

func (n *Names) numberByValue(c Cell, value int64) int32 {
	if value >= int64(len(n.byValue.data)) {
		n.byValue.replace(n.s.j, int(min(2*value+1024, n.bound)), func(larger []int32) []int32 {
			copy(larger, n.byValue.data)
			return larger
		})
	}
	known := &n.byValue.data[value]
	if *known == 0 {
		*known = n.add(c)
	}
	return *known - 1
}

// add appends a word, and returns how many there are.
func (n *Names) add(c Cell) int32 {
	if n.Len() == cap(n.words.data) {
		if n.Len() >= mostNames {
			fault.Raise(fault.ErrLimit, "line %d: there are more names than the limit of 2^30", n.s.Line)
		}
		n.words.replace(n.s.j, max(2*n.Len(), 256), func(larger []Cell) []Cell { return append(larger[:0], n.words.data...) })
	}
	n.words.data = append(n.words.data, c)
	return int32(n.Len())
}

func (n *Names) rehash() {
	n.slots.replace(n.s.j, max(2*len(n.slots.data), 256), func(larger []uint64) []uint64 {
		mask := len(larger) - 1
		for _, slot := range n.slots.data {
			if slot != 0 {
				at := int(slot>>32) & mask
				for larger[at] != 0 {
					at = (at + 1) & mask
				}
				larger[at] = slot
			}
		}
		return larger
	})
}

// Words is a list of words. Word i is Text[Starts[i]:Starts[i+1]-1], and a zero byte follows it.
type Words struct {
	Text   []byte
	Starts []int64
}

// Len returns the number of words.
func (w Words) Len() int { return max(len(w.Starts)-1, 0) }

// At returns word i, without a copy.
func (w Words) At(i int) []byte { return w.Text[w.Starts[i] : w.Starts[i+1]-1] }

// Keep returns the words of some tables, one table after another, as results of the job.
// It empties the tables, so that their memory and that of the results overlap little.
func Keep(j *job.Job, tables ...*Names) Words {
	count, size := 0, 0
	for _, table := range tables {
		table.byValue.close()
		table.slots.close()
		count += table.Len()
		for _, c := range table.words.data {
			size += c.Len() + 1
		}
	}
	w := Words{job.Result[byte](j, size)[:0], job.Result[int64](j, count+1)[:1]}
	for _, table := range tables {
		for number := range table.Len() {
			j.Tick(1)
			w.Text = append(append(w.Text, table.Word(number)...), 0)
			w.Starts = append(w.Starts, int64(len(w.Text)))
		}
		table.Close()
	}
	return w
}
