import { expect, test } from "vitest"
import { grantIds, makeIdsUnique } from "../../src/dom/ids.ts"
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

test("an id that holds a key is followed in any attribute, but not in data or in a longer id", () => {
  const html = (id) =>
    `<p><i id="${id}"></i><a hx-target="#${id}" hx-include="#id_f-1-city_code, #${id}" x-on:click="open('${id}')" list-of="${id}" value="id_f-1-city"></a></p>`
  const item = fragmentOf(html("id_f-1-city")).firstChild
  grantIds([item], [{ element: item.firstChild, from: "id_f-1-city", to: "id_f-0-city" }])
  expect(item.outerHTML).toBe(html("id_f-0-city"))
})

test.each(["data-aria-controls", "data-aria-describedby", "data-controls"])("%s follows a suffix", (name) => {
  document.body.innerHTML = `<i id="panel"></i>`
  const item = fragmentOf(`<p><input ${name}="panel"><i id="panel"></i></p>`).firstChild
  makeIdsUnique([item], document)
  expect(item.lastChild.id).not.toBe("panel")
  expect(item.firstChild.getAttribute(name)).toBe(item.lastChild.id)
})
