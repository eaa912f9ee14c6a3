package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/batch"
	"github.com/stepshade/stepshade/internal/charset"
	"github.com/stepshade/stepshade/internal/check"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/scene"
)

type checkFlags struct {
	load              loadFlags
	batch             batchFlags
	policy            check.Policy
	asJSON, listCodes bool
	junit             string
}

func newCheckCommand() *cobra.Command {
	f := checkFlags{policy: check.Policy{Ignore: check.Codes{}, Error: check.Codes{}}}
	cmd := &cobra.Command{
		Use:   "check FILE|DIR...",
		Short: "Say whether files are sound, for CI",
		Long: `Say whether files are sound. Errors are damage, faces that fail and broken rules
of the standards. Warnings are what a person who opened the file would notice.

It exits 1 if any file has an error, and 2 if the only file cannot be read.`,
		Example: `  stepshade check part.step
  stepshade check exports/ --junit report.xml
  stepshade check part.step --error warnings --ignore faces-unstyled
  git ls-files -z '*.step' | stepshade check --files-from - --json`,
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.asJSON, "json", false, "print every finding as JSON")
	flags.StringVar(&f.junit, "junit", "", "also write a JUnit report to `OUT.xml`; - prints it in place of the text")
	flags.Func("ignore", "leave out the findings with these `CODES`, separated by commas", f.policy.Ignore.Add)
	flags.Func("error", "make errors of the warnings with these `CODES`; \"warnings\" stands for all", f.policy.Error.Add)
	flags.BoolVar(&f.listCodes, "codes", false, "list every finding code, and check nothing")
	f.batch.add(flags)
	f.load.add(flags)
	return cmd
}

func (f *checkFlags) run(cmd *cobra.Command, args []string) error {
	switch {
	case f.listCodes && len(args) > 0:
		return errors.New("--codes lists the codes, and takes no file")
	case f.listCodes:
		return listCodes(cmd)
	case len(args) == 0 && f.batch.filesFrom == "":
		return errors.New("give a file or a folder to check (see 'stepshade check --help')")
	case f.asJSON && f.junit == standardStream:
		return errors.New("--json and --junit - both want standard output; give --junit a file's name")
	}
	inputs, err := f.batch.inputs(cmd, args)
	if err == nil {
		err = checkReportPath(f.junit, inputs)
	}
	if err != nil {
		return err
	}
	// A bad flag would otherwise be reported as a fault of each file.
	if f.load.encoding != "" {
		if _, err := charset.Lookup(f.load.encoding); err != nil {
			return err
		}
	}

	start, report := time.Now(), checkReport{Files: []checkedFile{}}
	var errPrinting error
	alone := !f.batch.many(args) || len(inputs) == 1 && inputs[0].Err != nil
	err = runBatch(cmd, inputs, func(input batch.Input) checkedFile { return f.checkOne(cmd, input) }, func(_ batch.Input, file checkedFile) {
		if !f.asJSON && f.junit != standardStream && (!alone || file.err == nil) {
			errPrinting = cmp.Or(errPrinting, file.print(cmd.OutOrStdout()))
		}
		report.add(file, f.asJSON || f.junit != "")
	})
	if err := cmp.Or(err, errPrinting); err != nil {
		return err
	}
	if err := f.write(cmd, &report); err != nil {
		return err
	}
	summary := report.Summary.String()
	if !alone {
		summary += ", in " + elapsed(start)
	}
	switch {
	case alone && report.firstErr != nil:
		return report.firstErr
	case report.Summary.Failed > 0:
		return verdictError(summary)
	}
	cmd.PrintErrln("stepshade:", summary)
	return nil
}

func (f *checkFlags) checkOne(cmd *cobra.Command, input batch.Input) checkedFile {
	start, name, err := time.Now(), input.Path, input.Err
	if name == standardStream {
		name = "<stdin>"
	}
	var result check.Result
	if err == nil {
		result, err = check.Run(cmd.Context(), func(ctx context.Context) (*scene.Scene, error) {
			return f.load.input(ctx, cmd.InOrStdin(), input.Path)
		})
	}
	if err != nil {
		result.Findings = []scene.Finding{{
			Severity: scene.SeverityError, Code: string(check.CodeUnreadable), File: name, Lost: true,
			Message: strings.TrimPrefix(diag.Printable(err.Error()), diag.Printable(name)+": "),
		}}
	}
	result.Findings = f.policy.Apply(result.Findings)
	return newCheckedFile(name, result, err, time.Since(start))
}

func (f *checkFlags) write(cmd *cobra.Command, report *checkReport) error {
	if f.asJSON {
		if err := writeJSON(cmd.OutOrStdout(), report); err != nil {
			return err
		}
	}
	if f.junit == "" {
		return nil
	}
	data, err := report.junit()
	if err != nil {
		return err
	}
	return writeOutput(cmd, f.junit, data)
}

// checkReportPath finds the mistakes in a report's path before any time is spent on the files.
func checkReportPath(path string, inputs []batch.Input) error {
	if path == "" || path == standardStream {
		return nil
	}
	if batch.IsSTEP(filepath.Base(path)) { // as when a glob follows --junit
		return fmt.Errorf("cannot write %s: that is a STEP file's name; --junit wants the report's, such as report.xml", path)
	}
	paths := make([]string, len(inputs))
	for i, input := range inputs {
		paths[i] = input.Path
	}
	return checkDestination(path, paths)
}

func listCodes(cmd *cobra.Command) error {
	table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	previous := ""
	for _, kind := range check.Catalogue() {
		// Rules have long names, so each entity's are aligned by themselves.
		if entity, _, isRule := strings.Cut(kind.Code, "."); isRule && entity != previous {
			previous = entity
			fmt.Fprintln(table)
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", kind.Code, kind.Severity, kind.Meaning)
	}
	return table.Flush()
}
