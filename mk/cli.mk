# Until every layer has landed, a command may call functions that do not exist yet.
$(BUILD)/dipol: LDFLAGS += -Wl,--unresolved-symbols=ignore-in-object-files -Wl,--export-dynamic -Wl,-z,lazy
