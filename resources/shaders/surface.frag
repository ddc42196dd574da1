uniform sampler2D image;
uniform float opacity;
uniform float perspective;
uniform vec2 fieldRange;
uniform vec3 ramp[9];

SHADED FRAGMENT_IN vec4 front;
SHADED FRAGMENT_IN vec4 back;
FRAGMENT_IN vec4 texPlace;
FRAGMENT_IN vec3 eyeNormal;
FRAGMENT_IN vec3 eyePosition;
FRAGMENT_IN vec2 field;

vec3 mirrored() {
  return reflect(normalize(mix(vec3(0.0, 0.0, -1.0), eyePosition, perspective)), normalize(eyeNormal));
}

// Half dark, half light, with edges one pixel wide.
float stripes(float phase) {
  return clamp((abs(fract(phase) - 0.5) - 0.25) / max(fwidth(phase), 1e-6) + 0.5, 0.0, 1.0);
}

// A studio: a sky, a floor, a sharp horizon and a row of tall lamps.
vec3 studio(vec3 r) {
  float blur = max(fwidth(r.y), 1e-4);
  vec3 sky = mix(vec3(0.93, 0.95, 0.98), vec3(0.16, 0.32, 0.62), sqrt(max(r.y, 0.0)));
  vec3 ground = mix(vec3(0.10, 0.09, 0.09), vec3(0.62, 0.50, 0.38), max(-r.y, 0.0));
  float around = acos(clamp(r.x / max(length(r.xz), 1e-6), -1.0, 1.0));
  float lamps = stripes(around * 1.59) * smoothstep(-blur, blur, min(r.y - 0.25, 0.7 - r.y));
  return mix(mix(ground, sky, smoothstep(-blur, blur, r.y)), vec3(1.0), 0.85 * lamps);
}

vec3 ramped(float t) {
  vec3 color = ramp[0];
  for (int stop = 1; stop < 9; stop++) {
    color = mix(color, ramp[stop], clamp(8.0 * t - float(stop - 1), 0.0, 1.0));
  }
  return color;
}

void main() {
  vec4 shade = gl_FrontFacing ? front : back;
  vec3 color = shade.rgb;
  float alpha = opacity;
#if defined(MODULATE)
  color *= textureProj(image, texPlace).rgb;
#elif defined(DECAL)
  vec4 texel = textureProj(image, texPlace);
  color = mix(color, texel.rgb, texel.a);
#elif defined(BACKDROP)
  vec4 texel = textureProj(image, texPlace);
  color = texel.rgb;
  alpha *= texel.a;
#elif defined(ZEBRA)
  color = mix(vec3(0.06), vec3(0.96), stripes(asin(clamp(mirrored().y, -1.0, 1.0)) * 3.5));
#elif defined(REFLECTION)
  color = studio(mirrored());
#elif defined(FIELD)
  // Only a hint of shading, so that colours can be read against the legend.
  vec3 value = ramped((field.x - fieldRange.x) / (fieldRange.y - fieldRange.x));
  color = (field.y > 0.999 ? value : vec3(0.55)) * (0.72 + 0.28 * abs(eyeNormal.z));
#endif
  fragmentColor = vec4(color + shade.a, alpha);
}
