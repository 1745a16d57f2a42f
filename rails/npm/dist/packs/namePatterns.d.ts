export { namePatterns } from "../packs.js"
