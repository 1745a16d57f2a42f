export { folding } from "../packs.js"
