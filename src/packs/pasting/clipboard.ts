import { takesLines } from "../../fields/access.js"
import type { Sheet } from "./sheet.js"

const MOST_BYTES = 10_000_000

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

  isTable({ cells, header, separator }: Sheet): boolean {
    if (this.needsHeader) return separator !== "\t" && header?.index === 0
    return cells.length > 1 || cells[0]!.length > 1
  }

  // A word processor puts a tab after each number of a list.
  get #isFromDocument(): boolean {
    const html = this.#clipboard!.getData("text/html")
    return /<\w/.test(html) && !/<(table|tr|td)[\s>]/i.test(html)
  }
}
