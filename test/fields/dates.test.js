import { afterEach, expect, test, vi } from "vitest"
import { timestampOf, wallClock } from "../../src/fields/dates.ts"

afterEach(() => vi.unstubAllEnvs())

test.each(["America/Los_Angeles", "Pacific/Auckland"])("a Date keeps its day and hour in %s", (zone) => {
  vi.stubEnv("TZ", zone)
  const shown = (date, kind) => wallClock(kind, timestampOf(date, kind))
  expect(new Date(0).getTimezoneOffset()).not.toBe(0)
  expect(shown(new Date("2027-03-05"), "date")).toBe("2027-03-05")
  expect(shown(new Date(2027, 2, 5), "date")).toBe("2027-03-05")
  expect(shown(new Date(2027, 2, 5, 23, 30), "datetime-local")).toBe("2027-03-05T23:30")
})
