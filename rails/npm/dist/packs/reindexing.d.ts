export { reindexing } from "../packs.js"
