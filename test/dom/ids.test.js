import { expect, test } from "vitest"
import { makeIdsUnique } from "../../src/dom/ids.ts"
import { fragmentOf } from "../support.js"

test("references follow an id that was taken, and lookalikes do not", () => {
  document.body.innerHTML = `<i id="add"></i>`
  const item =
    fragmentOf(`<p><i id="add"></i><b id="free"></b><a for="add" aria-controls="free add" href="#add" data-target="div#add > p"
    data-action="nested-form#add" data-url="/page#add" data-row-target="add" title="add"></a></p>`).firstChild
  makeIdsUnique([item], document)
  const { id } = item.querySelector("i")
  expect(id).toMatch(/^add-\d+$/)
  expect([...item.querySelector("a").attributes].map(({ value }) => value)).toEqual([
    id,
    `free ${id}`,
    `#${id}`,
    `div#${id} > p`,
    "nested-form#add",
    "/page#add",
    "add",
    "add",
  ])
})
