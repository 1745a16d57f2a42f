export { uniqueValues } from "../packs.js"
