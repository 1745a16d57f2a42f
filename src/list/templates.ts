import { Misuse } from "../errors.js"
import { NameFormat } from "../naming/name_format.js"
import { placeholderOf, type Slot } from "../naming/placeholder.js"
import { DERIVED, TEMPLATE } from "../page/markers.js"
import { placeholderFor } from "./actions.js"
import { blankMarkupOf } from "./blank_markup.js"
import type { Item } from "./item.js"
import type { List } from "./list.js"
import { Template } from "./template.js"

/** All that a list makes items from: its `<template>`s, its controls' `data-template`s, or else its first item. */
export class Templates {
  readonly all: Template[]
  readonly pattern: NameFormat | undefined
  readonly #list: List
  readonly #inline = new Map<string, Template>()

  constructor(list: List) {
    this.#list = list
    this.pattern = patternOf(list)
    this.all = list.survey.templates.map((element) => this.compile(element.content, placeholderOf(element)))
    for (const control of list.survey.addControls) this.#inlineOf(control)
  }

  get formats(): NameFormat[] {
    return [this.pattern ?? [], ...this.all.map(({ formats }) => formats)].flat()
  }

  get slots(): Slot[] {
    return this.all.flatMap(({ slots }) => slots)
  }

  forControl(control: HTMLElement): Template {
    return this.#inlineOf(control) ?? this.find(placeholderFor(control))
  }

  /** Without a placeholder, the first. A template made from an item answers to any placeholder. */
  find(placeholder?: string): Template {
    this.deriveIfNone()
    const takesAny = placeholder === undefined || this.#list.survey.templates[0]?.hasAttribute(DERIVED)
    const template = this.all.find((template) => takesAny || template.placeholder === placeholder)
    if (!template) {
      throw new Misuse(
        `The list has no <template ${TEMPLATE}="${placeholder ?? "NEW_RECORD"}">. Add one, or mend data-placeholder.`,
      )
    }
    this.#checkKeyed(template)
    return template
  }

  /** Keeps the template in the page, where it outlives the item and a visit elsewhere. */
  deriveIfNone(): void {
    const [first] = this.#list.all
    if (this.all.length > 0 || !first) return
    const placeholder = placeholderAt(first)
    const element = document.createElement("template")
    element.setAttribute(TEMPLATE, placeholder)
    element.setAttribute(DERIVED, "")
    element.content.append(blankMarkupOf(first, placeholder))
    this.#list.quietly(() => this.#list.element.append(element))
    this.#list.survey.templates.push(element)
    this.all.push(this.compile(element.content, placeholder))
  }

  compile(content: DocumentFragment, placeholder: string): Template {
    return new Template(content, placeholder, this.#list.settings, this.pattern)
  }

  #inlineOf(control: HTMLElement): Template | undefined {
    const html = control.getAttribute("data-template")
    if (html === null) return
    if (!this.#inline.has(html)) {
      const element = document.createElement("template")
      element.innerHTML = html
      const template = this.compile(element.content, placeholderFor(control))
      this.#inline.set(html, template)
      this.all.push(template)
    }
    return this.#inline.get(html)
  }

  // Names may have no key at all. But with a fixed one, all new items would post as the same record.
  #checkKeyed({ formats: [format], placeholder }: Template): void {
    const prefix = format && !format.keyed ? format.prefixFor("") : ""
    if (/(_attributes\]\[\d+|\[NEW\w*)\]\[$/.test(prefix) && prefix !== this.#list.parent?.names.prefix) {
      throw new Misuse(`The template's names (${prefix}…]) lack ${placeholder}. Use it as their key, or child_index.`)
    }
  }
}

/** A placeholder for markup made from this item, unlike those of the levels above and below it. */
export function placeholderAt({ list: { parent } }: Item, level = 1): string {
  return parent ? placeholderAt(parent, level + 1) : `NEW_LEVEL_${level}_RECORD`
}

// A nested list's pattern either has an `{index}` for each level, or is relative to the parent's prefix.
function patternOf(list: List): NameFormat | undefined {
  if (!list.settings.namePattern) return
  const parts = list.settings.namePattern.split("{index}")
  for (let item = list.parent; item && parts.length > 2; item = item.list.parent) {
    parts.splice(-3, 2, parts.at(-3) + item.names.key + parts.at(-2))
  }
  const pattern = parts.join("{index}")
  const outer = list.parent?.names
  return new NameFormat(outer && !outer.parse(pattern) ? outer.nameFor(pattern) : pattern)
}
