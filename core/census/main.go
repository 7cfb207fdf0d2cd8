// Command census counts the unlabelled graphs in every class, verifying each
// certificate, and fails unless the counts are the known ones. It needs geng,
// from nauty.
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

// Rows up to proof.TriviallyPerfect are those of the classes.
const (
	connectedRow = int(proof.TriviallyPerfect) + 1 + iota
	minimalRow
	rowCount
)

type counts [rowCount]int

// known holds the counts on 1 to 10 vertices.
var known = [rowCount]struct {
	name   string
	counts [10]int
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
	most := flag.Int("n", 10, "the most vertices, up to 10")
	if flag.Parse(); *most < 1 || *most > 10 {
		log.Fatalf("counts are known for 1 to 10 vertices, not %d", *most)
	}
	geng, err := exec.LookPath("geng")
	if err != nil {
		if geng, err = exec.LookPath("nauty-geng"); err != nil {
			log.Fatal("the census needs nauty's geng (on Debian, the package nauty)")
		}
	}
	debug.SetGCPercent(2000) // almost nothing stays live
	for n := 1; n <= *most; n++ {
		total, err := census(geng, n)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("n = %d:", n)
		for row, count := range total {
			if want := known[row].counts[n-1]; count != want {
				log.Fatalf("\n%d %s on %d vertices, want %d", count, known[row].name, n, want)
			}
			fmt.Printf(" %d %s,", count, known[row].name)
		}
		fmt.Println(" all as known")
	}
}

// census shares the graphs on n vertices among the processors.
func census(geng string, n int) (total counts, err error) {
	var wait sync.WaitGroup
	var lock sync.Mutex
	shards := runtime.GOMAXPROCS(0)
	for shard := range shards {
		wait.Go(func() {
			part, partErr := countShard(exec.Command(geng, "-q", strconv.Itoa(n), fmt.Sprintf("%d/%d", shard, shards)))
			lock.Lock()
			defer lock.Unlock()
			err = errors.Join(err, partErr)
			for row, count := range part {
				total[row] += count
			}
		})
	}
	wait.Wait()
	return total, err
}

func countShard(geng *exec.Cmd) (c counts, err error) {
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

func (c *counts) add(line []byte) error {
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
			c[class]++
		}
		if class != proof.PairedThreshold {
			continue
		}
		if published, err := core.IsMember(ctx, g, class, core.Options{Threads: 1, Method: core.CliquePath}); err != nil || published != r.Member {
			return errors.Join(errors.New("the two methods disagree"), err)
		}
		if r.Member && connected(arrays) {
			c[connectedRow]++
		}
		if len(r.Obstruction.Vertices) == n {
			c[minimalRow]++
		}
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
