export { A as AddItemOptions, I as ItemData, f as MessageName, g as NestedFormController, N as NestedFormDetails, c as NestedFormEvent, d as NestedFormEventMap, e as NestedFormEventName, h as NestedFormOptions, g as default } from './shared.js';
import '@hotwired/stimulus';
