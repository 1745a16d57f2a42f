import { NEW, REMOVED } from "../../dom/markers.js"
import type { Place } from "../../dom/place.js"
import { remember } from "../../dom/remember.js"
import type { Control } from "../../fields/control.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { moveNodes } from "../../list/writing/moving.js"
import { defaultPlace, placeAfter, placeBefore } from "../../list/writing/placement.js"
import { renameItems } from "../../list/writing/rekeying.js"
import { ItemNames } from "../../names/item_names.js"
import type { NameFormat } from "../../names/name_format.js"

/** The key that each item last had in each list. An item that comes back posts under its old names again. */
class FormerKeys extends WeakMap<Item, WeakMap<List, string>> {}

/** Where an item must go to have this live index in a list that may be empty. */
export function placeIn(list: List, index: number): Place {
  const { items, all, templates } = list
  const [previous, next] = [items[index - 1] ?? items.at(-1) ?? all.at(-1), items[index]]
  if (next) return placeBefore(next)
  return previous ? placeAfter(previous) : defaultPlace(list, templates.find())
}

/** Takes a live or a flagged item to a place in another list. It keeps its elements, and only its names change. */
export function transfer(item: Item, target: List, place: Place): void {
  const source = target.listOf(item)
  // The source renders first, so that it takes its marks off the item before the target puts on its own.
  target.change((receiver) =>
    source.change((editor) => {
      source.features.notify("willTransfer", item)
      keepNewness(item)
      leaveRemovedParent(item)
      const names = new ItemNames(formatsFor(item, source, target), keyFor(item, source, target))
      const nodes = [...new Set([...item.run, ...item.nodes])]
      const radios = sharedRadiosOf(item, source, target)
      const outvoted = [...radios].filter(([radio, name]) => radio.checked && hasChoice(name, radio))
      editor.record(() =>
        editor.write(
          item,
          outvoted.map(([radio]) => [radio, false]),
        ),
      )

      // The lists in the item must not be read between the renaming and the end of the transfer.
      editor.transfer(item, receiver, place, () => {
        renameFor(item, source, names)
        for (const [radio, name] of radios) radio.name = name
        moveNodes(target, [[nodes, place]])
        receiver.noteNames(item, names)
        item.forget()
      })
    }),
  )
}

// An item that came with a new parent has no mark of its own.
function keepNewness(item: Item): void {
  if (item.isNew && !item.recordId) item.element.setAttribute(NEW, "")
}

// A removed parent has taken the item's fields out of the form. With this mark, the target's render lets them back in.
function leaveRemovedParent({ isLive, element, elements }: Item): void {
  if (isLive && element.closest(`[${REMOVED}]`)) for (const part of elements) part.setAttribute(REMOVED, "returning")
}

function keyFor(item: Item, source: List, target: List): string {
  const { format, key } = item.names
  if (!format!.keyed) return ""

  const keys = remember(source.page.shared(FormerKeys), item, () => new WeakMap<List, string>())
  keys.set(source, key)
  const former = target.convention.sequence ? undefined : keys.get(target)
  const isFree = former !== undefined && target.all.every(({ names }) => names.key !== former)
  return isFree ? former : target.nextKey()
}

/** For each of the item's formats, the target's format of the same association, or else its first. */
function formatsFor({ names }: Item, source: List, target: List): NameFormat[] {
  const ownPartOf = ({ pattern }: NameFormat, { parent }: List): string => pattern.slice(parent?.names.prefix.length)
  return names.formats.map(
    (from) =>
      target.templates.formats.find((to) => ownPartOf(to, target) === ownPartOf(from, source)) ?? target.format!,
  )
}

function renameFor(item: Item, source: List, { formats, key }: ItemNames): void {
  const { names } = item
  const isFirstOfItsPattern = (format: NameFormat): boolean =>
    format === names.formats.find(({ pattern }) => pattern === format.pattern)
  names.formats.forEach((from, index) => {
    const prefix = { names: new ItemNames([from], names.key), key, format: formats[index] }
    if (isFirstOfItsPattern(from)) renameItems(source, [[item, prefix]])
  })
}

/** A radio group that spans the items is named after their parent. This gives each such radio its name in the target. */
function sharedRadiosOf(item: Item, source: List, target: List): Map<Control, string> {
  const [from, to] = [source.parent?.names, target.parent?.names]
  const radios = item.find<Control>("[type=radio]").filter(({ name }) => !item.names.parse(name))
  return new Map(
    radios.flatMap((radio): [Control, string][] => {
      const shortName = from?.parse(radio.name)?.shortName
      return shortName && to ? [[radio, to.nameFor(shortName)]] : []
    }),
  )
}

function hasChoice(groupName: string, { form }: Control): boolean {
  const group = [...document.getElementsByName(groupName)] as Control[]
  return group.some((radio) => radio.checked && radio.form === form)
}
