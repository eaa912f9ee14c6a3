package main

import (
	"math"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

// The colours.
const (
	night     g.RGB = 0x0e131b
	paper     g.RGB = 0xfcfcfa
	blueprint g.RGB = 0x17457c
	ink       g.RGB = 0x1c2430
	bronze    g.RGB = 0xe8a548
	orange    g.RGB = 0xe8590c
	white     g.RGB = 0xffffff
)

// lit stands the propeller on a plinth, under a glass cover and a spot light.
func lit(f *g.File, p propeller) g.Ref {
	const level, radius = shaftEnd - 0.05, 110
	plinth := f.Revolve(g.World, g.Path(g.P(0, level-12), g.P(radius+10, level-12), g.P(radius+10, level).Round(4), g.P(0, level)))
	glass := f.Sheet(f.Turn(g.World, g.Path(g.P(radius, level+0.05), g.P(radius, 0).Arc(math.Pi/2), g.P(radius-62, 62), g.P(0, 62))).Faces...)
	stand, cover := f.Part("Plinth", plinth.Ref), f.Product("Cover", "MANIFOLD_SURFACE_SHAPE_REPRESENTATION", glass)
	f.Assembly("Display", p.part.At(g.World), stand.At(g.World), cover.At(g.World))

	c := camera("Lit", g.V(0, 0, -17), -60, 32, 208)
	c.Central = true
	spot := g.V(-70, -60, 260)
	c.Lights = []g.Ref{
		f.AmbientLight(0x4a505c),
		f.Lamp(g.Lamp{Color: 0xfff3de, At: spot, Along: g.V(6, -8, level).Sub(spot), Constant: 0.8, Concentration: 9, Spread: 0.36}),
		f.DirectionalLight(0x30507c, g.V(-0.5, -1, -0.45)),
		f.Lamp(g.Lamp{Color: 0x6a5c4c, At: g.V(260, -200, 90), Constant: 1}),
	}
	shade := func(item g.Ref, color g.RGB, properties ...g.Ref) g.Ref {
		return f.Styled(item, f.BothSides(f.Rendering(g.NormalShading, color, properties...)))
	}
	return f.CameraImage(c, viewport, f.Show(p.part), f.Show(stand), f.Show(cover),
		shade(p.Ref, bronze, f.Glossy(0.6, 0.7, 0.6, 22, 0xfff0d0)),
		shade(plinth.Ref, 0x46566c, f.Glossy(0.7, 0.85, 0.2, 30, white)),
		f.Styled(glass, f.BothSides(f.Silhouette(f.Pen(0x6f93b8, 0.2)),
			f.Rendering(g.NormalShading, 0x9cd0ff, f.Glossy(1, 0.25, 1, 90, white), f.Transparent(0.88)))))
}

// hiddenLine fills no face, but the camera has the faces hide what is behind them.
func hiddenLine(f *g.File, p propeller) g.Ref {
	return f.CameraImage(camera("Hidden line", g.V(0, 0, 3), -60, 38, 170), viewport, f.Show(p.part),
		f.Styled(p.Ref, f.BothSides(f.Boundary(f.Pen(ink, 0.25)), f.Silhouette(f.Pen(ink, 0.35)))))
}

// parameterLines comes close to one blade, which shows its control grid.
func parameterLines(f *g.File, p propeller) g.Ref {
	const chosen = 4
	outline, faint, blue := f.Pen(ink, 0.25), f.Pen(0x9db4cc, 0.15), f.Pen(0x1c6fc4, 0.18)
	style := func(item g.Ref, fill g.RGB, more ...g.Ref) g.Ref {
		return f.Styled(item, f.BothSides(append(more, f.FillArea(fill), f.Boundary(outline), f.Silhouette(outline))...))
	}
	items := []g.Ref{f.Show(p.part), style(p.Ref, white), style(p.spinner, white, f.ParameterLines(faint, 16, 6))}
	for i, back := range p.backs {
		if i == chosen {
			items = append(items, style(back, 0xe3f0fc, f.ParameterLines(blue, 15, 11), f.ControlGrid(f.Pen(orange, 0.3))))
		} else {
			items = append(items, style(back, white, f.ParameterLines(faint, 15, 11)))
		}
	}
	return f.CameraImage(camera("Parameter lines", g.V(36, -16, 8), -100, 52, 104), viewport, items...)
}

// silhouette draws nothing but the curves where the faces turn away from the eye.
func silhouette(f *g.File, p propeller) g.Ref {
	c := camera("Silhouette", g.V(0, 0, 2), -42, 56, 196)
	c.Central = true
	return f.CameraImage(c, viewport, f.Show(p.part), f.Styled(p.Ref, f.BothSides(f.Silhouette(f.Pen(white, 0.45)))))
}
