# "make dist" and "make deb". The package is built from the tarball, under $(BUILD).

RELEASE    := dspkit-$(VERSION)
TARBALL    := $(BUILD)/$(RELEASE).tar.gz
DEB_FOLDER := $(BUILD)/deb

.PHONY: dist deb

dist:
	@mkdir -p $(BUILD)
	@packaging/dist $(RELEASE) $(BUILD) $(EXAMPLE_SOURCES)
	@echo $(TARBALL)

# DEB_BUILD_OPTIONS=nocheck leaves the tests out.
deb: dist
	rm -rf $(DEB_FOLDER)
	mkdir $(DEB_FOLDER)
	tar -C $(DEB_FOLDER) -xzf $(TARBALL)
	cd $(DEB_FOLDER)/$(RELEASE) && env -u MAKEFLAGS -u MAKELEVEL -u BUILD dpkg-buildpackage --build=binary --no-sign
	lintian --fail-on error $(DEB_FOLDER)/*.changes
	cp $(DEB_FOLDER)/dspkit_*.deb $(BUILD)
	@ls $(BUILD)/dspkit_$(VERSION)_*.deb
