import { Feature } from "./feature.js"

/** Keeps texts at a pattern of the item's values. */
export class Summaries extends Feature {}
