package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/progress"
)

func newInfoCommand() *cobra.Command {
	var load loadFlags
	var asJSON, withFaces bool
	cmd := &cobra.Command{
		Use:   "info FILE",
		Short: "Print a file's parts, size, mass, colours, views and properties",
		Long: `Print a file's parts, size, area, volume, mass, colours and views, and then each
part's material, surface conditions and default tolerances.
A FILE of - is standard input.

Properties keep the file's units; other lengths are millimetres. The totals are
of all that is visible, with every instance counted. Areas are measured on the
mesh, so they come closer to the exact figure with --quality fine.`,
		Example: `  stepshade info part.step
  stepshade info part.step --json | jq .bounds
  stepshade info part.step --json --faces | jq .face_areas`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) != 1 {
				return fmt.Errorf("info takes one FILE, but got %d (see '%s --help')", len(args), cmd.CommandPath())
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := load.scene(cmd, args)
			if err != nil {
				return err
			}
			printWarnings(cmd, s.Findings)
			progress.Begin(cmd.Context(), progress.Writing)
			report := newInfoReport(s, withFaces)
			if asJSON {
				return writeJSON(cmd.OutOrStdout(), report)
			}
			_, err = io.WriteString(cmd.OutOrStdout(), report.sheet())
			return err
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON instead of a data sheet")
	cmd.Flags().BoolVar(&withFaces, "faces", false, "also give the area of each face, by instance number")
	load.add(cmd.Flags())
	return cmd
}
