import { Controller } from "@hotwired/stimulus"

/** What a controller class offers, its ancestors up to Stimulus' own included. Values are named as in markup. */
export function publicNames(controller) {
  const classes = []
  for (let each = controller; each !== Controller; each = Object.getPrototypeOf(each)) classes.push(each)
  const collect = (namesOf) => [...new Set(classes.flatMap(namesOf))].sort()
  const dashed = (name) => name.replace(/[A-Z]/g, "-$&").toLowerCase()
  return {
    values: collect(({ values }) => Object.keys(values).map(dashed)),
    targets: collect(({ targets }) => targets),
    members: collect(({ prototype }) => Object.getOwnPropertyNames(prototype)).filter((name) => name !== "constructor"),
  }
}
