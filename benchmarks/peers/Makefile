# The C++ peers of the benchmarks. Debian packages:
#   g++ make libosd-dev libocct-foundation-dev libocct-modeling-data-dev
#   libocct-modeling-algorithms-dev libtbb-dev
OUT ?= ../../target/peers
CXXFLAGS ?= -std=c++17 -O3 -march=native -DNDEBUG -Wall -Wextra
OCCT_INCLUDE ?= /usr/include/opencascade
OCCT = -isystem $(OCCT_INCLUDE) -idirafter missing -lTKernel -lTKMath -lTKG3d

all: $(OUT)/occt-mesh $(OUT)/occt-eval $(OUT)/osd-eval

$(OUT)/occt-mesh: LIBS = $(OCCT) -lTKBRep -lTKTopAlgo -lTKMesh
$(OUT)/occt-eval: LIBS = $(OCCT)
$(OUT)/osd-eval: LIBS = -losdCPU

$(OUT)/%: %.cpp $(wildcard *.h)
	@mkdir -p $(OUT)
	$(CXX) $(CXXFLAGS) $< -o $@ $(LIBS)

.PHONY: all
