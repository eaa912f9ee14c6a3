package main

import (
	"bytes"
	"testing"

	"github.com/stepshade/stepshade/assets"
)

func TestEmbeddedSampleIsCurrent(t *testing.T) {
	if !bytes.Equal(assets.Sample(), sample()) {
		t.Error("sample.step is not what the generator writes: run go generate ./assets")
	}
}

func TestSampleIsSmall(t *testing.T) {
	if size := len(sample()); size > 150_000 {
		t.Errorf("the sample has %d bytes, want at most 150 kB", size)
	}
}
