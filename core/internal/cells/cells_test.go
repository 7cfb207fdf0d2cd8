package cells

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

type row struct {
	Line  int
	Cells []string
}

func split(text string, d Dialect) (rows []row, err error) {
	_, err = job.Run(context.Background(), job.Config{}, func(j *job.Job) {
		t := Split(j, []byte(text), d, 0, 0)
		for r, line := range t.Lines {
			rows = append(rows, row{Line: int(line)})
			for _, word := range t.Cells[t.Starts[r]:t.Starts[r+1]] {
				rows[r].Cells = append(rows[r].Cells, string(t.Words.At(int(word))))
			}
		}
	})
	return rows, err
}

// blank is white space other than a line's end, as a class of a regular expression.
const blank = `\t\v\f\r\x1c-\x1f\x85\p{Z}`

// grammar is the stated grammar as regular expressions, which share no code with the splitter.
type grammar struct {
	Dialect
	comment, end, quoted, enclosed, remark, gap, trim *regexp.Regexp
}

func grammarOf(d Dialect) grammar {
	g := grammar{Dialect: d}
	match := func(format string, args ...any) *regexp.Regexp {
		return regexp.MustCompile(fmt.Sprintf(format, args...))
	}
	g.comment, g.end = match(`[^\s\S]`), match(`^(\n|$)`)
	if d.Comments != "" {
		g.comment = match(`^[%s]*[%s].*\n?`, blank, d.Comments)
	}
	g.trim = match(`^[\n%s]+|[\n%[1]s]+$`, blank)
	g.quoted = match(`^"((?:[^"]|"")*)"`)
	g.enclosed = match(`^(?:'([^'\n]*)'|“([^“”\n]*)”)([\n%s]|$)`, blank)
	g.gap = match(`^[%s]`, blank)
	g.remark = match(`^#([\n%s]|$)`, blank)
	return g
}

// rows takes one character at a time, and reports whether the quotation marks pair up.
func (g grammar) rows(text string) (rows []row, ok bool) {
	text = strings.TrimPrefix(text, "\ufeff")
	for rest := text; rest != ""; {
		if comment := g.comment.FindString(rest); comment != "" {
			rest = rest[len(comment):]
			continue
		}
		r := row{Line: 1 + strings.Count(text[:len(text)-len(rest)], "\n")}
		if r.Cells, rest, ok = g.cells(rest); !ok {
			return nil, false
		}
		if strings.Join(r.Cells, "") != "" {
			rows = append(rows, r)
		}
		_, rest, _ = strings.Cut(rest, "\n")
	}
	return rows, true
}

func (g grammar) cells(rest string) (cells []string, _ string, ok bool) {
	afterSpace := false
	step := func() string {
		_, size := utf8.DecodeRuneInString(rest)
		taken := rest[:size]
		afterSpace, rest = g.gap.MatchString(rest), rest[size:]
		return taken
	}
	atEnd := func() bool {
		return g.end.MatchString(rest) || afterSpace && strings.Contains(g.Comments, "#") && g.remark.MatchString(rest)
	}
	spaced := g.Delimiter == 0
	atDelimiter := func() bool { return !spaced && strings.HasPrefix(rest, string(g.Delimiter)) }
	pad := func() {
		for g.gap.MatchString(rest) && !atDelimiter() {
			step()
		}
	}
	for {
		if pad(); spaced && atEnd() {
			return cells, rest, true
		}
		word := ""
		quoted, enclosed := g.quoted.FindStringSubmatch(rest), g.enclosed.FindStringSubmatch(rest)
		switch {
		case !g.NoQuotes && strings.HasPrefix(rest, `"`):
			if quoted == nil || spaced && strings.Contains(quoted[0], "\n") {
				return nil, "", false
			}
			word, rest, afterSpace = strings.ReplaceAll(quoted[1], `""`, `"`), rest[len(quoted[0]):], false
			if pad(); !atEnd() && !atDelimiter() && (!spaced || !afterSpace) {
				return nil, "", false
			}
		case !g.NoQuotes && spaced && enclosed != nil:
			word, rest, afterSpace = enclosed[1]+enclosed[2], rest[len(enclosed[0])-len(enclosed[3]):], false
		case !g.NoQuotes && spaced && len(cells) >= 2 && rest[0] == '{':
			for !g.end.MatchString(rest) {
				word += step()
			}
		default:
			for !atEnd() && !atDelimiter() && (!spaced || !g.gap.MatchString(rest)) {
				word += step()
			}
		}
		if cells = append(cells, g.trim.ReplaceAllString(word, "")); atDelimiter() {
			step()
		} else if !spaced {
			return cells, rest, true
		}
	}
}

var grammars = func() (all []grammar) {
	for _, delimiter := range []rune{0, ',', '\t', 'é'} {
		for _, comments := range []string{"", "#%"} {
			all = append(all, grammarOf(Dialect{Delimiter: delimiter, Comments: comments}))
		}
		all = append(all, grammarOf(Dialect{Delimiter: delimiter, Comments: "#", NoQuotes: true}))
	}
	return all
}()

func holdToGrammar(t *testing.T, text string, choice uint8) (rows int) {
	g := grammars[int(choice)%len(grammars)]
	got, err := split(text, g.Dialect)
	if err != nil && !errors.Is(err, fault.ErrMalformed) {
		t.Fatalf("%q as %+v: %v", text, g.Dialect, err)
	}
	if !utf8.ValidString(text) || strings.ContainsAny(strings.ReplaceAll(text, "\r\n", ""), "\r\x00") {
		return 0
	}
	if want, ok := g.rows(text); ok != (err == nil) || !reflect.DeepEqual(got, want) {
		t.Fatalf("%q as %+v gives %#v and %v, not %#v and %v", text, g.Dialect, got, err, want, ok)
	}
	return len(got)
}

func TestEveryCellFollowsTheGrammar(t *testing.T) {
	pieces := strings.Split("a|b|1|é|è| | |,|,|\n|\n|\r\n|\t|\"|\"a\"|\"\"|#|%|{|'|“|”|\x1c|\u2003|\u00a0|–", "|")
	chance, rows := rand.New(rand.NewPCG(1, 2)), 0
	for range 10_000 {
		var text strings.Builder
		for range chance.IntN(14) {
			text.WriteString(pieces[chance.IntN(len(pieces))])
		}
		rows += holdToGrammar(t, text.String(), uint8(chance.Uint32()))
	}
	if rows < 5000 {
		t.Errorf("only %d rows were compared", rows)
	}
}

func FuzzSplit(f *testing.F) {
	f.Add("\ufeffa, \"b\"\"\n\" ,c # d\r\n% e\n", uint8(4))
	f.Add("'a b' “c d” {'w': 1}\n", uint8(1))
	f.Fuzz(func(t *testing.T, text string, choice uint8) { holdToGrammar(t, text, choice) })
}

func TestWhatEncodingCSVWritesReadsBack(t *testing.T) {
	want := [][]string{{`a "b"`, "c,d", ""}, {"e\nf", `"`, `a "b"`}, {"", "g"}}
	var text strings.Builder
	if err := csv.NewWriter(&text).WriteAll(want); err != nil {
		t.Fatal(err)
	}
	got, err := split(text.String(), Dialect{Delimiter: ','})
	if !reflect.DeepEqual(got, []row{{1, want[0]}, {2, want[1]}, {4, want[2]}}) {
		t.Errorf("got %v and %v", got, err)
	}
}

func TestWhatIsNoTextIsRefused(t *testing.T) {
	for text, words := range map[string]string{
		"a b\nc\x00":                        "line 2: a zero byte",
		"a b\rc d\r":                        "carriage return",
		"a\n" + strings.Repeat("b", 16<<20): "line 2: the line is longer than the limit",
	} {
		if _, err := split(text, Dialect{}); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("%.20q gives %v", text, err)
		}
	}
}

func TestNamesAreNumberedAsAMapWould(t *testing.T) {
	chance, text := rand.New(rand.NewPCG(3, 4)), []byte{}
	for range 20_000 {
		text = fmt.Appendf(text, []string{"%d ", "0%d ", "n%d\n", "%d000000000 "}[chance.IntN(4)], chance.IntN(3000))
	}
	known, want := map[string]int32{}, []int32{}
	for word := range strings.FieldsSeq(string(text)) {
		if _, ok := known[word]; !ok {
			known[word] = int32(len(known))
		}
		want = append(want, known[word])
	}
	_, err := job.Run(context.Background(), job.Config{}, func(j *job.Job) {
		if !slices.Equal(Split(j, text, Dialect{}, 0, 0).Cells, want) {
			t.Error("the numbers differ")
		}
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestNumbers(t *testing.T) {
	for word, want := range map[string]float64{"0,5": 0.5, "1.5D+02": 150, ".1-100": 1e-101, "TRUE": 1, "False": 0, "-inf": math.Inf(-1), "1e999": math.Inf(1)} {
		if got := Number([]byte(word)); got != want {
			t.Errorf("%s is %v", word, got)
		}
	}
	for _, word := range []string{"", "nan", "NA", "0x10", "1_0", "1d2", "1.2.3", "2020-01-01", "-", "e5"} {
		if got := Number([]byte(word)); !math.IsNaN(got) {
			t.Errorf("%q is %v", word, got)
		}
	}
	chance := rand.New(rand.NewPCG(5, 6))
	for range 50_000 {
		word := make([]byte, chance.IntN(7)+chance.IntN(2)*chance.IntN(16))
		for i := range word {
			word[i] = "000129.-+e"[chance.IntN(10)%(3+len(word)%8)]
		}
		value, sign := Number(word), Sign(word)
		if want, err := strconv.ParseFloat(string(word), 64); err == nil && value != want {
			t.Fatalf("%s is %v", word, value)
		}
		if (value > 0) != (sign > 0) || (value < 0) != (sign < 0) || (value == 0) != (sign == 0) {
			t.Fatalf("%s is %v, but has the sign %v", word, value, sign)
		}
	}
}
