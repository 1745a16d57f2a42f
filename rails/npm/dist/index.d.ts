export { A as AddItemOptions, I as ItemData, f as MessageName, U as NestedFormController, N as NestedFormDetails, a as NestedFormEvent, b as NestedFormEventMap, c as NestedFormEventName, g as NestedFormOptions, U as default } from './shared.js';
import '@hotwired/stimulus';
