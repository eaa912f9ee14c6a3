package main

import (
	"fmt"
	"io"
	"time"

	"github.com/stepshade/stepshade/internal/check"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

// checkReport is the output of check --json. Its keys are promised for good.
type checkReport struct {
	Summary checkSummary  `json:"summary"`
	Files   []checkedFile `json:"files"`

	firstErr error
}

type checkSummary struct {
	Files    int `json:"files"`
	Passed   int `json:"passed"`
	Failed   int `json:"failed"`
	Errors   int `json:"errors"`
	Warnings int `json:"warnings"`
}

type checkedFile struct {
	File       string          `json:"file"`
	Passed     bool            `json:"passed"`
	Errors     int             `json:"errors"`
	Warnings   int             `json:"warnings"`
	Validation checkValidation `json:"validation"`
	Findings   []infoFinding   `json:"findings"`

	shown []scene.Finding // the first few of each code
	err   error           // why it could not be read
	took  time.Duration
}

type checkValidation struct {
	Compared int `json:"compared"`
	Agreed   int `json:"agreed"`
}

func newCheckedFile(name string, result check.Result, err error, took time.Duration) checkedFile {
	file := checkedFile{
		File: name, Validation: checkValidation{result.Compared, result.Agreed}, Findings: listFindings(result.Findings),
		shown: summarize(result.Findings, "--json"), err: err, took: took,
	}
	for _, f := range result.Findings {
		if f.Severity == scene.SeverityError {
			file.Errors++
		} else {
			file.Warnings++
		}
	}
	file.Passed = file.Errors == 0
	return file
}

func (f checkedFile) print(w io.Writer) error {
	for _, finding := range f.shown {
		if _, err := fmt.Fprintln(w, finding); err != nil {
			return err
		}
	}
	return nil
}

// add counts a file. A run that only prints text keeps none, however many there are.
func (r *checkReport) add(file checkedFile, keep bool) {
	s := &r.Summary
	s.Files, s.Errors, s.Warnings = s.Files+1, s.Errors+file.Errors, s.Warnings+file.Warnings
	if file.Passed {
		s.Passed++
	} else {
		s.Failed++
	}
	if r.firstErr == nil {
		r.firstErr = file.err
	}
	if keep {
		r.Files = append(r.Files, file)
	}
}

func (s checkSummary) String() string {
	verdict := fmt.Sprintf("%s checked: %d passed, %d failed", words.Count(s.Files, "file"), s.Passed, s.Failed)
	switch {
	case s.Files == 1 && s.Failed == 0:
		verdict = "1 file passed"
	case s.Files == 1:
		verdict = "1 file failed"
	}
	return fmt.Sprintf("%s, with %s and %s", verdict, words.Count(s.Errors, "error"), words.Count(s.Warnings, "warning"))
}
