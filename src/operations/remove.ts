import type { Item } from "../list/item.js"
import { impose } from "../page/overrides.js"
import { focusAfterRemoval } from "../presenters/focus.js"
import type { View } from "../presenters/view.js"
import { sparesAnother } from "./bounds.js"
import { deleteOnServer } from "./delete_on_server.js"
import { takeOut } from "./take_out.js"

export interface Removal {
  confirm?: () => boolean | Promise<boolean>
  /** Where to send a DELETE request. */
  url?: string
  takesFocus?: boolean
}

/** Runs to its end at once, unless a dialog, a listener or the server has to be waited for. */
export async function remove(view: View, item: Item, { confirm, url, takesFocus }: Removal): Promise<boolean> {
  const { list, pending } = view
  if (pending.has(item) || !sparesAnother(view, item)) return false
  const focused = document.activeElement
  const isStillRemovable = (): boolean => {
    view.refresh()
    return list.items.includes(item) && sparesAnother(view, item)
  }

  let leaving: Item | undefined = item
  // A new item has nothing on the server to delete.
  const address = url && item.isNew && !item.recordId ? undefined : url
  pending.add(item)
  try {
    const answer = confirm ? confirm() : true
    if (!(typeof answer === "boolean" ? answer : await Promise.resolve(answer).catch(() => false))) return false
    if (confirm && !isStillRemovable()) return false

    const verdicts: unknown[] = []
    const waitUntil = (verdict: unknown): void => void verdicts.push(verdict)
    if (!view.emit("before-remove", { wrapper: item.element, waitUntil }, item)) return false
    if (verdicts.length > 0 && (await Promise.all(verdicts).catch(() => [false])).includes(false)) return false
    if (!isStillRemovable()) return false
    if (address) leaving = await deleteRecord(view, item, address)
  } finally {
    pending.delete(item)
  }
  if (!leaving) return false

  const index = list.items.indexOf(leaving)
  // A person who went on to another field while this one waited stays there.
  const focusIsIdle =
    [focused, document.body].includes(document.activeElement) || leaving.element.contains(document.activeElement)
  takeOut(view, leaving, Boolean(address), () => takesFocus && focusIsIdle && focusAfterRemoval(list, index))
  return true
}

/** Returns the item that now stands for the deleted record: a morph may have replaced it meanwhile. */
async function deleteRecord(view: View, item: Item, url: string): Promise<Item | undefined> {
  const { element, recordId } = item
  impose(element, "aria-busy", "true")
  const error = await deleteOnServer(url, element)
  impose(element, "aria-busy", false)
  view.refresh()
  if (!error) return view.list.all.find((other) => other === item || (recordId !== "" && other.recordId === recordId))
  view.announce("removeFailed")
  view.emit("remove-failed", { wrapper: element, error }, item)
}
