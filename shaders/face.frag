// Colours the side of a face that is in view. Features:
//   STUDIO   light it; without this or NORMALS the colour is the file's, exactly
//   NORMALS  show its normal in world space
//   PEEL     keep only what is in front of the last transparent layer
//   TEXTURED lay its image, if it has one, over its colour

in vec3 normal;
flat in uvec4 sides;
out vec4 color;

uniform mat3 worldFromEye;
uniform sampler2D peeled;
uniform float peelGap;

#ifdef TEXTURED
in vec2 onImage;
flat in float layer;
uniform sampler2DArray images; // premultiplied
#endif

vec4 bytes(uint word) {
	return vec4(ivec4(uvec4(word, word >> 8, word >> 16, word >> 24) & 255u)) * (1.0 / 255.0);
}

// A soft key light above and left of the eye, and a fill at the eye. Both follow the camera.
// finish has the ambient, diffuse and specular reflectances, and the exponent over 255.
vec3 studio(vec3 paint, vec4 finish, vec3 n) {
	const vec3 key = normalize(vec3(-0.38, 0.64, 0.67));
	const vec3 halfway = normalize(key + vec3(0.0, 0.0, 1.0));
	float wrapped = 0.5 + 0.5 * dot(n, key); // wraps round the form, so no side is left flat
	float light = 0.33 * finish.x + (0.55 * wrapped + 0.17 * abs(n.z)) * finish.y;

	// Black paint still has a sheen, which is what shows its form.
	float dark = 1.0 - max(paint.r, max(paint.g, paint.b));
	float sheen = dark * dark * dark * (0.04 + 0.15 * wrapped * wrapped + 0.05 * abs(n.z));

	// Schlick's approximation of a power, squared to shorten its tail.
	float h = max(dot(n, halfway), 0.0), e = 1.0 + 127.0 * finish.w;
	float gloss = h / (e - e * h + h);
	vec3 lit = paint * min(0.97 * light, 0.97) + sheen;
	return mix(lit, vec3(1.0), 0.5 * finish.z * gloss * gloss);
}

void main() {
#ifdef TEXTURED
	vec4 texel = texture(images, vec3(onImage, layer)); // before any discard, which would spoil the derivatives
#endif
#ifdef PEEL
	if (gl_FragCoord.z >= texelFetch(peeled, ivec2(gl_FragCoord.xy), 0).r - peelGap) discard;
	gl_FragDepth = gl_FragCoord.z; // so that the next layer meets exactly this value, however the driver rounds
#endif
	uvec2 side = gl_FrontFacing ? sides.xy : sides.zw;
	vec3 n = normal * ((gl_FrontFacing ? 1.0 : -1.0) * inversesqrt(max(dot(normal, normal), 1e-30)));
	color = bytes(side.x);
#ifdef TEXTURED
	if (layer >= 0.0) color.rgb = texel.rgb + (1.0 - texel.a) * color.rgb;
#endif
#if defined(STUDIO)
	color.rgb = studio(color.rgb, bytes(side.y), n);
#elif defined(NORMALS)
	color.rgb = 0.5 + 0.5 * (worldFromEye * n);
#endif
#ifdef PEEL
	color.rgb *= color.a;
#else
	color.a = 1.0;
#endif
}
