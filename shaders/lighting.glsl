// The lighting equation of ISO 10303-46, in eye space, on colour values as the file gives them.

const int maxLights = 16;
const int ambientLight = 0, directionalLight = 1, positionalLight = 2, spotLight = 3;
const int normalShading = 0, dotShading = 1, colorShading = 2, constantShading = 3, unlit = 4;

uniform int lightCount;
// Per light: colour and kind; position and concentration; direction and the cosine of the spread;
// the two attenuations.
uniform vec4 lights[4 * maxLights];
uniform vec4 viewer; // a point if w is 1, or else the direction against the rays

struct Material {
	vec3 paint, specularColor;
	vec4 reflectance; // ambient, diffuse, specular, exponent
};

vec3 unit(vec3 v) { return v * inversesqrt(max(dot(v, v), 1e-30)); }

// pow is undefined at 0.
float power(float x, float e) { return e == 0.0 ? 1.0 : x > 0.0 ? pow(x, e) : 0.0; }

vec3 toViewer(vec3 p) { return unit(viewer.xyz - viewer.w * p); }

vec3 toLight(int i, vec3 p) {
	return int(lights[4 * i].w) == directionalLight ? -lights[4 * i + 2].xyz : unit(lights[4 * i + 1].xyz - p);
}

// dotProducts returns N.L and R.V.
vec2 dotProducts(int i, vec3 p, vec3 n) {
	vec3 l = toLight(i, p);
	return vec2(dot(n, l), dot(reflect(-l, n), toViewer(p)));
}

vec3 contribution(int i, Material m, vec3 p, vec2 dots) {
	vec4 source = lights[4 * i], position = lights[4 * i + 1], axis = lights[4 * i + 2], falloff = lights[4 * i + 3];
	int kind = int(source.w);
	if (kind == ambientLight) return source.rgb * m.reflectance.x * m.paint;

	float strength = dots.x > 0.0 ? 1.0 : 0.0;
	if (kind >= positionalLight) strength /= max(falloff.x + falloff.y * distance(position.xyz, p), 1e-12);
	if (kind == spotLight) {
		float c = dot(axis.xyz, -toLight(i, p));
		strength *= c >= axis.w ? power(c, position.w) : 0.0;
	}
	vec3 diffuse = m.reflectance.y * dots.x * m.paint;
	return strength * source.rgb * (diffuse + m.reflectance.z * power(dots.y, m.reflectance.w) * m.specularColor);
}

vec3 lit(Material m, vec3 p, vec3 n) {
	vec3 sum = vec3(0.0);
	for (int i = 0; i < lightCount; i++) sum += contribution(i, m, p, dotProducts(i, p, n));
	return clamp(sum, 0.0, 1.0);
}
