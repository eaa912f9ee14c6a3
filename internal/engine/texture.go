package engine

import (
	"image"
	"math"

	"github.com/go-gl/gl/v3.3-core/gl"
	"golang.org/x/image/draw"

	"github.com/stepshade/stepshade/internal/exact"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// A model's images are the layers of one array, so that they cost no draw calls.
const (
	maxImages    = 256 // OpenGL promises no more layers
	maxImageSide = 2048
	maxTexels    = 32 << 20 // of all layers
)

// textureTable has the images of a model, and the faces that they lie on.
type textureTable struct {
	images []*image.RGBA
	layers map[*image.RGBA]int
	faces  map[*scene.Face]bool
	bySide map[int][4]float32 // as face.vert reads them
}

func (t *textureTable) add(side int, face *scene.Face, texture *styles.Texture) {
	img := texture.Image
	if img == nil || img.Rect.Empty() {
		return
	}
	if t.layers == nil {
		t.layers, t.faces, t.bySide = map[*image.RGBA]int{}, map[*scene.Face]bool{}, map[int][4]float32{}
	}
	layer, known := t.layers[img]
	if !known {
		layer = len(t.images)
		t.layers[img], t.images = layer, append(t.images, img)
	}
	sin, cos := math.Sincos(texture.Angle)
	t.faces[face] = true
	t.bySide[side] = [4]float32{float32(cos), float32(sin), float32(img.Rect.Dx()) / float32(img.Rect.Dy()), float32(layer)}
}

// uploadTextures adds to the vertex array that is bound.
func (m *Model) uploadTextures(vertexCount int) {
	onFace := make([][4]float32, 0, vertexCount)
	for _, b := range m.batches {
		for i := range b.shape.Faces {
			face := &b.shape.Faces[i]
			if !m.textures.faces[face] {
				onFace = onFace[:len(onFace)+len(face.Positions)]
				continue
			}
			points, size := exact.Of(face).Unrolled()
			for _, p := range points {
				onFace = append(onFace, [4]float32{p[0], p[1], size[0], size[1]})
			}
		}
	}
	fill(&m.gpu.onFace, gl.ARRAY_BUFFER, onFace, gl.STATIC_DRAW)
	gl.VertexAttribPointerWithOffset(onFaceAttribute, 4, gl.FLOAT, false, 0, 0)
	gl.EnableVertexAttribArray(onFaceAttribute)

	entries := make([][4]float32, len(m.sides))
	for i := range entries {
		entries[i] = [4]float32{1, 0, 1, -1}
	}
	for i, entry := range m.textures.bySide {
		entries[i] = entry
	}
	fillTable(&m.gpu.textures, gl.RGBA32F, entries)
	m.gpu.images = uploadImages(m.textures.images)
}

// uploadImages stretches the images to one size, and returns their array.
func uploadImages(images []*image.RGBA) (array uint32) {
	limit := min(maxImageSide, integer(gl.MAX_TEXTURE_SIZE), int(math.Sqrt(maxTexels/float64(len(images)))))
	var size image.Point
	for _, img := range images {
		size = image.Pt(min(max(size.X, img.Rect.Dx()), limit), min(max(size.Y, img.Rect.Dy()), limit))
	}
	gl.GenTextures(1, &array)
	gl.BindTexture(gl.TEXTURE_2D_ARRAY, array)
	gl.TexImage3D(gl.TEXTURE_2D_ARRAY, 0, gl.RGBA8, int32(size.X), int32(size.Y), int32(len(images)), 0, gl.RGBA, gl.UNSIGNED_BYTE, nil)
	layer := image.NewRGBA(image.Rectangle{Max: size})
	for i, img := range images {
		if img.Rect.Size() == size {
			draw.Draw(layer, layer.Rect, img, img.Rect.Min, draw.Src)
		} else {
			draw.ApproxBiLinear.Scale(layer, layer.Rect, img, img.Rect, draw.Src, nil)
		}
		gl.TexSubImage3D(gl.TEXTURE_2D_ARRAY, 0, 0, 0, int32(i), int32(size.X), int32(size.Y), 1, gl.RGBA, gl.UNSIGNED_BYTE, gl.Ptr(layer.Pix))
	}
	gl.GenerateMipmap(gl.TEXTURE_2D_ARRAY)
	gl.TexParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
	gl.TexParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE)
	gl.TexParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE)
	return array
}
