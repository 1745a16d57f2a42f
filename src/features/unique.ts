import { Feature } from "./feature.js"

/** Keeps two live items from sharing a value. */
export class Unique extends Feature {}
