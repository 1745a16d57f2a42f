import { PREFIX, REJECTS, REMOVED } from "../../dom/markers.js"
import type { List } from "../../list/list.js"

/** The Rails helper puts this on the container after a failed save: the id of the record that a new one replaces. */
const REPLACED = `${PREFIX}replaced`

/**
 * Rails lets go of a removed has_one only as it builds the replacement. If that is removed too, or is blank and so
 * rejected, the form posts the old record's deletion in its place.
 */
export function deleteReplacedRecord(list: List, { target, formData }: FormDataEvent): void {
  const { format, element, convention, flagName } = list
  if (!format || !convention.isHasOne(format)) return
  const isPosted = (target as Element).contains(element) && !element.closest(`[${REMOVED}],fieldset[disabled]`)
  const id = isPosted && replacedIdIn(list)
  if (!id) return

  const flag = format.nameFor("", flagName)
  const entries = [...formData].filter(([name]) => name.startsWith(format.prefixFor("")) && name !== flag)
  const hasReplacement = list.items.length > 0 && entries.some(([, value]) => isFilled(value))
  if (hasReplacement) return

  for (const [name] of entries) formData.delete(name)
  formData.set(format.nameFor("", convention.idNames[0]!), id)
  formData.set(flag, "true")
}

/** The id, unless the form already posts what becomes of that record. */
function replacedIdIn({ all, items, scan }: List): string | null | undefined {
  const [container] = scan.targets("container")
  const marked = container?.getAttribute(REPLACED)
  if (items.length === 0) return marked

  const savesBlanks = container?.getAttribute(REJECTS) === "nothing"
  return savesBlanks ? undefined : marked || all.find((item) => item.isFlagged && item.recordId)?.recordId
}

function isFilled(value: FormDataEntryValue): boolean {
  return (value instanceof File ? value.name : value.trim()) !== ""
}
