import { type Application, type Context, Controller } from "@hotwired/stimulus"
import { Announcer } from "../base/accessibility/announcer.js"
import { Focus } from "../base/accessibility/focus.js"
import { ItemDescriptions } from "../base/accessibility/item_descriptions.js"
import { Adding, type AddItemOptions } from "../base/adding.js"
import { Limits } from "../base/limits/limits.js"
import { Concealment } from "../base/removing/concealment.js"
import { Removing } from "../base/removing/removing.js"
import { Tally } from "../base/tally.js"
import { FirstItemTemplate } from "../packs/implied_templates/first_item_template.js"
import { HiddenTemplates } from "../packs/implied_templates/hidden_templates.js"
import { StimulusComponents } from "../packs/stimulus_components/stimulus_components.js"
import { BrowserRestore } from "../upkeep/browser_restore/browser_restore.js"
import { Buttons } from "../upkeep/buttons.js"
import { Keys } from "../upkeep/keys.js"
import { Morphs } from "../upkeep/morphs.js"
import { SharedRadios } from "../upkeep/shared_radios.js"
import type { Build } from "./build.js"
import { checkIndex, Connection } from "./connection.js"
import { reportWrapperSelector } from "./wrapper_selector.js"

/** What both builds have. */
export const CORE_FEATURES = [
  StimulusComponents,
  HiddenTemplates,
  FirstItemTemplate,
  Keys,
  SharedRadios,
  Concealment,
  Adding,
  Removing,
  Limits,
  Buttons,
  Tally,
  Announcer,
  Focus,
  ItemDescriptions,
  Morphs,
  BrowserRestore,
] as const

// Symbols, so that no name in an app's subclass can collide with these.
export const BUILD = Symbol()
export const CONNECTION = Symbol()

/** The actions and methods of both builds. */
export abstract class BaseController extends Controller<HTMLElement> {
  declare static readonly [BUILD]: Build

  readonly [CONNECTION] = new Connection(this, (this.constructor as typeof BaseController)[BUILD])

  constructor(context: Context) {
    super(context)
    new.target[BUILD].shareValueDescriptors(this)
    reportWrapperSelector(this, () => this[CONNECTION].wrapperSelector)
    guardLifecycle(this)
    guardClassFields(this)
  }

  static override afterLoad(identifier: string, application?: Application): void {
    // A subclass may pass on only the identifier. The first of its controllers then registers it.
    if (!application) return
    // Before 3.2.2, Stimulus calls this method with no `this`.
    const loaded = application.router.modules.find((module) => module.identifier === identifier)
    const controllerClass = this ?? Object.getPrototypeOf(loaded!.controllerConstructor)
    Connection.register(identifier, application, controllerClass, controllerClass[BUILD])
  }

  override connect(): void {
    this[CONNECTION].connect()
  }

  override disconnect(): void {
    this[CONNECTION].disconnect()
  }

  add(event: Event): void {
    this[CONNECTION].act(event, Adding, (adding, params) => adding.addFromControl(params))
  }

  remove(event: Event): void {
    // The second click of a double click lands on the next item, which has slid under the pointer.
    if (event.type === "click" && (event as MouseEvent).detail === 2) return event.preventDefault()
    this[CONNECTION].actOnItem(event, Removing, (removing, item, params) => removing.remove(item, params))
  }

  /** The list's own live items. */
  get items(): HTMLElement[] {
    return this[CONNECTION].list.items.map(({ element }) => element)
  }

  get currentCount(): number {
    return this[CONNECTION].list.items.length
  }

  /** Returns the new item, or null when it was refused. */
  addItem(options: AddItemOptions = {}): HTMLElement | null {
    if (options.index !== undefined) checkIndex(options.index, this[CONNECTION].list.items.length + 1)
    return this[CONNECTION].call(Adding, (adding) => adding.addItem(options))?.element ?? null
  }

  /** Resolves to whether the item went. */
  removeItem(itemOrIndex: Element | number): Promise<boolean> {
    const item = this[CONNECTION].find(itemOrIndex)
    return (item && this[CONNECTION].call(Removing, (removing) => removing.remove(item))) ?? Promise.resolve(false)
  }
}

/** A subclass that was written for another library has a `connect` or a `disconnect` that does not call ours. */
function guardLifecycle(controller: BaseController): void {
  const { connect, disconnect, [CONNECTION]: connection } = controller
  if (connect !== BaseController.prototype.connect) {
    controller.connect = () => connection.connectAfter(() => connect.call(controller))
  }
  if (disconnect !== BaseController.prototype.disconnect) {
    controller.disconnect = () => {
      disconnect.call(controller)
      connection.disconnect()
    }
  }
}

/** A `connect` that is a class field is set after our constructor. It replaces the guard, and Stimulus calls it at once. */
function guardClassFields(controller: BaseController): void {
  const { connect } = controller
  queueMicrotask(() => {
    if (controller.connect === connect || !controller.element.isConnected) return
    guardLifecycle(controller)
    controller[CONNECTION].connect()
  })
}
