export { grouping } from "../packs.js"
