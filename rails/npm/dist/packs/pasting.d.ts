export { pasting } from "../packs.js"
