import { pack } from "../../controllers/pack.js"
import { ServerDelete } from "./server_delete.js"

/** The `url` param of `remove`, which deletes a record at once. */
export const serverDeleting = pack({
  name: "serverDeleting",
  features: [ServerDelete],
})
