// Lines and markers arrive as strips that are already laid out on the screen, in samples.

layout(location = 0) in vec2 position;
layout(location = 1) in vec3 anchor; // the point of the line itself, with its depth
layout(location = 2) in vec2 inset;  // the distances to the strip's two borders
layout(location = 3) in vec4 paint;

uniform vec2 size;

out vec3 probe;
out vec2 border;
flat out vec4 ink;

void main() {
	probe = anchor;
	border = inset;
	ink = paint;
	gl_Position = vec4(2.0 * position / size - 1.0, 0.0, 1.0);
}
