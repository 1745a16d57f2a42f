import fc from "fast-check"
import { expect, test } from "vitest"
import { numberReader } from "../../src/fields/typed_numbers.ts"

const SEEDED = { seed: 20270101, numRuns: 60 }

test.each([
  ["en", "1,200.50", 1200.5],
  ["en", "(12)", -12],
  ["en", "$(1,200.00)", -1200],
  ["en", "−.5", -0.5],
  ["en", "12-", -12],
  ["en", "12,34,567.5", 1234567.5],
  ["en", "1\u2009200", 1200],
  ["de", "1.234,50 €", 1234.5],
  ["de", "1.234", 1234],
  ["de", "1,234", 1.234],
  ["fr", "1\u00a0234,5", 1234.5],
  ["de-CH", "CHF 1'234.50", 1234.5],
  ["de-CH", "1’234", 1234],
  ["en", "1.2505E+03", 1250.5],
  ["de", "-2,5e-02", -0.025],
  ["en", " $-   ", 0],
  ["de", "-   €", 0],
  ["ja", "1,250円", 1250],
  ["ja", "－￥１，２５０．５", -1250.5],
  [undefined, " +7 % ", 7],
])("in %s, %s is %d", (language, text, number) => {
  expect(numberReader(language)(text)).toBe(number)
})

test.each([
  ...["", "-", "1,5", "1,2345", "0,500", "1,234 567", "1.234,50", "1.2.3", "(-1)", "(1", "A1", "2027-03-05", "10²"].map(
    (text) => ["en", text],
  ),
  ["en", "4.00638E+12"],
  ["en", "$"],
  ["ja", "1,250万円"],
  ["de", "1.5"],
  ["de", "1,200.50"],
  ["fr", "1.234"],
])("in %s, %j is no number", (language, text) => {
  expect(numberReader(language)(text)).toBeUndefined()
})

test.each(["en", "en-IN", "de", "de-AT", "de-CH", "fr", "es", "sv", "pl", "pt-BR", "nl", "he"])(
  "what Intl prints in %s is read back",
  (language) => {
    const read = numberReader(language)
    const formats = [{}, { style: "currency", currency: "EUR", currencySign: "accounting" }].map(
      (options) => new Intl.NumberFormat(language, options),
    )
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(...formats), (cents, format) => {
        expect(read(format.format(cents / 100))).toBe(cents / 100)
      }),
      SEEDED,
    )
  },
)

test("a last group of other than three digits is never read", () => {
  const read = numberReader("en")
  const group = fc.stringMatching(/^(\d{1,2}|\d{4,6})$/)
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(",", " ", "'"), group, (head, separator, last) => {
      expect(read(head.toLocaleString("en") + separator + last)).toBeUndefined()
    }),
    SEEDED,
  )
})
