package pixeltest

import (
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func TestEachSideHasItsOwnStyle(t *testing.T) {
	f := g.New()
	// The plane's normal is up, so same_sense alone says which side is seen.
	face := func(x, y float64, up g.Bool) g.Ref {
		loop := f.Polygon(g.V(x, y, 0), g.V(x+20, y, 0), g.V(x+20, y+20, 0), g.V(x, y+20, 0))
		if !up {
			loop = loop.Reversed()
		}
		return f.Face(f.Plane(g.World), up, loop)
	}
	up, down, bare := face(10, 10, true), face(40, 10, false), face(70, 10, false)
	positive, negative := f.Side("POSITIVE", f.FillArea(red)), f.Side("NEGATIVE", f.FillArea(green), glossy.rendering(f, g.NormalShading))
	p := shoot(t, f, litPlan(f, sun), faces(f, up, down, bare), f.Styled(up, positive, negative), f.Styled(down, positive, negative), f.Styled(bare, positive))
	p.want(20, 20, red) // a fill is unlit
	p.wantValue(50, 20, glossy.shade(g.Origin, g.Z, g.Z, sun))
	p.want(80, 20, white)
}

func TestTransparencyIsOrderedAtEachPixel(t *testing.T) {
	f := g.New()
	glass := func(face g.Ref, c g.RGB, share float64) g.Ref {
		return styled(f, face, f.Rendering(g.NormalShading, c, f.Ambient(1), f.Transparent(share)))
	}
	// The ramp passes through the level face at x = 50.
	level := tile(f, 10, 10, 90, 90, 0)
	ramp := f.Flat(g.V(-1, 0, 1), f.Polygon(g.V(20, 20, -30), g.V(80, 20, 30), g.V(80, 80, 30), g.V(20, 80, -30)))
	line := f.Polyline(g.V(0, 40, -50), g.V(100, 40, -50))
	c := plan(f.AmbientLight(white))
	c.HLHSR = g.True
	p := shoot(t, f, c, append(patch(f, black, 0, 60, 100, 70, -50), faces(f, level, ramp),
		glass(level, red, 0.4), glass(ramp, blue, 0.7), wires(f, line), f.Styled(line, f.Pen(green, 4)))...)
	underRed := func(behind g.Vec) g.Vec { return red.Channels().Lerp(behind, 0.4) }
	underBlue := func(behind g.Vec) g.Vec { return blue.Channels().Lerp(behind, 0.7) }
	for y, behind := range map[float64]g.RGB{30: white, 65: black, 40: green} {
		p.wantValue(15, y, underRed(behind.Channels()))
		p.wantValue(35, y, underRed(underBlue(behind.Channels())))
		p.wantValue(65, y, underBlue(underRed(behind.Channels())))
	}
}

func TestPrecedence(t *testing.T) {
	f := g.New()
	var tiles []g.Ref
	for x := 0.0; x < 90; x += 10 {
		tiles = append(tiles, tile(f, x, 10, x+10, 30, 0))
	}
	shell := f.Item("OPEN_SHELL", g.Refs(tiles[1:]...))
	part := f.Product("tiles", "SHAPE_REPRESENTATION", f.Item("SHELL_BASED_SURFACE_MODEL", g.Refs(shell)), f.Sheet(tiles[0]))
	byContext := func(face, context g.Ref) g.Ref {
		return f.Item("STYLED_ITEM", g.Refs(f.Add("PRESENTATION_STYLE_BY_CONTEXT", g.Refs(f.BothSides(f.FillArea(black))), context)), face)
	}
	beaten, hidden, layered := filled(f, tiles[3], blue), filled(f, tiles[4], blue), filled(f, tiles[5], blue)
	f.Add("INVISIBILITY", g.Refs(hidden, f.Add("PRESENTATION_LAYER_ASSIGNMENT", g.Str("off"), g.NoName, g.Refs(layered))))
	p := shoot(t, f, plan(), filled(f, f.Show(part), red), filled(f, shell, green), filled(f, tiles[2], blue),
		beaten, f.Item("OVER_RIDING_STYLED_ITEM", g.Refs(f.Fill(black)), tiles[3], beaten), hidden, layered,
		byContext(tiles[6], part.Shape), byContext(tiles[7], f.Item("SHAPE_REPRESENTATION", g.Refs(part.Origin), f.Context())),
		filled(f, tiles[8], red), filled(f, tiles[8], blue))
	for i, want := range []g.RGB{
		red,   // from the mapped item
		green, // the shell beats that
		blue,  // the face beats the shell
		black, // overridden
		white, // invisible
		white, // on an invisible layer
		black, // in its context
		green, // out of its context
		blue,  // the later of two
	} {
		p.want(10*float64(i)+5, 20, want)
	}
}

func TestOneInstanceHasItsOwnColour(t *testing.T) {
	f := g.New()
	face := tile(f, 0, 0, 20, 20, 0)
	part := sheet(f, face)
	first, second := f.Mapped(part.Shape, f.Placement(g.At(10, 10, 0))), f.Mapped(part.Shape, f.Placement(g.At(60, 10, 0)))
	plain := filled(f, face, red)
	p := shoot(t, f, plan(), first, second, plain,
		f.Item("CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM", g.Refs(f.Fill(blue)), face, plain, g.Refs(second)))
	p.wantBox(red, 10, 10, 30, 30)
	p.wantBox(blue, 60, 10, 80, 30)
}
