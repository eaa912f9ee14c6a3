// Places the faces that are selected, a little nearer the eye than they were drawn.
// Its inputs are those of face.vert. Feature CLIP cuts it with planes.

layout(location = 0) in vec3 position;
layout(location = 2) in int face;
layout(location = 3) in vec4 rowX;
layout(location = 4) in vec4 rowY;
layout(location = 5) in vec4 rowZ;
layout(location = 6) in ivec2 lookAndMirror;

uniform mat4 clipFromEye;
uniform usamplerBuffer looks; // all zero for a hidden face
uniform int onlyFace;         // or -1 for all
uniform float lift;
uniform vec4 planes[8];

#ifdef CLIP
out float gl_ClipDistance[8];
#endif

void main() {
	vec4 p = vec4(position, 1.0);
	p = vec4(dot(rowX, p), dot(rowY, p), dot(rowZ, p), 1.0);
#ifdef CLIP
	for (int i = 0; i < 8; i++) gl_ClipDistance[i] = dot(planes[i], p);
#endif
	gl_Position = clipFromEye * p;
	gl_Position.z -= lift;
	bool hidden = texelFetch(looks, lookAndMirror.x + face) == uvec4(0u);
	if (hidden || onlyFace >= 0 && face != onlyFace) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
}
