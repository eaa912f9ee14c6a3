// Package filedialog asks for a STEP file through the desktop's own dialog, which is another program.
package filedialog

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// ErrNone means that the desktop has no dialog to offer.
var ErrNone = errors.New("there is no file dialog here: install zenity or kdialog")

const patterns = "*.step *.stp *.stpz *.p21 *.gz *.STEP *.STP *.stpZ"

// dialogs lists commands that print the chosen path. A folder's name never goes into a script.
func dialogs(folder string) [][]string {
	switch runtime.GOOS {
	case "darwin":
		return [][]string{{"osascript", "-e", "POSIX path of (choose file)"}}
	case "windows":
		return [][]string{{"powershell", "-NoProfile", "-Command", `Add-Type -AssemblyName System.Windows.Forms
			[Console]::OutputEncoding = [Text.Encoding]::UTF8
			$d = New-Object Windows.Forms.OpenFileDialog -Property @{Filter = 'STEP files|*.step;*.stp;*.stpz;*.p21|All files|*.*'}
			if ($d.ShowDialog() -eq 'OK') { $d.FileName }`}}
	}
	return [][]string{
		{"zenity", "--file-selection", "--title=Open a STEP file", "--filename=" + folder + "/", "--file-filter=STEP files | " + patterns, "--file-filter=All files | *"},
		{"kdialog", "--getopenfilename", folder, "STEP files (" + patterns + ")"},
	}
}

// Open waits for the user to choose a file, starting in a folder. It returns "" if they cancel.
func Open(ctx context.Context, folder string) (string, error) {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return "", err
	}
	for _, command := range dialogs(folder) {
		if _, err := exec.LookPath(command[0]); err != nil {
			continue
		}
		path, err := exec.CommandContext(ctx, command[0], command[1:]...).Output()
		const cancelled = 1
		if exit, ran := errors.AsType[*exec.ExitError](err); ran && exit.ExitCode() == cancelled {
			return "", nil
		} else if err != nil {
			return "", fmt.Errorf("the file dialog, %s, failed: %w", command[0], err)
		}
		return strings.TrimRight(string(path), "\r\n"), nil
	}
	return "", ErrNone
}
