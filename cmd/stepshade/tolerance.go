package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

func newToleranceCommand() *cobra.Command {
	load := loadFlags{quality: scene.QualityDraft} // the meshes are not used
	var class, part string
	cmd := &cobra.Command{
		Use:   "tolerance FILE SIZE",
		Short: "Look up the default tolerance of a size",
		Long: `Look up the default tolerance of a size in a file's tolerance tables (ISO 10303-1052).

The first line is the answer; the rest say where it came from. SIZE is a length or an
angle, such as 20, 20mm, "30,5 mm", 2in, 45deg or 45°. A bare number is millimetres.
It exits 1 if no cell applies, and says which sizes the tables cover.`,
		Example: `  stepshade tolerance part.step 20mm
  stepshade tolerance part.step 45deg --class m
  stepshade tolerance assembly.step 2in --part Shaft`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) != 2 && len(args) != 3 { // a unit may stand apart from its number
				return fmt.Errorf("tolerance takes a FILE and a SIZE (see '%s --help')", cmd.CommandPath())
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			size, err := property.ParseSize(strings.Join(args[1:], " "))
			if err != nil {
				return err
			}
			s, err := load.scene(cmd, args[:1])
			if err != nil {
				return err
			}
			answer, err := lookUpTolerance(s, size, class, part)
			if err == nil {
				_, err = io.WriteString(cmd.OutOrStdout(), answer)
			}
			printWarnings(cmd, s.Findings)
			return err
		},
	}
	cmd.Flags().StringVar(&class, "class", "", "the `NAME` of a tolerance class, in place of the one in force")
	cmd.Flags().StringVar(&part, "part", "", "the `NAME` of the part whose tables to use (default: the first that has any)")
	load.addEncoding(cmd.Flags())
	return cmd
}

func lookUpTolerance(s *scene.Scene, size property.Size, class, name string) (string, error) {
	parts := slices.Clone(s.Parts)
	if name != "" {
		if parts = slices.DeleteFunc(parts, func(p *scene.Part) bool { return !strings.EqualFold(p.Name, name) && p.Number != name }); len(parts) == 0 {
			return "", errors.New("there is no part " + name)
		}
	}
	if parts = slices.DeleteFunc(parts, func(p *scene.Part) bool { return p.Tolerances == nil }); len(parts) == 0 {
		return "", verdictError("there are no default tolerance tables")
	}
	table, cell, err := parts[0].Tolerances.Find(size, class)
	if err != nil {
		return "", verdictError("no default tolerance applies: " + err.Error())
	}
	lines := []string{
		cell.String(),
		"Part   " + parts[0].Name,
		fmt.Sprintf("Table  %s (#%d)", table.Name, table.ID),
		"Class  " + cell.Class,
		strings.TrimSpace(fmt.Sprintf("Cell   %s (#%d) %s", table.Sizes(cell), cell.ID, cell.Description)),
	}
	for j := range parts[0].Tolerances.Tables {
		if other := &parts[0].Tolerances.Tables[j]; other != table && other.Angular == size.Angular {
			if also, err := other.Find(size, class); err == nil {
				lines = append(lines, fmt.Sprintf("Also   %v for %s", also, other.Name))
			}
		}
	}
	if len(parts) > 1 {
		lines = append(lines, fmt.Sprintf("%d parts have tables of their own; choose one with --part.", len(parts)))
	}
	var out strings.Builder
	for _, line := range lines {
		out.WriteString(diag.Printable(line) + "\n")
	}
	return out.String(), nil
}
