import { Announcer } from "../../base/accessibility/announcer.js"
import { presentControl } from "../../base/limits/action_controls.js"
import { Misuse } from "../../dom/errors.js"
import { type Change, eachAffected } from "../../list/change.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { isRightToLeft } from "../grouping/drop_target.js"
import { areInOneGroup, GROUP, groupNameOf, memberIn } from "../grouping/members.js"
import { Transfers } from "../grouping/transfers.js"
import { Moves } from "../ordering/moves.js"

const LEVEL_HINT = message("levelHint", "The left and right arrows change its level.")

/** Moves an item a level in or out, in a tree whose lists all have one group. */
export class Levels extends Feature implements Service<"tree"> {
  static actions = ["indent", "outdent"]
  static messages = [LEVEL_HINT]
  static service = "tree" as const

  static isUsedIn(list: List): boolean {
    return groupNameOf(list) !== "" || Levels.actions.some((action) => list.scan.offers(action))
  }

  /** Makes the item the last child of the one before it. */
  indent(item: Item, control?: HTMLElement): boolean {
    this.#prepare(control)
    const target = this.#listBefore(this.list.indexOf(item))
    return target !== undefined && this.feature(Transfers).move(item, target, target.items.length)
  }

  /** Puts the item right after its parent. */
  outdent(item: Item, control?: HTMLElement): boolean {
    this.#prepare(control)
    const [target, { parent }] = [this.#outerList, this.list]
    return target !== undefined && this.feature(Transfers).move(item, target, target.indexOf(parent!) + 1)
  }

  followArrow(item: Item, key: string): boolean | undefined {
    if (!this.#isInTree(item)) return
    const pointsInwards = (key === "ArrowRight") !== isRightToLeft(item.element)
    return pointsInwards ? this.indent(item) : this.outdent(item)
  }

  explainArrows(item: Item): void {
    if (this.#isInTree(item)) this.feature(Announcer).append(LEVEL_HINT)
  }

  override render(change: Change): void {
    const { list } = this
    const actions = Levels.actions.filter((action) => list.scan.offers(action))
    if (actions.length === 0) return

    const isTopLevel = this.#outerList === undefined
    eachAffected(change, list.items, change.isRescan || change.concerns(GROUP), (item, index) => {
      for (const action of actions) {
        const isIdle = action === "outdent" ? isTopLevel : !this.#listBefore(index)
        for (const control of this.#controlsOf(item, action)) presentControl(list, control, undefined, isIdle)
      }
    })
  }

  #isInTree(item: Item): boolean {
    return this.#outerList !== undefined || memberIn(this.list, item) !== undefined
  }

  #prepare(control: HTMLElement | undefined): void {
    if (!this.value(GROUP))
      throw new Misuse("indent and outdent need a group. Give every list of the tree the same group value.")
    this.feature(Moves).holdFocus(control)
  }

  #controlsOf(item: Item, action: string): HTMLElement[] {
    const { wiring } = this.list.kind
    const find = (): HTMLElement[] => item.find(wiring.controlSelector(action))
    return item.remember(action, find).filter((control) => wiring.carriesAction(control, action))
  }

  /** The children of the item before this index. */
  #listBefore(index: number): List | undefined {
    const previous = this.list.items[index - 1]
    return previous && memberIn(this.list, previous)
  }

  get #outerList(): List | undefined {
    const { list } = this
    const outer = list.parent && list.listOf(list.parent)
    return outer && areInOneGroup(list, outer) ? outer : undefined
  }
}
