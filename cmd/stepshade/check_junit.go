package main

import (
	"encoding/xml"
	"fmt"
	"strings"
	"time"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitTotals
	Suite junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	junitTotals
	Cases []junitCase `xml:"testcase"`
}

type junitTotals struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Time     string `xml:"time,attr"`
}

// junitCase is one file. Its errors are the failure, and its warnings the output.
type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	File    string        `xml:"file,attr"`
	Time    string        `xml:"time,attr"`
	Failure *junitProblem `xml:"failure"`
	Error   *junitProblem `xml:"error"` // for a file that could not be read
	Output  string        `xml:"system-out,omitempty"`
}

type junitProblem struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr"`
	Text    string `xml:",chardata"`
}

// junit relies on encoding/xml to replace the characters that XML forbids.
func (r *checkReport) junit() ([]byte, error) {
	suite := junitSuite{junitTotals: junitTotals{Name: "stepshade check", Tests: len(r.Files)}}
	var took time.Duration
	for _, file := range r.Files {
		c := newJUnitCase(file)
		if c.Failure != nil {
			suite.Failures++
		}
		if c.Error != nil {
			suite.Errors++
		}
		suite.Cases, took = append(suite.Cases, c), took+file.took
	}
	suite.Time = junitSeconds(took)
	data, err := xml.MarshalIndent(junitSuites{junitTotals: suite.junitTotals, Suite: suite}, "", "  ")
	return fmt.Appendf(nil, "%s%s\n", xml.Header, data), err
}

func newJUnitCase(file checkedFile) junitCase {
	name := diag.Printable(file.File)
	c := junitCase{Name: name, Class: "stepshade.check", File: name, Time: junitSeconds(file.took)}
	var problem *junitProblem
	var errors, warnings strings.Builder
	for _, f := range file.shown {
		if f.Severity != scene.SeverityError {
			fmt.Fprintln(&warnings, f)
			continue
		}
		if fmt.Fprintln(&errors, f); problem == nil {
			problem = &junitProblem{Message: diag.Printable(f.Message), Type: f.Code}
		}
	}
	if c.Output = warnings.String(); problem == nil {
		return c
	}
	if problem.Text = errors.String(); file.Errors > 1 {
		problem.Message += " (and " + words.Count(file.Errors-1, "more error") + ")"
	}
	if file.err != nil {
		c.Error = problem
	} else {
		c.Failure = problem
	}
	return c
}

func junitSeconds(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }
