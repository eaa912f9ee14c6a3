package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/pflag"
)

func readDocs(t *testing.T) map[string]string {
	t.Helper()
	paths, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]string{}
	for _, path := range append(paths, "../../README.md") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages[filepath.Clean(path)] = string(text)
	}
	return pages
}

func TestEveryCommandAndFlagIsDocumented(t *testing.T) {
	var all string
	for _, page := range readDocs(t) {
		all += page
	}
	for _, cmd := range newRootCommand().Commands() {
		if cmd.Hidden {
			continue
		}
		if !strings.Contains(all, "stepshade "+cmd.Name()) && !strings.Contains(all, "stepshade ["+cmd.Name()+"]") {
			t.Errorf("no page has the command %s", cmd.Name())
		}
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			if !flag.Hidden && !regexp.MustCompile("--"+flag.Name+"[ `\n]").MatchString(all) {
				t.Errorf("no page has %s --%s", cmd.Name(), flag.Name)
			}
		})
	}
}

func TestLinksInTheDocsLeadSomewhere(t *testing.T) {
	pages, link := readDocs(t), regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]*))?\)`)
	for path, page := range pages {
		for _, match := range link.FindAllStringSubmatch(page, -1) {
			target := path
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(path), match[1])
			}
			heading := regexp.MustCompile(`(?im)^#+ ` + strings.ReplaceAll(regexp.QuoteMeta(match[2]), "-", ",?[ -]") + `$`)
			if _, err := os.Stat(target); err != nil || match[2] != "" && !heading.MatchString(pages[target]) {
				t.Errorf("%s: %s leads nowhere", path, match[0])
			}
		}
	}
}
