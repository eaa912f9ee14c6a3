package main

import (
	"errors"
	"strings"

	"github.com/spf13/pflag"

	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

// sectionFlag is a section as typed, which may leave its place and its side to the model and the camera.
type sectionFlag struct {
	plane                scene.Plane
	centred, facesViewer bool
}

func addSectionFlag(flags *pflag.FlagSet, sections *[]sectionFlag) {
	const usage = "cut with a `PLANE`: x, y or z takes off the near half, +x or -x that half, y=12.5 cuts there; " +
		"X,Y,Z:NX,NY,NZ keeps the normal's side (repeatable)"
	flags.Func("section", usage, func(text string) error {
		section, err := parseSection(text)
		*sections = append(*sections, section)
		return err
	})
}

func parseSection(text string) (s sectionFlag, err error) {
	if pointText, normalText, found := strings.Cut(text, ":"); found {
		point, err := parsePoint(pointText)
		if err != nil {
			return s, err
		}
		s.plane.Point = *point
		s.plane.Normal, err = parseDirection(normalText)
		return s, err
	}
	name, place, placed := strings.Cut(strings.ToLower(text), "=")
	name = strings.TrimSpace(name)
	letter := strings.TrimLeft(name, "+-")
	axis := strings.Index("xyz", letter)
	at, finite := parseFinite(place)
	if len(letter) != 1 || len(name) > 2 || axis < 0 || placed && !finite {
		return s, errors.New("want an axis, as in x, -z or y=12.5, or a point and a normal, as in 0,0,5:0,1,1")
	}
	s.centred, s.facesViewer = !placed, letter == name
	s.plane.Point[axis], s.plane.Normal[axis] = at, -1
	if name[0] == '-' {
		s.plane.Normal[axis] = 1
	}
	return s, nil
}

// sectionPlanes settles what the flags leave open.
func sectionPlanes(sections []sectionFlag, s *scene.Scene, o render.Options) (planes []scene.Plane, err error) {
	if len(sections) == 0 {
		return nil, nil
	}
	box := s.Bounds()
	middle := geom.FromArray(box.Min).Lerp(geom.FromArray(box.Max), 0.5)
	aim := compose.Aim{View: o.View, Eye: o.Eye, Target: o.Target, Up: o.Up, OrthoHeight: o.OrthoHeight, FieldOfView: o.FieldOfView}
	toward, err := aim.Toward(s, middle)
	if err != nil {
		return nil, err
	}
	for _, section := range sections {
		plane := section.plane
		if section.centred {
			plane.Point = middle.Array()
		}
		if normal := geom.FromArray(plane.Normal); section.facesViewer && normal.Dot(toward.Unit()) > 1e-9 {
			plane.Normal = normal.Scale(-1).Array()
		}
		planes = append(planes, plane)
	}
	return planes, nil
}
