import { Controller } from '@hotwired/stimulus';
import { M as MessageNameOf, C as CORE_FEATURES, V as ValueProperties, O as OptionsOf, B as BaseController, a as BUILD, b as Build } from './shared.js';
export { A as AddItemOptions, N as NestedFormDetails, c as NestedFormEvent, d as NestedFormEventMap, e as NestedFormEventName } from './shared.js';

/** The controller's values. */
interface NestedFormOptions extends Partial<OptionsOf<typeof CORE_FEATURES>> {
}
type MessageName = MessageNameOf<typeof CORE_FEATURES>;
interface NestedFormController extends ValueProperties<OptionsOf<typeof CORE_FEATURES>> {
}
/** Adds and removes groups of fields in a form, to any depth. */
declare class NestedFormController extends BaseController {
    static readonly [BUILD]: Build;
    static targets: string[];
    static values: typeof Controller.values;
}

export { NestedFormController, NestedFormController as default };
export type { MessageName, NestedFormOptions };
