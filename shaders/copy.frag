// Stretches a texture over the viewport. At half its size, a linear filter is an exact box filter.

in vec2 at;
out vec4 color;

uniform sampler2D source;

void main() {
	color = textureLod(source, at, 0.0);
}
