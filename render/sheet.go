package render

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"image/color"
	imagedraw "image/draw"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/text"
	"github.com/stepshade/stepshade/scene"
)

// sheetViews lists the file's areas and saved views or, if it has none, the built-in views.
func sheetViews(s *scene.Scene) (names []string) {
	for _, area := range s.Areas {
		names = append(names, area.Name)
	}
	for _, view := range s.Views {
		names = append(names, view.Name)
	}
	if len(names) == 0 {
		return camera.Names
	}
	return names
}

// sheetGrid returns the columns and rows that give the largest cells of about 4 by 3.
func sheetGrid(cells int, size image.Point) (grid image.Point) {
	best := -1.0
	for columns := 1; columns <= cells; columns++ {
		rows := (cells + columns - 1) / columns
		if scale := min(float64(size.X)/float64(4*columns), float64(size.Y)/float64(3*rows)); scale > best {
			grid, best = image.Pt(columns, rows), scale
		}
	}
	return grid
}

// sheet draws every view in a cell of its own, under its name.
func sheet(ctx context.Context, s *scene.Scene, o Options) (*image.RGBA, error) {
	names := sheetViews(s)
	size := image.Pt(o.Width, o.Height)
	grid := sheetGrid(len(names), cmp.Or(size, image.Pt(4, 3)))
	if size == (image.Point{}) { // large enough to read each view's annotations
		width := min(max(2400/grid.X, 480), 1024, 8192/max(grid.X, grid.Y))
		size = image.Pt(grid.X*width, grid.Y*width*3/4)
	}
	label := text.Style{Size: min(max(float64(size.X/grid.X)/36, 10), 48), Bold: true, Color: color.Gray{0x20}}
	band := int(1.8 * label.Size)
	const smallestCell = 16
	if size.X/grid.X < smallestCell || size.Y/grid.Y < band+smallestCell {
		return nil, fmt.Errorf("%d views do not fit on a sheet of %dx%d pixels", len(names), size.X, size.Y)
	}
	img := image.NewRGBA(image.Rectangle{Max: size})
	imagedraw.Draw(img, img.Rect, image.NewUniform(color.RGBA{0xdc, 0xe0, 0xe6, 0xff}), image.Point{}, imagedraw.Src)
	for i, name := range names {
		column, row := i%grid.X, i/grid.X
		cell := image.Rect(column*size.X/grid.X, row*size.Y/grid.Y, (column+1)*size.X/grid.X, (row+1)*size.Y/grid.Y).Inset(1)
		cell.Min.Y += band
		o.View, o.Width, o.Height = name, cell.Dx(), cell.Dy()
		picture, err := Image(ctx, s, o)
		if err != nil {
			return nil, err
		}
		imagedraw.Draw(img, cell, picture, image.Point{}, imagedraw.Src)
		label.Draw(img, float64(cell.Min.X)+label.Size/2, float64(cell.Min.Y-band/2), label.Fit(name, float64(cell.Dx())-label.Size))
	}
	return img, nil
}
