/** The rows of cells in text that a spreadsheet copied. A final line break starts no row. */
export function parseCells(copied: string): string[][] {
  const text = copied.replace(/\r\n?/g, "\n")
  const separator = /[\t\n]|$/g
  const rows: string[][] = []
  for (let at = 0; at < text.length;) {
    const row: string[] = []
    do {
      const closing = closingQuote(text, at)
      separator.lastIndex = closing ?? at
      const end = separator.exec(text)!.index
      row.push(closing ? text.slice(at + 1, closing).replaceAll('""', '"') : text.slice(at, end))
      at = end + 1
    } while (text[at - 1] === "\t")
    rows.push(row)
  }
  return rows
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== ""
}

/** Quotes count only around a whole cell. Any other is text, as in `3" pipe`. */
function closingQuote(text: string, start: number): number | undefined {
  if (text[start] !== '"') return
  let at = text.indexOf('"', start + 1)
  while (at > 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  if (at > 0 && "\t\n".includes(text.charAt(at + 1))) return at
}
