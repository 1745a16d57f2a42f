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
  /** The kinds of inner list that were checked. Each item repeats them, so as they load, one of a kind is enough. */
  readonly #checkedKinds = new Map<string, Need[]>()
  #needs: Need[] | undefined

  refuse(pack: string, subject: string): never {
    throw new Misuse(this.explain(pack, subject))
  }

  report(pack: string, subject: string): void {
    remember(this.#ofForm.#subjects, pack, () => subject)
    this.list.reportOnce(this.explain(pack, subject))
  }

  willLackTemplate(): void {
    const couldCopyFirstItem = this.list.all.length > 0 && offerOf(this.list, "impliedTemplates")
    if (couldCopyFirstItem) this.refuse("impliedTemplates", `A list with no <template ${TEMPLATE}>`)
  }

  override start(): void {
    const { list } = this
    if (!offerOf(list, "resetting")) return
    list.listen(list.element.getRootNode(), "reset", ({ target }) => list.belongsTo(target) && this.#willResetForm())
  }

  override render({ isRescan }: Change): void {
    if (!isRescan) return
    const { list } = this
    this.#needs = undefined
    const isLoadingInItem = list.isLoading && list.outermost !== list
    if (isLoadingInItem) remember(this.#ofForm.#checkedKinds, kindOf(list), () => this.#check())
    else this.#check()
    if (offerOf(list, "impliedTemplates")) muteHiddenTemplates(list)
  }

  override willRun(): void {
    const obstacle = this.#check().find(({ pack }) => offerOf(this.list, pack)!.isEssential)
    if (obstacle) this.refuse(obstacle.pack, obstacle.subject)
  }

  override willAct(params: Params): void {
    if (params.get("url") && offerOf(this.list, "serverDeleting")) this.refuse("serverDeleting", "The url param")
  }

  /** The browser puts back only values. It may untick a flag, whose item must then show again. */
  #willResetForm(): void {
    const { list } = this
    this.reportReset()
    setTimeout(() => {
      list.invalidate()
      list.catchUp()
    })
  }

  protected reportReset(): void {
    this.report("resetting", "The form's reset")
  }

  protected explain(pack: string, subject: string): string {
    const cause = this.#ofForm.#subjects.get(pack) ?? subject
    return `${cause} needs the ${pack} pack. Import it, and add it to the others in Base.with(${pack}).`
  }

  get #ofForm(): MissingPacks {
    return this.list.outermost.features.get(MissingPacks)
  }

  /** Reports and returns what the markup needs. */
  #check(): Need[] {
    if (this.#needs) return this.#needs
    this.#needs = needsOf(this.list)
    for (const { pack, subject } of this.#needs) this.report(pack, subject)
    return this.#needs
  }
}

function kindOf({ element, format }: List): string {
  return [format?.pattern.replace(/\d+/g, ""), element.getAttributeNames()].join()
}

// Their fields would be posted as one more item.
function muteHiddenTemplates(list: List): void {
  for (const control of namedControlsIn(hiddenTemplatesOf(list))) overrideAttribute(control, "disabled", true)
}
