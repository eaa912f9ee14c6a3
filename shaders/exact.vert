// Places one instance of a mesh inside a presentation area. The inputs are those of face.vert.

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 normalAndRank;
layout(location = 2) in int face;
layout(location = 3) in vec4 rowX;
layout(location = 4) in vec4 rowY;
layout(location = 5) in vec4 rowZ;
layout(location = 6) in ivec2 lookAndMirror;

uniform mat4 clipFromEye;
uniform float rankDepth;

out Corner {
	vec3 place; // in eye space
	vec3 normal;
	flat ivec2 faceAndMirror;
} corner;

void main() {
	vec4 p = vec4(position, 1.0);
	vec3 n = normalAndRank.xyz;
	corner.place = vec3(dot(rowX, p), dot(rowY, p), dot(rowZ, p));
	corner.normal = vec3(dot(rowX.xyz, n), dot(rowY.xyz, n), dot(rowZ.xyz, n));
	corner.faceAndMirror = lookAndMirror + ivec2(face, 0);
	gl_Position = clipFromEye * vec4(corner.place, 1.0);
	gl_Position.z += normalAndRank.w * rankDepth;
}
