import { takesLines } from "../../fields/access.js"
import { isFilled, isRectangle } from "./cells.js"
import { fieldCountOf } from "./header.js"
import type { Sheet } from "./sheet.js"

const MOST_BYTES = 10_000_000
/** What stands before the tab in a line that is indented, or is an entry of a list. */
const INDENT = /^\s*([•◦▪·*–-]|\d+[.)])?$/

/** The text of a paste, and where it goes. */
export class Copied {
  readonly text: string
  /** Whether the person pastes into a textarea or an editor, where lines and commas are most likely prose. */
  readonly #mayBeProse: boolean
  readonly #clipboard: DataTransfer | null

  constructor(event: ClipboardEvent) {
    this.#clipboard = event.clipboardData
    this.text = this.#clipboard?.getData("text/plain") ?? ""
    this.#mayBeProse = takesLines(event.composedPath()[0] as HTMLElement)
  }

  get isTooLarge(): boolean {
    return this.text.length > MOST_BYTES || new Blob([this.text]).size > MOST_BYTES
  }

  get mayBeTable(): boolean {
    const hasSeveralCells = /\t|[\r\n]./s.test(this.text)
    return hasSeveralCells && !(this.#mayBeProse && this.#isFromDocument)
  }

  /** Lines without tabs are prose in a textarea, unless the first of them is a header with commas or semicolons. */
  get needsHeader(): boolean {
    return this.#mayBeProse && !this.text.includes("\t")
  }

  /** Only what is clearly a grid is taken over, because a wrong guess overwrites other fields. */
  isGrid({ cells, header, separator }: Sheet): boolean {
    if (this.needsHeader) return separator !== "\t" && header?.index === 0
    const rows = cells.filter((row) => row.some(isFilled))
    const hasPair = rows.some((row) => row.filter(isFilled).length > 1)
    // One value is no grid, whatever white space was selected with it.
    if (!hasPair && rows.length < 2) return false

    const isIndented = ([first, ...rest]: string[]): boolean => rest.length > 0 && INDENT.test(first!)
    if (!this.#mayBeProse) return hasPair || this.#isFromTable || !rows.some(isIndented)
    if (fieldCountOf(header) > 1) return true
    return isRectangle(rows) && (this.#isFromTable || (hasPair && !rows.every(isIndented)))
  }

  get #isFromTable(): boolean {
    return /<(table|tr|td)[\s>]/i.test(this.#html)
  }

  // A word processor puts a tab after each number of a list.
  get #isFromDocument(): boolean {
    return /<\w/.test(this.#html) && !this.#isFromTable
  }

  get #html(): string {
    return this.#clipboard!.getData("text/html")
  }
}
