package viewer

import (
	"errors"
	"fmt"
	"image"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/atomicfile"
	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/fastpng"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/words"
)

// stem is the file's name without its folder or its extension.
func (d *document) stem() string {
	if d.path == "-" {
		return "stdin"
	}
	name := filepath.Base(d.scene.Name)
	return strings.TrimSuffix(name, filepath.Ext(name))
}

// saveScreenshot writes the picture, without the panels or the selection, under a name that is not taken.
func (v *Viewer) saveScreenshot() {
	path, err := v.writeScreenshot(".")
	if home, homeErr := os.UserHomeDir(); errors.Is(err, fs.ErrPermission) && homeErr == nil {
		path, err = v.writeScreenshot(home)
	}
	if err != nil {
		v.problem = "The screenshot was not saved: " + err.Error()
		return
	}
	v.say("Saved " + path)
}

// sharedSize returns that of a screenshot, which is wider than the viewport by any legend, and of the model's part of it.
func (v *Viewer) sharedSize() (whole, model image.Point) {
	port := v.viewport().Size()
	for whole, model = port, port; v.doc.legend != nil; whole.X += port.X - model.X {
		if model = v.doc.legend.Room(whole); model.X >= port.X {
			break
		}
	}
	return whole, model
}

func (v *Viewer) writeScreenshot(folder string) (path string, err error) {
	whole, model := v.sharedSize()
	frame := v.compose(model)
	for i := range frame.Panels {
		frame.Panels[i].Selection = nil
	}
	img, err := v.screen.Image(v.ctx, frame)
	if err != nil {
		return "", err
	}
	if legend := v.doc.legend; legend != nil {
		img = legend.Beside(img, whole)
	}
	png, err := fastpng.Encode(img)
	for n := 1; err == nil; n++ {
		if path, err = filepath.Abs(filepath.Join(folder, fmt.Sprintf("%s-%d.png", v.doc.stem(), n))); err != nil {
			break
		}
		if _, absent := os.Lstat(path); absent != nil {
			return path, atomicfile.Write(path, png)
		}
	}
	return "", err
}

func (v *Viewer) copyCommand() {
	v.config.SetClipboard(quoted(v.renderCommand()))
	if v.doc.subject().Area != nil && len(v.doc.cameras) > 0 {
		v.say("Copied the render command. It draws the area with the file's own cameras.")
	} else {
		v.say("Copied the render command.")
	}
}

func (v *Viewer) copySheet() {
	s := v.inspect()
	v.config.SetClipboard(s.String())
	v.say("Copied.")
}

var layerFlags = []struct {
	layer engine.Layers
	flag  string
}{{engine.Edges, "edges"}, {engine.Silhouettes, "silhouettes"}, {engine.Isolines, "isolines"}, {engine.Notes, "pmi"}}

// renderCommand returns the arguments that draw what the viewport shows.
func (v *Viewer) renderCommand() []string {
	d := v.doc
	size, _ := v.sharedSize()
	args := []string{"stepshade", "render"}
	if absolute, err := filepath.Abs(d.path); isFile(d.path) && err == nil {
		args = append(args, absolute)
	} else if d.path != "" {
		args = append(args, d.path)
	}
	args = slices.Concat(args, v.config.LoadFlags(d.path), []string{"-o", d.stem() + ".png", "--size", fmt.Sprintf("%dx%d", size.X, size.Y)}, v.cameraFlags())
	if v.mode != compose.Shaded {
		args = append(args, "--mode", modes[v.mode].flag)
	}
	for _, l := range layerFlags {
		if v.hide&l.layer != 0 {
			args = append(args, "--hide", l.flag)
		} else if v.show&l.layer != 0 {
			args = append(args, "--show", l.flag)
		}
	}
	if d.section != nil {
		side := "+"
		if d.section.keep > 0 {
			side = "-"
		}
		args = append(args, "--section="+side+"xyz"[d.section.axis:][:1]+"="+words.Decimals(d.section.at, 6))
	}
	if d.subject().Area != nil {
		return args
	}
	if v.colorBy != byStyle {
		args = append(args, "--color-by", strings.ToLower(colorings[v.colorBy].label))
	}
	if d.explosion > 0 {
		args = append(args, "--explode", words.Decimals(d.explosion, 2))
	}
	only, without := d.tree.Describe(d.hidden)
	for _, path := range only {
		args = append(args, "--only-part", path)
	}
	for _, path := range without {
		args = append(args, "--hide-part", path)
	}
	return args
}

func (v *Viewer) cameraFlags() (args []string) {
	subject := v.doc.subject()
	s, exists := v.sight(0)
	if _, moved := v.doc.cameras[0]; !moved || !exists || subject.Area != nil {
		args = []string{"--view", v.doc.view}
		if subject.Standard != "" && v.yUp {
			args = append(args, "--up", "y")
		}
		if subject.Standard != "" && v.perspective {
			args = append(args, "--fov", words.Decimals(fieldOfView, 0))
		}
		return args
	}
	if subject.View != nil {
		args = []string{"--view", v.doc.view}
	}
	c, up := s.Camera, geom.FromArray(s.Camera.Up)
	// Enough places to aim within a small part of a pixel.
	places := int(geom.Clamp(6-math.Log10(min(up.Len(), camera.ShotOf(c).Toward.Len())), 0, 15))
	args = append(args, "--eye", coordinates(geom.FromArray(c.Eye), ",", places),
		"--target", coordinates(camera.Middle(c), ",", places), "--up", coordinates(up.Unit(), ",", 5))
	if c.Perspective {
		return append(args, "--fov", words.Decimals(camera.FieldOfView(c)*180/math.Pi, 4))
	}
	return append(args, "--ortho", words.Decimals(up.Len(), places))
}

var plainWord = regexp.MustCompile(`^[\w@%+=:,./-]+$`)

// quoted joins arguments for a POSIX shell. A name from a file must stay one word, whatever it holds.
func quoted(args []string) string {
	for i, arg := range args {
		if !plainWord.MatchString(arg) {
			args[i] = "'" + strings.ReplaceAll(diag.Printable(arg), "'", `'\''`) + "'"
		}
	}
	return strings.Join(args, " ")
}
