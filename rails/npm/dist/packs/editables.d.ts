export { editables } from "../packs.js"
