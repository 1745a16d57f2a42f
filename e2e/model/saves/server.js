// Runs in the page. A server that stores one list as Rails would, and that a colleague adds records to.
import { button, list } from "../../support/markup.js"

export class Server {
  #nextId = 3
  records = [1, 2].map((id) => ({ id, name: `saved${id}`, file: "", position: id }))

  constructor(settings) {
    this.settings = { keepEdits: true, sortable: true, sortHandle: ".handle", ...settings }
  }

  /** A colleague's records stay above the person's. */
  addColleaguesRecord() {
    const id = this.#nextId++
    this.records.unshift({ id, name: `theirs${id}`, file: "", position: -id })
  }

  /** It strips the spaces around a name. */
  save(body) {
    this.records = this.#withChanges(body, true).filter(({ flag }) => flag !== "true")
  }

  form(records = this.records) {
    const html = list({
      records: records.map((record, index) => ({ ...record, position: index + 1 })),
      settings: this.settings,
      fields: (own, { file = "" }) => `<input type="file" name="${own}[file]"><output>${file}</output>`,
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
    for (const { id, name, position, file, _destroy } of rows.values()) {
      const record = id ? records.find((each) => each.id === Number(id)) : { id: isStored ? this.#nextId++ : undefined }
      if (!record) throw new Error(`The form posts the id ${id}, which the server does not have.`)
      if (!id) records.push(record)
      if (record.position < 0) continue
      Object.assign(record, { flag: _destroy, name: name?.trim() ?? record.name, position: Number(position) })
      if (isStored && file?.name) record.file = file.name
    }
    return records.sort((one, other) => one.position - other.position)
  }
}
