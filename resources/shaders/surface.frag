uniform sampler2D image;
uniform float opacity;
uniform float perspective;
uniform vec2 acrossStripes; // stripes for each unit of the sphere map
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

// A studio with sharp edges in every direction, since only those show a flaw: a sky with two rows
// of lamps, a horizon, and a tiled floor.
vec3 studio(vec3 r) {
  float blur = max(fwidth(r.y), 1e-4);
  float around = acos(clamp(r.z / max(length(r.xz), 1e-6), -1.0, 1.0));
  float rows = max(min(r.y - 0.18, 0.5 - r.y), min(r.y - 0.68, 0.86 - r.y));
  float lamps = stripes(around * 1.59) * smoothstep(-blur, blur, rows);
  vec3 sky = mix(vec3(0.80, 0.87, 0.96), vec3(0.17, 0.33, 0.62), sqrt(max(r.y, 0.0)));
  vec2 tile = 1.1 * r.xz / (0.25 + abs(r.y));
  float checker = abs(stripes(tile.x + 0.25) - stripes(tile.y + 0.25));
  vec3 ground = mix(vec3(0.25, 0.23, 0.22), vec3(0.62, 0.57, 0.51), checker);
  ground *= 0.4 + 0.6 * sqrt(abs(r.y));
  return mix(ground, mix(sky, vec3(1.0), 0.92 * lamps), smoothstep(-blur, blur, r.y));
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
  // A sphere map has no pole in sight, so every swirl in the stripes is the surface's own.
  vec3 halfway = normalize(mirrored() + vec3(0.0, 0.0, 1.000001));
  color = mix(vec3(0.04), vec3(0.97), stripes(dot(halfway.xy, acrossStripes))) * (0.8 + 0.2 * halfway.z);
#elif defined(REFLECTION)
  color = studio(mirrored());
#elif defined(FIELD)
  // Only a hint of shading, so that colours can be read against the legend.
  vec3 value = ramped((field.x - fieldRange.x) / (fieldRange.y - fieldRange.x));
  color = (field.y > 0.999 ? value : vec3(0.55)) * (0.72 + 0.28 * abs(eyeNormal.z));
#endif
  fragmentColor = vec4(color + shade.a, alpha);
}
