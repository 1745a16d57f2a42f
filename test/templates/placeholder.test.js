import { expect, test } from "vitest"
import { NameFormat } from "../../src/names/name_format.ts"
import { fillSlots, findSlots } from "../../src/templates/placeholder.ts"
import { fragmentOf } from "../support.js"

function render(html) {
  const content = fragmentOf(html)
  fillSlots(findSlots(content, "NEW", [new NameFormat("items[{index}][{name}]")]), "7")
  return content.firstChild.outerHTML
}

test("the placeholder is replaced in every attribute and text, in nested templates too", () => {
  const html = `<p title="NEW NEW">NEW<template data-nested-form-template="SUB"><i id="x_NEW_SUB">NEW</i></template></p>`
  expect(render(html)).toBe(html.replaceAll("NEW", "7"))
})

test("an inner placeholder that contains the outer one survives", () => {
  const nested = (key) =>
    `<template data-nested-form-template="NEW_SUB"><input name="items[${key}][subs][NEW_SUB]" title="${key}"></template>`
  expect(render(nested("NEW"))).toBe(nested("7"))
})

test("under the same word, only the item's own prefix is replaced", () => {
  const nested = (key) =>
    `<template data-nested-form-template="NEW"><input name="items[${key}][items][NEW][a]" id="items_${key}_items_NEW_a" title="NEW"></template>`
  expect(render(nested("NEW"))).toBe(nested("7"))
})
