package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/stepshade/stepshade/internal/atomicfile"
)

// newManualCommand writes a man page for each command, for scripts/package. cobra/doc would link
// Markdown and YAML libraries into the program, and would read the help texts as Markdown.
func newManualCommand() *cobra.Command {
	return &cobra.Command{
		Use: "__manual DIR DATE", Hidden: true, Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			for _, page := range append(manualCommands(cmd.Root()), cmd.Root()) {
				if err := atomicfile.WriteAll(filepath.Join(args[0], pageName(page)+".1"), []byte(manPage(page, args[1]))); err != nil {
					return err
				}
			}
			return nil
		},
	}
}

func manualCommands(parent *cobra.Command) (commands []*cobra.Command) {
	for _, cmd := range parent.Commands() {
		if cmd.IsAvailableCommand() && cmd.Runnable() {
			commands = append(commands, cmd)
		}
	}
	return commands
}

func pageName(cmd *cobra.Command) string { return strings.ReplaceAll(cmd.CommandPath(), " ", "-") }

func manPage(cmd *cobra.Command, date string) string {
	cmd.InitDefaultHelpFlag()
	cmd.InitDefaultVersionFlag()
	var b strings.Builder
	fmt.Fprintf(&b, ".TH %s 1 %q stepshade \"User Commands\"\n.nh\n.ad l\n", strings.ToUpper(pageName(cmd)), date)
	fmt.Fprintf(&b, ".SH NAME\n%s \\- %s\n.SH SYNOPSIS\n%s\n", roff(pageName(cmd)), roff(cmd.Short), roff(cmd.UseLine()))
	b.WriteString(".SH DESCRIPTION\n")
	for paragraph := range strings.SplitSeq(cmd.Long, "\n\n") {
		if strings.HasPrefix(paragraph, " ") || strings.Contains(paragraph, "\n ") { // laid out by hand
			fmt.Fprintf(&b, ".PP\n.nf\n%s\n.fi\n", roff(paragraph))
		} else {
			fmt.Fprintf(&b, ".PP\n%s\n", roff(paragraph))
		}
	}
	if !cmd.HasParent() {
		b.WriteString(".SH COMMANDS\n")
		for _, sub := range manualCommands(cmd) {
			fmt.Fprintf(&b, ".TP\n.BR %s (1)\n%s\n", roff(pageName(sub)), roff(sub.Short))
		}
	}
	b.WriteString(".SH OPTIONS\n")
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if flag.Hidden {
			return
		}
		names := "--" + flag.Name
		if flag.Shorthand != "" {
			names = "-" + flag.Shorthand + ", " + names
		}
		value, usage := pflag.UnquoteUsage(flag)
		fmt.Fprintf(&b, ".TP\n\\fB%s\\fR \\fI%s\\fR\n%s\n", roff(names), roff(value), roff(usage))
	})
	if cmd.Example != "" {
		b.WriteString(".SH EXAMPLES\n")
		for line := range strings.Lines(cmd.Example) {
			fmt.Fprintf(&b, ".HP 4\n%s\n", roff(strings.TrimSpace(line)))
		}
	}
	if cmd.HasParent() {
		b.WriteString(".SH SEE ALSO\n.BR stepshade (1)\n")
	}
	return b.String()
}

// roff escapes text, so that it is shown as it is and can be pasted into a shell.
func roff(text string) string {
	text = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "`", `\(ga`, "\n.", "\n\\&.").Replace("\n" + text)
	return text[1:]
}
