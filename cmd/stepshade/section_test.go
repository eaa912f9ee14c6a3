package main

import (
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

func TestSectionFlag(t *testing.T) {
	s := &scene.Scene{Instances: []scene.Instance{{
		Shape: &scene.Shape{Curves: []scene.Curve{{Points: [][3]float32{{}, {2, 4, 6}}}}},
		Look:  &scene.Look{Curves: make([]styles.Style, 1)}, WorldFromShape: geom.Identity().Matrix(),
	}}}
	type vec = [3]float64
	middle := vec{1, 2, 3}
	for _, test := range []struct {
		text, view    string
		point, normal vec
	}{
		{"x", "", middle, vec{-1, 0, 0}},
		{"x", "left", middle, vec{1, 0, 0}},
		{"x", "front", middle, vec{-1, 0, 0}},
		{"Y=12.5", "", vec{0, 12.5, 0}, vec{0, 1, 0}},
		{"-z", "top", middle, vec{0, 0, 1}},
		{"+z=-1", "bottom", vec{0, 0, -1}, vec{0, 0, -1}},
		{"1,2,4:0,1,1", "", vec{1, 2, 4}, vec{0, 1, 1}},
	} {
		section, err := parseSection(test.text)
		if err != nil {
			t.Fatal(err)
		}
		got, err := sectionPlanes([]sectionFlag{section}, s, render.Options{View: test.view})
		if want := (scene.Plane{Point: test.point, Normal: test.normal}); err != nil || got[0] != want {
			t.Errorf("%s from %q gives %v, %v; want %v", test.text, test.view, got, err, want)
		}
	}
	for _, text := range []string{"", "-", "w", "xy", "--x", "x=", "x=NaN", "1,2,3", "1,2,3:0,0,0"} {
		if _, err := parseSection(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}
