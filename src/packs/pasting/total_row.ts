import { isFilled } from "./cells.js"
import { numberReadings } from "./typing/habits.js"

const TOTAL = /^(\S+ |sub|gesamt)?(totals?|totale|totaal|sum|summe|suma|soma|somme|gesamt|合計):?$/i

/** The last row's place and label, if it is called a total and a number in it is the sum of those above. */
export function findTotalRow(rows: string[][]): { index: number; label: string } | undefined {
  const index = rows.findLastIndex((row) => row.some(isFilled))
  const label = rows[index]?.find((cell) => TOTAL.test(cell.trim()))
  if (!label) return

  const addsUp = (column: number, habit: number): boolean => {
    const numbers = rows.slice(0, index + 1).map((row) => numberReadings(row[column]?.trim() ?? "")[habit] ?? 0)
    const total = numbers.pop()!
    const sum = numbers.reduce((one, other) => one + other, 0)
    // The sheet has added up the exact numbers, and shows each rounded to cents.
    return total !== 0 && Math.abs(total - sum) < 0.005 * (index + 1)
  }
  const isSum = rows[index]!.some((_, column) => addsUp(column, 0) || addsUp(column, 1))
  return isSum ? { index, label } : undefined
}
