import type { Pack } from "./build.js"
import type { Connection, CONNECTION } from "./connection.js"

/** Declares a pack. Its exact type is kept, as the controller's public types are derived from it. */
export function pack<const Definition extends Pack>(
  definition: Definition & { methods?: ThisType<{ [CONNECTION]: Connection }> },
): Definition {
  return definition
}
