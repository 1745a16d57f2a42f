export { numbering } from "../packs.js"
