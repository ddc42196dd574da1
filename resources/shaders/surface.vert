// The Java side's vertices. The lighting is OpenGL's fixed-function formula, so that this side
// matches the driver's picture and still runs in a core profile.
uniform mat4 transform;
uniform mat4 modelView;
uniform float pointSize;
uniform float ambient;
uniform vec3 keyLight;
uniform vec3 fillLight;
uniform vec2 lightStrengths;
uniform vec2 gloss; // strength, exponent
uniform float backSign; // -1 lights the back by its own normal

VERTEX_IN vec4 position;
VERTEX_IN vec3 normal;
VERTEX_IN vec4 texCoord;
VERTEX_IN vec4 color;
VERTEX_IN float scalar;

SHADED VERTEX_OUT vec4 front; // colour, highlight
SHADED VERTEX_OUT vec4 back;
VERTEX_OUT vec4 texPlace;
VERTEX_OUT vec3 eyeNormal;
VERTEX_OUT vec3 eyePosition;
VERTEX_OUT vec2 field; // value, whether there is one

vec4 lit(vec3 n) {
  float key = dot(n, keyLight);
  float diffuse = ambient + lightStrengths.x * max(key, 0.0) + lightStrengths.y * max(dot(n, fillLight), 0.0);
  float facing = max(dot(n, normalize(keyLight + vec3(0.0, 0.0, 1.0))), 1e-30);
  float highlight = key > 0.0 ? gloss.x * pow(facing, gloss.y) : 0.0;
  return clamp(vec4(color.rgb * diffuse, highlight), 0.0, 1.0);
}

void main() {
  gl_Position = transform * position;
  gl_PointSize = pointSize;
  vec3 n = mat3(modelView) * normal;
  eyeNormal = dot(n, n) > 0.0 ? normalize(n) : n;
  eyePosition = (modelView * position).xyz / position.w;
  texPlace = texCoord;
  field = abs(scalar) < 1e38 ? vec2(scalar, 1.0) : vec2(0.0);
#ifdef LIT
  front = lit(eyeNormal);
  back = lit(backSign * eyeNormal);
#else
  front = vec4(clamp(color.rgb, 0.0, 1.0), 0.0);
  back = front;
#endif
}
