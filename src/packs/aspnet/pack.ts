import { pack } from "../../controllers/pack.js"
import { AspNetConvention } from "./aspnet.js"

/** ASP.NET's names, ids and flags. */
export const aspnet = pack({
  name: "aspnet",
  features: [],
  convention: AspNetConvention,
  isEssential: true,
})
