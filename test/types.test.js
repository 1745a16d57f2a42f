import { resolve } from "node:path"
import ts from "typescript"
import { expect, test } from "vitest"

// It stands in the package, so it can import the package by its name. Each `@ts-expect-error` must meet an error.
const PATH = resolve("app.ts")
const APP = `
import "nested-form-stimulus/css/animations.css"
import { NestedFormController, type NestedFormOptions } from "nested-form-stimulus"

interface Contact { name: string; length: number }
declare const [controller, contact, element]: [NestedFormController, Contact, Element]

controller.addItem({ data: contact })
// @ts-expect-error
controller.addItem({ data: "name" })
// @ts-expect-error
controller.addItem({ name: "x" })

element.addEventListener("nested-form:after-add", ({ detail: { fields } }) => {
  // @ts-expect-error
  fields.name.value
  if (!Array.isArray(fields.name)) fields.name.value.trim()
  return [fields.size as HTMLSelectElement, fields.story as HTMLDivElement, fields.kind as HTMLInputElement[]]
})
window.addEventListener("nested-form:change", ({ detail }) => detail.count.toFixed())
// @ts-expect-error
window.addEventListener("nested-form:change", ({ detail }) => detail.action === "explode")

export const options: NestedFormOptions = { max: 5, messages: { added: "More" } }
export const room: number = controller.maxValue
// @ts-expect-error
export const misspelt: NestedFormOptions = { maximum: 5 }
// @ts-expect-error
export const mistyped: NestedFormOptions = { animation: "spin" }

import { Application } from "@hotwired/stimulus"
import { Base, duplicating, sorting } from "nested-form-stimulus/packs"
import { undoing } from "nested-form-stimulus/packs/undoing"

class Tasks extends Base.with(sorting, undoing) {
  static override values = { max: { type: Number, default: 5 } }

  override undo(event: Event): void {
    super.undo(event)
    // These come with the pack that sorting needs.
    if (this.sortableValue) this.moveItem(0, this.currentCount - this.minValue)
    // @ts-expect-error
    this.duplicateItem(0)
    // @ts-expect-error
    this.keepEditsValue
  }
}
export class Full extends NestedFormController {
  override duplicateItem(index: number): HTMLElement | null {
    return super.duplicateItem(index)
  }

  override get isDirty(): boolean {
    return this.currentCount > 0
  }
}
class More extends Tasks.with(duplicating) {
  copy = (event: Event): HTMLElement | null => (this.undo(event), this.duplicateItem(0))
}
for (const registered of [Base, Base.with(), Tasks, More]) Application.start().register("nested-form", registered)

const Plain = Base.with()
declare const plain: InstanceType<typeof Plain>
plain.addItem({ index: plain.maxValue })
// @ts-expect-error
plain.moveItem(0, 1)
// @ts-expect-error
plain.sortableValue
// @ts-expect-error
Base.with("ordering")
`

test("an app type-checks under strict, and its mistakes do not", { timeout: 60_000 }, () => {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], noUncheckedSideEffectImports: true }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (path) => (path === PATH ? APP : readFile(path))
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([PATH], options, host))
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([])
})
