// Finds the side of a facet that is in view, drops it unless this pass draws it, and does the part
// of the lighting that its shading method wants done for the facet or at its vertices. Features:
//   CLIP   cut it with planes
//   COARSE some side has constant or colour shading
//   DOTS   some side has dot shading

#include "lighting.glsl"

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

in Corner {
	vec3 place;
	vec3 normal;
	flat ivec2 faceAndMirror;
} corners[];

uniform usamplerBuffer looks;    // per face and side: a colour with its opacity, and a material, or 0 if unstyled
uniform samplerBuffer materials; // each: paint and opacity; reflectances; specular colour and method
uniform ivec2 opacities;
uniform bool mirroredView;
uniform bool allUnlit;
uniform vec4 planes[8];

out vec3 place;
out vec3 normal;
#ifdef CLIP
out float gl_ClipDistance[8];
#endif
out vec4 paint; // already lit, if the method is not per pixel
flat out vec4 reflectance;
flat out vec4 specularAndMethod;
#ifdef DOTS
out vec4 dots[maxLights / 2];
#endif

void main() {
	vec3 a = corners[0].place, b = corners[1].place, c = corners[2].place, middle = (a + b + c) / 3.0;
	vec3 facet = unit(cross(unit(b - a), unit(c - a)));
	bool anticlockwise = dot(facet, toViewer(middle)) > 0.0;
	bool front = anticlockwise == ((corners[0].faceAndMirror.y != 0) == mirroredView);
	uvec4 sides = texelFetch(looks, corners[0].faceAndMirror.x);
	ivec2 side = ivec2(front ? uvec2(sides.x >> 24, sides.y) : uvec2(sides.z >> 24, sides.w));
	if (side.y == 0 || side.x < opacities.x || side.x > opacities.y) return;

	vec4 base = texelFetch(materials, 3 * side.y), last = texelFetch(materials, 3 * side.y + 2);
	Material m = Material(base.rgb, last.rgb, texelFetch(materials, 3 * side.y + 1));
	int method = allUnlit ? unlit : int(last.w);
#ifdef COARSE
	if (method == constantShading) base.rgb = lit(m, middle, anticlockwise ? facet : -facet);
#endif
	for (int v = 0; v < 3; v++) {
		vec3 p = corners[v].place, n = unit(front ? corners[v].normal : -corners[v].normal);
		place = p;
		normal = n;
		paint = base;
		reflectance = m.reflectance;
		specularAndMethod = vec4(last.rgb, method);
#ifdef COARSE
		if (method == colorShading) paint.rgb = lit(m, p, n);
#endif
#ifdef DOTS
		for (int i = 0; i < maxLights / 2; i++) dots[i] = vec4(dotProducts(2 * i, p, n), dotProducts(2 * i + 1, p, n));
#endif
#ifdef CLIP
		for (int i = 0; i < 8; i++) gl_ClipDistance[i] = dot(planes[i], vec4(p, 1.0));
#endif
		gl_Position = gl_in[v].gl_Position;
		EmitVertex();
	}
}
