import { expect, onTestFinished, test, vi } from "vitest"
import { plainTextOf } from "../../src/fields/markup_text.ts"

test("rich text is read without its tags, also where Trusted Types forbid parsing it", () => {
  const markup = "<div>one</div><div>two</div>"
  expect(plainTextOf(markup)).toBe("one two")

  const parsing = vi.spyOn(HTMLTemplateElement.prototype, "innerHTML", "set").mockImplementation(() => {
    throw new TypeError("This document requires TrustedHTML.")
  })
  onTestFinished(() => parsing.mockRestore())
  expect(plainTextOf(markup)).toBe("one two")
  expect(parsing).toHaveBeenCalled()
})
