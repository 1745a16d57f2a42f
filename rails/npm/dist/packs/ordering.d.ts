export { ordering } from "../packs.js"
