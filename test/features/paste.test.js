import fc from "fast-check"
import { expect, test } from "vitest"
import { parseCells } from "../../src/packs/pasting/cells.ts"
import { findHeader } from "../../src/packs/pasting/header.ts"

const SEEDED = { seed: 20270101, numRuns: 300 }
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 })
const gridOf = (cell) => fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 5 })
const lineBreak = fc.constantFrom("\n", "\r\n", "\r")

test("any cells come back as a spreadsheet quoted them", () => {
  const quoted = (cell) => (/["\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)
  // In quotes, these are the same text as several cells of which two have a quote.
  const looksLikeCells = (cell) => /^[\t\n](.*[\t\n])?$/s.test(cell) || (cell.includes("\n") && /.\t/.test(cell))
  const cell = textOf(...'a "\t\n\u00a0é').filter((text) => !looksLikeCells(text))
  const property = fc.property(gridOf(cell), lineBreak, (rows, end) => {
    expect(parseCells(rows.map((row) => row.map(quoted).join("\t") + end).join(""))).toEqual(rows)
  })
  fc.assert(property, SEEDED)
})

test("a quote that starts no cell is text, with or without a final line break", () => {
  const property = fc.property(gridOf(textOf(...'a" ').map((text) => `3${text}`)), lineBreak, (rows, end) => {
    expect(parseCells(rows.map((row) => row.join("\t")).join(end))).toEqual(rows)
  })
  fc.assert(property, SEEDED)
})

test.each([
  'a\t"\nb\tx\nc\t"',
  '"\nb\n"',
  '"\t"\tx',
  'a\t"\n"\tb',
  'a\t"\nb\nc\t"',
  '"Best\t1\npipe 3"\t2',
  'a\t"\nb\t3"',
])("the quotes in %j swallow no cell", (text) =>
  expect(parseCells(text)).toEqual(text.split("\n").map((line) => line.split("\t"))),
)

test("no text loses a letter", () => {
  const letters = (text) => text.replace(/[^ab]/g, "")
  const property = fc.property(textOf(...'ab"\t\n\r'), (text) => letters(parseCells(text).join()) === letters(text))
  fc.assert(property, SEEDED)
})

test.each([
  ['"open\tb\nc', [['"open', "b"], ["c"]]],
  ['"Best" bolt\t', [['"Best" bolt', ""]]],
  ["a\n\nb\n", [["a"], [""], ["b"]]],
  ["", []],
  ["```tsv\na\tb\n```\n", [["a", "b"]]],
  ['"Heroes"\t1977', [['"Heroes"', "1977"]]],
  [
    '"Heroes"\t"Yes"\nLow\t',
    [
      ['"Heroes"', '"Yes"'],
      ["Low", ""],
    ],
  ],
  [
    '"Heroes"\t1977\tTRUE\n"Low"\t14-Jan-77\t',
    [
      ["Heroes", "1977", "TRUE"],
      ["Low", "14-Jan-77", ""],
    ],
  ],
  ['"a\n\tb"\tc', [["a\n\tb", "c"]]],
  ['c\t"a\n\tb"', [["c", "a\n\tb"]]],
  ['a\t"\nb\n"\tc', [["a", "\nb\n", "c"]]],
])("%j is %j", (text, rows) => expect(parseCells(text)).toEqual(rows))

test.each([
  [" NAME: *\tUnit\u00a0price\tOther", { index: 0, named: ["name", "unitprice", undefined] }],
  ["Title\n\nDate\nNote\tName", { index: 3, named: ["note", "name"] }],
  ["Note\nBolt", { index: 0, named: ["note"] }],
  ["Name\tName", { index: 0, named: ["name", undefined] }],
  ["SKU\tName\tQty\tNote\tBin", { index: 0, named: [undefined, "name", undefined, "note", undefined] }],
  ["Name:\tKim\tNote:\tNone\nName\tNote\tUnit price", { index: 1, named: ["name", "note", "unitprice"] }],
  ["a\nb\nc\nName\tNote\nBolt\tNone", { index: 3, named: ["name", "note"] }],
  ["Name\tOther", undefined],
  ["Bolt\nNote\nNut", undefined],
  ["a\nb\nc\nName\tNote", undefined],
])("the header of %j is %j", (text, header) => {
  const fields = new Map(["name", "note", "unitprice"].map((name) => [name, name]))
  expect(findHeader(parseCells(text), fields)).toEqual(header)
})
