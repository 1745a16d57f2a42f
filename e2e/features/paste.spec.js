import axe from "axe-core"
import { expect, test } from "../support/form_page.js"
import { listingsUnder } from "../support/listings.js"
import { button, hidden, idOf, list, saved, subtasks } from "../support/markup.js"
import { paste, pasteAndReport } from "../support/pasting.js"

const PASTES = `data-action="paste->nested-form#paste"`
const fields = (own) => `${hidden(`${own}[done]`, 0)}
  <input name="${own}[total]" readonly> <input name="${own}[secret]" style="display:none">
  <label>Unit price: <input type="number" step="any" name="${own}[price]" value="1"></label>
  <input type="date" name="${own}[day]">
  <label>Size <select name="${own}[size]"><option></option><option value="l">Large</option></select></label>
  <input type="checkbox" name="${own}[done]" value="1">`
const sheet = (options) =>
  list({ records: saved("a", "b"), fields, attributes: PASTES, controls: button("undo") + button("reset"), ...options })

const column = async (form, name) => (await form.tasks()).map((task) => task[name])
const messageOf = (field) => field.evaluate(({ validationMessage }) => validationMessage)

test("a block fills rightwards and downwards, and one undo takes it back", async ({ form }) => {
  await form.open(sheet({ settings: { defaults: { price: 7 } } }), { lang: "de" })
  const before = await form.entries()
  await form.run(() => {
    for (const name of ["nested-form:before-paste", "nested-form:after-paste", "change"])
      document.addEventListener(name, ({ detail }) => events.push({ name: `${name} ${detail?.items?.length ?? ""}` }))
  })
  await paste(form.field("name", 1), '3" <b>\t1\r\n\r\n"x\n""y"""\t1.234,50\u00a0€\t01.02.2027\tLARGE\tx\r\nz\t\r\n')
  expect(await form.tasks()).toMatchObject([
    { name: "a" },
    { name: '3" <b>', id: "102", secret: "", total: "" },
    { name: 'x "y"', price: "1234.5", day: "2027-02-01", size: "l", done: "1" },
    { name: "z", price: "7", done: "0" },
  ])
  expect(await form.eventNames()).toEqual([
    "nested-form:before-paste ",
    "change ",
    "nested-form:after-paste 3",
    "change",
  ])
  await form.click("undo")
  expect(await form.entries()).toEqual(before)
})

test("an empty row passes over an item, and one cell or prose is the browser's", async ({ form }) => {
  await form.open(sheet({ fields: (own) => `<textarea name="${own}[notes]"></textarea>` }))
  expect(await paste(form.field("name"), "one\r\n")).toBe(false)
  expect(await paste(form.field("notes"), "one\ntwo")).toBe(false)
  expect(await paste(form.field("name"), "x\n\ny")).toBe(true)
  expect(await column(form, "name")).toEqual(["x", "b", "y"])
})

test("only what is clearly a grid is taken from the browser", async ({ form }) => {
  await form.open(sheet({ fields: (own) => `<textarea name="${own}[notes]"></textarea><input name="${own}[code]">` }))
  await form.cancel("before-paste")
  const TABLE = "<table><tr><td>"
  const strays = ["\nx", "x\n\n", "\tx", "x\t", "\r\n\tx\t\r\n", " \n x\n ", "\t\n\t"]
  const outlines = ["Steps:\n\tone\n\ttwo", "\tone\n\ttwo"]
  const prose = ["•\tone\n•\ttwo", "1.\tone\n2.\ttwo", "Dear Kim,\nTotal:\t5\nBye", "\ta\tb\n\tc\td", "one\t\ntwo\t"]
  const grids = ["x\t1", "x\t1\ny\t\n", "\nx\t1\n\n", "Order 7\nNotes\tCode\nx\t1"]
  for (const [name, texts, html, isTaken] of [
    ["name", [...strays, ...outlines], "", false],
    ["name", strays, TABLE, false],
    ["name", [...grids, "x\ny", "x\t\ny\t"], "", true],
    ["notes", [...strays, ...outlines, ...prose], "", false],
    ["notes", grids, "", true],
    ["notes", ["\t1\n\t2", "1.\tone\n2.\ttwo"], TABLE, true],
  ]) {
    for (const text of texts) expect(await paste(form.field(name), text, html), JSON.stringify(text)).toBe(isTaken)
  }
})

test("a value that is selected with its line break is pasted at the caret", async ({ form, page }) => {
  await form.open(`<textarea id="source">\n\nBolt\t</textarea>${sheet()}`)
  await page.locator("#source").focus()
  for (const key of ["ControlOrMeta+a", "ControlOrMeta+c"]) await page.keyboard.press(key)
  await form.field("name").press("End")
  await page.keyboard.press("ControlOrMeta+v")
  expect(await column(form, "name")).toEqual([expect.stringMatching(/^a\s*Bolt\s*$/), "b"])
})

test("a line break before a row does not send it to the next item", async ({ form }) => {
  await form.open(sheet())
  await paste(form.field("name"), "\nx\t2")
  await paste(form.field("name"), "\t\ny\t4")
  expect(await form.tasks()).toMatchObject([
    { name: "x", price: "2" },
    { name: "y", price: "4" },
  ])
})

for (const [lang, price, day, done, posted] of [
  ["en-US", " $-   ", "Friday, March 5, 2027", "TRUE", "0"],
  ["de", "1.250 €", "05. Mrz 27", "WAHR", "1250"],
  ["fr", "1 250", "vendredi 5 mars 2027", "VRAI", "1250"],
  ["es", "1.250", "viernes, 5 de marzo de 2027", "VERDADERO", "1250"],
  ["pt-BR", "R$ 1.250", "sexta-feira, 5 de março de 2027", "VERDADEIRO", "1250"],
  ["ja", "１，２５０円", "２０２７年３月５日", "はい", "1250"],
  ["th", "฿1,250", "5 มี.ค. 2570", "1", "1250"],
]) {
  test(`ordinary cells are read in the language ${lang}`, async ({ form }) => {
    const flag = (own) => `<select name="${own}[flag]"><option></option><option value="true">On</option></select>`
    await form.open(sheet({ fields: (own) => fields(own) + flag(own) }), { lang })
    await paste(form.field("price"), [price, day, "", done, done].join("\t"))
    expect((await form.tasks())[0]).toMatchObject({ price: posted, day: "2027-03-05", done: "1", flag: "true" })
  })
}

for (const lang of ["is", "bs"]) {
  test(`a number in ${lang}, which a browser may not know, is read rightly or marked`, async ({ form }) => {
    await form.open(sheet(), { lang })
    const { problems } = await pasteAndReport(form.field("name"), "x\t1.500")
    const [price] = await column(form, "price")
    expect([
      ["1500", 0],
      ["1", 1],
    ]).toContainEqual([price, problems.length])
  })
}

test("a header sends columns by name, and what is skipped is announced", async ({ form }) => {
  await form.open(sheet())
  await paste(form.field("day"), "Order 7\nSIZE*\t{count}\tunit price\tname\nl\t?\t(12)\tBolt")
  expect((await form.tasks())[0]).toMatchObject({ name: "Bolt", price: "-12", size: "l", day: "" })
  await expect(form.announcement).toHaveText(
    "Rows pasted: 1. Lines skipped above the header: 1. Columns skipped: {count}.",
  )
})

test("radios, groups and editors take cells as text, and a locked field shifts nothing", async ({ form }) => {
  const choice = (name, type, value, label) =>
    `<input type="${type}" name="${name}" id="${idOf(name)}${value}" value="${value}"><label for="${idOf(name)}${value}">${label}</label>`
  const fields = (own, { name }) => `<input name="${own}[code]" ${name === "b" ? "readonly" : ""}>
    ${choice(`${own}[kind]`, "radio", 1, "Bug")} ${choice(`${own}[kind]`, "radio", 2, "Idea")}
    ${choice(`${own}[days][]`, "checkbox", "mo", "Monday")} ${choice(`${own}[days][]`, "checkbox", "tu", "Tuesday")}
    <div contenteditable data-nested-form-field="story" data-nested-form-html></div>`
  await form.open(sheet({ fields }))
  await paste(form.field("code"), "c\tidea\tMonday, TU\t<i>\n".repeat(3))
  const row = { kind: "2", days: ["mo", "tu"], story: "&lt;i&gt;" }
  expect(await form.tasks()).toMatchObject(["c", "", "c"].map((code) => ({ code, ...row })))
  await expect(form.announcement).toContainText("did not fit: 1")
})

test("a cell that does not fit stops the submit until the person attends to it", async ({ form, page }) => {
  await form.open(sheet())
  await paste(form.field("name"), "x\tlots\t01/02/2027\ny\t2")
  expect(await column(form, "price")).toEqual(["1", "2"])
  await expect(form.field("price")).toBeFocused()
  await form.button("Save").press("Enter")
  await expect(form.field("price")).toBeFocused()
  expect(await messageOf(form.field("price"))).toContain('"lots"')
  await page.keyboard.type("5")
  expect(await messageOf(form.field("price"))).toBe("")
  expect(await messageOf(form.field("day"))).toContain('"01/02/2027"')
  await page.keyboard.press("Tab")
  expect(await messageOf(form.field("day"))).toBe("")
  await expect(form.announcement).toContainText('"01/02/2027"')
})

for (const action of ["undo", "reset"]) {
  test(`${action} clears our messages, and never the app's`, async ({ form }) => {
    await form.open(sheet())
    await form.field("day").evaluate((input) => input.setCustomValidity("Earlier"))
    await paste(form.field("price"), "?\t?\t?")
    await form.field("size").evaluate((select) => select.setCustomValidity("Later"))
    await form.button("remove").nth(1).press("Enter")
    await form.button("undo").press("Enter")
    expect(await messageOf(form.field("price"))).toContain('"?"')
    await form.button(action).press("Enter")
    const messages = await Promise.all(["price", "day", "size"].map((name) => messageOf(form.field(name))))
    expect(messages).toEqual(["", "Earlier", "Later"])
  })
}

for (const [settings, limit] of [
  [{ max: 3 }, 3],
  [{}, 10_000],
]) {
  test(`past ${limit} items nothing changes`, async ({ form }) => {
    await form.open(sheet({ settings }))
    await paste(form.field("name"), "x\n".repeat(limit + 1))
    expect(await column(form, "name")).toEqual(["a", "b"])
    expect(await form.events()).toEqual([{ name: "limit-reached", limit, current: 2 }])
  })
}

test("a long sheet is refused by its rows with data, and not by its lines", async ({ form }) => {
  await form.open(sheet({ settings: { max: 3 } }))
  await paste(form.field("name"), "x\t2\n".repeat(600_000))
  await paste(form.field("name"), `x\ny${"\n".repeat(500)}z\nw`)
  expect(await form.events()).toEqual(Array(2).fill({ name: "limit-reached", limit: 3, current: 2 }))
  await paste(form.field("name"), `x\ny${"\n".repeat(500)}z`)
  expect(await column(form, "name")).toEqual(["x", "y", "z"])
})

test("a huge or canceled paste changes nothing", async ({ form }) => {
  await form.open(sheet())
  expect(await paste(form.field("name"), `x\t${"€".repeat(3_400_000)}`)).toBe(true)
  await form.expectOneError("10 MB")
  await form.cancel("before-paste")
  expect(await paste(form.field("name"), "x\ny\nz")).toBe(true)
  expect(await column(form, "name")).toEqual(["a", "b"])
})

test("only the innermost list acts", async ({ form }) => {
  const records = [{ name: "a", subtasks: saved("s") }]
  await form.open(sheet({ records, fields: subtasks({ attributes: PASTES }) }))
  await paste(form.field("name", 1), "x\ny")
  await paste(form.field("name"), "b\tstray")
  expect(await form.tasks()).toMatchObject([{ name: "b", subtasks_attributes: [{ name: "x" }, { name: "y" }] }])
})

test("widgets show what was pasted", async ({ form, page }) => {
  const fields = (own) => `<input name="${own}[day]" data-controller="flatpickr">
    <select name="${own}[size]" data-controller="tom-select"><option></option><option value="l">Large</option></select>`
  await form.open(sheet({ records: saved("a"), fields }), { widgets: true, lang: "de" })
  await paste(form.field("name"), "x\t01.02.2027\tlarge\n".repeat(2))
  await expect(page.locator(".ts-control .item")).toHaveText(["Large", "Large"])
  for (const shown of await page.locator(".flatpickr-input+input").all())
    await expect(shown).toHaveValue("1 February 2027")
  expect(await column(form, "day")).toEqual(["2027-02-01", "2027-02-01"])
})

test("numbers and dates are read by their columns, and a doubtful one is marked", async ({ form }) => {
  await form.open(sheet(), { lang: "en-US" })
  await paste(form.field("price"), "1.500\t05/03/2027\n1.250,5\t23/11/2027")
  expect(await form.tasks()).toMatchObject([
    { price: "1500", day: "2027-03-05" },
    { price: "1250.5", day: "2027-11-23" },
  ])
  await paste(form.field("day"), "01/02/2027 9:00\n13/02/2027\n02/14/2027")
  expect(await column(form, "day")).toEqual(["2027-03-05", "2027-02-13", "2027-02-14"])
  expect(await messageOf(form.field("day"))).toContain("two ways")
})

test("a row of totals is left out, but not an article of that name", async ({ form }) => {
  await form.open(sheet())
  const { problems } = await pasteAndReport(form.field("name"), "x\t1.5\ny\t2\nTotal\t3.50")
  expect(problems).toEqual([expect.stringContaining("adds up the others")])
  expect(await column(form, "name")).toEqual(["x", "y"])
  await paste(form.field("name"), "x\t1.5\ny\t2\nTotal\t4")
  expect(await column(form, "name")).toEqual(["x", "y", "Total"])
})

test("lines with commas are a table only under a header, and never when a cell has shifted", async ({ form }) => {
  await form.open(sheet())
  await paste(form.field("name"), "Doe, Jane\nRoe, Jo")
  expect(await column(form, "name")).toEqual(["Doe, Jane", "Roe, Jo"])
  const report = await pasteAndReport(form.field("name"), 'SKU;Name;Unit price;Bin\n7;"a;b";2,5;\n8;c;3;')
  expect(report).toEqual({ problems: [], skippedColumns: ["SKU"] })
  const { problems } = await pasteAndReport(form.field("name"), "Name, Unit price\nx, 1,200.50")
  expect(problems).toEqual([expect.stringContaining("row 2 has more cells")])
  expect(await form.tasks()).toMatchObject([
    { name: "a;b", price: "2.5" },
    { name: "c", price: "3" },
  ])
})

test("a header reaches a folded field, and a cell for one that is switched off is a problem", async ({ form }) => {
  const fields = (own, { name }) => `<input name="${own}[code]" ${name === "a" ? "disabled" : ""}>
    <input name="${own}[secret]" hidden> <input name="${own}[total]" readonly>
    <details><summary>More</summary><input name="${own}[note]">${hidden(`${own}[owner]`, 1)}</details>`
  await form.open(sheet({ fields }))
  const report = await pasteAndReport(
    form.field("name"),
    `Code\tSecret\tTotal\tNote\tOwner\n${"c\ts\t9\tn\t2\n".repeat(3)}`,
  )
  const row = { secret: "", total: "", note: "n", owner: "1" }
  expect(await form.tasks()).toMatchObject([row, { ...row, code: "c" }, { ...row, code: "c" }])
  expect(report.problems.map((text) => text.split(":")[0])).toEqual(["code", "secret", "secret", "secret"])
  expect(report.skippedColumns).toEqual(["Total", "Owner"])
})

test("a row never overwrites a record with another id, and the refusal stops no submit", async ({ form, page }) => {
  await form.open(sheet({ records: [{ name: "new" }, ...saved("a", "b")] }))
  for (const rows of ["\tx\n102\tB\n101\tA", "\tx\n\ty\n102\tB"]) {
    await paste(form.field("name"), `ID\tName\n${rows}`)
    expect(await column(form, "name")).toEqual(["new", "a", "b"])
    await expect(form.announcement).toContainText("would overwrite the record 101")
    expect(await messageOf(form.field("name"))).toContain("Nothing was pasted")
  }
  await page.keyboard.press("Tab")
  expect(await messageOf(form.field("name"))).toBe("")
  await paste(form.field("name"), "ID\tName\n\tx\n101\tA\n102\tB\n7\tC")
  expect(await form.tasks()).toMatchObject([
    { name: "x" },
    { id: "101", name: "A" },
    { id: "102", name: "B" },
    { name: "C" },
  ])
  expect(await column(form, "id")).not.toContain("7")
})

test("in a textarea, a word processor's list is the browser's, and a table is ours", async ({ form }) => {
  await form.open(sheet({ fields: (own) => `<textarea name="${own}[notes]"></textarea><input name="${own}[code]">` }))
  expect(await paste(form.field("notes"), "1.\tone\n2.\ttwo", "<ol><li>one</li><li>two</li></ol>")).toBe(false)
  expect(await paste(form.field("notes"), "Notes\nare prose")).toBe(false)
  expect(await paste(form.field("notes"), "x\t1", "<table><tr><td>x</td><td>1</td></tr></table>")).toBe(true)
  expect(await paste(form.field("notes", 1), "Code,Notes\n2,y")).toBe(true)
  expect([await column(form, "notes"), await column(form, "code")]).toEqual([
    ["x", "y"],
    ["1", "2"],
  ])
})

test("Ctrl+Z takes back pastes with no undo control, until something else is edited", async ({ form, page }) => {
  await form.open(sheet({ controls: "" }))
  await paste(form.field("name"), "x\ny\nz")
  await paste(form.field("name", 1), "p\nq")
  await page.keyboard.press("Control+z")
  expect(await column(form, "name")).toEqual(["x", "y", "z"])
  await page.keyboard.press("Meta+z")
  expect(await column(form, "name")).toEqual(["a", "b"])

  await paste(form.field("name"), "x\ny")
  await page.keyboard.type("!")
  await page.keyboard.press("ControlOrMeta+z")
  expect(await column(form, "name")).toEqual(["x", "y"])
})

for (const [title, attributes] of [
  ["select", ""],
  ["Tom Select", `data-controller="tom-select"`],
]) {
  test(`a unique ${title} takes its choices in a new order, and marks a real repeat`, async ({ form }) => {
    const fields = (
      own,
      { name },
    ) => `<select name="${own}[size]" data-nested-form-unique ${attributes}><option></option>
      ${["a", "b"].map((size) => `<option ${size === name ? "selected" : ""}>${size}</option>`).join("")}</select>`
    await form.open(sheet({ fields }), { widgets: true })
    expect((await pasteAndReport(form.field("name"), "x\tb\ny\ta")).problems).toEqual([])
    await form.settle()
    expect(await column(form, "size")).toEqual(["b", "a"])
    const { problems } = await pasteAndReport(form.field("name"), "x\ta\ny\ta")
    expect(problems).toEqual(["size: Another item already has this value."])
    expect(await column(form, "size")).toEqual(["a", "a"])
  })
}

test("a mask is typed into, and a cell that it does not take whole is marked", async ({ form, page }) => {
  const fields = (
    own,
  ) => `<span data-controller="phone"><label>Phone <input type="tel"></label>${hidden(`${own}[tel]`)}</span>
    <input name="${own}[note]">`
  const head = `<script src="/imask.js"></script><script type="module" src="/boot.js"></script>
    <script type="module">const application = Stimulus; ${listingsUnder("docs/widgets.md", "IMask", "js")}</script>`
  await form.open(sheet({ records: saved("a"), fields }), { head })
  const { problems } = await pasteAndReport(page.getByLabel("Phone"), "123-456\tx\n12345678\ty\n654321\tz")
  expect(problems).toEqual([expect.stringContaining('tel: The pasted "12345678"')])
  expect([await column(form, "tel"), await column(form, "note")]).toEqual([
    ["123456", "", "654321"],
    ["x", "y", "z"],
  ])
  await paste(form.field("note"), "Note\tPhone\nw\t111222")
  await expect(page.getByLabel("Phone").first()).toHaveValue("111-222")
})

test("a number mask that drops a sign or a decimal mark has its cell marked", async ({ form, page }) => {
  const fields = (own) => `<span class="amount"><input>${hidden(`${own}[amount]`)}</span>`
  await form.open(sheet({ records: saved("a", "b", "c"), fields }), { head: `<script src="/imask.js"></script>` })
  await page.locator(".amount").evaluateAll((spans) => {
    for (const [shown, posted] of spans.map(({ children }) => children)) {
      const mask = window.IMask(shown, { mask: Number, min: 0, radix: ".", thousandsSeparator: "," })
      mask.on("accept", () => (posted.value = mask.unmaskedValue))
    }
  })
  const { problems } = await pasteAndReport(form.field("name"), "x\t-5\ny\t12,5\nz\t1250.50")
  expect([problems.length, await column(form, "amount")]).toEqual([2, ["", "", "1250.5"]])
})

test("a cell that the mask of a named input cuts short is marked, in old and new items", async ({ form }) => {
  const head = `<script src="/imask.js"></script><script type="module" src="/boot.js"></script>
    <script type="module">Stimulus.register("code", class extends Controller {
      connect() { this.mask = IMask(this.element, { mask: "00-00" }) }
      disconnect() { this.mask.destroy() }
    })</script>`
  const fields = (own) => `<input name="${own}[code]" data-controller="code">`
  await form.open(sheet({ fields }), { head })
  await pasteAndReport(form.field("code"), "1234\n12345\n1234\n12345")
  const messages = await Promise.all([0, 1, 2, 3].map((nth) => messageOf(form.field("code", nth))))
  expect(messages.map(Boolean)).toEqual([false, true, false, true])
})

test("cells outlast what the app's listeners write, and Ctrl+Z takes that back too", async ({ form, page }) => {
  const fields = (own) => `<input name="${own}[product]" disabled> <input name="${own}[price]" value="5">
    <input name="${own}[note]" value="mine"> <input name="${own}[total]" readonly>`
  await form.open(sheet({ records: saved("a"), fields }))
  const before = await form.entries()
  await form.run(() => {
    const [name, product, price, note] = document.querySelectorAll("input:not([type=hidden])")
    name.onchange = () => (product.disabled = name.value === "a")
    product.onchange = () => (price.value = note.value = "99")
  })
  const { problems } = await pasteAndReport(form.field("name"), "Name\tProduct\tPrice\nx\tBolt\t12")
  expect([problems, await form.tasks()]).toMatchObject([[], [{ product: "Bolt", price: "12", note: "99" }]])
  await form.field("total").dispatchEvent("input")
  await page.keyboard.press("ControlOrMeta+z")
  expect(await form.entries()).toEqual(before)
})

test("selects that depend on each other are filled in turn, and a cell that is lost is marked", async ({ form }) => {
  const fields = (own) => `<input type="number" name="${own}[rate]">
    ${["country", "state", "city"].map((name) => `<select name="${own}[${name}]"><option></option><option>A</option></select>`).join("")}`
  await form.open(sheet({ records: saved("a"), fields }))
  await form.run(() => {
    const [rate, country, state, city] = document.querySelectorAll("[type=number], select")
    country.onchange = () => state.replaceChildren(new Option(""), new Option("B"))
    state.onchange = () => city.replaceChildren(new Option(""), new Option("C"))
    city.onchange = () => (rate.value = 9)
  })
  const { problems } = await pasteAndReport(form.field("name"), "City\tState\tCountry\tRate\nC\tB\tA\t5")
  expect(await form.tasks()).toMatchObject([{ country: "A", state: "B", city: "C" }])
  expect(problems).toEqual([expect.stringContaining('rate: The pasted "5"')])
})

test("Ctrl+Z takes back a paste that left only a message, and then the paste before it", async ({ form, page }) => {
  await form.open(sheet())
  await paste(form.field("name"), "x\ny")
  await paste(form.field("price"), "?\n?")
  await page.keyboard.press("ControlOrMeta+z")
  expect([await messageOf(form.field("price", 1)), await column(form, "name")]).toEqual(["", ["x", "y"]])
  await page.keyboard.press("ControlOrMeta+z")
  expect(await column(form, "name")).toEqual(["a", "b"])
})

test("a custom number input is found by its label, and takes only numbers", async ({ form }) => {
  const fields = (own) => `<sl-input type="number" label="Copies" name="${own}[qty]"></sl-input>`
  await form.open(sheet({ fields }), { head: `<script type="module" src="/shoelace.js"></script>` })
  await expect(form.page.getByLabel("Copies")).toHaveCount(2)
  const { problems } = await pasteAndReport(form.field("name"), "Name\tCopies\nx\t1.250,5\ny\tlots")
  expect([problems.length, await column(form, "qty")]).toEqual([1, ["1250.5", ""]])
})

test("the heading Id names a hidden key that is called something else", async ({ form, page }) => {
  const book = (key, uuid) =>
    `<p class="nested-fields">${hidden(`b-${key}-uuid`, uuid)}<input name="b-${key}-title"></p>`
  await form.open(`<div data-controller="nested-form">${hidden("b-TOTAL_FORMS", 2)}${hidden("b-INITIAL_FORMS", 2)}
    ${book(0, "c3")}${book(1, "d4")}<template data-nested-form-template="__prefix__">${book("__prefix__")}</template></div>`)
  const before = await form.entries()
  await pasteAndReport(page.locator("[name=b-0-title]"), "Id\tTitle\nd4\tB\nc3\tA")
  expect(await form.entries()).toEqual(before)
})

test("the manual's example shows what was left out", async ({ form, page }) => {
  const [html, js] = ["html", "js"].map((kind) => listingsUnder("docs/pasting.md", "Show what was left out", kind))
  const head = `<script type="module" src="/boot.js"></script><script type="module">const application = Stimulus; ${js}</script>`
  await form.open(String(html).replace("<!-- your list -->", sheet()), { head })
  await paste(form.field("name"), "SKU\tName\tUnit price\nB-12\tBolt\tlots")
  await expect(page.locator("output")).toHaveText(
    'The pasted "lots" does not fit here. Check this value. Left out: SKU.',
  )
})

test("the playground's sample is copied and pasted by keyboard, and passes axe", async ({ page }) => {
  await page.goto(process.env.PLAYGROUND_ORIGIN)
  const example = page.locator("#paste")
  await expect(example.locator(".nested-fields")).toHaveCount(1)
  await example.locator("textarea").focus()
  for (const key of ["ControlOrMeta+a", "ControlOrMeta+c", "Tab", "ControlOrMeta+v"]) await page.keyboard.press(key)
  const posted = () => example.locator("form").evaluate((form) => [...new FormData(form).values()].join("|"))
  await expect
    .poll(posted)
    .toBe('3" pipe|20|12.4|2027-02-01|Boiler|1|1200.5|2027-02-15|Returned valve|1|-35|2027-03-01')
  await expect(example.getByText("Columns left out: Bin.")).toBeVisible()
  await expect(page.locator(".nested-form-enter")).toHaveCount(0)
  await page.addScriptTag({ content: axe.source })
  expect(await page.evaluate(async () => (await window.axe.run("#paste")).violations)).toEqual([])
})
