export { clearing } from "../packs.js"
