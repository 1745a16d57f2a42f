import fc from "fast-check"
import { expect, test } from "vitest"
import { formatsAround, guessFormats } from "../../src/names/format_inference.ts"
import { ItemNames } from "../../src/names/item_names.ts"
import { NameFormat } from "../../src/names/name_format.ts"

test.each([
  ["project[tasks_attributes][KEY][_destroy]", "_destroy"],
  ["project[tasks_attributes][KEY][tag_ids][]", "tag_ids"],
  ["project[tasks_attributes][KEY][address_attributes][id]", "address_attributes[id]"],
  ["project[tasks_attributes][KEY][due(1i)]", "due(1i)"],
  ["projekt[KEY][größe]", "größe"],
  ["books-KEY-DELETE", "DELETE"],
  ["Items[KEY].Address.City", "Address.City"],
  ["item_KEY_first_name", "first_name"],
  ["order[price][KEY]", "price"],
  ["first_name_KEY", "first_name"],
])("%s has the short name %s, by its template or by a guess", (written, shortName) => {
  const name = written.replace("KEY", "12")
  for (const formats of [formatsAround("KEY", [written]), guessFormats([name], "")]) {
    const names = ItemNames.find(formats, [name])
    expect([names.key, names.shortNameOf(name)]).toEqual(["12", shortName])
    expect(names.rekey(name, "7")).toBe(written.replace("KEY", "7"))
  }
})

test("a guess takes neither a parent's number nor a field's own for the key", () => {
  const names = ["users[5][tasks][2][options][9]", "users[5][tasks][2][line_1]"]
  expect(ItemNames.find(guessFormats(names, ""), names).key).toBe("2")
  expect(guessFormats(["users[5][tags][]"], "users[5][")[0].keyed).toBe(false)
})

test("a name from outside the prefix is never the item's id", () => {
  const names = new ItemNames([new NameFormat("tasks[{index}][{name}]")], "1")
  expect(["project[id]", "tasks[10][id]", "tasks[1][id]"].map((name) => names.shortNameOf(name))).toEqual([
    "project[id]",
    "tasks[10][id]",
    "id",
  ])
})

test("a name that a format writes, it reads back", () => {
  const patterns = fc.constantFrom(
    "a[b][{index}][{name}]",
    "a-{index}-{name}",
    "a__{name}__{index}",
    "A[{index}].{name}",
    "$a.*[{index}][{name}]",
  )
  const shortNames = fc.stringMatching(/^[a-z][a-z0-9_]{0,6}[a-z](\[[a-z]{1,4}\]){0,2}$/)
  fc.assert(
    fc.property(patterns, fc.nat(), shortNames, (pattern, key, shortName) => {
      const format = new NameFormat(pattern)
      expect(format.parse(format.nameFor(String(key), shortName))).toMatchObject({ key: String(key), shortName })
    }),
    { seed: 1 },
  )
})
