package main

import (
	"math"
	"slices"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

const (
	bearingOffset = 6.0 // from the middle of a housing to that of its bearing
	washerHeight  = 2.0
	holeRadius    = 5.5
)

var down = g.V(0, 0, -1)

// drill returns a plate's holes: their faces, and their loops in the plate's top and bottom.
func drill(f *g.File, top, bottom, radius float64, at ...g.Frame) (faces []g.Ref, above, below []g.Loop) {
	for _, place := range at {
		hole := f.Turn(place, g.Path(g.P(radius, top), g.P(radius, bottom)))
		faces = append(faces, hole.Faces...)
		above, below = append(above, hole.Start.Reversed()), append(below, hole.End)
	}
	return faces, above, below
}

func bed(f *g.File) g.Part {
	const x, y = 88, blockY + 34
	rim := f.Wall(g.World, g.RoundedRect(-x, -y, x, y, 14),
		g.Path(g.P(0, 0), g.P(0, bedHeight-1.5), g.P(-1.5, bedHeight)))
	holes, above, below := drill(f, bedHeight, 0, 5+clearance,
		g.At(-screwX, -blockY, 0), g.At(screwX, -blockY, 0), g.At(-screwX, blockY, 0), g.At(screwX, blockY, 0))
	ends := []g.Ref{f.Flat(g.Z, rim.End, above...), f.Flat(down, rim.Start.Reversed(), below...)}
	return part(f, "Bed plate", slate, mildSteel, f.Solid(slices.Concat(rim.Faces, holes, ends)...)).Part
}

// The housing is one casting: a foot, a fillet on it, an arch on that, and a boss through the arch.
const (
	archX, archY = 44.0, 13.0 // half of the arch's width and depth at its base
	archZ        = footHeight + fillet
	archRadius   = 39.0
	fillet       = 4.0
	edgeRadius   = 2.5
)

func housing(f *g.File) g.Part {
	foot := f.Wall(g.World, g.RoundedRect(-78, -22, 78, 22, 12),
		g.Path(g.P(0, 0), g.P(0, footHeight).Round(edgeRadius), g.P(-edgeRadius, footHeight)))
	holes, above, below := drill(f, footHeight, 0, holeRadius, g.At(-screwX, 0, 0), g.At(screwX, 0, 0))
	blend := f.Wall(g.World, g.RoundedRect(-archX, -archY, archX, archY, edgeRadius),
		g.Path(g.P(fillet, footHeight).Arc(-math.Pi/2), g.P(0, archZ)))
	arch := f.Wall(onShaft(0, 0), archOutline(), g.Path(
		g.P(-edgeRadius, -archY), g.P(0, -archY).Round(edgeRadius), g.P(0, archY).Round(edgeRadius), g.P(-edgeRadius, archY)))

	const bossRadius, bossY = 33, archY + 4
	boss := f.Turn(onShaft(0, shaftHeight), g.Path(
		g.P(bossRadius+1.5, archY), g.P(bossRadius, archY).Round(1.5), g.P(bossRadius, bossY), g.P(bore+clearance, bossY).Bevel(1),
		g.P(bore+clearance, -bossY).Bevel(1), g.P(bossRadius, -bossY), g.P(bossRadius, -archY).Round(1.5), g.P(bossRadius+1.5, -archY)))
	f.Paint(polished, boss.Faces[2:7]...) // the bore, its chamfers and its two rims are machined

	closed := func(l g.Loop) g.Loop { return append(l, f.Segment(l[len(l)-1].To, l[0].From)) }
	flats := []g.Ref{
		f.Flat(down, foot.Start.Reversed(), below...),
		f.Flat(g.Z, foot.End, append(above, blend.Start.Reversed())...),
		f.Flat(g.V(0, -1, 0), closed(arch.End), boss.Start.Reversed()),
		f.Flat(g.Y, closed(arch.Start.Reversed()), boss.End),
	}
	p := part(f, "Housing", paint, castIron, f.Solid(slices.Concat(foot.Faces, holes, blend.Faces, arch.Faces, boss.Faces, flats)...))
	p.roughness(p.DefinitionShape, 12.5)
	p.roughness(p.aspect("bearing seat", boss.Faces[2:7]...), 1.6)
	return p.Part
}

// archOutline rises upright from the fillet, and leans in to meet a circle about the shaft.
func archOutline() g.Profile {
	const knee = archZ + 3
	rise := shaftHeight - knee
	lean := math.Atan2(archX, rise) - math.Asin(archRadius/math.Hypot(archX, rise))
	// The radius that makes the knee's fillet start exactly at the base.
	round := (knee - archZ) / math.Tan(lean/2)
	return g.Path(g.P(archX, archZ), g.P(archX, knee).Round(round),
		g.P(0, shaftHeight+archRadius/math.Sin(lean)).Round(archRadius),
		g.P(-archX, knee).Round(round), g.P(-archX, archZ))
}

func washer(f *g.File) g.Part {
	return part(f, "Washer M10", polished, mildSteel, f.Revolve(g.World,
		g.Outline(g.P(5.3, 0), g.P(10.5, 0), g.P(10.5, washerHeight).Bevel(0.6), g.P(5.3, washerHeight)))).Part
}

// screw has its origin under its head.
func screw(f *g.File) g.Part {
	const length, head = 20, 10
	body := f.Turn(g.World, g.Path(
		g.P(0, -length), g.P(5, -length).Bevel(1), g.P(5, 0), g.P(8, 0), g.P(8, head).Round(1.2), g.P(6.8, head)))
	var hexagon []g.Corner
	for _, corner := range around(6, 4.62) {
		hexagon = append(hexagon, g.P(corner.Origin.X, corner.Origin.Y))
	}
	socket := f.Wall(g.World, g.Outline(hexagon...), g.Path(g.P(0, head), g.P(0, head-6)))
	flats := []g.Ref{f.Flat(g.Z, body.End, socket.Start.Reversed()), f.Flat(g.Z, socket.End)}
	p := part(f, "Cap screw M10x20", blackened, alloySteel, f.Solid(slices.Concat(body.Faces, socket.Faces, flats)...))
	p.coating("black zinc-nickel", 8, slices.Concat(body.Faces, socket.Faces, flats)...)
	return p.Part
}
