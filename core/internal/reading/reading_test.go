package reading

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode"

	"libptg/core/internal/cells"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

const coordinates = "%%MatrixMarket matrix coordinate "

var (
	csv    = cells.Dialect{Delimiter: ','}
	named  = Layout{Format: Matrix, Dialect: csv, Header: true, SourceColumn: 1}
	mtx    = Layout{Format: MatrixMarket}
	metis  = Layout{Format: METIS}
	dimacs = Layout{Format: DIMACS}
)

func keeping(l Layout) Layout  { l.Strengths = KeepStrengths; return l }
func twoModes(l Layout) Layout { l.TwoModes = true; return l }

func read(text string, l Layout, threads int) (n Network, err error) {
	_, err = job.Run(context.Background(), job.Config{Threads: threads}, func(j *job.Job) { n = Read(j, []byte(text), l) })
	return n, err
}

// spell gives the number of vertices, or of each mode, and then the pairs.
func spell(n Network) string {
	name := func(v int32) string {
		if n.Names.Len() == 0 {
			return fmt.Sprint(v + 1)
		}
		return string(n.Names.At(int(v)))
	}
	text := fmt.Sprint(n.VertexCount)
	if n.RowCount >= 0 {
		text = fmt.Sprintf("%dx%d", n.RowCount, n.VertexCount-n.RowCount)
	}
	for i, u := range n.Sources {
		text += " " + name(u) + []string{"-", ">", ":", "~"}[n.Pairs] + name(n.Targets[i])
		if n.Strengths != nil {
			text += fmt.Sprint("=", n.Strengths[i])
		}
	}
	return text
}

// cases has a text, its layout, and its spelling or its error.
var cases = []struct {
	text   string
	layout Layout
	want   string
}{
	{"", Layout{}, "0"},
	{"a b\r\nb b\r\nc\r\na b", Layout{}, "3 a-b b-b a-b"},
	{"t,v,u\n1,a,b\nt,v,u\n2,,c\n", Layout{Dialect: csv, Header: true, SourceColumn: 3, Directed: true}, "3 b>a"},
	{"0 1\n0 1\n", Layout{Header: true}, "2 0-1"},
	{"1 1\n1 2\n2 1\n", Layout{TwoModes: true}, "2x2 1-1 1-2 2-1"},
	{"a b 0\nb c x\n", Layout{StrengthColumn: 3}, "3 a-b b-c"},
	{"a b 0\nb c x\n", Layout{StrengthColumn: 3, Strengths: DropZeros}, "3 b-c"},
	{"a b 0\nb c -2,5\n", keeping(Layout{StrengthColumn: 3}), "3 b-c=-2.5"},
	{"a b 1\nb c x\n", keeping(Layout{StrengthColumn: 3}), "line 2: the strength 'x' is not a number"},
	{"a b 1\nb c\n", keeping(Layout{StrengthColumn: 3}), "line 2: 'b c' has no strength"},
	{"a b inf\n", keeping(Layout{StrengthColumn: 3}), "line 1: the strength 'inf' is infinite"},
	{"a b\nb c 2\nc d {'w': 1}\n", Layout{}, "4 a-b b-c c-d"},
	{"a b\nb Ann Lee\n", Layout{}, "line 2: 'b Ann Lee' has 3 columns where 2 are expected; put names that hold the delimiter in quotes"},
	{"a b\nb Ann Lee\n", Layout{Width: -1}, "3 a-b b-Ann"},
	{",,c\n", Layout{Dialect: csv}, "line 1: ',,c' has nothing in the columns of the ends"},
	{"a b", keeping(Layout{}), "the strengths of an edge list need a column"},
	{"a b", Layout{SourceColumn: 2}, "the source, the target and the strength need a column each"},

	{"0 2\n3 0\n", keeping(Layout{Format: Matrix}), "2 1:2=2 2:1=3"},
	{",a,b\nb,1,-\na,x,\n", named, "2 b:a"},
	{"a,b\na,NA,1\nb,1,NA\n", named, "2 a:b b:a"},
	{"a,b,\n0,1,a\n1,0,b\n", Layout{Format: Matrix, Dialect: csv, Header: true, SourceColumn: 3}, "2 a:b b:a"},
	{",a,x,y\na,1,0,1\nb,0,0,1\n", twoModes(named), "2x3 a-a a-y b-y"},
	{"x y\n0 1\n", Layout{Format: Matrix, Header: true, TwoModes: true}, "1x2 -y"},
	{",a,b\na,NA,NA\nb,nan,0\n", keeping(named), "2 a:b=NaN b:a=NaN"},
	{",a,b\na,NA,1\nb,1,0\n", named, "line 2: the entry 'NA' is not a number"},
	{",a,b\na,0,1\nc,1,0\n", named, "line 3: the row 'c' has no column of its name"},
	{",a,b\na,0,1\na,1,0\n", named, "line 3: two rows are named 'a'"},
	{",a,b\na,0,1\n", named, "line 2: the matrix is not square: there are 1 rows of 2 entries"},

	{coordinates + "real symmetric\n3 3 3\n2 1 1.5\n3 1 0\n3 2 2\n", keeping(mtx), "3 2~1=1.5 3~2=2"},
	{coordinates + "real general\n3 3 3\n2 1 1\n3 2 1\n2 1 -1\n", mtx, "3 3:2"},
	{coordinates + "complex hermitian\n3 3 4\n2 1 0 1\n3 1 1 1\n3 1 -1 1\n2 1 0 -1\n", mtx, "3 3~1 3~1"},
	{coordinates + "pattern general\n2 3 1\n2 1\n", mtx, "2x3 2-3"},
	{coordinates + "real symmetric\n% 10 10 3\n3 3 2\n2 1 1\n3 2 1\n", mtx, "3 2~1 3~2"},
	{coordinates + "real symmetric\n% 5 5 3\n2 2 2\n2 1 1\n5 2 1\n", mtx, "5 2~2 2~1 5~2"},
	{"3 3 1\n2 1 7\n", mtx, "3 2~1"},
	{"%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n2\n", mtx, "3 2~1 3~2"},
	{"%%MatrixMarket matrix array real general\n1 2\n0\n4\n", keeping(mtx), "1x2 1-3=4"},
	{coordinates + "pattern general\n2 2 1\n2 1\n\n1 2\n", mtx, "line 5: more entries than the 1 that are declared"},
	{coordinates + "pattern general\n2 2 1234\n2 1\n", mtx, "the file is cut short: line 2 declares 1,234 entries, and 1 follow"},
	{coordinates + "pattern general\n2 2 1\n2 1\n", keeping(mtx), "line 3: '2 1' has no strength"},

	{"% c\n4 1\n3\n\n1\n", metis, "4 1:3 3:1"},
	{"2 1 111 2\n1 2 3 2 7\n1 1 1 1 7\n", keeping(metis), "2 1:2=7 2:1=7"},
	{"2 1 010 0\n5 2\n5 1\n", metis, "2 1:2 2:1"},
	{"2 1\n2\n3\n", metis, "line 3: vertex 3 is outside the declared range, 1 to 2"},
	{"3 2\n2\n", metis, "the file is cut short: line 1 declares 3 vertices, and 1 follow"},

	{"c x\np edge 3 2\nn 1 9\ne 1 2\n2 3\n", dimacs, "3 1-2 2-3"},
	{"p sp 2 1\na 2 1 5\n", keeping(dimacs), "2 2>1=5"},
	{"p edge 2000000000 0\n", dimacs, "line 1: 2,000,000,000 vertices are declared, and the limit is 1,073,741,824"},
}

func TestEachClauseOfTheFormats(t *testing.T) {
	for _, c := range cases {
		n, err := read(c.text, c.layout, 1)
		got := spell(n)
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%q gives %q, not %q", c.text, got, c.want)
		}
	}
}

func TestRowsThatHardlyFitAreCounted(t *testing.T) {
	n, err := read("u v w\n-1 2 1.0\n3\n2 3 0\nu v w\n3 4 1 9\n5\n", Layout{Header: true, StrengthColumn: 3}, 1)
	got := []any{n.LoneVertices, n.Zeros, n.Headers, n.LongRows, n.StrengthsVary, n.Integers, err}
	if want := []any{Tally{2, 3}, Tally{1, 4}, Tally{1, 5}, Tally{1, 6}, false, []int64{-1, 2, 3, 4, 5}, nil}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestALongListKeepsItsNamesAndTheirOrder(t *testing.T) {
	for _, l := range []Layout{{}, {TwoModes: true}} {
		chance, text, pairs := rand.New(rand.NewPCG(3, 4)), "", ""
		name := func() string { return fmt.Sprint([]string{"", "n"}[chance.IntN(2)], chance.IntN(400)) }
		var order []string
		for range 1500 {
			row := []string{name(), name()}[:min(1+chance.IntN(9), 2)]
			if text, order = text+strings.Join(row, " ")+"\n", append(order, row...); len(row) == 2 {
				pairs += " " + strings.Join(row, "-")
			}
		}
		n, err := read(text, l, 1)
		if _, got, _ := strings.Cut(spell(n), " "); err != nil || " "+got != pairs {
			t.Fatalf("%+v gives other pairs: %v", l, err)
		}
		for v := 1; v < n.VertexCount && !l.TwoModes; v++ {
			if slices.Index(order, string(n.Names.At(v-1))) >= slices.Index(order, string(n.Names.At(v))) {
				t.Fatalf("vertex %d is out of order", v)
			}
		}
	}
}

func TestThreadsAndBlocksChangeNothing(t *testing.T) {
	const entries = 80_000
	chance, body := rand.New(rand.NewPCG(1, 2)), []byte{}
	var sources, lines []int32
	for line := int32(3); line < 3+entries; line++ {
		u, value := chance.Int32N(999), chance.IntN(9)
		if body = fmt.Appendf(body, "%d %d %d\n", u+1, 1+chance.IntN(999), value); value != 0 {
			sources, lines = append(sources, u), append(lines, line)
		}
	}
	text := fmt.Sprintf("%sinteger general\n999 999 %d\n%s", coordinates, entries, body)
	for _, threads := range []int{1, 4} {
		n, err := read(text, mtx, threads)
		if err != nil || !reflect.DeepEqual(n.Sources, sources) || !reflect.DeepEqual(n.Lines, lines) || !n.StrengthsVary {
			t.Errorf("%d threads misread: %v", threads, err)
		}
		_, err = read(text+"x 1 1\n"+string(body)+"y 1 1\n", mtx, threads)
		if err == nil || !strings.HasPrefix(err.Error(), fmt.Sprintf("line %d:", 3+entries)) {
			t.Errorf("%d threads report %v", threads, err)
		}
	}
}

// A carriage return at its end keeps a row from the shortcut.
func TestPlainRowsReadAsOthersDo(t *testing.T) {
	chance, sound := rand.New(rand.NewPCG(5, 6)), 0
	pick := func(words string) string {
		choices := strings.Split(words, "|")
		return choices[min(chance.IntN(len(choices)), chance.IntN(len(choices)))]
	}
	for range 5000 {
		field, value := "pattern", "|||||| | 0| 2"
		if chance.IntN(2) == 0 {
			field, value = "real", " 1| -1| 2.500000000000e-01| 0.000000000000| 3 | 1 1| 1e999|"
		}
		text := coordinates + field + " general\n100000000 100000000 3\n"
		for range 3 {
			text += pick("1|2|0000007|87654321|100000000|0") + pick(" | |  ") + pick("1|99999999|012|100000000|1:") + pick(value) + "\n"
		}
		text += "% so that the last row is not too near the end\n"
		l := Layout{Format: MatrixMarket, Strengths: Strengths(chance.IntN(3))}
		got, err := read(text, l, 1)
		want, wantErr := read(strings.ReplaceAll(text, "\n", "\r\n"), l, 1)
		if !reflect.DeepEqual(got, want) || fmt.Sprint(err) != fmt.Sprint(wantErr) {
			t.Fatalf("%q gives %+v and %v, not %+v and %v", text, got, err, want, wantErr)
		}
		if err == nil {
			sound++
		}
	}
	if sound < 1000 {
		t.Errorf("only %d texts were sound", sound)
	}
}

// FuzzRead holds any text to the promises of Network, or to a printable error.
func FuzzRead(f *testing.F) {
	for i, c := range cases {
		f.Add(c.text, uint8(i), uint8(c.layout.Strengths), c.layout.TwoModes)
	}
	f.Fuzz(func(t *testing.T, text string, choice, strengths uint8, two bool) {
		l := cases[int(choice)%len(cases)].layout
		l.Strengths, l.TwoModes = Strengths(strengths%3), two
		n, err := read(text, l, 1)
		if err != nil {
			if errors.Is(err, fault.ErrInternal) || len(err.Error()) > 600 || strings.ContainsFunc(err.Error(), unicode.IsControl) {
				t.Fatalf("%q", err)
			}
			return
		}
		m := len(n.Sources)
		if len(n.Targets) != m || (n.Strengths != nil) != (l.Strengths == KeepStrengths) || n.Strengths != nil && len(n.Strengths) != m ||
			(n.Lines != nil) != (n.Pairs == Arcs || n.Pairs == Entries) || n.Names.Len() != 0 && n.Names.Len() != n.VertexCount {
			t.Fatalf("the arrays disagree: %+v", n)
		}
		for i, u := range n.Sources {
			v := n.Targets[i]
			if min(u, v) < 0 || int(max(u, v)) >= n.VertexCount || n.RowCount >= 0 && (int(u) >= n.RowCount || int(v) < n.RowCount) {
				t.Fatalf("pair %d is out of range: %s", i, spell(n))
			}
			if n.Strengths != nil && (n.Strengths[i] == 0 || n.Strengths[i]-n.Strengths[i] != 0 && l.Format != Matrix) {
				t.Fatalf("pair %d has no strength: %s", i, spell(n))
			}
		}
		if again, _ := read(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\n", "\r\n"), l, 1); !strings.Contains(text, `"`) && spell(again) != spell(n) {
			t.Fatalf("other line ends give %s, not %s", spell(again), spell(n))
		}
	})
}
