import type { Sequence } from "../../conventions/convention.js"
import { Feature } from "../../list/features/feature.js"
import type { Service } from "../../list/features/services.js"
import type { List } from "../../list/list.js"
import { boolean, count, numberKind, reshaping } from "../../list/values.js"

const REINDEX = reshaping(boolean("reindex", false))
const START_INDEX = reshaping(count("startIndex", 0))
const INDEX_STEP = reshaping(numberKind("a whole number from 1", /^[1-9]\d*$/)("indexStep", 1))

/** Asks for keys that follow the screen, for servers that read a list by its indexes. */
export class Reindex extends Feature implements Service<"keySequence"> {
  static values = [REINDEX, START_INDEX, INDEX_STEP]
  static service = "keySequence" as const

  static isUsedIn({ settings }: List): boolean {
    return settings.get(REINDEX)
  }

  get sequence(): Sequence | undefined {
    if (!this.value(REINDEX)) return
    return { start: this.value(START_INDEX), step: this.value(INDEX_STEP) }
  }
}
