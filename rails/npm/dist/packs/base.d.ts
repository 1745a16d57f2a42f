export { Base } from "../packs.js"
