export { resetting } from "../packs.js"
