import { pack } from "../../controllers/pack.js"
import { Editables } from "./editables.js"

/** Elements that are marked as fields, such as one that is `contenteditable`. */
export const editables = pack({
  name: "editables",
  features: [Editables],
})
