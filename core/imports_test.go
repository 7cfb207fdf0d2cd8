package core_test

import (
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// levels is the table of docs/architecture.md, from the ground up.
var levels = [][]string{
	{"catalogue", "fault", "kernel", "proof", "random"},
	{"job", "patterns"},
	{"cells", "csr", "keysort"},
	{"broom", "costs", "edges", "graph6", "inequalities", "reading", "search", "weighting"},
	{"anneal", "checker", "classes", "implicit", "ordering", "packing"},
	{"dual", "layers", "obstruction", "published", "unlabelled"},
	{"fit"},
	{"inference"},
}

// testSupport are the packages that only tests may import.
var testSupport = []string{"graphtest", "mocks"}

// A package that the table does not list stands above it, so that nothing in the
// table can come to depend on it unnoticed.
func levelOf(importPath string) int {
	level := slices.IndexFunc(levels, func(names []string) bool { return slices.Contains(names, filepath.Base(importPath)) })
	if level < 0 {
		return len(levels)
	}
	return level
}

func TestPackagesImportOnlyFromLowerLevels(t *testing.T) {
	listing := must(exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./proof", "./internal/...").Output())
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		for _, imported := range paths[1:] {
			ours := strings.HasPrefix(imported, "libptg/")
			if ours && (levelOf(imported) >= levelOf(paths[0]) || slices.Contains(testSupport, filepath.Base(imported))) {
				t.Errorf("%s imports %s, which is not on a lower level", paths[0], imported)
			}
		}
	}
}
