package cells

import (
	"bytes"

	"libptg/core/internal/job"
)

// addEnclosed adds the cell that an opening mark starts among words, and returns
// where it stops. It returns start if there is no such cell here.
func (s *Splitter) addEnclosed(start int) int {
	switch rest := s.text[start:]; {
	case s.dialect.NoQuotes:
	case rest[0] == '"':
		line := s.nextLine
		end := s.addQuoted(start)
		if s.nextLine > line || !s.endsWord(end) {
			s.failUnpaired()
		}
		return end
	case rest[0] == '\'':
		return s.addBetween(start, "'", "'")
	case bytes.HasPrefix(rest, []byte("“")):
		return s.addBetween(start, "“", "”")
	case rest[0] == '{' && len(s.Row) >= 2: // the attributes that NetworkX writes
		end := s.lineEnd(start)
		s.addTrimmed(start, end)
		return end
	}
	return start
}

// addBetween is addEnclosed for marks that are plain characters unless they pair up.
func (s *Splitter) addBetween(start int, opening, closing string) int {
	inside := start + len(opening)
	stop := inside + bytes.IndexAny(s.text[inside:], opening+closing+"\n")
	if stop < inside || !bytes.HasPrefix(s.text[stop:], []byte(closing)) || !s.endsWord(stop+len(closing)) {
		return start
	}
	s.addTrimmed(inside, stop)
	return stop + len(closing)
}

// addQuoted adds the cell in double quotes that starts here, and returns where it stops.
func (s *Splitter) addQuoted(start int) int {
	end, doubled := start+1, false
	for ; ; end, doubled = end+2, true {
		more := bytes.IndexByte(s.text[end:], '"')
		if more < 0 {
			s.failUnpaired()
		}
		if end += more; end+1 == len(s.text) || s.text[end+1] != '"' {
			break
		}
	}
	s.requireShort(end)
	s.nextLine += bytes.Count(s.text[start:end], []byte{'\n'})
	s.addTrimmed(start+1, end)
	if doubled {
		last := &s.Row[len(s.Row)-1]
		*last = s.unescape(s.Word(*last))
	}
	return end + 1
}

func (s *Splitter) addTrimmed(start, end int) {
	word := bytes.TrimLeftFunc(s.text[start:end], isSpace)
	start = end - len(word)
	s.add(start, start+len(bytes.TrimRightFunc(word, isSpace)))
}

// unescape returns a cell for a word with one quotation mark in place of each two.
func (s *Splitter) unescape(word []byte) Cell {
	start := len(s.unescaped)
	if start+len(word) > cap(s.unescaped) {
		s.unescaped = append(job.Make[byte](s.j, 2*(start+len(word)))[:0], s.unescaped...)
	}
	for i := 0; i < len(word); i++ {
		s.unescaped = append(s.unescaped, word[i])
		if word[i] == '"' {
			i++
		}
	}
	return cellAt(len(s.text)+start, len(s.text)+len(s.unescaped))
}

func (s *Splitter) failUnpaired() {
	s.Fail("the quotation marks in %s do not pair up", s.Quote())
}
