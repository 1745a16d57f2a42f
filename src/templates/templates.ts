import { Misuse } from "../dom/errors.js"
import { PREFIX, TEMPLATE } from "../dom/markers.js"
import type { NameFormat } from "../names/name_format.js"
import { DEFAULT_PLACEHOLDER, placeholderFor, placeholderOf, type Slot } from "./placeholder.js"
import { Template, type TemplateOptions } from "./template.js"

/** On a template that answers to any placeholder. */
export const DERIVED = `${PREFIX}derived`

export function lacksTemplate(placeholder = DEFAULT_PLACEHOLDER): string {
  return `The list has no <template ${TEMPLATE}="${placeholder}">. Put that attribute on the item's <template>, inside the list, or correct the add button's data-placeholder. In Symfony, the list needs one data-prototype, and the add button an unusual prototype_name as its data-placeholder.`
}

/** All that a list makes items from: its `<template>`s, and its add controls' `data-template`s. */
export class Templates {
  readonly all: Template[]
  readonly #options: TemplateOptions
  readonly #takesAnyPlaceholder: boolean
  readonly #inline = new Map<string, Template>()
  #formats: NameFormat[] | undefined

  constructor(elements: HTMLTemplateElement[], addControls: HTMLElement[], options: TemplateOptions) {
    this.#options = options
    this.#takesAnyPlaceholder = elements[0]?.hasAttribute(DERIVED) ?? false
    this.all = elements.map((element) => this.compile(element.content, placeholderOf(element)))
    for (const control of addControls) this.#inlineOf(control)
  }

  get formats(): NameFormat[] {
    return (this.#formats ??= [this.#options.naming?.format ?? [], ...this.all.map(({ formats }) => formats)].flat())
  }

  get slots(): Slot[] {
    return this.all.flatMap(({ slots }) => slots)
  }

  /** What each template that has the field gives it in an item with this key. */
  valuesOf(shortName: string, key: string): string[] {
    return this.all.flatMap((template) => {
      const name = template.formats[0]?.nameFor(template.placeholder, shortName) ?? shortName
      const value = template.defaultOf(name) ?? template.defaultOf(shortName)
      return value?.replaceAll(template.placeholder, key) ?? []
    })
  }

  forControl(control: HTMLElement): Template {
    return this.#inlineOf(control) ?? this.find(placeholderFor(control))
  }

  /** Without a placeholder, the first. */
  find(placeholder?: string): Template {
    const takesAny = placeholder === undefined || this.#takesAnyPlaceholder
    const template = this.all.find((template) => takesAny || template.placeholder === placeholder)
    if (template) return template
    if (this.all.length === 0) this.#options.willLackTemplate()
    throw new Misuse(lacksTemplate(placeholder))
  }

  compile(content: DocumentFragment, placeholder: string): Template {
    return new Template(content, placeholder, this.#options)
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
      this.#formats = undefined
    }
    return this.#inline.get(html)
  }
}
