export { impliedTemplates } from "../packs.js"
