// A line is seen wherever its centre is, so it keeps its full width beside steep faces.
// The faces' depth at the centre is extrapolated from the nearest samples. That is exact on a
// plane, so the tolerance can be a small part of a sample and thin walls still hide.
// Feature BEHIND_GLASS keeps only what a transparent face covers, and BETWEEN_LAYERS only what
// of that lies between two peeled layers, in which a depth of 0 means that there is no face.

in vec3 probe;
in vec2 border;
flat in vec4 ink;
out vec4 color;

uniform vec2 size;
uniform float ghost; // the opacity of hidden lines
uniform sampler2D depths;
uniform sampler2D glassDepths;
uniform sampler2D fartherLayer;
uniform sampler2D nearerLayer;

bool seen(sampler2D faces) {
	ivec2 last = ivec2(size) - 1;
	ivec2 at = clamp(ivec2(probe.xy), ivec2(0), last);
	ivec2 low = max(at - 1, 0), high = min(at + 1, last);
	float depth = texelFetch(faces, at, 0).r;
	vec2 before = depth - vec2(texelFetch(faces, ivec2(low.x, at.y), 0).r, texelFetch(faces, ivec2(at.x, low.y), 0).r);
	vec2 after = vec2(texelFetch(faces, ivec2(high.x, at.y), 0).r, texelFetch(faces, ivec2(at.x, high.y), 0).r) - depth;
#ifdef BETWEEN_LAYERS
	if (depth == 0.0) return false;
	before = mix(before, vec2(0.0), equal(before, vec2(depth)));
	after = mix(after, vec2(0.0), equal(after, vec2(-depth)));
#endif

	// At a crease one of the two slopes belongs to the other face: take the one that favours the line.
	vec2 offset = probe.xy - vec2(at) - 0.5;
	vec2 reach = max(before * offset, after * offset);
	// The rasteriser snaps vertices, which moves a steep face by a share of its slope.
	vec2 slack = 0.1 * min(abs(before), abs(after));
	return probe.z <= depth + reach.x + reach.y + slack.x + slack.y;
}

void main() {
	bool visible = seen(depths);
#ifdef BEHIND_GLASS
	visible = visible && !seen(glassDepths);
#endif
#ifdef BETWEEN_LAYERS
	visible = visible && seen(fartherLayer) && !seen(nearerLayer);
#endif
	float cover = (visible ? 1.0 : ghost) * ink.a * clamp(min(border.x, border.y), 0.0, 1.0);
	color = vec4(ink.rgb * cover, cover);
}
