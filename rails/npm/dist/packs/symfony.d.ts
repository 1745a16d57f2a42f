export { symfony } from "../packs.js"
