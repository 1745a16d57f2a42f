import { Announcer } from "../../base/accessibility/announcer.js"
import { ActionControls } from "../../base/limits/action_controls.js"
import { Misuse } from "../../dom/errors.js"
import { remember } from "../../dom/remember.js"
import type { Control } from "../../fields/control.js"
import { faceOf } from "../../fields/widgets/widgets.js"
import { Change } from "../../list/change.js"
import { ActionParams } from "../../list/features/action_params.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Params } from "../../list/features/hooks.js"
import type { Service } from "../../list/features/services.js"
import type { List } from "../../list/list.js"
import { outerListOf } from "../../list/reading/outer_list.js"
import { boolean } from "../../list/values.js"
import { Recorder } from "../undoing/recorder.js"
import { isUnderHistory, UNDONE } from "../undoing/undo.js"
import { HistoryKeys } from "./history_keys.js"
import { Outcome } from "./outcome.js"
import { type Direction, Timeline } from "./timeline.js"
import { TypedFields } from "./typed_fields.js"

const HISTORY = boolean("history", false)
const UNDID = message("undid", "Undone: {change}")
const REDID = message("redid", "Redone: {change}")

/** What all the histories of a page share. */
class Histories {
  /** By their form, or by the outermost list where there is none. */
  readonly timelines = new WeakMap<Element, Timeline>()
  /** The first announcement of the running action. */
  label: string | undefined
}

/** Makes a step of every action in a list under `history`, and takes the form's steps back and forth. */
export class FormHistory extends Feature<object, "undo" | "redo"> implements Service<"history"> {
  static values = [HISTORY]
  static actions = ["redo"]
  static messages = [UNDID, REDID]
  static service = "history" as const

  static isUsedIn(list: List): boolean {
    return hasHistory(list) || (list.scan?.offers("redo") ?? false)
  }

  readonly #recorder = this.list.page.shared(Recorder)
  readonly #histories = this.list.page.shared(Histories)
  readonly #controls = { undo: new ActionControls(this.list, "undo"), redo: new ActionControls(this.list, "redo") }
  readonly #watcher = (): void => this.#renderControls(new Change())
  #watched: Timeline | undefined

  get isOn(): boolean {
    return hasHistory(this.list)
  }

  undo(params: Params | undefined): boolean {
    return this.#turn("undo", params)
  }

  redo(params: Params | undefined): boolean {
    if (!this.isOn) throw new Misuse("redo needs the history value. Set it to true on the outermost list.")
    return this.#turn("redo", params)
  }

  hold(): (hasChanged: boolean) => void {
    return this.#timeline.hold()
  }

  override start(): void {
    const { list } = this
    // The keys that are pressed in an inner list pass through the outer one first.
    if (outerListOf(list)?.features.service("history")?.isOn) return
    const turn = (direction: Direction): boolean => {
      // A step that a limit refuses takes the keys too, or the browser would undo the typing in some other field.
      const hasStep = this.isOn && this.#timeline.next(direction) !== undefined
      if (hasStep) list.attempt(direction, () => this.#turn(direction, new ActionParams(list, undefined)))
      return hasStep
    }
    new HistoryKeys(list, turn)
  }

  override stop(): void {
    this.#watched?.watchers.delete(this.#watcher)
    this.#watched?.checkSoon()
  }

  override render(change: Change): void {
    const { list } = this
    if (list.isConnected && change.isRescan) {
      this.#watched?.watchers.delete(this.#watcher)
      this.#watched = this.#timeline
      this.#watched.watchers.add(this.#watcher)
    }
    this.#renderControls(change)
    this.#watched?.checkSoon()
  }

  override didAnnounce(text: string): void {
    if (!this.#recorder.isIdle) this.#histories.label ??= firstSentenceOf(text)
  }

  // What listeners do in answer to an action is a part of its step.
  override didAct(action?: string): void {
    if (!action || this.#recorder.isNested) return
    const operations = this.#recorder.take(({ list }) => isUnderHistory(list))
    const label = this.#histories.label ?? ""
    this.#histories.label = undefined
    if (action === "reset") for (const operation of operations) operation.spend()
    else if (operations.length > 0) this.#timeline.add(operations, label)
  }

  override didReset(): void {
    if (this.isOn) this.#timeline.clear()
  }

  override didWrite(control: Control): void {
    this.list.page.shared(TypedFields).forget(faceOf(control))
  }

  get #timeline(): Timeline {
    const { form, outermost } = this.list
    return remember(this.#histories.timelines, form ?? outermost.element, () => new Timeline(this.#recorder))
  }

  #turn(direction: Direction, params: Params | undefined): boolean {
    const timeline = this.#timeline
    // A listener may take back the action that it hears of, which has not ended yet.
    this.#endRunningAction()
    const step = timeline.next(direction)
    if (!step?.fits()) return false
    step.settle()
    if (timeline.next(direction) !== step) return false

    const outcome = new Outcome(step)
    // The list of the button may leave the page with the step.
    const { outermost } = this.list
    // Listeners only follow the change. What they do is no step, as it would end what can be redone.
    this.#recorder.skip(() => {
      timeline.turn(direction)
      outcome.show(params)
      const text = step.label ? { undo: UNDID, redo: REDID }[direction] : UNDONE
      outermost.features.get(Announcer).announce(text, { change: step.label })
      for (const [list, item] of outcome.welcomeItems()) list.features.get(FormHistory).emitChange(direction, item)
    })
    return true
  }

  #endRunningAction(): void {
    const operations = this.#recorder.takeFromAll(({ list }) => isUnderHistory(list))
    if (operations.length > 0) this.#timeline.add(operations, this.#histories.label ?? "")
    this.#histories.label = undefined
  }

  #renderControls(change: Change): void {
    const timeline = this.isOn ? this.#watched : undefined
    if (this.isOn) this.#controls.undo.render(change, undefined, !timeline?.has("undo"))
    this.#controls.redo.render(change, undefined, !timeline?.has("redo"))
  }
}

/** A list that says nothing takes the value of the list around it. */
function hasHistory(list: List): boolean {
  const own = list.settings?.given(HISTORY)
  const outer = own === undefined && outerListOf(list)
  return outer ? hasHistory(outer) : own === true
}

// The rest tells of counts and limits, which no longer hold when the change is undone.
function firstSentenceOf(text: string): string {
  return text.split(/(?<=\.)\s/)[0]!
}
