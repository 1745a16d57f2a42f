import { Misuse } from "../../dom/errors.js"
import { TEMPLATE } from "../../dom/markers.js"
import { overrideAttribute } from "../../dom/overrides.js"
import { remember } from "../../dom/remember.js"
import { namedControlsIn } from "../../fields/control.js"
import type { Change } from "../../list/change.js"
import { Feature } from "../../list/features/feature.js"
import type { Params } from "../../list/features/hooks.js"
import type { Service } from "../../list/features/services.js"
import type { List } from "../../list/list.js"
import { hiddenTemplatesOf, type Need, needsOf, offerOf } from "./needs.js"

/** Tells the developer of each pack that the markup or a call needs, and that the controller lacks. */
export class MissingPacks extends Feature implements Service<"missingPacks"> {
  static service = "missingPacks" as const

  static isUsedIn({ kind }: List): boolean {
    return kind.missingPacks.length > 0
  }

  /** By pack, what first asked for it in the markup. A whole form tells of each pack once. */
  readonly #subjects = new Map<string, string>()
  /** A need for which the list would post wrong data, were it to change. */
  #obstacle: Need | undefined

  refuse(pack: string, subject: string): never {
    throw new Misuse(this.explain(pack, subject))
  }

  willLackTemplate(): void {
    const couldCopyFirstItem = this.list.all.length > 0 && offerOf(this.list, "impliedTemplates")
    if (couldCopyFirstItem) this.refuse("impliedTemplates", `A list with no <template ${TEMPLATE}>`)
  }

  override render({ isRescan }: Change): void {
    if (!isRescan) return
    const { list } = this
    const needs = needsOf(list)
    for (const { pack, subject } of needs) {
      remember(this.#subjectsOfForm, pack, () => subject)
      list.reportOnce(this.explain(pack, subject))
    }
    this.#obstacle = needs.find(({ pack }) => offerOf(list, pack)!.isEssential)
    if (this.#obstacle) this.#muteHiddenTemplates()
  }

  override willRun(): void {
    if (this.#obstacle) this.refuse(this.#obstacle.pack, this.#obstacle.subject)
  }

  override willAct(params: Params): void {
    if (params.get("url") && offerOf(this.list, "serverDeleting")) this.refuse("serverDeleting", "The url param")
  }

  protected explain(pack: string, subject: string): string {
    const cause = this.#subjectsOfForm.get(pack) ?? subject
    return `${cause} needs the ${pack} pack. Import it, and add it to the others in Base.with(${pack}).`
  }

  get #subjectsOfForm(): Map<string, string> {
    return this.list.outermost.features.get(MissingPacks).#subjects
  }

  // Their fields would be posted as one more item.
  #muteHiddenTemplates(): void {
    for (const control of namedControlsIn(hiddenTemplatesOf(this.list))) overrideAttribute(control, "disabled", true)
  }
}
