import { expect, test } from "vitest"
import fc from "fast-check"
import { decode, entriesOf } from "../../src/packs/item_data/decoding.ts"
import { checkItemData } from "../../src/packs/item_data/json.ts"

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

test("JSON keeps its values and its written order, however it is encoded", () => {
  const escape = (text) => text.replace(/[&"]/g, (character) => (character === "&" ? "&amp;" : "&quot;"))
  const encodings = fc.array(fc.constantFrom(escape, JSON.stringify), { maxLength: 2 })
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(`"1": &quot;`, "\\"))
  const pairs = fc.uniqueArray(fc.tuple(fc.nat(99), value), { selector: ([key]) => key })
  fc.assert(
    fc.property(pairs, encodings, (entries, steps) => {
      const json = `{"list": {${entries.map(([key, inner]) => `"${key}" : ${JSON.stringify(inner)}`)}}}`
      const { list } = decode(steps.reduce((text, step) => step(text), json))
      expect(entriesOf(list)).toEqual(entries.map(([, inner]) => JSON.parse(JSON.stringify(inner))))
    }),
    { seed: 20270101 },
  )
})
