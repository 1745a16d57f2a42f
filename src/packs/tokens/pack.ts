import { pack } from "../../controllers/pack.js"
import { Tokens } from "./tokens.js"

/** Gives each new item a token, so that it becomes exactly one record. */
export const tokens = pack({
  name: "tokens",
  features: [Tokens],
})
