package scene

import (
	"context"

	"github.com/stepshade/stepshade/internal/parsed"
)

// handOver gives what was parsed to a caller inside this module that asked for it.
func handOver(ctx context.Context, sources []*source) {
	files := parsed.Wanted[*Shape, *Camera](ctx)
	if files == nil {
		return
	}
	for _, src := range sources {
		file := parsed.File[*Shape, *Camera]{
			Name: src.name, Text: src.file, Model: src.model, Graph: src.graph, Properties: src.properties,
			Images: src.images, Outside: src.outside,
		}
		for _, b := range src.bodies {
			file.Bodies = append(file.Bodies, parsed.Body[*Shape]{Shape: b.shape, Origin: b.origin})
		}
		*files = append(*files, file)
	}
}
