package main

import (
	"bytes"
	"testing"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/scene"
)

func TestEmbeddedSamplesAreCurrent(t *testing.T) {
	if !bytes.Equal(assets.Sample(), countershaft()) || !bytes.Equal(assets.Presentation(), presentation()) {
		t.Error("the samples are not what the generator writes: run go generate ./assets")
	}
}

func TestCountershaftIsSmall(t *testing.T) {
	if size := len(countershaft()); size > 150_000 {
		t.Errorf("the sample has %d bytes, want at most 150 kB", size)
	}
}

func TestPresentationLoadsAsFourViewsWithNoFindings(t *testing.T) {
	s, err := scene.Read(t.Context(), bytes.NewReader(presentation()), "presentation.step")
	if err != nil {
		t.Fatal(err)
	}
	if len(s.Findings) != 0 || len(s.Areas) != 1 {
		t.Fatalf("got %d areas and the findings %v, want one and none", len(s.Areas), s.Findings)
	}
	pictures := 0
	for _, panel := range s.Areas[0].Panels {
		if panel.Camera != nil && len(panel.Instances) > 0 {
			pictures++
		}
	}
	if pictures != 4 {
		t.Errorf("the area has %d pictures, want 4", pictures)
	}
}
