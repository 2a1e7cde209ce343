# make run                 shows a lit, turning teapot, or writes its PNG where there is no display
# make run EXAMPLE=room    does the same for another program of c_examples
# make examples            builds them all into build/examples

EXAMPLE ?= teapot
EXAMPLES := $(patsubst c_examples/%.c,build/examples/%,$(wildcard c_examples/*.c))

.PHONY: run examples

run: build/examples/$(EXAMPLE)
	cd build && examples/$(EXAMPLE)

examples: $(EXAMPLES)

build/examples/%: c_examples/%.c c_examples/stage.h | libraries
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(WARNINGS) $(KETTLE_CFLAGS) $< -o $@ $(KETTLE_LIBS)
