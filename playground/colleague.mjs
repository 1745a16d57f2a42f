const OWNERS = ["Grace", "Alan", "Barbara"]

function savedTasks(saves) {
  const tasks = [
    { id: 1, title: "Book the venue", owner: saves > 0 ? OWNERS[(saves - 1) % OWNERS.length] : "Ada" },
    { id: 2, title: "Send invitations", owner: "Edsger" },
  ]
  return saves > 0 ? [...tasks, { id: 3, title: "Order the cake", owner: "Grace" }] : tasks
}

/** Renders the tasks into the example, as they stand after the colleague has saved so many times. */
export function withSavedTasks(markup, saves = 0) {
  return markup.replace("<!-- saved tasks -->", () => {
    const [, template] = /<template.*?>(.*)\n *<\/template>/s.exec(markup)
    const items = savedTasks(saves).map(
      (task, key) =>
        template.replace(/NEW_RECORD\]\[(\w+)\]"/g, (_, name) => `${key}][${name}]" value="${task[name]}"`) +
        `\n      <input type="hidden" name="plan[tasks_attributes][${key}][id]" value="${task.id}" />`,
    )
    return `${items.join("")}\n    `
  })
}

/** The stream message that an app would broadcast after that save. */
export function broadcast(markup, saves) {
  const [list] = /<div\s+id="plan".*?\n {2}<\/div>/s.exec(withSavedTasks(markup, saves))
  return `<turbo-stream action="replace" method="morph" target="plan"><template>${list}</template></turbo-stream>`
}
