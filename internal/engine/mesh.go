package engine

import (
	"fmt"
	"math"
	"unsafe"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/internal/geom"
)

// meshVertex is a vertex as face.vert reads it.
type meshVertex struct {
	position [3]float32
	normal   [3]float32
	rank     float32 // from 0 for a small face to 1 for one as large as the model
	face     int32
}

// The attribute locations of face.vert.
const (
	positionAttribute = iota
	normalAttribute
	faceAttribute
	rowAttribute    // and the next two
	lookAttribute   = rowAttribute + 3
	onFaceAttribute = lookAttribute + 1 // only in a model with textures
)

// rankSteps is the number of halvings of area that rank tells apart.
const rankSteps = 16

// meshBuffers has all of a model's meshes and looks on the GPU.
type meshBuffers struct {
	array            uint32
	vertices         uint32
	sides, materials table

	// Only a model with textures has these.
	onFace, images uint32
	textures       table
}

// table is a buffer that shaders read as a texture.
type table struct{ buffer, texture uint32 }

func fillTable[T bufferItem](t *table, format uint32, items []T) {
	fill(&t.buffer, gl.TEXTURE_BUFFER, items, gl.STATIC_DRAW)
	gl.GenTextures(1, &t.texture)
	gl.BindTexture(gl.TEXTURE_BUFFER, t.texture)
	gl.TexBuffer(gl.TEXTURE_BUFFER, format, t.buffer)
}

// upload sends the model to the GPU, unless it is there.
func (m *Model) upload() error {
	g := &m.gpu
	if g.array != 0 {
		return nil
	}
	if limit := integer(gl.MAX_TEXTURE_BUFFER_SIZE); max(len(m.sides), len(material{})*len(m.materials.list)) > limit {
		return fmt.Errorf("the model has %d styled faces, and this OpenGL driver can hold %d", len(m.sides), limit)
	}
	if len(m.textures.images) > maxImages {
		return fmt.Errorf("the model has %d texture images, but at most %d can be drawn", len(m.textures.images), maxImages)
	}
	vertices, triangles := m.pack()
	if len(vertices) > math.MaxInt32 || len(triangles) > math.MaxInt32/3 {
		return fmt.Errorf("the model's %d triangles are more than OpenGL can index", len(triangles))
	}
	gl.GenVertexArrays(1, &g.array)
	gl.BindVertexArray(g.array)
	fill(&g.vertices, gl.ARRAY_BUFFER, vertices, gl.STATIC_DRAW)
	for _, b := range m.batches {
		fill(&b.indices, gl.ELEMENT_ARRAY_BUFFER, triangles[:b.indexCount/3], gl.STATIC_DRAW)
		triangles = triangles[b.indexCount/3:]
	}
	var v meshVertex
	const stride = int32(unsafe.Sizeof(v))
	gl.VertexAttribPointerWithOffset(positionAttribute, 3, gl.FLOAT, false, stride, unsafe.Offsetof(v.position))
	gl.VertexAttribPointerWithOffset(normalAttribute, 4, gl.FLOAT, false, stride, unsafe.Offsetof(v.normal))
	gl.VertexAttribIPointerWithOffset(faceAttribute, 1, gl.INT, stride, unsafe.Offsetof(v.face))
	for a := range uint32(lookAttribute + 1) {
		gl.EnableVertexAttribArray(a)
		if a >= rowAttribute {
			gl.VertexAttribDivisor(a, 1)
		}
	}

	fillTable(&g.sides, gl.RGBA32UI, m.sides)
	if m.exact {
		fillTable(&g.materials, gl.RGBA32F, m.materials.list)
	}
	if len(m.textures.images) > 0 {
		m.uploadTextures(len(vertices))
	}
	if err := glError(); err != nil {
		m.Release()
		return fmt.Errorf("cannot upload the model: %w", err)
	}
	return nil
}

// pack puts the faces of all shapes end to end. Indices count from the start of their shape.
func (m *Model) pack() ([]meshVertex, [][3]uint32) {
	vertexCount, triangleCount := 0, 0
	for _, b := range m.batches {
		for i := range b.shape.Faces {
			vertexCount += len(b.shape.Faces[i].Positions)
			triangleCount += len(b.shape.Faces[i].Triangles)
		}
	}
	vertices, triangles := make([]meshVertex, 0, vertexCount), make([][3]uint32, 0, triangleCount)
	for _, b := range m.batches {
		b.firstVertex = len(vertices)
		firstTriangle := len(triangles)
		size := m.diagonal / b.home[0].worldFromShape.X.Len()
		for i := range b.shape.Faces {
			face, base := &b.shape.Faces[i], uint32(len(vertices)-b.firstVertex)
			rank := float32(geom.Clamp(1+math.Log2(face.Area/(size*size))/rankSteps, 0, 1))
			for j, position := range face.Positions {
				vertices = append(vertices, meshVertex{position, face.Normals[j], rank, int32(i)})
			}
			for _, t := range face.Triangles {
				triangles = append(triangles, [3]uint32{base + t[0], base + t[1], base + t[2]})
			}
		}
		b.indexCount = 3 * (len(triangles) - firstTriangle)
	}
	return vertices, triangles
}

// Release frees the model's memory on the GPU. It needs the context that drew the model.
func (m *Model) Release() {
	g := &m.gpu
	gl.DeleteVertexArrays(1, &g.array)
	gl.DeleteTextures(1, &g.sides.texture)
	gl.DeleteTextures(1, &g.materials.texture)
	gl.DeleteTextures(1, &g.textures.texture)
	gl.DeleteTextures(1, &g.images)
	buffers := []uint32{g.vertices, g.sides.buffer, g.materials.buffer, g.onFace, g.textures.buffer}
	for _, b := range m.batches {
		buffers = append(buffers, b.indices)
		b.indices = 0
	}
	gl.DeleteBuffers(int32(len(buffers)), &buffers[0])
	*g = meshBuffers{}
}

// bufferItem is what buffers hold.
type bufferItem interface {
	meshVertex | [3]uint32 | [2]float32 | [4]float32 | material | faceSides | instanceData | lineVertex
}

// fill binds a buffer, which it makes if need be, and replaces its contents.
func fill[T bufferItem](buffer *uint32, target uint32, items []T, usage uint32) {
	if *buffer == 0 {
		gl.GenBuffers(1, buffer)
	}
	gl.BindBuffer(target, *buffer)
	if len(items) > 0 {
		gl.BufferData(target, len(items)*int(unsafe.Sizeof(items[0])), unsafe.Pointer(&items[0]), usage)
	}
}
