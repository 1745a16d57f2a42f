// Every kind of field, through every operation. A new kind is a row, and a new operation is a column.
import { test } from "./support/form_page.js"
import { HISTORY_COLUMNS, MORPH_COLUMNS, MOVING_COLUMNS, VALUE_COLUMNS } from "./table/columns.js"
import { TableField } from "./table/field.js"
import { ROWS } from "./table/rows.js"

const GROUPS = {
  "data, copies and undo": VALUE_COLUMNS,
  "moves, drags and Back": MOVING_COLUMNS,
  "moves to another list, undo and redo": HISTORY_COLUMNS,
  morphs: MORPH_COLUMNS,
}

for (const [name, { lacks = {} }] of Object.entries(ROWS)) {
  for (const [group, columns] of Object.entries(GROUPS)) {
    test(`${name} posts what it shows through ${group}`, async ({ form }) => {
      const field = new TableField(form, name)
      await field.open()
      for (const [title, cell] of Object.entries(columns)) {
        const reason = lacks[cell.needs]
        if (reason) test.info().annotations.push({ type: "no cell", description: `${title}: ${reason}` })
        else await test.step(title, () => cell(field))
      }
    })
  }
}
