package main

import (
	"math"
	"slices"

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
	plinth := f.Revolve(g.World, g.Path(g.P(0, level-9), g.P(radius+7, level-9), g.P(radius+7, level).Round(3), g.P(0, level)))
	wall := f.Turn(g.World, g.Path(g.P(radius, level+0.05), g.P(radius, 0).Arc(math.Pi/2), g.P(radius-62, 62), g.P(0, 62)))
	glass, rim := f.Sheet(wall.Faces...), f.Pen(0x7fa3c8, 0.22)
	stand, cover := f.Part("Plinth", plinth.Ref), f.Product("Cover", "MANIFOLD_SURFACE_SHAPE_REPRESENTATION", glass)
	f.Assembly("Display", p.part.At(g.World), stand.At(g.World), cover.At(g.World))

	c := camera("Lit", g.V(0, 0, -24), -60, 36, 228)
	c.Central = true
	spot := g.V(-60, -30, 210)
	c.Lights = []g.Ref{
		f.AmbientLight(0x585c68),
		f.Lamp(g.Lamp{Color: 0xfff3de, At: spot, Along: g.V(6, -4, level).Sub(spot), Constant: 0.56, Concentration: 12, Spread: 0.55}),
		f.DirectionalLight(0x28486c, g.V(-0.9, -0.6, -0.35)),
		f.Lamp(g.Lamp{Color: 0x766a5a, At: g.V(-120, -330, 130), Constant: 1}),
	}
	shade := func(item g.Ref, color g.RGB, properties ...g.Ref) g.Ref {
		return f.Styled(item, f.BothSides(f.Rendering(g.NormalShading, color, properties...)))
	}
	return f.CameraImage(c, viewport, f.Show(p.part), f.Show(stand), f.Show(cover),
		shade(p.Ref, bronze, f.Glossy(0.55, 0.52, 0.5, 26, 0xfff4d8)),
		shade(plinth.Ref, 0x3c4a60, f.Glossy(1, 0.62, 0.15, 30, white)),
		f.Styled(wall.Start[0].Ref, rim),
		f.Styled(glass, f.BothSides(f.Silhouette(rim),
			f.Rendering(g.NormalShading, 0x9cd0ff, f.Glossy(1, 0.5, 1, 60, white), f.Transparent(0.9)))))
}

// hiddenLine fills no face, but the camera has the faces hide what is behind them.
func hiddenLine(f *g.File, p propeller) g.Ref {
	return f.CameraImage(camera("Hidden line", g.V(0, 0, 7), -60, 44, 168), viewport, f.Show(p.part),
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
	return f.CameraImage(camera("Parameter lines", g.V(36, -18, 8), -100, 52, 108), viewport, items...)
}

// silhouette draws the curves where the faces turn away from the eye, over faint edges.
func silhouette(f *g.File, p propeller) g.Ref {
	c := camera("Silhouette", g.V(0, 0, -2), -42, 56, 190)
	c.Central = true
	fill, outline := f.FillArea(0x1f5595), f.Silhouette(f.Pen(white, 0.45))
	items := []g.Ref{f.Show(p.part), f.Styled(p.Ref, f.BothSides(fill, outline, f.Boundary(f.Pen(0x8fb6e2, 0.18))))}
	for _, face := range slices.Concat(p.backs, p.fronts) { // their edges would run along their silhouettes
		items = append(items, f.Styled(face, f.BothSides(fill, outline)))
	}
	return f.CameraImage(c, viewport, items...)
}
