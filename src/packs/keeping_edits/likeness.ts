import { remember } from "../../dom/remember.js"
import type { Field } from "../../fields/field.js"
import { printOf, tidied } from "../../fields/prints.js"
import { isFreeText, valueOf } from "../../fields/reading.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { managedNamesOf } from "../../list/reading/blank_items.js"
import { INNER_TEXT, type Row, sentInnerPrintOf } from "./rows.js"

// Without tokens, only its values can show which record a new item has become.

/** A value in the form in which it is compared. */
interface Clue {
  name: string
  text: string
  /** Two people seldom write the same text, but often make the same choice or type the same number. */
  isWritten: boolean
}

/** Texts of this length that begin or end alike are taken for one that the server has shortened or completed. */
const STEM = 8
/** A value that more sent items than this have says too little to look at each of them. */
const COMMON = 20

/** Pairs submitted items with the sent ones that look like them. The sent items are filed by value, so that none is searched for. */
export class Likeness {
  readonly #texts = new Map<Item, Map<string, string>>()
  readonly #byKey = new Map<string, Set<Item>>()
  readonly #echoedNames = new Set<string>()
  readonly #pair: (item: Item, sent: Item) => void

  constructor(list: List, sentItems: Item[], pair: (item: Item, sent: Item) => void) {
    this.#pair = pair
    const ignoredNames = managedNamesOf(list)
    for (const sent of sentItems) {
      const echoes = [...sent.fields].filter(([name, field]) => !ignoredNames.includes(name) && isEcho(field))
      const clues = echoes.map(([name, field]) => clueOf(name, printOf(field), isWrittenIn(field)))
      clues.push(clueOf(INNER_TEXT, sentInnerPrintOf(list, sent), true))
      this.#texts.set(sent, new Map(clues.map(({ name, text }) => [name, text])))
      for (const { name } of clues) this.#echoedNames.add(name)
      for (const key of clues.flatMap(keysOf)) remember(this.#byKey, key, () => new Set()).add(sent)
    }
  }

  /** `isSure` says that the server has just taken the rows, so that a likeness in part is enough. */
  pair(rows: Row[], isSure: boolean): void {
    const isMute = (row: Row): boolean => this.#evidenceOf(row).every(({ text }) => text === "")
    const waiting = new Set(rows.filter((row) => !isMute(row)).sort((a, b) => b.entered.length - a.entered.length))
    this.#pairEquals(waiting, (row) => this.#shownCluesOf(row))
    this.#pairEquals(waiting, (row) => this.#evidenceOf(row))
    if (!isSure) return

    this.#pairClosest(waiting)
    this.#pairWithFirstAlike(waiting)
    this.#pairInOrder(rows.filter(isMute))
  }

  #pairEquals(waiting: Set<Row>, cluesOf: (row: Row) => Clue[]): void {
    const indexes = new Map<string, Map<string, Set<Item>>>()
    for (const row of waiting) {
      const clues = cluesOf(row)
      const names = clues.map(({ name }) => name)
      const index = remember(indexes, JSON.stringify(names), () => this.#indexBy(names))
      const equals = index.get(JSON.stringify(clues.map(({ text }) => text))) ?? new Set()
      for (const sent of equals) {
        equals.delete(sent)
        if (this.#takeIfFree(waiting, row, sent)) break
      }
    }
  }

  #indexBy(names: string[]): Map<string, Set<Item>> {
    const index = new Map<string, Set<Item>>()
    for (const [sent, texts] of this.#texts) {
      const key = JSON.stringify(names.map((name) => texts.get(name) ?? ""))
      remember(index, key, () => new Set()).add(sent)
    }
    return index
  }

  #pairClosest(waiting: Set<Row>): void {
    const matches = [...waiting].flatMap((row) => {
      const clues = this.#evidenceOf(row)
      const groups = this.#groupsOf(row).filter(({ size }) => size <= COMMON)
      return groups.flatMap((group) => [...group]).map((sent) => ({ row, sent, score: this.#score(sent, clues) }))
    })
    for (const { row, sent, score } of matches.sort((a, b) => b.score - a.score)) {
      if (score > 0) this.#takeIfFree(waiting, row, sent)
    }
  }

  /** These rows share only common values with the sent items, so order breaks the tie. */
  #pairWithFirstAlike(waiting: Set<Row>): void {
    for (const row of waiting) {
      const [sent] = this.#groupsOf(row)[0] ?? []
      if (sent && this.#score(sent, this.#evidenceOf(row)) > 0) this.#takeIfFree(waiting, row, sent)
    }
  }

  /** These rows hold only what no server sends back, such as a file. */
  #pairInOrder(rows: Row[]): void {
    const left = [...this.#texts.keys()]
    const clues = rows[0] ? this.#shownCluesOf(rows[0]) : []
    const bare = left.filter((sent) => this.#hasAll(sent, clues))
    const sentItems = [bare, left].find(({ length }) => length === rows.length)
    sentItems?.forEach((sent, index) => this.#take(rows[index]!, sent))
  }

  #takeIfFree(waiting: Set<Row>, row: Row, sent: Item): boolean {
    const areFree = this.#texts.has(sent) && waiting.delete(row)
    if (areFree) this.#take(row, sent)
    return areFree
  }

  #take({ item }: Row, sent: Item): void {
    for (const [name, text] of this.#texts.get(sent)!) {
      for (const key of keysOf({ name, text })) this.#byKey.get(key)!.delete(sent)
    }
    this.#texts.delete(sent)
    this.#pair(item, sent)
  }

  /** The sent items that share an entered value with the row, in a group for each value. The rarest comes first. */
  #groupsOf(row: Row): Set<Item>[] {
    const keys = this.#evidenceOf(row).flatMap(keysOf)
    const groups = keys.map((key) => this.#byKey.get(key) ?? new Set<Item>())
    return groups.filter(({ size }) => size > 0).sort((a, b) => a.size - b.size)
  }

  #hasAll(sent: Item, clues: Clue[]): boolean {
    return clues.every(({ name, text }) => (this.#texts.get(sent)!.get(name) ?? "") === text)
  }

  /** A text in common outweighs one that differs, and that outweighs three choices in common. */
  #score(sent: Item, clues: Clue[]): number {
    const scoreOf = ({ name, text, isWritten }: Clue): number => {
      const theirs = this.#texts.get(sent)!.get(name) ?? ""
      if (!isWritten) return text === theirs ? 1 : -1
      if (text === theirs) return text ? 5 : 0
      return isCutFrom(text, theirs) || isCutFrom(theirs, text) ? 4 : -4
    }
    return clues.reduce((sum, clue) => sum + scoreOf(clue), 0)
  }

  /** What the person entered. Choices alone do not make it a record in which somebody has written. */
  #evidenceOf(row: Row): Clue[] {
    const clues = this.#shownCluesOf(row)
    const entered = clues.filter(({ name }) => row.entered.includes(name))
    const hasOnlyChoices = entered.length > 0 && !entered.some(({ isWritten }) => isWritten)
    return hasOnlyChoices ? clues.filter((clue) => clue.isWritten || entered.includes(clue)) : entered
  }

  #shownCluesOf({ item, prints, entered }: Row): Clue[] {
    return [...prints].flatMap(([name, print]) => {
      if (name === INNER_TEXT) return clueOf(name, print, true)
      const field = item.fields.get(name)
      if (!field || !this.#echoedNames.has(name)) return []
      return entered.includes(name) || !isPlainHidden(field) ? clueOf(name, print, isWrittenIn(field)) : []
    })
  }
}

function isWrittenIn(field: Field): boolean {
  return isFreeText(field) || /email|url/.test(field.holder.type)
}

function clueOf(name: string, print: string, isWritten: boolean): Clue {
  const text = tidied(print)
  const letters = isWritten && text.normalize("NFD").replace(/[\p{P}\u0300-\u036f]/gu, "")
  return { name, isWritten, text: letters || text }
}

function keysOf({ name, text }: Omit<Clue, "isWritten">): string[] {
  return text ? [text, text.slice(0, STEM), text.slice(-STEM)].map((part) => `${name} ${part}`) : []
}

function isCutFrom(part: string, whole: string): boolean {
  return part.length >= STEM && (whole.startsWith(part) || whole.endsWith(part))
}

/** Whether the sent field shows what the server has. A file or a password never does, nor does an upload's emptied input. */
function isEcho(field: Field): boolean {
  const value = valueOf(field)
  return value !== undefined && field.holder.type !== "password" && !(isPlainHidden(field) && value === "")
}

function isPlainHidden(field: Field): boolean {
  return field.isHidden && !isFreeText(field)
}
