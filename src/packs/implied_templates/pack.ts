import { pack } from "../../controllers/pack.js"
import { FirstItemTemplate } from "./first_item_template.js"
import { HiddenTemplates } from "./hidden_templates.js"

/** Templates that are no `<template>`: a hidden element, or the list's first item. */
export const impliedTemplates = pack({
  name: "impliedTemplates",
  features: [HiddenTemplates, FirstItemTemplate],
  isEssential: true,
})
