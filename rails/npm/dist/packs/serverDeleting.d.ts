export { serverDeleting } from "../packs.js"
