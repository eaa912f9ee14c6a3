// Places one instance of a mesh, and looks up the style of the vertex's face.
// Feature CLIP cuts it with planes, and TEXTURED lays images on faces.

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 normalAndRank;
layout(location = 2) in int face;
// Per instance: the rows of eyeFromShape, then where its look starts and whether it is mirrored.
layout(location = 3) in vec4 rowX;
layout(location = 4) in vec4 rowY;
layout(location = 5) in vec4 rowZ;
layout(location = 6) in ivec2 lookAndMirror;

uniform mat4 clipFromEye;
uniform usamplerBuffer looks; // per face: front colour, front finish, back colour, back finish
uniform ivec2 opacities;      // the lowest and highest opacity drawn in this pass, of 255
uniform float rankDepth;      // how far the largest faces yield, so that coincident ones do not flicker
uniform vec4 planes[8];       // in eye space

out vec3 normal;
#ifdef CLIP
out float gl_ClipDistance[8];
#endif
flat out uvec4 sides;

#ifdef TEXTURED
layout(location = 7) in vec4 onFace; // from the face's middle, then the face's width and height
uniform samplerBuffer textures;      // per face: cosine, sine, the image's width over height, its layer or -1
out vec2 onImage;
flat out float layer;

void placeImage() {
	vec4 t = texelFetch(textures, lookAndMirror.x + face);
	mat2 turn = mat2(t.x, -t.y, t.y, t.x);
	vec2 size = mat2(abs(turn[0]), abs(turn[1])) * onFace.zw;
	float height = max(max(size.x / t.z, size.y), 1e-30);
	onImage = 0.5 + turn * onFace.xy / (height * vec2(t.z, -1.0));
	layer = t.w;
}
#endif

void main() {
#ifdef TEXTURED
	placeImage();
#endif
	sides = texelFetch(looks, lookAndMirror.x + face);
	vec3 n = normalAndRank.xyz;
	normal = vec3(dot(rowX.xyz, n), dot(rowY.xyz, n), dot(rowZ.xyz, n));
	int opacity = int(min(sides.x >> 24, sides.z >> 24));
	if (lookAndMirror.y != 0) { // the winding is reversed, so gl_FrontFacing will name the other side
		sides = sides.zwxy;
		normal = -normal;
	}

	vec4 p = vec4(position, 1.0);
	p = vec4(dot(rowX, p), dot(rowY, p), dot(rowZ, p), 1.0);
#ifdef CLIP
	for (int i = 0; i < 8; i++) gl_ClipDistance[i] = dot(planes[i], p);
#endif
	gl_Position = clipFromEye * p;
	gl_Position.z += normalAndRank.w * rankDepth;
	// A face that is not in this pass collapses outside the view, which is cheaper than discard.
	if (opacity < opacities.x || opacity > opacities.y) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
}
