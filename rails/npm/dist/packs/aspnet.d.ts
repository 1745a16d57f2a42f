export { aspnet } from "../packs.js"
