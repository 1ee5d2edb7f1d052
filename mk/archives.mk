# Programs that name the archives of the first release, which had no homotopy layer, still link.
$(BUILD)/libdipol_ideal.a: $(call objects,homotopy)
