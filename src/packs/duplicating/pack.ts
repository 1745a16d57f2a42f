import { CONNECTION } from "../../controllers/connection.js"
import { pack } from "../../controllers/pack.js"
import { widgets } from "../widgets/pack.js"
import { Duplicate } from "./duplicate.js"

/** Copies of items, with their values and inner lists. */
export const duplicating = pack({
  name: "duplicating",
  needs: [widgets],
  features: [Duplicate],
  methods: {
    duplicate(event: Event): void {
      this[CONNECTION].act(event, Duplicate, (duplicate, { ownItem }) =>
        duplicate.duplicate(ownItem ?? this[CONNECTION].list.items.at(-1), true),
      )
    },

    /** Returns the copy, or null when it was refused. */
    duplicateItem(itemOrIndex: Element | number): HTMLElement | null {
      const item = this[CONNECTION].find(itemOrIndex)
      return this[CONNECTION].call(Duplicate, (duplicate) => duplicate.duplicate(item, false))?.element ?? null
    },
  },
})
