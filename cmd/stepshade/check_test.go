package main

import (
	"encoding/json"
	"encoding/xml"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/internal/check"
	"github.com/stepshade/stepshade/scene"
)

func TestCheckReportsKeepTextAsText(t *testing.T) {
	const markup = `]]><b a="1">&`
	const hostile = markup + "\x00\x1b[2J\xff\uffff\u202e\u009b"
	var report checkReport
	report.add(newCheckedFile(hostile, check.Result{Findings: []scene.Finding{
		{Severity: scene.SeverityError, Code: "syntax", File: hostile, Message: hostile},
		{Severity: scene.SeverityWarning, Code: "solid-open", File: hostile, Message: hostile},
	}}, nil, 0), true)

	data, err := report.junit()
	if err != nil {
		t.Fatal(err)
	}
	var suites junitSuites
	if err := xml.Unmarshal(data, &suites); err != nil {
		t.Fatal(err)
	}
	c := suites.Suite.Cases[0]
	for _, text := range []string{c.Name, c.Failure.Message, c.Failure.Text, c.Output} {
		if !strings.HasPrefix(text, markup) {
			t.Errorf("got %q, want it to start with %q", text, markup)
		}
	}

	var text strings.Builder
	if err := writeJSON(&text, &report); err != nil || !json.Valid([]byte(text.String())) {
		t.Fatalf("%v: %s", err, &text)
	}
	if err := report.Files[0].print(&text); err != nil {
		t.Fatal(err)
	}
	if all := text.String() + string(data); strings.ContainsAny(all, "\x00\x1b\u202e\u009b") {
		t.Errorf("control characters got through: %q", all)
	}
}
