import type { Entry } from "../../conventions/convention.js"

interface Parent extends Entry {
  readonly recordId: string
  /** A saved parent that was made from item data has the markup of `empty_form`. */
  readonly isNew: boolean
}

/** One parent's inline formset. */
export interface Family {
  /** A saved parent. Without one, the formset is that of the parents' `empty_form`. */
  parent: Parent | undefined
  children: Entry[]
  /** What the formset's own `empty_form` gives the field, if the page has that form. */
  givenValue(shortName: string): string | undefined
}

/**
 * An inline form holds its parent's key in a hidden field, and the markup does not say in which. It is one that has a
 * single value under each saved parent and none under a new one. It must also be named after the parent, or follow
 * the parent's values. Of several, the last wins, as Django adds the field after the form's own.
 */
export function inferParentKey(candidates: string[], parentPrefix: string, families: Family[]): string | undefined {
  const saved = families.filter(({ parent }) => parent)
  const unborn = families.filter(({ parent }) => !parent)
  const possible = candidates.filter(
    (name) => saved.every((family) => isUniformIn(family, name)) && !unborn.some((family) => family.givenValue(name)),
  )

  const holds = (name: string, valuesOf: (parent: Parent) => string[]): boolean => {
    const telling = saved.filter((family) => valuesIn(family, name).length > 0)
    return (
      telling.length > 0 && telling.every((family) => valuesOf(family.parent!).includes(valuesIn(family, name)[0]!))
    )
  }
  const dependsOnParent = (name: string): boolean => {
    const given = families.flatMap((family) => family.givenValue(name) ?? [])
    return new Set(given).size > 1
  }

  return (
    possible.find((name) => namesModel(parentPrefix, name)) ??
    possible.findLast((name) => holds(name, ({ recordId }) => [recordId])) ??
    // A `to_field` may be one of the parent's visible fields, or not be printed at all.
    possible.findLast((name) => holds(name, visibleValuesOf)) ??
    possible.findLast(dependsOnParent)
  )
}

/** Django prints back what was posted, so a saved form may have a blank key. A saved parent's `empty_form` never has. */
function isUniformIn(family: Family, name: string): boolean {
  const isGivenBlank = family.givenValue(name) === "" && !family.parent?.isNew
  return !isGivenBlank && new Set(valuesIn(family, name)).size <= 1
}

function valuesIn({ children, givenValue }: Family, name: string): string[] {
  const printed = children.filter(({ isInitial }) => isInitial).map(({ fields }) => fields.get(name)?.holder.value)
  return [givenValue(name), ...printed].flatMap((value) => value || [])
}

function visibleValuesOf({ fields }: Parent): string[] {
  return [...fields].flatMap(([name, { holder, isHidden }]) =>
    name === "ORDER" || isHidden ? [] : holder.defaultValue,
  )
}

/** `books-0-`, `book_set-0-` and `shelves-2-books-0-` name the model `book`. */
function namesModel(parentPrefix: string, name: string): boolean {
  const formsetName = parentPrefix.split("-").at(-3)
  const model = name.replaceAll("_", "")
  const spellings = [name, `${name}s`, `${name}es`, name.replace(/y$/, "ies"), `${model}_set`]
  return spellings.some((spelling) => spelling === formsetName)
}
