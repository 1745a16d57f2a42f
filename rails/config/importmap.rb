# Only the loader is on every page. It fetches the controller for the first list, and that fetches SortableJS for dragging.
pin "nested-form-stimulus/lazy"
pin "nested-form-stimulus", preload: false
pin "nested-form-stimulus/core", preload: false
pin "sortablejs", preload: false

# A page fetches only the packs that the app imports, and the files that those import.
NestedFormStimulus::Engine::PACK_SCRIPTS.each { |script| pin script.delete_suffix(".js"), preload: false }
