//go:build !nowindow && linux

package main

import (
	"bufio"
	"context"
	"fmt"
	"image"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"
)

// patience is far more than any step takes on a busy machine.
const patience = 90 * time.Second

var windowSize = image.Pt(800, 600)

// startDisplay starts an X server for one test. It has no window manager, so a window opens at its corner.
func startDisplay(t *testing.T) (display string, stop func()) {
	t.Helper()
	number, write, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer number.Close()
	server := exec.Command("Xvfb", "-displayfd", "3", "-nolisten", "tcp", "-noreset", "-screen", "0", fmt.Sprintf("%dx%dx24", windowSize.X, windowSize.Y))
	server.ExtraFiles = []*os.File{write}
	err = server.Start()
	if write.Close(); err != nil {
		t.Fatalf("%v: run scripts/packages --tests", err)
	}
	stop = sync.OnceFunc(func() {
		_ = server.Process.Signal(syscall.SIGTERM) // so that it removes its socket
		_ = server.Wait()
	})
	t.Cleanup(stop)
	_ = number.SetReadDeadline(time.Now().Add(patience))
	line, err := bufio.NewReader(number).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb gave no display: %v", err)
	}
	return ":" + strings.TrimSpace(line), stop
}

// desktop works the program as a user does, and learns its state from the clipboard.
type desktop struct {
	*testing.T
	display, folder string
	ended           chan struct{}
	exit            error
	holdsCommand    bool // the clipboard does, rather than the inspector's text
}

// openWindow shows a file of a folder, and waits until it has loaded.
func openWindow(t *testing.T, folder, file string) *desktop {
	t.Helper()
	d := &desktop{T: t, folder: folder, ended: make(chan struct{})}
	d.display, _ = startDisplay(t)
	program := d.program(t.Context(), "stepshade", file, "--size", fmt.Sprintf("%dx%d", windowSize.X, windowSize.Y))
	program.Stderr = t.Output()
	if err := program.Start(); err != nil {
		t.Fatal(err)
	}
	go func() { d.exit = program.Wait(); close(d.ended) }()
	t.Cleanup(func() { <-d.ended })

	d.await("a window titled with the file's name", func() bool {
		_, err := d.output("xdotool", "search", "--onlyvisible", "--name", "^"+file+" - stepshade$")
		return err == nil
	})
	d.do("mousemove 500 300")
	d.await("the model", func() bool {
		d.do("key ctrl+c")
		_, d.holdsCommand = d.clipboard()
		return d.holdsCommand
	})
	return d
}

func (d *desktop) program(ctx context.Context, name string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Dir, cmd.Env = d.folder, append(os.Environ(), "DISPLAY="+d.display, "XAUTHORITY="+os.DevNull)
	return cmd
}

func (d *desktop) output(name string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(d.Context(), patience)
	defer cancel()
	out, err := d.program(ctx, name, args...).CombinedOutput()
	return string(out), err
}

// do runs a chain of xdotool's commands.
func (d *desktop) do(chain string) {
	d.Helper()
	if out, err := d.output("xdotool", strings.Fields(chain)...); err != nil {
		d.Fatalf("xdotool %s: %v: %s", chain, err, out)
	}
}

func moveTo(at image.Point) string { return fmt.Sprintf(" mousemove %d %d ", at.X, at.Y) }

func (d *desktop) click(at image.Point) { d.do(moveTo(at) + "click 1") }

func (d *desktop) drag(from, by image.Point) {
	d.do(moveTo(from) + "mousedown 1" + moveTo(from.Add(by)) + "mouseup 1")
}

func (d *desktop) await(what string, done func() bool) {
	d.Helper()
	for deadline := time.Now().Add(patience); !done(); {
		select {
		case <-d.ended:
			d.Fatalf("the program ended (%v) before there was %s", d.exit, what)
		case <-time.After(20 * time.Millisecond):
		}
		if time.Now().After(deadline) {
			d.Fatalf("gave up waiting for %s", what)
		}
	}
}

// clipboard is empty until something has been copied.
func (d *desktop) clipboard() (text string, isCommand bool) {
	text, err := d.output("xclip", "-out", "-selection", "clipboard")
	if err != nil {
		return "", false
	}
	return text, strings.HasPrefix(text, "stepshade render ")
}

// copied copies the two kinds of text by turns, so that an old text is never taken for the new one.
func (d *desktop) copied(command bool) (text string) {
	d.Helper()
	if command == d.holdsCommand {
		d.copied(!command)
	}
	d.do(map[bool]string{true: "key ctrl+c", false: "key ctrl+shift+c"}[command])
	d.await("a new text on the clipboard", func() bool {
		var isCommand bool
		text, isCommand = d.clipboard()
		return text != "" && isCommand == command
	})
	d.holdsCommand = command
	return text
}

func (d *desktop) command() string { return d.copied(true) }

func (d *desktop) inspector() string { return d.copied(false) }

// flagOf returns the value of a flag in a command, or "".
func flagOf(command, name string) string {
	_, rest, _ := strings.Cut(command, " "+name+" ")
	value, _, _ := strings.Cut(rest, " ")
	return value
}
