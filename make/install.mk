# make install PREFIX=~/.local    installs; DESTDIR stages; `make uninstall` takes the same two
# make dist                       builds a tarball and a .deb in build/dist
# make test-install               tries each way to install, in a temporary folder

PREFIX ?= /usr/local

.PHONY: install uninstall dist test-install

# The script reads these from its environment, so that no character in them is special.
install uninstall: export PREFIX := $(PREFIX)
install uninstall: export DESTDIR := $(DESTDIR)

# Under sudo there is often no cargo, and root should not own the build: install what is there.
install: $(if $(SUDO_USER),,all)
	@packaging/install.sh

uninstall:
	@packaging/install.sh --undo

dist: all
	@packaging/dist.sh build/dist

test-install: all
	@$(call need,pkg-config,on Debian: apt install pkgconf)
	@$(call need,cmake,on Debian: apt install cmake)
	@$(call need,dpkg-deb,this test needs Debian or Ubuntu)
	tests/install/run.sh
