#version 120
// Hands back each vertex as the evaluator emitted it. Transform feedback reads the four varyings.
// GL_FEEDBACK has only the texture coordinate to carry four untouched floats, so it takes one pass
// for each. The position is a constant, which nothing clips.

uniform int pass;

varying vec4 position;
varying vec4 normal;
varying vec4 color;
varying vec4 texCoord;

void main() {
  position = gl_Vertex;
  normal = vec4(gl_Normal, 0.0);
  color = gl_Color;
  texCoord = gl_MultiTexCoord0;
  // Mesa's softpipe crashes in GL_FEEDBACK on a shader that chooses with a condition.
  vec4 passes[4] = vec4[4](position, normal, color, texCoord);
  gl_TexCoord[0] = passes[pass];
  gl_Position = vec4(0.0, 0.0, 0.0, 1.0);
}
