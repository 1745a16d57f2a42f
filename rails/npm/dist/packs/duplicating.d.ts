export { duplicating } from "../packs.js"
