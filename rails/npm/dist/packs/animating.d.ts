export { animating } from "../packs.js"
