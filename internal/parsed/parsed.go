// Package parsed lets a caller inside this module reach what scene.Load read and does not export:
// the parsed files, and the exact surface of each face.
//
// A request for the files travels in the context, so the public API knows nothing of it. The type
// parameters stand for pointers to the scene's shapes and cameras, since package scene imports this one.
package parsed

import (
	"context"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/p21"
	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/internal/schema"
)

// File is one of the files that a scene was made from.
type File[Shape, Camera comparable] struct {
	Name       string // as findings give it
	Text       *p21.File
	Model      *schema.Model
	Graph      *assembly.Graph
	Properties props.Set
	Bodies     []Body[Shape] // in the order of Graph.Bodies
	// Images has the camera image that each panel of an area comes from.
	Images map[Camera]schema.Entity
	// Outside has the views and camera images that lie wholly outside what holds them.
	Outside []schema.Entity
}

// Body is the mesh of a representation's own items.
type Body[Shape comparable] struct {
	Shape  Shape    // nil if there is nothing to draw
	Origin geom.Vec // of the shape, in the representation's coordinates
}

type key struct{}

// Keep returns a context under which one load stores its files, the top one first.
func Keep[Shape, Camera comparable](ctx context.Context, files *[]File[Shape, Camera]) context.Context {
	return context.WithValue(ctx, key{}, files)
}

// Wanted returns where a load is to store its files, or nil.
func Wanted[Shape, Camera comparable](ctx context.Context) *[]File[Shape, Camera] {
	files, _ := ctx.Value(key{}).(*[]File[Shape, Camera])
	return files
}
