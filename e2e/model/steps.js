import fc from "fast-check"

const WEIGHTS = {
  add: 16,
  type: 16,
  remove: 14,
  undo: 10,
  duplicate: 10,
  choose: 6,
  move: 6,
  moveUp: 4,
  moveDown: 4,
  sort: 4,
  copyDown: 4,
  reset: 3,
  "form reset": 1,
  reconnect: 4,
  restore: 2,
}

const actionOf = (weights) =>
  fc.oneof(...Object.entries(weights).map(([action, weight]) => ({ arbitrary: fc.constant(action), weight })))

const stepOf = (weights) =>
  fc.record({
    action: actionOf(weights),
    path: fc.array(fc.nat(3), { maxLength: 2 }),
    at: fc.nat(3),
    to: fc.nat(3),
    values: fc.record({
      name: fc.constantFrom("", "a", "b", "c", "d"),
      done: fc.boolean(),
      kind: fc.constantFrom("", "x", "y"),
    }),
  })

export const step = stepOf(WEIGHTS)

/** Among the person's steps, a colleague saves a change, and the page is morphed. */
export const sharedStep = stepOf({
  ...WEIGHTS,
  restore: 0,
  "they add": 10,
  "they delete": 6,
  "they rename": 6,
  "they move": 5,
})

/** For `saves/player.js`. An answer comes some steps after its submit. */
export const savingStep = fc.record({
  action: fc.constantFrom(
    ..."type type setTime add add addBlank remove attach drag paste setItems".split(" "),
    ..."submit submit submit submit answer answer answer morph refresh".split(" "),
  ),
  kind: fc.constantFrom("redirect", "stream", "flash", "empty", "422", "empty refusal", "abort", "lost"),
  at: fc.nat(5),
  to: fc.nat(5),
})

const TREE_WEIGHTS = {
  add: 10,
  type: 8,
  remove: 10,
  duplicate: 5,
  moveItem: 16,
  moveUp: 5,
  moveDown: 5,
  indent: 6,
  outdent: 6,
  sort: 2,
  clear: 2,
  setItems: 2,
  "the list's reset": 1,
  reset: 1,
  restore: 1,
}

const treeStepOf = (weights) =>
  fc.record({ action: actionOf(weights), at: fc.nat(59), to: fc.nat(59), kind: fc.constantFrom("", "x", "y") })

/** For `trees/player.js`. `at` picks an item or a list of the whole form, and `to` the list that it moves to. */
export const treeStep = treeStepOf({ ...TREE_WEIGHTS, "the list's undo": 10, "the list's reset": 4, reset: 3 })
export const historyStep = treeStepOf({ ...TREE_WEIGHTS, copyDown: 3, paste: 3, updateItem: 3, undo: 12, redo: 8 })

// What the search has found, as it shrank.
export const FOUND = {
  "a reset leaves nothing to undo in a list whose items did not change": [
    { action: "add", path: [0] },
    { action: "remove", path: [0], at: 2 },
    { action: "reset", path: [] },
  ],
  "a child that comes back by reset follows its parent's new key": [
    { action: "duplicate", path: [], at: 0 },
    { action: "remove", path: [1, 0], at: 0 },
    { action: "remove", path: [], at: 0 },
    { action: "reset", path: [0, 0] },
  ],
  "a blank child of an item that is animating out posts nothing": [
    { action: "add", path: [1] },
    { action: "add", path: [1, 0] },
    { action: "remove", path: [1], at: 0 },
  ],
  "a child that comes back by undo follows its parent's new key": [
    { action: "add", path: [] },
    { action: "add", path: [] },
    { action: "add", path: [3] },
    { action: "remove", path: [3], at: 0 },
    { action: "remove", path: [], at: 2 },
    { action: "undo", path: [2] },
  ],
}

const chosen = { name: "a", done: false, kind: "y" }

export const FOUND_AMONG_MORPHS = {
  "a removed child stays removed when the morph builds its moved parent anew": [
    { action: "moveUp", path: [], at: 1 },
    { action: "remove", path: [1], at: 0 },
    { action: "they delete", path: [1], at: 0 },
  ],
  "a radio keeps its choice when its item gets the key that was next in the sequence": [
    { action: "type", path: [], at: 1, values: chosen },
    { action: "add", path: [1] },
    { action: "type", path: [1], at: 0, values: chosen },
    { action: "they rename", path: [], at: 0, values: chosen },
    { action: "they add", path: [], to: 0, values: chosen },
  ],
}
