import { Announcer } from "../../base/accessibility/announcer.js"
import { Misuse, warn } from "../../dom/errors.js"
import { isHidden } from "../../fields/control.js"
import { offers, valueOf } from "../../fields/reading.js"
import type { States } from "../../fields/state.js"
import { copyMaskedText } from "../../fields/widgets/masks.js"
import type { ActionParams } from "../../list/features/action_params.js"
import type { ItemDetail } from "../../list/features/events.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Item } from "../../list/item.js"
import { reportEdits } from "../../list/writing/edit_reports.js"
import { copiedFields, statesToCopy } from "../../list/writing/field_copy.js"

const COPIED = message("copied", "Values copied.")

/** The last words of the names of what a server keeps about a record: `lock_version`, `RowVersion`, `type`, `updated_at`. */
const BOOKKEEPING =
  /(^|[_[.])(c?type|kind|class|discriminator|version|rev(ision)?|etag|(time)?stamp|(created|updated|modified|inserted|deleted|discarded)_at|token|[gu]?uid|key|cache|hash)\]?$/i

export interface CopyDownEvents {
  "before-copy-down": ItemDetail & { source: HTMLElement; names: string[] }
  "after-copy-down": ItemDetail & { source: HTMLElement; names: string[] }
}

/** Copies an item's values to every later one. */
export class CopyDown extends Feature<CopyDownEvents, "copy-down"> {
  static actions = ["copyDown"]
  static messages = [COPIED]

  copyDown(source: Item, params: ActionParams): void {
    const { list } = this
    const names = this.#namesToCopy(source, params.get("fields")?.match(/[^\s,]+/g))
    if (!this.emit("before-copy-down", { source: source.element, names }, source) || !source.isLive) return

    const first = list.indexOf(source) + 1
    const targets = list.items.slice(first)
    const overwritten = list.change((editor) =>
      editor.record(() => {
        for (const [offset, target] of targets.entries()) {
          for (const name of names) editor.write(target, statesFor(name, source, target, first + offset))
        }
      }),
    )
    // Only now, so that a listener that adds up a row finds all of it copied.
    reportEdits(overwritten)
    for (const { fields } of targets) {
      for (const name of names) if (fields.has(name)) copyMaskedText(source.fields.get(name)!, fields.get(name)!)
    }
    this.feature(Announcer).announce(COPIED)
    this.emit("after-copy-down", { source: source.element, names }, source)
    this.emitChange("copy-down", source)
  }

  #namesToCopy(source: Item, wanted: string[] | null | undefined): string[] {
    const copyable = copiedFields(source).flatMap(([name, { controls }]) => (controls.length > 0 ? name : []))
    const unknown = wanted?.find((name) => !copyable.includes(name))
    if (unknown)
      throw new Misuse(`"${unknown}" cannot be copied down. In the fields param, choose from ${copyable.join()}.`)
    const { positionName } = this.list
    return wanted ?? copyable.filter((name) => name !== positionName && !isAboutTheRecord(name, source))
  }
}

function statesFor(name: string, source: Item, target: Item, index: number): States {
  const [field, value] = [target.fields.get(name), valueOf(source.fields.get(name))]
  if (!field || offers(field, value)) return statesToCopy(name, source, target)
  warn(`Item ${index + 1}: the field "${name}" has no choice "${value}", so it is left as it is.`, target.element)
  return []
}

// Other hidden inputs stand behind something on screen, such as an editor or an autocomplete.
function isAboutTheRecord(name: string, { fields }: Item): boolean {
  const { isShared, elements } = fields.get(name)!
  const words = name.replace(/(?<=[a-z])[A-Z]/g, "_$&")
  const isHalfOfAReference = name.endsWith("_type") && fields.has(name.replace(/type$/, "id"))
  // A date picker turns its input into a hidden one, and gives it a class.
  const isPlainHidden = elements.every((element) => isHidden(element) && !element.className)
  return isShared || (isPlainHidden && BOOKKEEPING.test(words) && !isHalfOfAReference)
}
