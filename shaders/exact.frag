// Finishes the lighting that exact.geom began. Features DOTS and PEEL are as there and in face.frag.

#include "lighting.glsl"

in vec3 place;
in vec3 normal;
in vec4 paint;
flat in vec4 reflectance;
flat in vec4 specularAndMethod;
#ifdef DOTS
in vec4 dots[maxLights / 2];
#endif
out vec4 color;

uniform sampler2D peeled;
uniform float peelGap;

void main() {
#ifdef PEEL
	if (gl_FragCoord.z >= texelFetch(peeled, ivec2(gl_FragCoord.xy), 0).r - peelGap) discard;
	gl_FragDepth = gl_FragCoord.z; // so that the next layer meets exactly this value, however the driver rounds
#endif
	Material m = Material(paint.rgb, specularAndMethod.rgb, reflectance);
	int method = int(specularAndMethod.w);
	color = paint;
	if (method == normalShading) color.rgb = lit(m, place, unit(normal));
#ifdef DOTS
	if (method == dotShading) {
		vec3 sum = vec3(0.0);
		for (int i = 0; i < lightCount; i++) sum += contribution(i, m, place, i % 2 == 0 ? dots[i / 2].xy : dots[i / 2].zw);
		color.rgb = clamp(sum, 0.0, 1.0);
	}
#endif
#ifdef PEEL
	color.rgb *= color.a;
#else
	color.a = 1.0;
#endif
}
