import { isFile } from "../control.js"
import { type FieldKind, textsIn } from "./kind.js"

/** A file input. No data can choose a file. */
export const file: FieldKind = {
  matches: ({ holder }) => isFile(holder),
  read: () => undefined,
  text: ({ holder }) => [...(holder.files ?? [])].map(({ name }) => name).join(", "),
  fit: (_, datum) => (textsIn(datum)?.join("") === "" ? { states: [], isWhole: true } : undefined),
}
