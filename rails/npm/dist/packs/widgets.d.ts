export { widgets } from "../packs.js"
