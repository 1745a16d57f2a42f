import type { Entry } from "./convention.js"

/** One parent's inline formset. */
export interface Family {
  /** A saved parent. Without one, the formset is that of the parents' `empty_form`. */
  parent: Entry | undefined
  /** Such a parent's markup is that of `empty_form`, though it is saved. */
  isParentFromData: boolean
  children: Entry[]
  /** What the formset's own `empty_form` gives the field, if the page has that form. */
  givenValue(shortName: string): string | undefined
}

/**
 * An inline form holds its parent's key in a hidden field, and the markup does not say in which. It is one that has a
 * single value under each saved parent and none under a new one. Of those, the one that holds a value of the parent
 * wins, then the one that is named after the parent, and then the last, which is where Django prints it.
 */
export function inferParentKey(candidates: string[], parentPrefix: string, families: Family[]): string | undefined {
  const saved = families.filter(({ parent }) => parent)
  const unborn = families.filter(({ parent }) => !parent)
  const possible = candidates.filter(
    (name) => saved.every((family) => isUniformIn(family, name)) && !unborn.some((family) => family.givenValue(name)),
  )

  const holdsParentsValue = (name: string): boolean => {
    const telling = saved.filter((family) => valuesIn(family, name).length > 0)
    return telling.length > 0 && telling.every((family) => hasValue(family.parent!, valuesIn(family, name)[0]!))
  }
  const isNamedAfterParent = (name: string): boolean => namesModel(parentPrefix, name)
  // The parent's form need not print a `to_field`.
  const dependsOnParent = (name: string): boolean => {
    const given = [...saved, ...unborn].flatMap((family) => family.givenValue(name) ?? [])
    return new Set(given).size > 1
  }

  const holders = possible.filter(holdsParentsValue)
  if (holders.length > 0) return holders.find(isNamedAfterParent) ?? holders.at(-1)
  return possible.find(isNamedAfterParent) ?? possible.findLast(dependsOnParent)
}

/** Django prints back what was posted, so a saved form may have a blank. Its `empty_form` never has. */
function isUniformIn(family: Family, name: string): boolean {
  const isGivenBlank = family.givenValue(name) === "" && !family.isParentFromData
  return !isGivenBlank && new Set(valuesIn(family, name)).size <= 1
}

function valuesIn({ children, givenValue }: Family, name: string): string[] {
  const printed = children.filter(({ isInitial }) => isInitial).map(({ fields }) => fields.get(name)?.holder.value)
  return [givenValue(name), ...printed].flatMap((value) => value || [])
}

function hasValue({ fields }: Entry, value: string): boolean {
  const isKeyLike = (name: string): boolean => name !== "ORDER" && name !== "DELETE"
  return [...fields].some(([name, { holder }]) => isKeyLike(name) && holder.defaultValue === value)
}

/** `books-0-`, `book_set-0-` and `shelves-2-books-0-` name the model `book`. */
function namesModel(parentPrefix: string, name: string): boolean {
  const formsetName = parentPrefix.split("-").at(-3)
  const model = name.replaceAll("_", "")
  const spellings = [name, `${name}s`, `${name}es`, name.replace(/y$/, "ies"), `${model}_set`]
  return spellings.some((spelling) => spelling === formsetName)
}
