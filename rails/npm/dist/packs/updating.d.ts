export { updating } from "../packs.js"
