// What a three-level form should hold after each step, in plain arrays. It knows nothing of the page.

export const LEVELS = [
  { min: 1, max: 4, behavior: "disable" },
  { min: 0, max: 3, behavior: "error" },
  { min: 0, max: 2, behavior: "hide" },
]
const BLANK = { name: "", done: false, kind: "" }

function newItem(level, values = BLANK, children = [], id = "") {
  return {
    id,
    values: { ...values },
    state: "live",
    correct: false,
    list: LEVELS[level + 1] && new ModelList(level + 1, children),
  }
}

function asNew(item) {
  const list = item.list && new ModelList(item.list.level, item.list.live.map(asNew))
  return { ...item, id: "", list }
}

/** Each record is `{ id, name, children }`. */
export function modelOf(records) {
  const build =
    (level) =>
    ({ id, name, children = [] }) =>
      newItem(level, { ...BLANK, name }, children.map(build(level + 1)), id)
  return new ModelList(0, records.map(build(0)))
}

/** An item is "live", "flagged", or "gone", in which case it only keeps its place for undo. */
export class ModelList {
  constructor(level, entries) {
    this.level = level
    this.entries = entries
    this.load()
  }

  get live() {
    return this.entries.filter(({ state }) => state === "live")
  }

  get atMax() {
    return this.live.length >= LEVELS[this.level].max
  }

  get atMin() {
    return this.live.length <= LEVELS[this.level].min
  }

  load() {
    this.entries = this.entries.filter(({ state }) => state !== "gone")
    this.removed = this.entries.filter(({ state }) => state === "flagged")
    this.loaded = this.entries.map((item) => [item, item.state, { ...item.values }, item.correct])
    for (const { list } of this.entries) list?.load()
  }

  add() {
    if (!this.atMax) this.entries.push(newItem(this.level))
  }

  type(item, values) {
    Object.assign(item.values, values)
  }

  choose(item) {
    for (const other of this.entries) other.correct = other === item
  }

  remove(item) {
    if (this.atMin) return
    item.state = item.id ? "flagged" : "gone"
    this.removed.push(item)
  }

  undo() {
    if (!this.atMax && this.removed.length > 0) this.removed.pop().state = "live"
  }

  duplicate(item) {
    const copyOf = (level) => (source) => ({
      ...newItem(level, source.values, source.list?.live.map(copyOf(level + 1))),
      correct: source !== item && source.correct,
    })
    if (!this.atMax) this.entries.splice(this.entries.indexOf(item) + 1, 0, copyOf(this.level)(item))
  }

  moveUp(item) {
    this.move(item, this.live.indexOf(item) - 1)
  }

  moveDown(item) {
    this.move(item, this.live.indexOf(item) + 1)
  }

  move(item, toIndex) {
    const [displaced, down] = [this.live[toIndex], toIndex > this.live.indexOf(item)]
    if (!displaced || displaced === item) return
    this.entries.splice(this.entries.indexOf(item), 1)
    this.entries.splice(this.entries.indexOf(displaced) + (down ? 1 : 0), 0, item)
  }

  sort() {
    const rank = ({ values }) => values.name.codePointAt(0) ?? 1e6
    const sorted = this.live.sort((one, other) => rank(one) - rank(other))
    this.entries = this.entries.map((item) => (item.state === "live" ? sorted.shift() : item))
  }

  copyDown(item) {
    for (const later of this.live.slice(this.live.indexOf(item) + 1)) later.values = { ...item.values }
  }

  reset() {
    this.entries = this.loaded.map(([item, state, values, correct]) =>
      Object.assign(item, { state, values: { ...values }, correct }),
    )
    this.removed = this.entries.filter(({ state }) => state === "flagged")
    for (const { list } of this.entries) list?.reset()
  }

  /** What the server sent for the item: `[item, state, values, correct]`. */
  loadedAs(item) {
    return this.loaded.find(([loaded]) => loaded === item)
  }

  get isReordered() {
    const sent = this.loaded.map(([item]) => item).filter(({ state }) => state === "live")
    return this.live.filter((item) => this.loadedAs(item)).some((item, index) => item !== sent[index])
  }

  isEdited(item) {
    const [, state, values, correct] = this.loadedAs(item) ?? []
    if (!state) return item.state === "live"
    const isChanged = Object.keys(values).some((name) => values[name] !== item.values[name])
    return isChanged || state !== item.state || correct !== item.correct || Boolean(item.list?.hasEdits)
  }

  get hasEdits() {
    return this.isReordered || this.entries.some((item) => this.isEdited(item))
  }

  /** Becomes the list that the server sent, with the person's edits on top. */
  merge(sent) {
    const counterparts = new Map()
    for (const item of this.entries) {
      const theirs = sent.entries.find(({ id }) => id === item.id)
      if (theirs) {
        const [, , values] = this.loadedAs(item)
        for (const name in values) if (item.values[name] !== values[name]) theirs.values[name] = item.values[name]
        item.list?.merge(theirs.list)
        counterparts.set(item, Object.assign(theirs, { state: item.state, correct: item.correct, list: item.list }))
      } else if (item.state === "live" && this.isEdited(item)) counterparts.set(item, item.id ? asNew(item) : item)
    }
    const mine = [...counterparts.values()]
    const myOrder = mine.filter(({ id }) => id)
    const { isReordered } = this
    this.entries = sent.entries.map((item) => (isReordered && mine.includes(item) ? myOrder.shift() : item))
    // A removed record that the server has put behind another takes no new item along.
    const shownAt = (items, item) =>
      items
        .slice(0, items.indexOf(item) + 1)
        .findLast((each) => each.state === "live" && each.id && mine.includes(each))
    const leaders = mine.filter((item) => !item.id || shownAt(mine, item) === shownAt(this.entries, item))
    leaders.forEach(
      (item, index) => item.id || this.entries.splice(this.entries.indexOf(leaders[index - 1]) + 1, 0, item),
    )
    this.loaded = sent.loaded
    this.removed = this.entries.filter(({ state }) => state === "flagged")
  }

  /** The saved records at every depth. */
  get records() {
    return this.entries.filter(({ id }) => id).flatMap((item) => [item, ...(item.list?.records ?? [])])
  }

  /** What the server should read from the form. */
  get posted() {
    const isBlank = ({ id, values, correct, list }) =>
      !id && !correct && !Object.values(values).some(Boolean) && (list?.live ?? []).every(isBlank)
    return this.entries
      .filter(({ state }) => state !== "gone")
      .map((item) => {
        if (item.state === "flagged") return { id: item.id, flagged: true }
        const position = isBlank(item) ? "" : String(this.live.indexOf(item) + 1)
        return { id: item.id, ...item.values, correct: item.correct, position, children: item.list?.posted ?? [] }
      })
  }
}
