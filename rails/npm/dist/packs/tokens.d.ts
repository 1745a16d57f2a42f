export { tokens } from "../packs.js"
