#define VERTEX_IN in
#define VERTEX_OUT out
#define FRAGMENT_IN in
