// An unpacked tarball has no node_modules, and the Rails install command vendors SortableJS from it.
import { copyFileSync } from "node:fs"
import { createRequire } from "node:module"

copyFileSync(createRequire(import.meta.url).resolve("sortablejs/modular/sortable.esm.js"), "dist/sortablejs.js")
