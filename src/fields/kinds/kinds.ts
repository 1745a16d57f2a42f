import type { Field } from "../field.js"
import { checkbox } from "./checkbox.js"
import { choice } from "./choice.js"
import { custom } from "./custom.js"
import { dateInParts } from "./date_in_parts.js"
import { editable, view } from "./editable.js"
import { file } from "./file.js"
import { formatted } from "./formatted.js"
import type { FieldKind } from "./kind.js"
import { text } from "./text.js"

/** A field has the first kind that matches it. */
const KINDS = [dateInParts(kindOf), editable, view, file, checkbox, choice, custom, formatted, text]

export function kindOf(field: Field): FieldKind {
  return KINDS.find((kind) => kind.matches(field))!
}
