export { diagnostics } from "../packs.js"
