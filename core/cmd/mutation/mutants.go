// Finds the mutants of a file, and writes them all into one copy of it. Each is
// behind a call of mutant(number), so one build of the tests serves for all.

package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"slices"
	"strings"
)

// A mutant is one small change to the code.
type mutant struct {
	place token.Position
	// name has no line number, so that it outlives edits elsewhere in the file.
	name string
}

var (
	// offByOne has a key for every comparison, with "" where there is no bound to move.
	offByOne = map[token.Token]string{token.LSS: "<=", token.LEQ: "<", token.GTR: ">=", token.GEQ: ">", token.EQL: "", token.NEQ: ""}
	opposite = map[token.Token]string{token.ADD: "-", token.SUB: "+", token.AND: "|", token.OR: "&", token.AND_NOT: "&"}
)

// An insertion is text that goes into the source before an offset.
type insertion struct {
	offset int
	text   string
}

// mutator works on one file.
type mutator struct {
	source      string
	files       *token.FileSet
	declaration string // the name of the function or variable at hand
	mutants     *[]mutant
	insertions  []insertion
}

// withMutants returns a source with its mutants written in, and appends them to the list.
func withMutants(path, source string, mutants *[]mutant) (string, error) {
	m := &mutator{source: source, files: token.NewFileSet(), mutants: mutants}
	file, err := parser.ParseFile(m.files, path, source, 0)
	if err != nil {
		return "", err
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			m.declaration = node.Name.Name
			m.walk(node.Body)
			return false
		case *ast.ValueSpec:
			m.declaration = node.Names[0].Name
		case *ast.FuncLit:
			m.walk(node.Body)
			return false
		}
		return true
	})
	slices.SortStableFunc(m.insertions, func(a, b insertion) int { return cmp.Compare(a.offset, b.offset) })
	var out strings.Builder
	copied := 0
	for _, in := range m.insertions {
		out.WriteString(source[copied:in.offset] + in.text)
		copied = in.offset
	}
	return out.String() + source[copied:], nil
}

// walk wraps each node in its mutants: it opens them on the way down, and closes them on the way up.
func (m *mutator) walk(body ast.Node) {
	var closers []insertion
	ast.PreorderStack(body, nil, func(node ast.Node, parents []ast.Node) bool {
		if isTick(node) {
			return false
		}
		if len(parents) > 0 {
			for _, wrap := range m.wrappings(node, parents[len(parents)-1]) {
				m.insertions = append(m.insertions, insertion{m.offset(node.Pos()), wrap[0]})
				closers = append(closers, insertion{m.offset(node.End()), wrap[1]})
			}
		}
		return true
	})
	slices.Reverse(closers)
	m.insertions = append(m.insertions, closers...)
}

// wrappings returns the text before and after a node for each of its mutants.
func (m *mutator) wrappings(node, parent ast.Node) (wraps [][2]string) {
	if branch, ok := node.(*ast.BranchStmt); ok && branch.Tok == token.CONTINUE {
		wraps = append(wraps, [2]string{fmt.Sprintf("if mutant(%d) { break }; ", m.add(node, "break")), ""})
	}
	if isDeletable(node, parent) {
		return append(wraps, [2]string{fmt.Sprintf("if !mutant(%d) { ", m.add(node, "nothing")), " }"})
	}
	operation, _ := node.(*ast.BinaryExpr)
	with := func(operator string) string { return m.text(operation.X) + " " + operator + " " + m.text(operation.Y) }
	if isCondition(node, parent) {
		replacements := []string{"true", "false"}
		if operation != nil && offByOne[operation.Op] != "" {
			replacements = append(replacements, with(offByOne[operation.Op]))
		}
		for _, other := range replacements {
			wraps = append(wraps, [2]string{fmt.Sprintf("(mutant(%d) && (%s) || !mutant(%[1]d) && (", m.add(node, other), other), "))"})
		}
	} else if operation != nil && opposite[operation.Op] != "" && !isString(operation.X) && !isString(operation.Y) {
		other := with(opposite[operation.Op])
		wraps = append(wraps, [2]string{fmt.Sprintf("either(%d, %s, ", m.add(node, other), other), ")"})
	}
	return wraps
}

// add records a mutant, and returns its number, which counts from 1.
func (m *mutator) add(node ast.Node, replacement string) int {
	place := m.files.Position(node.Pos())
	name := fmt.Sprintf("%s %s: %s => %s", filepath.Base(place.Filename), m.declaration, m.text(node), replacement)
	*m.mutants = append(*m.mutants, mutant{place, strings.Join(strings.Fields(name), " ")})
	return len(*m.mutants)
}

func (m *mutator) offset(at token.Pos) int { return m.files.Position(at).Offset }

func (m *mutator) text(node ast.Node) string {
	return m.source[m.offset(node.Pos()):m.offset(node.End())]
}

// isDeletable reports whether a node is a whole statement that the code compiles without.
func isDeletable(node, parent ast.Node) bool {
	_, inBlock := parent.(*ast.BlockStmt)
	_, inCase := parent.(*ast.CaseClause)
	switch node := node.(type) {
	case *ast.ExprStmt, *ast.IncDecStmt, *ast.BranchStmt:
		return inBlock || inCase
	case *ast.AssignStmt:
		return (inBlock || inCase) && node.Tok != token.DEFINE
	}
	return false
}

// isCondition reports whether a node is a truth value that is not made of others.
func isCondition(node, parent ast.Node) bool {
	switch node := node.(type) {
	case *ast.BinaryExpr:
		_, compares := offByOne[node.Op]
		return compares
	case *ast.ParenExpr:
		return false
	}
	switch parent := parent.(type) {
	case *ast.BinaryExpr:
		return parent.Op == token.LAND || parent.Op == token.LOR
	case *ast.IfStmt:
		return node == parent.Cond
	case *ast.ForStmt:
		return node == parent.Cond
	}
	return false
}

// isTick reports whether a statement only counts work, which decides when a job
// looks for cancellation and cannot change a verdict.
func isTick(node ast.Node) bool {
	if statement, ok := node.(*ast.ExprStmt); ok {
		if call, ok := statement.X.(*ast.CallExpr); ok {
			method, ok := call.Fun.(*ast.SelectorExpr)
			return ok && method.Sel.Name == "Tick"
		}
	}
	return false
}

func isString(operand ast.Expr) bool {
	literal, ok := operand.(*ast.BasicLit)
	return ok && literal.Kind == token.STRING
}
