// Random tables, written as spreadsheets write them in several locales, and read back under another page's language.
import fc from "fast-check"
import { expect, test } from "vitest"
import { readSheet } from "../../src/packs/pasting/sheet.ts"
import { Habits } from "../../src/packs/pasting/typing/habits.ts"

const SEEDED = { seed: 20270101, numRuns: 150 }
const LOCALES = ["en-US", "en-GB", "de", "de-CH", "fr", "pt-BR", "nl", "sv"]
const HEADINGS = ["Name", "Qty", "Price", "Day"]
const BY_HEADING = new Map(HEADINGS.map((heading) => [heading.toLowerCase(), heading]))

const record = fc.record({
  name: fc.string({ unit: fc.constantFrom(...'ab ,;"\n'), maxLength: 5 }).map((text) => `n${text}`),
  qty: fc.integer({ min: 0, max: 9999 }),
  price: fc.integer({ min: -999_999, max: 999_999 }).map((cents) => cents / 100),
  day: fc.integer({ min: 0, max: 20_000 }).map((days) => new Date(days * 86_400_000)),
})
const table = fc.record({
  records: fc.array(record, { minLength: 1, maxLength: 5 }),
  locale: fc.constantFrom(...LOCALES),
  separator: fc.constantFrom("\t", ",", ";"),
  quotesEveryText: fc.boolean(),
  year: fc.constantFrom("numeric", "2-digit"),
})

function write({ records, locale, separator, quotesEveryText, year }) {
  const quote = (text) => `"${text.replaceAll('"', '""')}"`
  const ifNeeded = (text) => (text.includes(separator) || /["\n]/.test(text) ? quote(text) : text)
  const asText = quotesEveryText ? quote : ifNeeded
  const dates = { timeZone: "UTC", day: "2-digit", month: "2-digit", year: locale === "sv" ? "numeric" : year }
  const lines = records.map(({ name, qty, price, day }) => [
    asText(name),
    ...[qty.toLocaleString(locale), price.toLocaleString(locale), day.toLocaleDateString(locale, dates)].map(ifNeeded),
  ])
  return [HEADINGS.map(asText), ...lines].map((cells) => `${cells.join(separator)}\r\n`).join("")
}

function read(text, language) {
  const rows = readSheet(text, BY_HEADING).cells.slice(1)
  const notations = [undefined, "number", "number", "date"]
  const sheet = notations.map((notation, index) => ({ notation, cells: rows.map((row) => row[index]) }))
  const [, ofQty, ofPrice, ofDay] = sheet.map((column) => new Habits(column, sheet))
  const readers = [String, ofQty.numberReader(language), ofPrice.numberReader(language), ofDay.dateReader(language)]
  return rows.map((row) => row.map((cell, index) => readers[index](cell)))
}

const meant = ({ records }) =>
  records.map(({ name, qty, price, day }) => [name, qty, price, day.toISOString().slice(0, 10)])

test("a sheet in the page's own language is read back whole", () => {
  const property = fc.property(table, (sheet) => void expect(read(write(sheet), sheet.locale)).toEqual(meant(sheet)))
  fc.assert(property, SEEDED)
})

test("under any language, a sheet is read back whole if one row shows its habits", () => {
  const telling = { name: "n", qty: 1, price: 0.5, day: new Date("2027-11-23") }
  const property = fc.property(table, fc.constantFrom("en", "en-US", "en-GB", "de", "fr"), (given, language) => {
    const sheet = { ...given, records: [...given.records, telling] }
    expect(read(write(sheet), language)).toEqual(meant(sheet))
  })
  fc.assert(property, SEEDED)
})

test.each([
  ["number", ["1.500", "1.250,5"], [], [1500, 1250.5]],
  ["number", ["1.500", "2"], [], [1.5, 2]],
  ["number", ["1.500", "1,5", "2.5"], [], [undefined, 1.5, 2.5]],
  ["number", ["1.500"], [{ notation: "number", cells: ["0,5"] }], [1500]],
  ["number", ["1.500"], [{ cells: ["12,50 €"] }], [1500]],
  ["number", ["1,500"], [{ cells: ["1,2"] }], [undefined]],
  ["number", ["1.500"], [{ cells: ["1,2", "Bolt"] }, { notation: "choice", cells: ["1,2"] }], [1.5]],
  ["number", ["1,200"], [{ cells: ["100.200.300"] }], [undefined]],
  ["number", ["1,200"], [{ cells: ["100,200,300"] }], [1200]],
  ["number", ["1.200"], [{ cells: ["1.250,50"] }], [1200]],
  ["date", ["05/03/2027"], [{ cells: ["20/10/30"] }], ["2027-05-03"]],
  ["date", ["05.03.2027", "12.25.2027"], [], ["2027-05-03", "2027-12-25"]],
  ["date", ["05/03/2027", "23/11/2027"], [], ["2027-03-05", "2027-11-23"]],
  ["date", ["05/03/2027"], [{ notation: "date", cells: ["23/11/2027 9:00"] }], ["2027-03-05"]],
  ["date", ["05/03/2027"], [{ cells: ["23/11/2027", "", "01/12/2027 9:00"] }], ["2027-03-05"]],
  ["date", ["05/03/27"], [{ cells: ["23/11/27"] }], ["2027-03-05"]],
  ["date", ["05/03/2027"], [{ cells: ["23/11/2027"] }, { cells: ["11/23/2027"] }], [undefined]],
  ["date", ["05/03/2027", "11/23/2027"], [{ cells: ["23/11/2027"] }], ["2027-05-03", "2027-11-23"]],
  ["date", ["05/03/2027"], [{ cells: ["1.2.10"] }, { cells: ["23/11/2027", "Bolt"] }], ["2027-05-03"]],
  ["date", ["05/03/2027"], [{ cells: ["20-11-45"] }], ["2027-05-03"]],
  ["date", ["05/03/2027", "23/11/2027", "11/23/2027"], [], [undefined, "2027-11-23", "2027-11-23"]],
])("in en-US, the %s column %j beside %j is %j", (notation, cells, others, values) => {
  const column = { notation, cells }
  const read = new Habits(column, [column, ...others])[`${notation}Reader`]("en-US")
  expect(cells.map((cell) => read(cell))).toEqual(values)
})

test.each([
  [
    "de",
    ["$2,500", "€2,500", "(£2,000)", "2.500 €", "1,859 €", "2,125 %"],
    [undefined, undefined, undefined, 2500, 1.859, 2.125],
  ],
  ["pt-BR", ["R$ 5,899", "R$ 6,10"], [5.899, 6.1]],
  ["en-US", ["2.500 €", "$2,500", "$3.459"], [undefined, 2500, 3.459]],
  ["tlh", ["1.500", "1,500", "15"], [undefined, undefined, 15]],
  ["tlh", ["1.500", "2,5"], [1500, 2.5]],
])("in %s, the numbers %j are %j", (language, cells, values) => {
  const column = { notation: "number", cells }
  const read = new Habits(column, [column]).numberReader(language)
  expect(cells.map((cell) => read(cell))).toEqual(values)
})
