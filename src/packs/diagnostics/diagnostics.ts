import { report } from "../../dom/errors.js"
import { remember } from "../../dom/remember.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import { checkParamSuffixes, checkValueSuffixes } from "./attribute_checks.js"
import {
  checkBareNames,
  checkDestroyField,
  checkPositionField,
  checkSortHandle,
  checkTokenField,
} from "./field_checks.js"
import { checkInnerTemplates, checkUnmarkedTemplates } from "./template_checks.js"

const CHECKS = [
  checkValueSuffixes,
  checkParamSuffixes,
  checkUnmarkedTemplates,
  checkInnerTemplates,
  checkBareNames,
  checkPositionField,
  checkTokenField,
  checkDestroyField,
  checkSortHandle,
]

/** One search of the page serves all the lists that connect together. */
class PageSearch {
  readonly pending = new Set<string>()
  readonly reported = new WeakSet<Element>()
}

/** Reports the slips in a list's markup that would otherwise do nothing, or the wrong thing, in silence. */
export class Diagnostics extends Feature {
  /** The kinds of inner list that were checked. Each item repeats them, so one of a kind is enough. */
  readonly #checked = new Map<string, void>()

  override didRender({ isFresh, values }: Change): void {
    const { list } = this
    if (!list.isConnected || !(isFresh || values.size > 0)) return
    const check = (): void => CHECKS.forEach((run) => run(list))
    const { outermost } = list
    if (outermost === list) {
      check()
      this.#checked.clear()
      this.#lookForStrayButtons()
    } else {
      remember(outermost.features.get(Diagnostics).#checked, this.#signature, check)
    }
  }

  get #signature(): string {
    const { element, format, all } = this.list
    const attributes = [...element.attributes].map(({ name, value }) => name + (name.endsWith("-value") ? value : ""))
    return [attributes, format?.pattern, all.length > 0].join().replace(/\d+/g, "")
  }

  #lookForStrayButtons(): void {
    const { page, kind, element, settings } = this.list
    const { identifier, wiring } = kind
    const { pending, reported } = page.shared(PageSearch)
    if (pending.has(identifier)) return
    pending.add(identifier)
    queueMicrotask(() => {
      pending.delete(identifier)
      const root = element.getRootNode() as ParentNode
      for (const control of root.querySelectorAll(wiring.controlSelector("add"))) {
        // An item may stand outside its list, by `data-target`.
        const isPlaced = control.closest(`${wiring.listSelector},${settings.wrapper}`)
        if (isPlaced || reported.has(control) || !wiring.carriesAction(control, "add")) continue
        reported.add(control)
        report(
          `An add button is outside the list, so it does nothing. Move it inside the element with ${page.identifiers.schema.controllerAttribute}="${identifier}".`,
          control,
        )
      }
    })
  }
}
