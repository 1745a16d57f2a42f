import { Misuse } from "../dom/errors.js"

const OPTIONS = ["data", "index", "placeholder"]

/** Field values given as options would make a blank item. */
export function checkAddOptions(options: object): void {
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key))
  if (unknown === undefined) return
  throw new Misuse(
    `addItem has no option "${unknown}", only ${OPTIONS.join(", ")}. Put field values under data: addItem({ data: { ${unknown}: … } }).`,
  )
}
