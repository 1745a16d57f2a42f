/** A cell as it was copied. It has `quoted` text if quotes stand around all of it. */
interface RawCell {
  text: string
  quoted?: string
}

/** A table that was copied from Markdown may have these lines around it. */
const CODE_FENCE = /^```\w*\n(.*\n)```\s*$/s
const NEEDS_QUOTES = /^$|["\t\n]/
const BETWEEN_LONE_QUOTES = /^[\t\n](.*[\t\n])?$/s
/** The tabs in a real cell indent its lines. Others part cells. */
const ROWS_OF_CELLS = /^(?=.*\n).*[^\t\n]\t/s
/** Numbers, dates and booleans go without quotes, even where every text has them. */
const NO_TEXT = /^([^\p{L}\d]*(\d.*)?|true|false)$/isu

/** The rows of cells in text that a spreadsheet copied. A final line break starts no row. */
export function parseCells(copied: string, separator = "\t", mostRows = Infinity): string[][] {
  const text = copied.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n")
  const rows = splitRows(text.replace(CODE_FENCE, "$1"), separator, mostRows)
  // A spreadsheet quotes only where it must, or else quotes every text. Any other quotes are the person's own.
  const quotesFreely = separator !== "\t" || quotesEveryText(rows.flat())
  const unquote = ({ text, quoted }: RawCell): string =>
    quoted !== undefined && (quotesFreely || NEEDS_QUOTES.test(quoted)) ? quoted : text
  return rows.map((row) => row.map(unquote))
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== ""
}

export function isRectangle(rows: string[][]): boolean {
  return rows.every((row) => row.length === rows[0]!.length)
}

function splitRows(text: string, separator: string, mostRows: number): RawCell[][] {
  const boundary = new RegExp(`[${separator}\n]|$`, "g")
  const rows: RawCell[][] = []
  for (let at = 0; at < text.length && rows.length < mostRows;) {
    const row: RawCell[] = []
    do {
      // People type a space after a comma.
      while (separator !== "\t" && text[at] === " ") at++
      const closing = closingQuote(text, at, separator)
      boundary.lastIndex = closing ?? at
      const end = boundary.exec(text)!.index
      row.push({
        text: text.slice(at, end),
        quoted: closing ? text.slice(at + 1, closing).replaceAll('""', '"') : undefined,
      })
      at = end + 1
    } while (text[at - 1] === separator)
    rows.push(row)
  }
  return rows
}

/** Quotes count only around a whole cell. Any other is text, as in `3" pipe`. */
function closingQuote(text: string, start: number, separator: string): number | undefined {
  if (text[start] !== '"') return
  let at = text.indexOf('"', start + 1)
  while (at > 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  const endsCell = at > 0 && `${separator}\n`.includes(text.charAt(at + 1))
  if (!endsCell) return
  // Between commas, a quote that is text would have been doubled.
  return separator === "\t" && swallowsCells(text, start, at) ? undefined : at
}

/** Whether two quotes are in different cells, as ditto marks are, or `"Best` and a later `3"`. */
function swallowsCells(text: string, opening: number, closing: number): boolean {
  const between = text.slice(opening + 1, closing)
  const areAlone = BETWEEN_LONE_QUOTES.test(between)
  if (areAlone && between.includes("\t")) return true
  if (!areAlone && !ROWS_OF_CELLS.test(between)) return false

  const before = text.slice(text.lastIndexOf("\n", opening) + 1, closing)
  const after = /.*/.exec(text.slice(closing))![0]
  return isRectangle((before + after).split("\n").map((line) => line.split("\t")))
}

/** One quoted cell shows no habit. */
function quotesEveryText(cells: RawCell[]): boolean {
  const bare = cells.filter(({ quoted }) => quoted === undefined)
  return cells.length - bare.length > 1 && bare.every(({ text }) => NO_TEXT.test(text))
}
