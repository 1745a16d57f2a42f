import { MissingPacks } from "../base/missing_packs/missing_packs.js"
import type { Offer } from "../list/features/offer.js"
import { Build, type StandIn } from "./build.js"
import { CATALOGUE } from "./catalogue.js"
import { CONNECTION } from "./connection.js"
import { BASE_FEATURES, BUILD, defineMembers, ListController } from "./list_controller.js"

/** Adds and removes groups of fields in a form, to any depth. `Base.with` gives it more to do. */
export class Base extends ListController {
  static override readonly [BUILD]: Build = new Build([...BASE_FEATURES, MissingPacks], CATALOGUE)

  static {
    for (const offer of CATALOGUE) defineMembers(this, standInsFor(offer))
  }
}

/** Members that stand in for those of a pack, and only say that it is missing. */
function standInsFor({ pack, actions = [], methods = [], getters = [] }: Offer): PropertyDescriptorMap {
  const refusal = (name: string): StandIn => {
    function refuse(this: Base, event?: unknown): void {
      // A paste is still the browser's to make.
      if (event instanceof Event && event.type !== "paste") event.preventDefault()
      this[CONNECTION].refuse(pack, name)
    }
    return Object.assign(refuse, { isStandIn: true })
  }
  return Object.fromEntries([
    ...[...actions, ...methods].map((name) => [name, { value: refusal(name), writable: true }]),
    ...getters.map((name) => [name, { get: refusal(name) }]),
  ])
}
