// Runs in the page. A server that stores one list as Rails would, and that a colleague adds records to.
import { button, hidden, list } from "../../support/markup.js"

export class Server {
  #nextId = 3
  records = [1, 2].map((id) => ({ id, name: `saved${id}`, file: "", position: id }))

  /** With `sorts`, it orders the person's records by name, whatever positions were posted. */
  constructor({ sorts, ...settings }) {
    this.sorts = sorts
    this.settings = { keepEdits: true, sortable: true, sortHandle: ".handle", ...settings }
  }

  /** A colleague's records stay above the person's. */
  addColleaguesRecord() {
    const id = this.#nextId++
    this.records.unshift({ id, name: `theirs${id}`, file: "", position: -id })
  }

  /** It drops blank rows, strips and capitalises a name, and respells a time. */
  save(body) {
    this.records = this.#withChanges(body, true).filter(({ flag }) => flag !== "true")
  }

  form(records = this.records) {
    const html = list({
      records: records.map((record, index) => ({ ...record, position: index + 1 })),
      settings: this.settings,
      fields: (own, { file = "", time = "", token }) =>
        `<input type="file" name="${own}[file]"><output>${file}</output>
        <input type="time" name="${own}[time]" value="${time}">
        ${this.settings.tokenField ? hidden(`${own}[token]`, token) : ""}`,
      controls: button("undo"),
      attributes: `id="list" data-action="paste->nested-form#paste"`,
    })
    return `<form id="form" method="post" enctype="multipart/form-data">${html}</form>`
  }

  /** The form with what was posted, none of which is stored. */
  refusal(body) {
    return this.form(this.#withChanges(body, false))
  }

  #withChanges(body, isStored) {
    const rows = new Map()
    for (const [name, value] of body) {
      const [, key, field] = /\[(\d+)\]\[(\w+)\]$/.exec(name)
      rows.set(key, { ...rows.get(key), [field]: value })
    }
    const records = structuredClone(this.records)
    for (const row of [...rows.values()].filter((row) => !isBlank(row))) {
      const { id, name, time, position, file, _destroy } = row
      const record = this.#recordFor(row, records, isStored)
      if (record.position < 0) {
        if (name !== record.name || time) throw new Error(`The form overwrites the colleague's record ${id}.`)
        continue
      }
      Object.assign(record, { flag: _destroy, position: Number(position) })
      if (name !== undefined) record.name = name.trim().replace(/^word/, "Word")
      if (time !== undefined) record.time = time && `${time.slice(0, 5)}:00.000`
      if (isStored && file?.name) record.file = file.name
    }
    const byPosition = (one, other) => one.position - other.position
    const byName = (one, other) => other.name.localeCompare(one.name)
    const isByName = (one, other) => this.sorts && isStored && one.position > 0 && other.position > 0
    return records.sort((one, other) => (isByName(one, other) ? byName : byPosition)(one, other))
  }

  #recordFor({ id, token }, records, isStored) {
    const known = records.find((each) => (id ? each.id === Number(id) : token && each.token === token))
    if (known) return known
    if (id) throw new Error(`The form posts the id ${id}, which the server does not have.`)
    records.push({ id: isStored ? this.#nextId++ : undefined, token })
    return records.at(-1)
  }
}

const isBlank = ({ id, name, time, position, token, file }) => !(id || name || time || position || token || file?.name)
