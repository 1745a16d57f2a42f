export { sorting } from "../packs.js"
