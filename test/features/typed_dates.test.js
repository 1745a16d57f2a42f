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
  ["de", "05. Mrz 27", "2027-03-05"],
  ["de", "Fr., 05.03.2027", "2027-03-05"],
  ["fr", "1er fevr. 27", "2027-02-01"],
  ["fr", "5 jui 2027", undefined],
  ["es", "mar, 2 mar 2027", "2027-03-02"],
  ["es", "05-sep-27", "2027-09-05"],
  ["de", "Friday, March 5th, 2027", "2027-03-05"],
  ["en", "before March 5, 2027", undefined],
  ["en", "March 2027", undefined],
  ["en", "2027年3月5日", "2027-03-05"],
  ["ja", "2027/3/5(金)", "2027-03-05"],
  ["en-GB", "27年3月15日", undefined],
  ["ja", "令和9年3月5日", undefined],
  ["th", "29/2/2571", "2028-02-29"],
  ["th", "5/3/2027", "2027-03-05"],
  ["th", "5/3/70", undefined],
  ["en-GB", "5/3/2570", undefined],
  ["fa", "1405/12/14", undefined],
  ["en", "1492-10-12", "1492-10-12"],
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

const LANGUAGES = ["en-US", "en-GB", "de", "es", "fr", "pt-BR", "ja", "zh", "ko", "nl", "pl", "ru", "hu", "fi"]

test.each(LANGUAGES)("%s reads its dates with the names of months and weekdays", (language) => {
  const read = dateReader(language)
  for (const dateStyle of ["full", "long", "medium"]) {
    const format = new Intl.DateTimeFormat(language, { dateStyle, timeZone: "UTC" })
    const dates = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2027, month, 5)))
    expect(dates.map((date) => read(format.format(date)))).toEqual(dates.map((date) => date.toJSON().slice(0, 10)))
  }
})

test.each([
  ["Friday, March 5, 2027 at 3:00 PM", "2027-03-05T15:00"],
  ["2027/3/5 午後 3:00", undefined],
  ["1/2/2027, 12:05 AM", "2027-01-02T00:05"],
  ["1/2/2027 9:05:30 pm", "2027-01-02T21:05:30"],
  ["2027-01-02", "2027-01-02T00:00"],
  ["1/2/2027 24:00", undefined],
])("%s is %s", (text, moment) => expect(readDateAndTime(text, dateReader("en-US"))).toBe(moment))
