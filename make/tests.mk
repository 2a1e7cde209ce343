# make test                  runs every test that needs no display
# make test-c TESTS=state    runs only tests/c/state.c
# make test-c RUNNER='valgrind -q --error-exitcode=1'

TESTS ?= $(basename $(notdir $(wildcard tests/c/*.c)))
TEST_ENVIRONMENT := env -u DISPLAY -u WAYLAND_DISPLAY KETTLE_HEADLESS=1

.PHONY: test test-rust test-c

test: test-rust test-c

test-rust: libraries
	$(CARGO) test

test-c: $(TESTS:%=build/tests/%)
	@cd build/tests && failed= && \
	for name in $(TESTS); do \
	    if $(TEST_ENVIRONMENT) $(RUNNER) ./$$name; then echo "ok    $$name"; \
	    else echo "FAIL  $$name"; failed="$$failed $$name"; fi; \
	done; \
	[ -z "$$failed" ] || { echo "failed:$$failed"; exit 1; }

TEST_LIBS = $(KETTLE_LIBS) -lEGL -lOSMesa
# It loads the libraries itself, so it links none of them.
build/tests/loading: TEST_LIBS = -Wl,-rpath,'$(CURDIR)/build/lib' -ldl -lm

build/tests/%: tests/c/%.c $(wildcard tests/c/*.h) | libraries
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(WARNINGS) $(KETTLE_CFLAGS) $< -o $@ $(TEST_LIBS) -pthread
