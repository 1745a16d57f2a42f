export { undoing } from "../packs.js"
