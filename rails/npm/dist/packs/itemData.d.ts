export { itemData } from "../packs.js"
