# make test-abi             checks the headers and the exported symbols; part of `make test`
# make test-system-headers  compares the headers with the system's, which must be installed
# make abi                  brings the committed headers and the list of exports up to date

# What cbindgen makes is committed too, so that a change to the API shows in a diff.
COMMITTED_HEADERS := GL/gl.h GL/glu.h GL/glut.h GL/freeglut.h
GENERATED_HEADERS := $(COMMITTED_HEADERS) GL/osmesa.h EGL/egl.h EGL/eglext.h
EXPORTS := tests/abi/exports.txt

list_exports = nm -D --defined-only build/lib/libkettle.so.0 | awk '{ print $$3 }' | LC_ALL=C sort
compile_header = echo "\#include <$(1)>" | $(2) -pedantic $(WARNINGS) $(KETTLE_CFLAGS) -fsyntax-only -

.PHONY: abi test-abi test-system-headers

test: test-abi

abi: libraries
	cp $(COMMITTED_HEADERS:%=build/include/%) include/GL
	$(list_exports) > $(EXPORTS)

test-abi: libraries
	@$(call need,$(firstword $(CXX)),install a C++ compiler; on Debian: apt install g++)
	@for header in $(GENERATED_HEADERS); do \
	    $(call compile_header,$$header,$(CC) -x c -std=c89) && \
	    $(call compile_header,$$header,$(CXX) -x c++ -DGL_GLEXT_PROTOTYPES) || exit 1; \
	done
	@for header in $(COMMITTED_HEADERS); do \
	    diff -u include/$$header build/include/$$header || { echo "include/$$header is stale: run make abi"; exit 1; }; \
	done
	@$(list_exports) | diff $(EXPORTS) - || \
	    { echo "exports were removed (<) or added (>); if that is meant, run make abi"; exit 1; }
	@echo "ok    headers and exports"

test-system-headers: libraries
	@$(call need,python3,on Debian: apt install python3)
	python3 tests/abi/system_headers.py
