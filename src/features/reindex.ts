import type { Sequence } from "../conventions/convention.js"
import { boolean, count, numberKind, reshaping } from "../list/values.js"
import { Feature } from "./feature.js"

const REINDEX = reshaping(boolean("reindex", false))
const START_INDEX = reshaping(count("startIndex", 0))
const INDEX_STEP = reshaping(numberKind("a whole number from 1", /^[1-9]\d*$/)("indexStep", 1))

/** Asks for keys that follow the screen, for servers that read a list by its indexes. */
export class Reindex extends Feature {
  static values = [REINDEX, START_INDEX, INDEX_STEP]

  override keySequence(): Sequence | undefined {
    return this.value(REINDEX) ? { start: this.value(START_INDEX), step: this.value(INDEX_STEP) } : undefined
  }
}
