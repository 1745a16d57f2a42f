import { expect } from "../support/form_page.js"
import { listingsUnder } from "../support/listings.js"
import { button, list } from "../support/markup.js"
import { pasteAndReport } from "../support/pasting.js"
import { ROWS } from "./rows.js"

const STYLED = ["tom-select", "flatpickr", "select2", "select2-4.1", "choices", "lexxy"]
const SCRIPT_ATTRIBUTES = {
  alpine: "defer",
  lexxy: `type="module"`,
  shoelace: `type="module"`,
  combobox: `type="module"`,
}
const TAGS = { trix: "trix-editor", lexxy: "lexxy-editor", shoelace: "sl-checkbox" }

/** One row of the field table in a page. Its values go by the names "blank", "A" and "B". */
export class TableField {
  constructor(form, name) {
    this.form = form
    this.name = name
    this.row = ROWS[name]
  }

  value(token) {
    return this.row.values[["blank", "A", "B"].indexOf(token)]
  }

  data(token) {
    return { f: this.value(token) }
  }

  async open() {
    const { needs = [], recipe } = this.row
    const head = [
      `<meta name="turbo-refresh-method" content="morph">`,
      ...needs.map((name) => `<script src="/${name}.js" ${SCRIPT_ATTRIBUTES[name] ?? ""}></script>`),
      ...needs.filter((name) => STYLED.includes(name)).map((name) => `<link rel="stylesheet" href="/${name}.css">`),
      `<script type="module" src="/boot.js"></script><script type="module" src="/widgets.js"></script>`,
      recipe
        ? `<script type="module">const application = Stimulus; ${listingsUnder("docs/widgets.md", recipe, "js")}</script>`
        : "",
    ]
    await this.form.open("", { turbo: true, head: head.join("") })
    for (const name of needs.filter((name) => TAGS[name])) {
      await this.form.run((tag) => customElements.whenDefined(tag).then(() => {}), TAGS[name])
    }
  }

  /** A list with a saved record for each token. "7:A" has the id 7; otherwise ids count from 1. */
  markup(tokens, { sections, ...settings } = {}) {
    const records = tokens.map((written, index) => {
      const [token, id = index + 1] = written.split(":").reverse()
      return { name: `record ${id}`, id, position: index + 1, token }
    })
    const options = {
      records,
      settings: { sortable: true, sortHandle: ".handle", ...settings },
      fields: (own, { token = "blank" }) =>
        `<div class="box">${this.row.html(`${own}[f]`, this.value(token))}</div><b data-nested-form-text="{f}"></b>`,
      actions: ["duplicate", "moveDown", "remove", "copyDown"],
    }
    const controls = button("undo") + button("reset")
    if (!sections) return list({ ...options, controls })

    const grouped = { ...options, placeholder: "NEW_ITEM", settings: { ...options.settings, group: "items" } }
    return list({
      prefix: "project[sections_attributes]",
      placeholder: "NEW_SECTION",
      records: [
        { name: "first", id: 91, records },
        { name: "second", id: 92 },
      ],
      settings: { history: true },
      fields: (own, { records }) => list({ ...grouped, prefix: `${own}[tasks_attributes]`, records }),
      actions: [],
      controls: controls + button("redo"),
    })
  }

  moveToSection(index, section) {
    return this.#inPage("moveToSection", index, section)
  }

  /** The key of the section under which each item's fields are named. */
  async expectSections(...keys) {
    expect(await this.#inPage("sectionKeys")).toEqual(keys.map((key) => [String(key)]))
  }

  show(tokens, settings) {
    return this.#inPage("show", this.markup(tokens, settings))
  }

  /** The same list, but nothing in an item comes before the field. */
  showAsFirstField(tokens) {
    return this.#inPage("show", this.markup(tokens).replace(/<input (id="[^"]*_name")/g, `<input type="hidden" $1`))
  }

  /** Presses a control with the mouse, and at once types the keys that make A, wherever the focus is. */
  async typeAfter(action) {
    const { page } = this.form
    const { typing, keys = [typing.before, typing.after] } = this.row
    await this.form.click(action)
    for (const key of keys) {
      if (key.press) await page.keyboard.press(key.press)
      else if (key.until) await expect(page.locator(key.until)).toBeVisible()
      else await page.keyboard.type(key)
    }
  }

  enter(index, token) {
    return this.#inPage("enter", this.name, index, this.value(token))
  }

  /** A broadcast has the page morphed to these records. */
  async refresh(tokens) {
    await this.form.serve(this.markup(tokens, { keepEdits: true }))
    await this.form.run(
      () =>
        new Promise((loaded) => {
          document.addEventListener("turbo:load", () => loaded(), { once: true })
          Turbo.visit(location.href, { action: "replace" })
        }),
    )
  }

  /** Clicks in the page, which is many times faster than with the mouse. */
  click(action, index = 0) {
    return this.form.run(
      ([action, index]) => {
        const controls = [...document.querySelectorAll(`[data-action="nested-form#${action}"]`)]
        controls.filter((control) => control.checkVisibility())[index].click()
      },
      [action, index],
    )
  }

  /** Pastes a row for each token, from the first item's name. Nothing may be refused or left over. */
  async paste(...tokens) {
    const { shows, cell = shows } = this.row
    const sheet = tokens.map((token) => `name\t${cell(this.value(token))}`).join("\n")
    expect(await pasteAndReport(this.form.field("name"), sheet)).toEqual({ problems: [], skippedColumns: [] })
  }

  call(method, ...given) {
    return this.form.run(([method, given]) => void controllerOf()[method](...given), [method, given])
  }

  isDirty() {
    return this.form.run(() => controllerOf().isDirty)
  }

  /** The one judge: each item posts the value, its widget and its summary show it, and the widget is there once. */
  async expect(...tokens) {
    const { posts, shows, parts } = this.row
    const wanted = tokens.map((token) => {
      const value = this.value(token)
      return { posts: posts(value), shows: shows(value), parts: parts.map(() => 1), summary: shows(value) }
    })
    await expect.poll(() => this.#inPage("look", this.name), { intervals: [20], timeout: 3000 }).toEqual(wanted)
  }

  #inPage(name, ...given) {
    return this.form.run(async ([name, given]) => (await import("/table/table.js"))[name](...given), [name, given])
  }
}
