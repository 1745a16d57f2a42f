export { keepingEdits } from "../packs.js"
