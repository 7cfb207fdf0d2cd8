package cells

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"libptg/core/internal/fault"
)

const mostQuoted = 40 // characters

// Fail raises an error that names the row's line.
func (s *Splitter) Fail(format string, args ...any) { FailAt(s.Line, format, args...) }

// FailAt raises an error that names a line.
func FailAt(line int, format string, args ...any) {
	fault.Raise(fault.ErrMalformed, "line %d: %s", line, fmt.Sprintf(format, args...))
}

// Quote returns the row's first line as a message shows it.
func (s *Splitter) Quote() string {
	return Quote(bytes.TrimSpace(s.text[s.rowStart:s.lineEnd(s.rowStart)]))
}

// Quote returns a word in single quotes, so that it can neither flood nor control a terminal.
func Quote(word []byte) string {
	characters, more := []rune(string(word[:min(len(word), 4*mostQuoted+1)])), ""
	if len(characters) > mostQuoted {
		characters, more = characters[:mostQuoted], "..."
	}
	escaped := strconv.Quote(string(characters))
	return "'" + strings.ReplaceAll(escaped[1:len(escaped)-1], `\"`, `"`) + "'" + more
}

// RequireText raises unless the bytes could be UTF-8 text whose lines end in a line feed.
func RequireText(text []byte) {
	lineOf := func(at int) int { return 1 + bytes.Count(text[:at], []byte{'\n'}) }
	if at := bytes.IndexByte(text, 0); at >= 0 {
		FailAt(lineOf(at), "a zero byte is not text: the file is binary, or needs converting to UTF-8")
	}
	if at := bytes.IndexByte(text, '\r'); at >= 0 {
		if bytes.Count(text[at:len(text)-1], []byte{'\r'}) > bytes.Count(text[at:], []byte("\r\n")) {
			fault.Raise(fault.ErrMalformed, "a line ends in a carriage return alone; end each in a line feed")
		}
	}
}
