package main

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/stepshade/stepshade/internal/batch"
	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/check"
)

// addCompletions tells the shells what each command's arguments and flags take.
func addCompletions(root *cobra.Command) {
	root.ValidArgsFunction = completeFirst
	for _, cmd := range append(root.Commands(), root) {
		if cmd.ValidArgsFunction == nil {
			cmd.ValidArgsFunction = completeFiles
		}
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			if flag.NoOptDefVal == "" {
				_ = cmd.RegisterFlagCompletionFunc(flag.Name, completeFlag(flag.Name)) // the flag exists, and has none yet
			}
		})
	}
}

func completeFiles(cmd *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	if most, limited := map[string]int{"doctor": 0, "info": 1, "tolerance": 1, "diff": 2}[cmd.Name()]; limited && len(args) >= most {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	return strings.Fields("step stp p21 stpz step.gz stp.gz STEP STP P21 STPZ stpZ"), cobra.ShellCompDirectiveFilterFileExt
}

// completeFirst lists files itself while the word may be a command, since a shell cannot both filter files and offer words.
func completeFirst(root *cobra.Command, args []string, typed string) (names []string, _ cobra.ShellCompDirective) {
	begun := func(cmd *cobra.Command) bool { return !cmd.Hidden && strings.HasPrefix(cmd.Name(), typed) }
	if len(args) > 0 || root.Flags().NFlag() > 0 || !slices.ContainsFunc(root.Commands(), begun) {
		return completeFiles(root, args, typed)
	}
	entries, _ := os.ReadDir(".") // the commands are still worth offering
	for _, entry := range entries {
		switch name := entry.Name(); {
		case !strings.HasPrefix(name, typed) || name[0] == '.':
		case entry.IsDir():
			names = append(names, name+"/")
		case batch.IsSTEP(name):
			names = append(names, name)
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

func completeFlag(name string) cobra.CompletionFunc {
	return func(cmd *cobra.Command, _ []string, typed string) (offers []string, _ cobra.ShellCompDirective) {
		if slices.Contains([]string{"output", "reference", "junit", "files-from"}, name) {
			return nil, cobra.ShellCompDirectiveDefault
		}
		words, isList := flagWords(cmd.Name(), name)
		before := ""
		if isList {
			before = typed[:strings.LastIndex(typed, ",")+1]
		}
		for word := range strings.SplitSeq(words, ", ") {
			if word != "" && strings.HasPrefix(before+word, typed) {
				offers = append(offers, before+word)
			}
		}
		return offers, cobra.ShellCompDirectiveNoFileComp
	}
}

// flagWords returns the words that a flag takes, joined as in help, and whether it takes several with commas between.
func flagWords(command, flag string) (words string, isList bool) {
	views := strings.Join(camera.Names, ", ")
	switch flag {
	case "show", "hide":
		return layers.names(), true
	case "ignore", "error":
		for _, kind := range check.Catalogue() {
			words += kind.Code + ", "
		}
		return words + "warnings", true
	case "view":
		if command == "render" {
			return views + ", all", false
		}
	case "up":
		if command == "render" || command == "diff" {
			return "x, y, z", false
		}
	}
	return map[string]string{
		"view": views, "up": "y, z", "section": "x, y, z, +x, +y, +z, -x, -y, -z", "background": "none",
		"mode": modes.names(), "color-by": colorings.names(), "quality": qualities.names(), "sample": samples.names(),
		"encoding": "utf-8, windows-1251, windows-1252, gbk, shift-jis",
	}[flag], false
}
