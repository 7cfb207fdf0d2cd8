// Command mutation shows that the checker's tests notice small changes to it. One at
// a time, it deletes each statement, makes each condition true and false, moves each
// bound by one, swaps each operator and turns each continue into a break. It fails unless
// the mutants that pass the tests are exactly those that testdata/survivors.txt explains.
// Given the names of some of the checker's files, it changes only those.
//
// Gremlins, the usual tool, cannot delete a check and skips the conditions of a
// switch, and those are the changes that matter most in a checker.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const checkerFolder = "core/internal/checker"

// switchboard is added to the checker, and turns on the mutant that $MUTANT names.
// A mutant that loops for ever is stopped by
// a count and not a clock, so that a busy machine cannot change the outcome.
const switchboard = `package checker

import ("os"; "strconv")

var activeMutant, _ = strconv.Atoi(os.Getenv("MUTANT"))
var mutantCalls int

func mutant(number int) bool {
	if mutantCalls++; mutantCalls > 200_000_000 {
		println("the tests take too many steps")
		os.Exit(1)
	}
	return number == activeMutant
}

func either[T any](number int, mutated, original T) T {
	if mutant(number) {
		return mutated
	}
	return original
}
`

func main() {
	log.SetFlags(0)
	if err := run(os.Args[1:]); err != nil {
		log.Fatal(err)
	}
}

// selection has the names of the files to change. If it is empty, all are.
type selection []string

func (s selection) holds(name string) bool { return len(s) == 0 || slices.Contains(s, name) }

func run(chosen selection) error {
	for _, name := range chosen {
		if _, err := os.Stat(filepath.Join(checkerFolder, name)); err != nil {
			return err
		}
	}
	scratch, err := os.MkdirTemp("", "mutation")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	tests := filepath.Join(scratch, "tests")
	mutants, err := build(tests, scratch, chosen)
	if err != nil {
		return err
	}
	if output, err := withMutant(tests, 0).CombinedOutput(); err != nil {
		return fmt.Errorf("the tests fail with no mutant: %w\n%s", err, output)
	}
	var survivors []mutant
	for i, m := range mutants {
		err := withMutant(tests, i+1).Run()
		if err == nil {
			survivors = append(survivors, m)
		} else if _, killed := errors.AsType[*exec.ExitError](err); !killed {
			return err
		}
	}
	fmt.Printf("%d mutants: %d fail a test, %d survive\n", len(mutants), len(mutants)-len(survivors), len(survivors))
	return requireExplained(survivors, chosen)
}

// build compiles the checker's tests with every mutant, and leaves its sources untouched.
func build(tests, scratch string, chosen selection) (mutants []mutant, err error) {
	paths, _ := filepath.Glob(filepath.Join(checkerFolder, "*.go"))
	if len(paths) == 0 {
		return nil, errors.New("run this in the root of the repository")
	}
	sources := map[string]string{filepath.Join(checkerFolder, "switchboard.go"): switchboard}
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") || !chosen.holds(filepath.Base(path)) {
			continue
		}
		source, err := os.ReadFile(path)
		if err == nil {
			sources[path], err = withMutants(path, string(source), &mutants)
		}
		if err != nil {
			return nil, err
		}
	}
	overlay, err := writeOverlay(sources, scratch)
	if err != nil {
		return nil, err
	}
	compile := exec.Command("go", "test", "-c", "-vet=off", "-overlay", overlay, "-o", tests, "./"+checkerFolder)
	compile.Stderr = os.Stderr
	return mutants, compile.Run()
}

// writeOverlay returns the path of a file that tells the go command to read these sources instead.
func writeOverlay(sources map[string]string, scratch string) (string, error) {
	replace := map[string]string{}
	for path, source := range sources {
		replace[path] = filepath.Join(scratch, filepath.Base(path))
		if err := os.WriteFile(replace[path], []byte(source), 0o600); err != nil {
			return "", err
		}
	}
	overlay, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		return "", err
	}
	path := filepath.Join(scratch, "overlay.json")
	return path, os.WriteFile(path, overlay, 0o600)
}

func withMutant(tests string, number int) *exec.Cmd {
	command := exec.Command(tests, "-test.failfast")
	command.Dir, command.Env = checkerFolder, append(os.Environ(), fmt.Sprint("MUTANT=", number))
	return command
}

// requireExplained fails unless survivors.txt has a line for each survivor, and no other.
func requireExplained(survivors []mutant, chosen selection) error {
	list, err := os.ReadFile(filepath.Join(checkerFolder, "testdata", "survivors.txt"))
	if err != nil {
		return err
	}
	explained := slices.DeleteFunc(strings.Split(string(list), "\n"), func(line string) bool {
		file, _, _ := strings.Cut(line, " ")
		return line == "" || line[0] == '#' || !chosen.holds(file)
	})
	var problems []error
	for _, m := range survivors {
		if at := slices.Index(explained, m.name); at >= 0 {
			explained = slices.Delete(explained, at, at+1)
		} else {
			problems = append(problems, fmt.Errorf("line %d survives unexplained: %s", m.place.Line, m.name))
		}
	}
	for _, name := range explained {
		problems = append(problems, fmt.Errorf("explained, but no survivor: %s", name))
	}
	return errors.Join(problems...)
}
