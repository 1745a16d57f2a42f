export { summaries } from "../packs.js"
