# make fuzz-gl PROFILE=dev                     calls GL at random; the dev profile also checks arithmetic
# make fuzz-gl PROFILE=dev SEED=7 ROUNDS=5000  does so for longer
# make fuzz-glu PROFILE=dev                    does the same for GLU, and for GLUT's shapes

SEED ?= 1
ROUNDS ?= 50

.PHONY: fuzz-gl fuzz-glu

fuzz-gl: libraries
	@$(call need,python3,on Debian: apt install python3)
	@mkdir -p build/fuzz
	python3 tests/fuzz/gl_commands.py > build/fuzz/gl_commands.h
	$(CC) $(CFLAGS) $(WARNINGS) $(KETTLE_CFLAGS) -Ibuild/fuzz tests/fuzz/gl_calls.c -o build/fuzz/gl_calls $(KETTLE_LIBS)
	cd build/fuzz && $(TEST_ENVIRONMENT) ./gl_calls $(SEED) $(ROUNDS) 2> stderr.txt || { tail stderr.txt; exit 1; }
	@! grep -A1 panicked build/fuzz/stderr.txt

fuzz-glu: libraries
	@mkdir -p build/fuzz
	$(CC) $(CFLAGS) $(WARNINGS) $(KETTLE_CFLAGS) tests/fuzz/glu_calls.c -o build/fuzz/glu_calls $(KETTLE_LIBS)
	cd build/fuzz && $(TEST_ENVIRONMENT) ./glu_calls $(SEED) $(ROUNDS) 2> glu.txt || { tail glu.txt; exit 1; }
	@! grep -A1 panicked build/fuzz/glu.txt
