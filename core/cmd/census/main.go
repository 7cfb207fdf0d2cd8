// Command census filters all unlabelled graphs into every class, verifying each
// certificate, and fails unless the counts are the known ones and the paired
// threshold graphs are those of the listing and the formula. It needs geng, from nauty.
package main

import (
	"bufio"
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os/exec"
	"runtime"
	"runtime/debug"
	"strconv"
	"sync"

	"libptg/core"
	"libptg/core/proof"
)

// A tally has one row for each class, numbered as the class is, and then these.
const (
	connectedRow = int(proof.TriviallyPerfect) + 1 + iota
	minimalRow
	rowCount
)

// mostFiltered is the most vertices on which all graphs are tried.
const mostFiltered = 10

// tally is what the filter found.
type tally struct {
	counts [rowCount]int
	codes  []string // of the paired threshold graphs
}

// known holds the expected counts, for 1 vertex, 2 vertices and so on.
var known = [rowCount]struct {
	name   string
	counts [mostFiltered]int
}{
	// These three come from an exhaustive search for broom orderings.
	proof.PairedThreshold: {"paired threshold", [...]int{1, 2, 4, 10, 27, 89, 323, 1266, 5076, 20440}},
	connectedRow:          {"connected members", [...]int{1, 1, 2, 5, 15, 53, 207, 837, 3396, 13649}},
	minimalRow:            {"minimal non-members", [...]int{0, 0, 0, 1, 1, 6, 12, 14, 1, 1}},

	proof.Chordal:          {"chordal", [...]int{1, 2, 4, 10, 27, 94, 393, 2119, 14524, 126758}},     // OEIS A048193
	proof.Interval:         {"interval", [...]int{1, 2, 4, 10, 27, 92, 369, 1807, 10344, 67659}},     // OEIS A005975
	proof.UnitInterval:     {"unit interval", [...]int{1, 2, 4, 9, 21, 55, 151, 447, 1389, 4502}},    // OEIS A005217
	proof.Split:            {"split", [...]int{1, 2, 4, 9, 21, 56, 164, 557, 2223, 10766}},           // OEIS A048194
	proof.TriviallyPerfect: {"trivially perfect", [...]int{1, 2, 4, 9, 20, 48, 115, 286, 719, 1842}}, // OEIS A123467
	proof.Threshold:        {"threshold", [...]int{1, 2, 4, 8, 16, 32, 64, 128, 256, 512}},           // 2^(n-1)
}

func main() {
	log.SetFlags(0)
	most := flag.Int("n", mostFiltered, "the most vertices; past 10, only the listing and the formula are compared")
	if flag.Parse(); *most < 1 {
		log.Fatalf("the number of vertices is %d, but must be positive", *most)
	}
	geng, err := exec.LookPath("geng")
	if err != nil {
		if geng, err = exec.LookPath("nauty-geng"); err != nil {
			log.Fatal("the census needs nauty's geng (on Debian, the package nauty)")
		}
	}
	debug.SetGCPercent(2000) // little memory stays in use, so collections can be rare
	for n := 1; n <= *most; n++ {
		fmt.Printf("n = %d\n", n)
		if n <= mostFiltered {
			err = compareFilter(geng, n)
		}
		if err = errors.Join(err, compareFormula(n)); err != nil {
			log.Fatal(err)
		}
	}
}

// compareFilter compares the graphs that pass the recognisers with the known counts and the listing.
func compareFilter(geng string, n int) error {
	found, err := filter(geng, n)
	if err != nil {
		return err
	}
	fmt.Print("  filter: ")
	for row, count := range found.counts {
		if want := known[row].counts[n-1]; count != want {
			return fmt.Errorf("%d %s on %d vertices, want %d", count, known[row].name, n, want)
		}
		fmt.Printf(" %d %s,", count, known[row].name)
	}
	fmt.Println(" all as known")
	return compareListing(n, found)
}

// filter shares the graphs on n vertices among the processors.
func filter(geng string, n int) (total tally, err error) {
	var wait sync.WaitGroup
	var lock sync.Mutex
	shards := runtime.GOMAXPROCS(0)
	for shard := range shards {
		wait.Go(func() {
			part, partErr := countShard(exec.Command(geng, "-q", strconv.Itoa(n), fmt.Sprintf("%d/%d", shard, shards)))
			lock.Lock()
			defer lock.Unlock()
			err = errors.Join(err, partErr)
			for row, count := range part.counts {
				total.counts[row] += count
			}
			total.codes = append(total.codes, part.codes...)
		})
	}
	wait.Wait()
	return total, err
}

func countShard(geng *exec.Cmd) (c tally, err error) {
	out, err := geng.StdoutPipe()
	if err != nil {
		return c, err
	}
	if err := geng.Start(); err != nil {
		return c, err
	}
	lines := bufio.NewScanner(out)
	for lines.Scan() {
		if err := c.add(lines.Bytes()); err != nil {
			return c, fmt.Errorf("%s: %w", lines.Bytes(), err)
		}
	}
	return c, errors.Join(lines.Err(), geng.Wait())
}

func (c *tally) add(line []byte) error {
	ctx, options := context.Background(), core.Options{Threads: 1}
	arrays, err := core.FromGraph6(ctx, line, options)
	if err != nil {
		return err
	}
	g, n := arrays.Graph(), len(arrays.Indptr)-1
	for class := range proof.TriviallyPerfect + 1 {
		r, err := core.Recognize(ctx, g, class, options)
		if err != nil {
			return err
		}
		if err := core.Verify(ctx, g, &r.Certificate, options); err != nil {
			return err
		}
		if r.Member {
			c.counts[class]++
		}
		if class != proof.PairedThreshold {
			continue
		}
		if published, err := core.IsMember(ctx, g, class, core.Options{Threads: 1, Method: core.CliquePath}); err != nil || published != r.Member {
			return errors.Join(errors.New("the two methods disagree"), err)
		}
		if len(r.Obstruction.Vertices) == n {
			c.counts[minimalRow]++
		}
		if r.Member {
			if err := c.addMember(arrays); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *tally) addMember(member *core.Arrays) error {
	form, err := core.Canonicalize(context.Background(), member.Graph(), core.Options{Threads: 1})
	if err != nil {
		return err
	}
	c.codes = append(c.codes, string(form.Code))
	if connected(member) {
		c.counts[connectedRow]++
	}
	return nil
}

func connected(g *core.Arrays) bool {
	n, reached := len(g.Indptr)-1, 1
	for range n {
		for v := range n {
			for _, u := range g.Indices[g.Indptr[v]:g.Indptr[v+1]] {
				reached |= reached >> v & 1 << u
			}
		}
	}
	return reached == 1<<n-1
}
