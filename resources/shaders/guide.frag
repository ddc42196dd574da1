uniform vec4 tint;
uniform vec4 fade; // a centre in eye space, and the distance at which nothing is left
uniform float pointSize;

FRAGMENT_IN vec3 eyePosition;

void main() {
  vec4 color = tint;
#if defined(DOTS)
  float radius = length(gl_PointCoord - 0.5) * 2.0;
  float pixel = 2.0 / pointSize;
  color.rgb = mix(color.rgb, vec3(0.08, 0.1, 0.16), smoothstep(0.68 - pixel, 0.68 + 0.5 * pixel, radius));
  color.a *= 1.0 - smoothstep(1.0 - 1.5 * pixel, 1.0, radius);
#elif defined(FADING)
  color.a *= 1.0 - smoothstep(0.25, 1.0, length((eyePosition - fade.xyz) / fade.w));
#endif
  fragmentColor = color;
}
