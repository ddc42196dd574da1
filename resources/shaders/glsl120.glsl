#define VERTEX_IN attribute
#define VERTEX_OUT varying
#define FRAGMENT_IN varying
#define fragmentColor gl_FragColor
#define textureProj texture2DProj
