package render_test

import (
	"context"
	"fmt"
	"log"

	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

func Example() {
	ctx := context.Background()
	s, err := scene.Load(ctx, "../assets/sample.step")
	if err != nil {
		log.Fatal(err)
	}
	img, err := render.Image(ctx, s, render.Options{Width: 320, Height: 240, View: "front"})
	if err != nil {
		log.Fatal(err)
	}
	// Pass img to png.Encode to save it.
	fmt.Println(img.Bounds().Size())
	// Output: (320,240)
}
