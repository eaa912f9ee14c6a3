package main

import (
	"math"
	"slices"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

// These parts turn about their own z axis, which points to the front.

func bearing(f *g.File) g.Part {
	const (
		pitch, ballRadius = (journal + bore) / 2, 4.9
		track             = ballRadius + clearance
		gap               = 3.8 // from the pitch circle to each ring
		inside, outside   = pitch - gap, pitch + gap
		w                 = halfBearing
		ballZ             = 4.0
	)
	half := math.Acos(gap / track)
	groove := track * math.Sin(half)
	inner := f.Revolve(g.World, g.Outline(g.P(journal+clearance, -w), g.P(inside, -w),
		g.P(inside, ballZ-groove).Arc(-2*half), g.P(inside, ballZ+groove), g.P(inside, w).Bevel(0.5), g.P(journal+clearance, w)))
	outer := f.Revolve(g.World, g.Outline(g.P(outside, -w), g.P(bore, -w), g.P(bore, w), g.P(outside, w).Bevel(0.5),
		g.P(outside, ballZ+groove).Arc(-2*half), g.P(outside, ballZ-groove)))
	shield := f.Revolve(g.World, g.Rect(inside+clearance, -w+1, outside-clearance, ballZ-track))
	ball := part(f, "Ball", polished, bearingSteel, f.Revolve(g.World, g.Path(g.P(0, -ballRadius).Arc(math.Pi), g.P(0, ballRadius))))
	ball.hardness(ball.DefinitionShape, 62)

	components := []g.Component{
		part(f, "Inner ring", ground, bearingSteel, inner).At(g.World),
		part(f, "Outer ring", ground, bearingSteel, outer).At(g.World),
		part(f, "Shield", brass, leadedBrass, shield).At(g.World),
	}
	for _, at := range around(11, pitch) {
		at.Origin.Z = ballZ
		components = append(components, ball.At(at))
	}
	return f.Assembly("Ball bearing", components...)
}

func shaft(f *g.File) g.Part {
	const (
		shoulder = blockY + bearingOffset - halfBearing - clearance
		step     = blockY + bearingOffset + halfBearing + 2
		stub     = 9 // the radius of the two ends
		end      = step + 14
	)
	solid := f.Revolve(g.World, g.Path(
		g.P(0, -end), g.P(stub, -end).Bevel(1.2), g.P(stub, -step), g.P(journal, -step).Bevel(0.8),
		g.P(journal, -shoulder), g.P(seat, -shoulder), g.P(seat, shoulder), g.P(journal, shoulder),
		g.P(journal, step).Bevel(0.8), g.P(stub, step).Round(1), g.P(stub, end).Bevel(1.2), g.P(0, end)))
	p := part(f, "Shaft", steel, alloySteel, solid)
	journals := p.aspect("journals", solid.Faces[5], solid.Faces[9])
	p.roughness(p.DefinitionShape, 3.2)
	p.roughness(journals, 0.4)
	p.hardness(journals, 55)
	p.treatment(journals, "induction hardened", "wear resistance")
	return p.Part
}

// pulley has a hub, a pierced web, and a rim with grooves for two V-belts.
func pulley(f *g.File) g.Part {
	const (
		hubRadius, hubZ = 20, 19
		rimInside, rimZ = 44, 14
		radius, root    = 51, 46
		webZ, blend     = 2.5, 1.5
	)
	hub := f.Turn(g.World, g.Path(
		g.P(hubRadius+blend, webZ), g.P(hubRadius, webZ).Round(blend), g.P(hubRadius, hubZ).Bevel(1), g.P(seat+clearance, hubZ),
		g.P(seat+clearance, -hubZ), g.P(hubRadius, -hubZ).Bevel(1), g.P(hubRadius, -webZ).Round(blend), g.P(hubRadius+blend, -webZ)))

	corners := []g.Corner{g.P(rimInside-blend, -webZ), g.P(rimInside, -webZ).Round(blend), g.P(rimInside, -rimZ), g.P(radius, -rimZ)}
	for _, z := range []float64{-6.25, 6.25} {
		corners = append(corners, g.P(radius, z-5), g.P(root, z-2.5), g.P(root, z+2.5), g.P(radius, z+5))
	}
	corners = append(corners, g.P(radius, rimZ), g.P(rimInside, rimZ), g.P(rimInside, webZ).Round(blend), g.P(rimInside-blend, webZ))
	rim := f.Turn(g.World, g.Path(corners...))
	grooves := slices.Concat(rim.Faces[4:7], rim.Faces[8:11])
	f.Paint(polished, grooves...) // the grooves are turned

	holes, front, back := drill(f, webZ, -webZ, 8, around(6, (hubRadius+rimInside)/2.0)...)
	web := []g.Ref{
		f.Flat(g.Z, rim.End, append(front, hub.Start.Reversed())...),
		f.Flat(down, rim.Start.Reversed(), append(back, hub.End)...),
	}
	p := part(f, "Pulley", amber, aluminium, f.Solid(slices.Concat(hub.Faces, rim.Faces, holes, web)...))
	p.roughness(p.aspect("belt grooves", grooves...), 0.8)
	p.treatment(p.DefinitionShape, "anodised", "corrosion protection")
	return p.Part
}
