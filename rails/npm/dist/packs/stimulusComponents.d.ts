export { stimulusComponents } from "../packs.js"
