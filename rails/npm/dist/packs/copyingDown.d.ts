export { copyingDown } from "../packs.js"
