import type { NestedFormController, NestedFormDetails } from "./full.js"

export type NestedFormEventName = keyof NestedFormDetails

export type NestedFormEvent<Name extends NestedFormEventName> = CustomEvent<
  NestedFormDetails[Name] & { controller: NestedFormController }
>

/** Every event by its full name. Extend the DOM's event maps with it for another identifier. */
export type NestedFormEventMap<Identifier extends string = "nested-form"> = {
  [Name in NestedFormEventName as `${Identifier}:${Name}`]: NestedFormEvent<Name>
}

declare global {
  interface ElementEventMap extends NestedFormEventMap {}
  // Those of HTML elements, the document and the window extend this one.
  interface GlobalEventHandlersEventMap extends NestedFormEventMap {}
}
