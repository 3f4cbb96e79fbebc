PICTURE := $(BUILD)/tests/picture/picture

.PHONY: picture

picture: $(PICTURE) $(PROGRAM) ## redraw docs/explorer.svg from the explorer's own screen
	@NOOVERLAP='$(abspath $(PROGRAM))' $(PICTURE) > $(PICTURE).svg
	@cp $(PICTURE).svg docs/explorer.svg

$(PICTURE): $(PICTURE).o $(SUPPORT) $(LIBRARY)
	@$(LINK) -o $@ $^ $(TEST_LIBS) $(LIBS)
