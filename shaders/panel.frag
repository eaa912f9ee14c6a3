// Copies a panel that was drawn apart into the picture.
// Feature TOP_DOWN is for a texture whose first row is the top one.

out vec4 color;

uniform sampler2D panel;

void main() {
	ivec2 at = ivec2(gl_FragCoord.xy);
#ifdef TOP_DOWN
	at.y = textureSize(panel, 0).y - 1 - at.y;
#endif
	color = texelFetch(panel, at, 0);
}
