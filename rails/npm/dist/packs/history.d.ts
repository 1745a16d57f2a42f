export { history } from "../packs.js"
