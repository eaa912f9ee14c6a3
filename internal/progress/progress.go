// Package progress tells a listener, through the context, how far a file has come on its way to a picture.
package progress

import "context"

// Stage is a step of the way. They come in this order, but each file of a model has its own first three.
type Stage int

// The stages.
const (
	Reading Stage = iota
	Parsing
	Structure
	Geometry
	Meshing
	Styling
	Composing // a model and a camera for the picture
	Waiting   // for OpenGL to start
	Drawing
	Writing
)

var stages = [...]struct {
	name  string
	start float64
}{
	{"reading", 0}, {"parsing", 0.05}, {"structure", 0.2}, {"geometry", 0.3}, {"meshing", 0.5}, {"styling", 0.95},
	{"composing", 1}, {"waiting for OpenGL", 1}, {"drawing", 1}, {"writing", 1},
}

func (s Stage) String() string { return stages[s].name }

// Share is how much of a typical load is done when the stage begins.
func (s Stage) Share() float64 { return stages[s].start }

type key struct{}

// With returns a context whose work calls began at the start of each stage.
func With(ctx context.Context, began func(Stage)) context.Context {
	return context.WithValue(ctx, key{}, began)
}

// Begin tells the context's listener, if it has one.
func Begin(ctx context.Context, s Stage) {
	if began, ok := ctx.Value(key{}).(func(Stage)); ok {
		began(s)
	}
}
