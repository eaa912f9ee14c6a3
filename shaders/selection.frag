uniform vec4 tint; // premultiplied

out vec4 color;

void main() {
	color = tint;
}
