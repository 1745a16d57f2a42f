export { indenting } from "../packs.js"
