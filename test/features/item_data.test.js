import { expect, test } from "vitest"
import { checkItemData } from "../../src/features/item_data/json.ts"

const nested = (levels, wrap) => (levels === 1 ? { tags: ["a"] } : { children: wrap(nested(levels - 1, wrap)) })

test.each([
  ["arrays", (child) => [child]],
  ["objects keyed by index", (child) => ({ 0: child })],
])("32 levels of %s pass, and 33 are refused", (_, wrap) => {
  expect(checkItemData([nested(32, wrap)], "items")).toHaveLength(1)
  expect(() => checkItemData([nested(33, wrap)], "items")).toThrow("32 levels")
})

test("data that contains itself is refused", () => {
  const loop = []
  loop.push(loop)
  expect(() => checkItemData([{ loop }], "items")).toThrow("too deep")
})
