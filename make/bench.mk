# Times Kettle beside llvmpipe. PARTS picks some tables: make bench PARTS="scenes start".
.PHONY: bench
bench: all
	python3 -B bench/compare.py $(PARTS)
