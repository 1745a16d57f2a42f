import { expect, test } from "vitest"
import { contentOf } from "../../src/fields/content.ts"
import { fragmentOf } from "../support.js"

test.each([
  ["a<br>b", "a\nb"],
  ["a<div>b</div><div><br></div><div>c</div>", "a\nb\n\nc"],
  ["<div>a</div><div>b<br></div>", "a\nb"],
  ["<br>", ""],
  ["a <b>b</b><!-- c -->", "a b"],
])("an editable element that holds %s reads as its lines", (html, text) => {
  expect(contentOf(fragmentOf(`<div contenteditable>${html}</div>`).firstChild)).toBe(text)
})
