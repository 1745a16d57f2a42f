import { HIDDEN_TEMPLATE } from "../../dom/markers.js"
import { dropOverrides, show } from "../../dom/overrides.js"
import { findIn, inertCloneOf } from "../../dom/tree.js"
import { Feature } from "../../list/features/feature.js"
import { Settings } from "../../list/settings.js"

/** Turns an ordinary element with the template marker into a `<template>`, whose content cannot post, count or be found. */
export class HiddenTemplates extends Feature {
  override willRead(): void {
    this.#convertIn([this.list.element])
  }

  // At every depth, so that an outer template knows the placeholders in it.
  #convertIn(nodes: Iterable<Node>): void {
    for (const element of findIn(nodes, "template")) {
      if (element instanceof HTMLTemplateElement) this.#convertIn(element.content.children)
    }
    for (const element of findIn(nodes, HIDDEN_TEMPLATE).reverse()) {
      if (element !== this.list.element) element.replaceWith(this.#templateFrom(element))
    }
  }

  #templateFrom(element: HTMLElement): HTMLTemplateElement {
    const template = document.createElement("template")
    // A clone, because Stimulus may be about to connect the controllers in the original.
    const clone = inertCloneOf(element)
    // The loader disables these fields while it waits for the controller.
    dropOverrides([clone], "disabled")
    const namesTemplate = (name: string): boolean =>
      /^(id|data-.+-(template|target))$/.test(name) || name === this.list.kind.wiring.targetAttribute
    for (const name of clone.getAttributeNames().filter(namesTemplate)) {
      template.setAttribute(name, clone.getAttribute(name)!)
      clone.removeAttribute(name)
    }
    // Cells make no item without their row.
    if (clone.matches(`tr,${new Settings(this.list.element, this.list.kind).wrapper}`)) {
      show(clone)
      clone.classList.remove("hidden", "d-none")
      template.content.append(clone)
    } else {
      template.content.append(...clone.childNodes)
    }
    return template
  }
}
