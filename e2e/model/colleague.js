// Someone else saves changes to the same records. Each save becomes the HTML that the page is morphed to.
import { RECORDS } from "./forms.js"

const CHANGES = {
  "they add": (records, { to, values }, id) => records.splice(to % (records.length + 1), 0, { id, name: values.name }),
  "they delete": (records, { at }) => records.splice(at % records.length, 1),
  "they rename": (records, { at, values }) => Object.assign(records[at % records.length] ?? {}, { name: values.name }),
  "they move": (records, { at, to }) =>
    records.splice(to % records.length, 0, ...records.splice(at % records.length, 1)),
}

function listAt(records, [turn, ...path]) {
  if (turn === undefined || records.length === 0) return records
  return listAt((records[turn % records.length].children ??= []), path)
}

/** The arguments of `play`, for a form with `keep-edits`. */
export function withColleague({ keepingEdits, keys }, steps) {
  const records = structuredClone(RECORDS)
  const withMorph = (step, turn) => {
    if (!CHANGES[step.action]) return step
    CHANGES[step.action](listAt(records, step.path), step, String(100 + turn))
    return { ...step, records: structuredClone(records), html: keepingEdits(records) }
  }
  return [{ html: keepingEdits(RECORDS), keys }, RECORDS, steps.map(withMorph)]
}
