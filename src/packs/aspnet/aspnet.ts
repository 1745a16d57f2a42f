import { Convention } from "../../conventions/convention.js"
import type { Control } from "../../fields/control.js"

const EMPTY_GUID = "00000000-0000-0000-0000-000000000000"

/** How a `bool`, a number and a `Guid` are printed, each with the default of its type. */
const TYPE_DEFAULTS: [RegExp, string][] = [
  [/^(true|false)$/i, "false"],
  [/^-?\d+([.,]\d+)?$/, "0"],
  [/^\w{8}(-\w{4}){3}-\w{12}$/, EMPTY_GUID],
]

/** ASP.NET refuses a blank for a type that cannot be null. */
export class AspNetConvention extends Convention {
  override readonly unsetFlagValue = "false"

  override meansNewRecord(id: string, key: string): boolean {
    return id === "0" || id === EMPTY_GUID || super.meansNewRecord(id, key)
  }

  // The tag helpers mark a property that cannot be null as required.
  override emptyValueOf(hidden: Control): string {
    if (!hidden.hasAttribute("data-val-required")) return ""
    return TYPE_DEFAULTS.find(([shape]) => shape.test(hidden.value))?.[1] ?? ""
  }
}
