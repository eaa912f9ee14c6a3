// Copies a panel that was drawn apart into the picture.

out vec4 color;

uniform sampler2D panel;

void main() {
	color = texelFetch(panel, ivec2(gl_FragCoord.xy), 0);
}
