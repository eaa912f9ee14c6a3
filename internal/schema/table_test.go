package schema

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestTable(t *testing.T) {
	if len(table) > maxTypes {
		t.Fatalf("the table has %d entities: raise maxTypes", len(table))
	}
	for i, d := range table {
		if byName[d.name] != Type(i) {
			t.Errorf("%s is defined twice", d.name)
		}
	}
}

// A misspelt attribute would read as absent, so the source of the whole module is checked.
func TestAttributeNamesInSource(t *testing.T) {
	known := map[string]bool{}
	for _, d := range table {
		for name := range strings.FieldsSeq(d.attributes) {
			known[name] = true
		}
	}
	files, checked := token.NewFileSet(), 0
	check := func(node ast.Node) bool {
		if name, ok := attributeLiteral(node); ok {
			if checked++; !known[name] {
				t.Errorf("%s: no entity has an attribute %q", files.Position(node.Pos()), name)
			}
		}
		return true
	}
	err := filepath.WalkDir(filepath.Join("..", ".."), func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err == nil && (file.Name.Name == "schema" || slices.ContainsFunc(file.Imports, isSchemaImport)) {
			ast.Inspect(file, check)
		}
		return err
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d names: %v", checked, err)
	}
}

func isSchemaImport(spec *ast.ImportSpec) bool {
	return strings.HasSuffix(spec.Path.Value, `/internal/schema"`)
}

// attributeLiteral returns the literal that is the last argument of Get, Ref or Referrers.
func attributeLiteral(node ast.Node) (string, bool) {
	call, ok := node.(*ast.CallExpr)
	if !ok || len(call.Args) == 0 {
		return "", false
	}
	method, isMethod := call.Fun.(*ast.SelectorExpr)
	literal, isLiteral := call.Args[len(call.Args)-1].(*ast.BasicLit)
	if !isMethod || !isLiteral || !slices.Contains([]string{"Get", "Ref", "Referrers"}, method.Sel.Name) {
		return "", false
	}
	name, err := strconv.Unquote(literal.Value)
	return name, err == nil
}
