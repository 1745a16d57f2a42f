export { comboboxes } from "../packs.js"
