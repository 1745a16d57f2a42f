export { django } from "../packs.js"
