import type { Control } from "../fields/control.js"
import { MOVES, type Wait } from "./wait.js"

const MOST_MILLISECONDS = 3000

/** Holds the submit of a form with a list, whose items may not be rendered yet. Returns what sends the forms. */
export function holdSubmits(wait: Wait): () => void {
  const { keepEditsAttribute, listSelector, submits } = wait

  const listsOf = (form: HTMLFormElement): Element[] => {
    const belongs = (list: Element): boolean => form.contains(list) || [...form].some((field) => list.contains(field))
    return [...document.querySelectorAll(listSelector)].filter(belongs)
  }

  const release = (): void => {
    wait.isOverdue = true
    for (const [form, submitter] of submits) {
      submits.delete(form)
      if (form.isConnected) form.requestSubmit(submitter?.form === form ? submitter : null)
    }
  }

  wait.listen(["submit"], (event: SubmitEvent) => {
    const form = event.target as HTMLFormElement
    const lists = listsOf(form)
    if (wait.isOverdue) {
      // The controller will not know of this save, and would keep a new item beside its record. The answer brings the value back.
      for (const list of lists) list.removeAttribute(keepEditsAttribute)
    } else if (lists.length > 0) {
      event.preventDefault()
      event.stopImmediatePropagation()
      submits.set(form, event.submitter as Control | null)
      setTimeout(release, MOST_MILLISECONDS)
    }
  })

  return release
}

/** Until the controller makes a `<template>` of a hidden element, its fields would be posted, or stop the submit as invalid. */
export function disableHiddenTemplates({ listen, listSelector }: Wait): void {
  listen([...MOVES, "click", "submit"], () => {
    for (const control of document.querySelectorAll(`${listSelector} [data-nested-form-template] [name]:enabled`)) {
      // By the second attribute, the controller knows to enable the field again.
      for (const name of ["disabled", "data-nested-form-set-disabled"]) control.setAttribute(name, "")
    }
  })
}
