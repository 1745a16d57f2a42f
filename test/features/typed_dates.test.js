import fc from "fast-check"
import { expect, test } from "vitest"
import { dateReader, readDateAndTime } from "../../src/packs/pasting/typing/dates.ts"

test.each([
  ["en", "01/02/2027", undefined],
  ["en", "13/02/2027", "2027-02-13"],
  ["en", "02/02/2027", "2027-02-02"],
  ["en", "1-Feb-2027", "2027-02-01"],
  ["en-US", "13/02/2027", undefined],
  ["en-US", "1/2/27", "2027-01-02"],
  ["en-US", "5-Mar-50", "1950-03-05"],
  ["en-US", "05.03.2027", "2027-03-05"],
  ["en-US", "03.13.2027", undefined],
  ["ja", "27/03/05", undefined],
  ["de", "1. März 2027", "2027-03-01"],
  ["de", "29.02.2027", undefined],
  ["de", "01.366.2027", undefined],
  ["de", "soon", undefined],
])("in %s, %s is %s", (language, text, date) => expect(dateReader(language)(text)).toBe(date))

test.each(["en-US", "en-GB", "de", "fr", "nl", "ja", "ko", "hu"])("%s reads its own dates, and ISO", (language) => {
  const [read, format] = [dateReader(language), new Intl.DateTimeFormat(language, { timeZone: "UTC" })]
  const dates = fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true })
  const property = fc.property(dates, (date) => {
    const iso = date.toISOString().slice(0, 10)
    expect([read(format.format(date)), read(iso)]).toEqual([iso, iso])
  })
  fc.assert(property, { seed: 20270101, numRuns: 60 })
})

test.each([
  ["1/2/2027, 12:05 AM", "2027-01-02T00:05"],
  ["1/2/2027 9:05:30 pm", "2027-01-02T21:05:30"],
  ["2027-01-02", "2027-01-02T00:00"],
  ["1/2/2027 24:00", undefined],
])("%s is %s", (text, moment) => expect(readDateAndTime(text, dateReader("en-US"))).toBe(moment))
