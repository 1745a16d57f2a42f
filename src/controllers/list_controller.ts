import { type Application, type Context, Controller } from "@hotwired/stimulus"
import { Announcer } from "../base/accessibility/announcer.js"
import { Focus } from "../base/accessibility/focus.js"
import { ItemDescriptions } from "../base/accessibility/item_descriptions.js"
import { Adding, type AddItemOptions } from "../base/adding.js"
import { Limits } from "../base/limits/limits.js"
import { Concealment } from "../base/removing/concealment.js"
import { Removing } from "../base/removing/removing.js"
import { Tally } from "../base/tally.js"
import { BrowserRestore } from "../upkeep/browser_restore/browser_restore.js"
import { Buttons } from "../upkeep/buttons.js"
import { Morphs } from "../upkeep/morphs.js"
import { SharedRadios } from "../upkeep/shared_radios.js"
import { Build, type Pack } from "./build.js"
import { checkIndex, Connection, CONNECTION } from "./connection.js"
import type { ControllerWith, OptionsOf, ValueProperties } from "./public_types.js"
import { reportWrapperSelector } from "./wrapper_selector.js"

export const BASE_FEATURES = [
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

/** The key of a class's build. It is a symbol, so no name in an app's subclass can collide with it. */
export const BUILD = Symbol()

export interface ListController extends ValueProperties<OptionsOf<typeof BASE_FEATURES>> {}

/** The actions and methods that every build has, and the way to add those of packs. */
export class ListController extends Controller<HTMLElement> {
  static readonly [BUILD]: Build = new Build(BASE_FEATURES)
  static override targets: string[] = this[BUILD].targets
  static override values = this[BUILD].fallbacks as typeof Controller.values

  readonly [CONNECTION] = new Connection(this, (this.constructor as typeof ListController)[BUILD])

  constructor(context: Context) {
    super(context)
    new.target[BUILD].shareValueDescriptors(this)
    reportWrapperSelector(this, () => this[CONNECTION].wrapperSelector)
    guardLifecycle(this)
    guardClassFields(this)
  }

  /** A controller that also has these packs, and those that they need. */
  static with<Self extends { prototype: ListController }, Packs extends Pack[]>(
    this: Self,
    ...packs: Packs
  ): ControllerWith<Self, Packs[number]> {
    return extend(this as unknown as typeof ListController, packs) as unknown as ControllerWith<Self, Packs[number]>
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

function extend(Parent: typeof ListController, packs: Pack[]): typeof ListController {
  const build = Parent[BUILD].with(packs)
  // What the parent has already stays as it is, since an app's subclass may have overridden it.
  const newFallbacks = Object.entries(build.fallbacks).filter(([name]) => !(name in Parent[BUILD].fallbacks))
  const newPacks = build.packs.filter((pack) => !Parent[BUILD].packs.includes(pack))

  class Extended extends Parent {
    static override readonly [BUILD] = build
    static override targets = build.targets
    static override values = { ...Parent.values, ...Object.fromEntries(newFallbacks) } as typeof Controller.values
  }
  for (const { methods = {} } of newPacks) defineMembers(Extended, Object.getOwnPropertyDescriptors(methods))
  return Extended
}

/** The members of a class are not enumerable, unlike those of the object in which a pack gives them. */
export function defineMembers({ prototype }: typeof ListController, members: PropertyDescriptorMap): void {
  for (const [name, member] of Object.entries(members)) {
    Object.defineProperty(prototype, name, { ...member, enumerable: false, configurable: true })
  }
}

/** A subclass that was written for another library has a `connect` or a `disconnect` that does not call ours. */
function guardLifecycle(controller: ListController): void {
  const { connect, disconnect, [CONNECTION]: connection } = controller
  if (connect !== ListController.prototype.connect) {
    controller.connect = () => connection.connectAfter(() => connect.call(controller))
  }
  if (disconnect !== ListController.prototype.disconnect) {
    controller.disconnect = () => {
      disconnect.call(controller)
      connection.disconnect()
    }
  }
}

/** A `connect` that is a class field is set after our constructor. It replaces the guard, and Stimulus calls it at once. */
function guardClassFields(controller: ListController): void {
  const { connect } = controller
  queueMicrotask(() => {
    if (controller.connect === connect || !controller.element.isConnected) return
    guardLifecycle(controller)
    controller[CONNECTION].connect()
  })
}
