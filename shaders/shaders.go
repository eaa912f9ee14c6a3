// Package shaders embeds the renderer's GLSL 3.3 core sources.
//
// The files have no #version line: the renderer puts one first, followed by a #define for each
// feature that it needs. Their names, inputs and uniforms are not a stable interface.
package shaders

import "embed"

// FS holds each program as NAME.vert, NAME.frag and perhaps NAME.geom, and the .glsl files that they #include.
//
//go:embed *.vert *.geom *.frag *.glsl
var FS embed.FS
