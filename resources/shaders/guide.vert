// Lines and dots in one colour: the ground, the control net and marks.
uniform mat4 modelView;
uniform mat4 projection;
uniform float pull; // toward the eye, so that what lies on the surface is not swallowed by it
uniform float pointSize;

VERTEX_IN vec4 position;

VERTEX_OUT vec3 eyePosition;

void main() {
  vec4 eye = modelView * position;
  gl_Position = projection * eye;
  vec4 pulled = projection * (eye + vec4(0.0, 0.0, pull, 0.0));
  if (pulled.w > 0.0) {
    gl_Position.z = pulled.z / pulled.w * gl_Position.w;
  }
  gl_PointSize = pointSize;
  eyePosition = eye.xyz;
}
