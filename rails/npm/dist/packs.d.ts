import { L as ListController, d as BUILD, e as Build } from './shared.js';
export { A as AddItemOptions, I as ItemData, f as MessageName, N as NestedFormDetails, a as NestedFormEvent, b as NestedFormEventMap, c as NestedFormEventName, g as NestedFormOptions, h as animating, i as aspnet, j as clearing, k as comboboxes, l as copyingDown, m as diagnostics, n as django, o as duplicating, p as editables, q as folding, r as grouping, s as history, t as impliedTemplates, u as indenting, v as itemData, w as keepingEdits, x as namePatterns, y as numbering, z as ordering, C as pasting, D as reindexing, E as resetting, F as serverDeleting, G as sorting, H as stimulusComponents, J as summaries, K as symfony, P as tokens, Q as undoing, R as uniqueValues, S as updating, T as widgets } from './shared.js';
import '@hotwired/stimulus';

/** Adds and removes groups of fields in a form, to any depth. `Base.with` gives it more to do. */
declare class Base extends ListController {
    static readonly [BUILD]: Build;
}

export { Base };
