// src/dom/errors.ts
var Misuse = class extends Error {
};
function report(message2, element) {
  console.error(`nested-form: ${message2}`, element);
}
function warn(message2, element) {
  console.warn(`nested-form: ${message2}`, element);
}

// src/controllers/base_controller.ts
import { Controller } from "@hotwired/stimulus";

// src/dom/markers.ts
var PREFIX = "data-nested-form-";
var TEMPLATE = `${PREFIX}template`;
var FIELD = `${PREFIX}field`;
var HTML = `${PREFIX}html`;
var NUMBER = `${PREFIX}number`;
var TEXT = `${PREFIX}text`;
var COPY = `${PREFIX}copy`;
var ATTR = `${PREFIX}attr-`;
var NEW = `${PREFIX}new`;
var UNSAVED = `${PREFIX}unsaved`;
var REMOVED = `${PREFIX}removed`;
var ORDERED = `${PREFIX}ordered`;
var UNSET_VALUE = `${PREFIX}unset`;
var MADE = `${PREFIX}made`;
var OVERRIDDEN = `${PREFIX}set-`;
var DISPLAY = `${PREFIX}display`;
var LEAVING_SELECTOR = `[${REMOVED}=leaving]`;

// src/dom/tree.ts
var ELEMENT_NODE = 1;
function isElement(node) {
  return node.nodeType === ELEMENT_NODE;
}
function isFiller(node) {
  return node.nodeType === Node.COMMENT_NODE || !isElement(node) && !node.nodeValue?.trim();
}
function findIn(nodes, selector2) {
  const found = [];
  for (const node of nodes) {
    if (!isElement(node)) continue;
    if (node.matches(selector2)) found.push(node);
    if (!node.firstElementChild) continue;
    const descendants = node.querySelectorAll(selector2);
    for (let index = 0; index < descendants.length; index++) found.push(descendants[index]);
  }
  return found;
}
function walk(parent, visit) {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    visit(node);
    walk(node.nodeName === "TEMPLATE" ? node.content : node, visit);
  }
}
function nameContains(text) {
  return `[name*=${JSON.stringify(text)}]`;
}
function isSelector(text) {
  try {
    document.createElement("div").querySelector(text);
    return true;
  } catch {
    return false;
  }
}
function inertCloneOf(node) {
  return inertDocument().importNode(node, true);
}
function inertDocument() {
  return document.createElement("template").content.ownerDocument;
}

// src/dom/overrides.ts
function overrideAttribute(element, name, value) {
  const ours = isOverridden(element, name);
  if (value === false) {
    if (!ours) return;
    element.removeAttribute(name);
    element.removeAttribute(OVERRIDDEN + name);
  } else if (ours || !element.hasAttribute(name)) {
    element.toggleAttribute(OVERRIDDEN + name, true);
    updateAttribute(element, name, value === true ? "" : value);
  }
}
function dropOverrides(roots, name) {
  for (const element of findIn(roots, `[${OVERRIDDEN}${name}]`)) overrideAttribute(element, name, false);
}
function isOverridden(element, name) {
  return element.hasAttribute(OVERRIDDEN + name);
}
function updateAttribute(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
function updateText(element, text) {
  const { firstChild, lastChild } = element;
  if (!(firstChild instanceof Text) || firstChild !== lastChild) element.textContent = text;
  else if (firstChild.data !== text) firstChild.data = text;
}
function hide(element) {
  const { style } = element;
  if (!element.hasAttribute(DISPLAY)) {
    element.setAttribute(DISPLAY, `${style.display}!${style.getPropertyPriority("display")}`);
  }
  overrideAttribute(element, "hidden", true);
  style.setProperty("display", "none", "important");
}
function unhide(element) {
  const [display, priority] = element.getAttribute(DISPLAY)?.split("!") ?? [];
  if (display === void 0) return;
  element.removeAttribute(DISPLAY);
  overrideAttribute(element, "hidden", false);
  element.style.setProperty("display", display, priority);
}
function show(element) {
  unhide(element);
  element.removeAttribute("hidden");
  if (element.style.display === "none") element.style.display = "";
}

// src/dom/place.ts
function before(node) {
  return { parent: node.parentNode, next: node };
}
function after(node) {
  return { parent: node.parentNode, next: node.nextSibling };
}
function endOf(parent) {
  return { parent, next: null };
}
function countBefore(entries, { parent, next }) {
  const earlier = Node.DOCUMENT_POSITION_PRECEDING | (next ? 0 : Node.DOCUMENT_POSITION_CONTAINED_BY);
  let low = 0;
  let high = entries.length;
  for (let probe = high - 1; low < high; probe = low + high >> 1) {
    if ((next ?? parent).compareDocumentPosition(entries[probe].element) & earlier) low = probe + 1;
    else high = probe;
  }
  return low;
}

// src/list/events.ts
function describeItem(detail, item, index) {
  let fields;
  const described = {
    index,
    get fields() {
      return fields ??= fieldsOf(item);
    },
    set fields(replacement) {
      fields = replacement;
    }
  };
  return Object.assign(described, detail);
}
function fieldsOf(item) {
  return Object.fromEntries(
    [...item.fields].map(([name, { holders }]) => [name, holders.length > 1 ? holders : holders[0]])
  );
}

// src/list/feature.ts
function message(name, english) {
  return { name, english };
}
var Feature = class {
  list;
  constructor(list) {
    this.list = list;
  }
  /** Another feature of the same list. */
  feature(kind) {
    return this.list.features.get(kind);
  }
  value(value) {
    return this.list.settings.get(value);
  }
  /** Returns false when a listener canceled. */
  emit(name, detail, item, index) {
    return this.#emit(name, detail, item, index);
  }
  /** The last step of every action that changes the list. */
  emitChange(action, item, index) {
    const count2 = this.list.items.length;
    this.#emit("change", item ? { action, count: count2, wrapper: item.element } : { action, count: count2 }, item, index);
    this.list.features.notify("didAct");
  }
  #emit(name, detail, item, index) {
    return this.list.emit(name, item ? describeItem(detail, item, index ?? this.list.indexOf(item)) : detail);
  }
};

// src/list/values.ts
function valueKind(expected, parse) {
  return (name, fallback) => ({ name, fallback, parse, expected });
}
function textKind(expected, shape) {
  return valueKind(expected, (text) => shape.test(text) ? text : void 0);
}
function numberKind(expected, shape) {
  return valueKind(expected, (text) => shape.test(text) ? Number(text) : void 0);
}
function reshaping(value) {
  return { ...value, reshapes: true };
}
var count = numberKind("a whole number from 0", /^\d+(\.0)?$/);
var integer = numberKind("a whole number", /^-?\d+(\.0)?$/);
var shortName = textKind("the last part of a field's name, such as position", /^[^\s[]\S*$/);
var selector = valueKind("a CSS selector", (text) => isSelector(text) ? text : void 0);
var boolean = valueKind(
  "true or false",
  (text) => /^(true|1|false|0|)$/i.test(text) ? !/^[f0]/i.test(text) : void 0
);
var className = textKind("a class name with no dot", /^[^.#]/);
var WRAPPER_CLASS = reshaping(className("wrapperClass", "nested-fields"));
var WRAPPER_SELECTOR = reshaping(selector("wrapperSelector", ""));
var DESTROY_FIELD = reshaping(shortName("destroyField", "_destroy"));
var ID_FIELD = reshaping(shortName("idField", "id"));
var LIST_VALUES = [WRAPPER_CLASS, WRAPPER_SELECTOR, DESTROY_FIELD, ID_FIELD];

// src/dom/json.ts
function parseJSON(json) {
  try {
    return JSON.parse(json.trim());
  } catch {
    return void 0;
  }
}
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

// src/list/bounds.ts
var MIN = count("min", 0);
var MAX = numberKind("a whole number from 0", /^(\d+(\.0)?|Infinity)$/)("max", Infinity);
var MOST_ITEMS = 1e4;
function minOf(settings) {
  return settings.get(MIN) > settings.get(MAX) ? 0 : settings.get(MIN);
}
function checkItemCount(count2, source) {
  if (count2 > MOST_ITEMS)
    throw new Misuse(`${source} would make ${count2} items. A list holds at most 10,000, so ask for fewer.`);
}

// src/names/text.ts
function escapeRegExp(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function fillTokens(pattern, valueOf) {
  return pattern.replace(/\{([^{}]+)\}/g, (written, token) => String(valueOf(token) ?? written));
}

// src/features/accessibility/messages.ts
var MESSAGES = valueKind("a JSON object of texts", parseMessages)("messages", {});
function messageText({ settings, items }, { name, english }, tokens) {
  const known = { count: items.length, limit: settings.get(MAX), minimum: minOf(settings), ...tokens };
  const values = new Map(Object.entries(known));
  return fillTokens(settings.get(MESSAGES)[name] ?? english, (token) => values.get(token));
}
function numberAt({ features }, index) {
  return features.service("numbers")?.numberAt(index) ?? index + 1;
}
function parseMessages(json) {
  const messages = parseJSON(json);
  const areTexts = isRecord(messages) && Object.values(messages).every((text) => typeof text === "string");
  return areTexts ? messages : void 0;
}

// src/features/accessibility/announcer.ts
var A11Y = boolean("a11y", true);
var LABEL = message("label", "Nested form fields");
var REGION_CLASS = "nested-form-live-region";
var TAKES_NO_SPAN = "table,thead,tbody,tfoot,tr,ul,ol,menu,dl,dl>div";
var OFF_SCREEN = "position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap";
var REPEAT_DELAY = 100;
var RegionsInUse = class extends WeakSet {
};
var Announcer = class extends Feature {
  static values = [A11Y, MESSAGES];
  static messages = [LABEL];
  #region;
  #timer;
  announce(message2, tokens) {
    if (!this.list.isConnected || !this.value(A11Y)) return;
    const text = messageText(this.list, message2, tokens);
    const region = this.#placeRegion();
    clearTimeout(this.#timer);
    const isRepeated = region.textContent === text;
    region.textContent = isRepeated ? "" : text;
    if (isRepeated) this.#timer = setTimeout(() => region.textContent = text, REPEAT_DELAY);
  }
  render(change) {
    const { element, isConnected } = this.list;
    if (!isConnected || !(change.isRescan || change.concerns(A11Y, MESSAGES))) return;
    const isOn = this.value(A11Y);
    const hasOwnName = element.matches("[aria-label],[aria-labelledby]") && !isOverridden(element, "aria-label");
    const hasNoRole = /^(div|span)$|-/.test(element.localName) || element.localName === "section" && !hasOwnName;
    overrideAttribute(element, "role", isOn && hasNoRole && "group");
    const needsLabel = isOn && !hasOwnName && element.matches("[role=group]");
    overrideAttribute(element, "aria-label", needsLabel && messageText(this.list, LABEL));
    if (isOn) this.#placeRegion();
    else this.stop();
  }
  stop() {
    clearTimeout(this.#timer);
    if (this.#region?.classList.contains(REGION_CLASS)) this.#region.remove();
    this.#region = void 0;
  }
  cleanClone(elements) {
    for (const element of elements) if (element.classList.contains(REGION_CLASS)) element.remove();
  }
  #placeRegion() {
    const { parent, next } = placeFor(this.list.element);
    if (this.#region?.parentNode === parent && this.#region.classList.contains(REGION_CLASS)) return this.#region;
    const region = document.createElement("span");
    region.className = REGION_CLASS;
    region.setAttribute("aria-live", "polite");
    region.setAttribute("aria-atomic", "true");
    region.style.cssText = OFF_SCREEN;
    const inUse = this.list.page.shared(RegionsInUse).add(region);
    parent.insertBefore(region, next);
    this.stop();
    for (const other of parent.querySelectorAll(`:scope>.${REGION_CLASS}`)) if (!inUse.has(other)) other.remove();
    return this.#region = region;
  }
};
function placeFor(list) {
  if (!list.matches(TAKES_NO_SPAN)) return endOf(list);
  let outermost = list;
  while (outermost.parentElement?.matches(TAKES_NO_SPAN)) outermost = outermost.parentElement;
  return after(outermost);
}

// src/features/accessibility/focus.ts
var FOCUS = selector("focus", "");
var FIELDS = ":is(input:not([type=hidden]),select,textarea,[contenteditable]):not([readonly],[tabindex='-1'],[type=button])";
var Focus = class extends Feature {
  static values = [FOCUS];
  /** Moves into an item that has come in, if asked to, and says that it has come. */
  afterInsert(item, message2, takesFocus) {
    const { list } = this;
    if (!this.value(A11Y)) return;
    const selectors = takesFocus ? [this.value(FOCUS), FIELDS, "summary,input,button,a[href],[tabindex]"].filter(Boolean) : [];
    const candidates = selectors.flatMap((selector2) => findIn(item.nodes, selector2));
    if (takesFocus) focusFirst(candidates, item.element);
    this.feature(Announcer).announce(message2, { number: numberAt(list, list.indexOf(item)) });
  }
  /** The index is the one that the removed item had. */
  afterRemoval(index) {
    if (!this.value(A11Y)) return;
    const { scan, items, element } = this.list;
    const neighbours = [items[index], items[index - 1]].flatMap(
      (item) => item ? [...scan.controls("remove", item.nodes), ...item.flags.filter(({ type }) => type === "checkbox")] : []
    );
    focusFirst([...neighbours, ...scan.outerControls("add")], element);
  }
};
function focusFirst(candidates, lastResort) {
  for (const candidate of candidates) {
    if (candidate.matches("[aria-disabled=true]")) continue;
    candidate.focus();
    if (candidate.contains(document.activeElement)) return;
  }
  overrideAttribute(lastResort, "tabindex", "-1");
  lastResort.focus();
}

// src/templates/placeholder.ts
var DEFAULT_PLACEHOLDER = "NEW_RECORD";
var GAP = "\0";
function placeholderOf(template) {
  return template.getAttribute(TEMPLATE) || DEFAULT_PLACEHOLDER;
}
function placeholderFor(addControl) {
  return addControl.getAttribute("data-placeholder") || DEFAULT_PLACEHOLDER;
}
function findSlots(content, placeholder, formats) {
  const innerPlaceholders = [];
  const shadowed = /* @__PURE__ */ new Set();
  walk(content, (node) => {
    if (!(node instanceof HTMLTemplateElement && node.hasAttribute(TEMPLATE))) return;
    if (placeholderOf(node) === placeholder) walk(node.content, (inner) => shadowed.add(inner));
    else if (placeholderOf(node).includes(placeholder)) innerPlaceholders.push(placeholderOf(node));
  });
  const longestFirst = [...innerPlaceholders, placeholder].sort((one, other) => other.length - one.length);
  const anyPlaceholder = new RegExp(longestFirst.map(escapeRegExp).join("|"), "g");
  const slots = [];
  const consider = (node, text, attribute) => {
    if (!text.includes(placeholder)) return;
    const onlyInPrefix = shadowed.has(node) || attribute === "data-template";
    let gapped = onlyInPrefix || innerPlaceholders.length > 0 ? replaceInPrefix(text, formats, placeholder, GAP) : text;
    if (!onlyInPrefix) gapped = gapped.replace(anyPlaceholder, (found) => found === placeholder ? GAP : found);
    if (gapped !== text) slots.push({ node, attribute, parts: gapped.split(GAP) });
  };
  walk(content, (node) => {
    if (!isElement(node)) consider(node, node.nodeValue ?? "");
    else for (const { name, value } of node.attributes) if (!namesTemplate(node, name)) consider(node, value, name);
  });
  return slots;
}
function fillSlots(slots, key) {
  for (const { node, attribute, parts } of slots) {
    if (attribute) node.setAttribute(attribute, parts.join(key));
    else node.nodeValue = parts.join(key);
  }
}
function replaceInPrefix(text, formats, from, to) {
  for (const { pattern, prefixed } of formats) {
    if (!prefixed) continue;
    const head = pattern.split("{index}")[0].replace(/[\W_]+/g, "[\\W_]+");
    const inPrefix = new RegExp(`(?<![a-z\\d])(${head})${escapeRegExp(from)}(?=[^a-z\\d\\s])(\\S*)`, "gi");
    text = text.replace(inPrefix, (_, start, rest) => start + to + rest);
  }
  return text;
}
function namesTemplate(element, attribute) {
  return attribute === TEMPLATE || attribute === "data-placeholder" && element.hasAttribute("data-action");
}

// src/list/placement.ts
function placeBefore(item) {
  return before(item.run[0]);
}
function placeAfter(item) {
  return after(item.run.at(-1));
}
function placeAt(list, index, template) {
  const [previous, next] = [list.items[index - 1], list.items[index]];
  if (next) return placeBefore(next);
  return previous ? placeAfter(previous) : defaultPlace(list, template);
}
function defaultPlace(list, template) {
  const controls = list.scan.outerControls("add");
  const control = controls.find((control2) => placeholderFor(control2) === template.placeholder) ?? controls[0];
  if (control) return placeForControl(list, control, template);
  return fitRow(list, list.features.service("dialect")?.defaultPlace() ?? endOfItems(list), template);
}
function endOfItems({ scan, all, element }) {
  const [container] = scan.targets("container");
  if (container) return endOf(container);
  const last = all.at(-1);
  if (last) return placeAfter(last);
  const [template] = scan.templates;
  return template ? before(template) : endOf(element);
}
function placeForControl(list, control, template) {
  const selector2 = control.getAttribute("data-target");
  const given = !selector2 && !control.hasAttribute("data-insertion") && list.features.service("dialect")?.defaultPlace();
  if (given) return fitRow(list, given, template);
  const target = selector2 ? list.scan.findTarget(control) : list.scan.targets("container")[0];
  if (selector2 && !target)
    throw new Misuse(`data-target="${selector2}" matches nothing. Use a selector such as "#tasks".`);
  const insertion = control.getAttribute("data-insertion") || (target ? "append" : "before");
  const item = target && insertion.endsWith("pend") ? void 0 : list.itemAround(control);
  const parent = target ?? (item?.run[0] ?? control).parentNode;
  switch (insertion) {
    case "before":
      return fitRow(list, item ? placeBefore(item) : before(control), template);
    case "after":
      return fitRow(list, item ? placeAfter(item) : after(control), template);
    case "append":
      return fitRow(list, endOf(parent), template);
    case "prepend":
      return fitRow(list, { parent, next: parent.firstChild }, template);
    default:
      throw new Misuse(`data-insertion="${insertion}" is unknown. Use before, after, append or prepend.`);
  }
}
function fitRow(list, place, { element }) {
  const parent = place.parent;
  if (element?.localName !== "tr" || parent.matches("tbody,thead,tfoot")) return place;
  const last = list.all.at(-1);
  if (last) return placeAfter(last);
  const body = parent.querySelector(":scope>tbody") ?? list.element.querySelector("tbody");
  return body ? endOf(body) : place;
}

// src/features/diagnostics/add_options.ts
var OPTIONS = ["data", "index", "placeholder"];
function checkAddOptions(options) {
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown === void 0) return;
  throw new Misuse(
    `addItem has no option "${unknown}", only ${OPTIONS.join(", ")}. Put field values under data: addItem({ data: { ${unknown}: \u2026 } }).`
  );
}

// src/features/limits/action_controls.ts
var FIELD2 = "input:not([type=button],[type=submit],[type=reset],[type=image]),select,textarea,[contenteditable]";
var OUR_MARKS = [`${OVERRIDDEN}disabled`, `${OVERRIDDEN}aria-disabled`, DISPLAY];
var ActionControls = class {
  #list;
  #action;
  #behavior;
  #isIdle = false;
  constructor(list, action) {
    this.#list = list;
    this.#action = action;
  }
  /** An idle action has nothing to work on. */
  render(change, behavior, isIdle = false) {
    const { scan, element } = this.#list;
    const hasChanged = behavior !== this.#behavior || isIdle !== this.#isIdle;
    const isMarked = behavior !== void 0 || isIdle;
    this.#behavior = behavior;
    this.#isIdle = isIdle;
    if (!scan.offers(this.#action)) return;
    const visitsAll = hasChanged || change.isRescan && (isMarked || OUR_MARKS.some((mark) => scan.hasMarker(mark)));
    const unseen = isMarked ? change.touched : change.returned;
    if (!visitsAll && unseen.size === 0) return;
    const area = visitsAll ? [element] : [...unseen].flatMap(({ nodes }) => nodes);
    for (const control of scan.controls(this.#action, area)) presentControl(this.#list, control, behavior, isIdle);
  }
};
function presentControl(list, control, behavior, isIdle = false) {
  const isNative = control.localName === "button" || control.localName === "input";
  if (control === list.element || control.matches(FIELD2) || !isNative && control.querySelector(FIELD2)) return;
  const disabled = behavior === "disable";
  if (isNative) overrideAttribute(control, "disabled", disabled);
  else if (disabled || "disabled" in control) Object.assign(control, { disabled });
  overrideAttribute(control, "aria-disabled", (disabled && !isNative || isIdle) && "true");
  if (behavior === "hide") hide(control);
  else unhide(control);
}

// src/list/settings.ts
function valueAttribute(identifier, name) {
  return `data-${identifier}-${name.replace(/[A-Z]/g, "-$&").toLowerCase()}-value`;
}
var Settings = class {
  /** The selector of an item, from either wrapper value. */
  wrapper;
  /** The classes in that selector, if it is made of classes. */
  wrapperClasses;
  problems = [];
  #given = /* @__PURE__ */ new Map();
  constructor(element, { values, defaults }, lastResorts) {
    for (const [value, attribute] of values) {
      const written = element.getAttribute(attribute)?.trim();
      const isWritten = written !== void 0 && (written !== "" || typeof value.fallback === "boolean");
      const parsed = isWritten ? value.parse?.(written) : void 0;
      if (isWritten && value.parse && parsed === void 0) {
        this.problems.push(`${attribute}="${written}" is ignored. Use ${value.expected}.`);
      }
      this.#given.set(value, parsed ?? defaults[value.name] ?? lastResorts?.[value.name]);
    }
    const selector2 = this.get(WRAPPER_SELECTOR);
    this.wrapperClasses = selector2 ? [] : this.get(WRAPPER_CLASS).split(/\s+/);
    this.wrapper = selector2 || this.wrapperClasses.map((name) => `.${CSS.escape(name)}`).join("");
  }
  get(value) {
    return this.given(value) ?? value.fallback;
  }
  /** What the markup or a subclass says outright. It outranks what a convention would choose. */
  given(value) {
    return this.#given.get(value);
  }
  differencesFrom(other) {
    const differs = (one, another) => one !== another && JSON.stringify(one) !== JSON.stringify(another);
    return [...this.#given.keys()].filter((value) => differs(this.given(value), other.given(value)));
  }
};

// src/features/limits/limits.ts
var LIMIT_BEHAVIOR = textKind("disable, hide or error", /^(disable|hide|error)$/)(
  "limitBehavior",
  "disable"
);
var LIMIT_REACHED = message("limitReached", "No more than {limit} allowed.");
var MINIMUM_REACHED = message("minimumReached", "At least {minimum} required.");
var Limits = class extends Feature {
  static values = [MIN, MAX, LIMIT_BEHAVIOR];
  static messages = [LIMIT_REACHED, MINIMUM_REACHED];
  /** How a control that adds must show itself, if the list is full. */
  get atMax() {
    return this.list.items.length >= this.value(MAX) ? this.value(LIMIT_BEHAVIOR) : void 0;
  }
  get atMin() {
    const min = minOf(this.list.settings);
    return min > 0 && this.list.items.length <= min ? this.value(LIMIT_BEHAVIOR) : void 0;
  }
  /** Whether this many more items may come in. A refusal is announced. */
  checkMax(more = 1) {
    const [current, limit] = [this.list.items.length, this.value(MAX)];
    if (current + more <= limit) {
      checkItemCount(current + more, "One more");
      return true;
    }
    return this.refuseOver(limit, current);
  }
  /** Whether the item may go, if all others that wait to be removed go too. A refusal is announced. */
  checkMin(item) {
    const { items, settings } = this.list;
    const minimum = minOf(settings);
    if (minimum === 0 || items.filter((other) => other !== item && other.state !== "pending").length >= minimum)
      return true;
    return this.refuseUnder(minimum, items.length, item);
  }
  refuseOver(limit, current) {
    this.feature(Announcer).announce(LIMIT_REACHED, { limit });
    this.list.features.service("debugLog")?.didRefuse(`max is ${limit}`);
    this.emit("limit-reached", { limit, current });
    return false;
  }
  refuseUnder(minimum, current, item) {
    this.feature(Announcer).announce(MINIMUM_REACHED, { minimum });
    this.list.features.service("debugLog")?.didRefuse(`min is ${minimum}`, item, item && "remove");
    this.emit("minimum-reached", { minimum, current });
    return false;
  }
  render(change) {
    if (!change.concerns(MIN, MAX) || this.value(MIN) <= this.value(MAX)) return;
    const { identifier } = this.list.kind;
    const [min, max] = [MIN, MAX].map((value) => `${valueAttribute(identifier, value.name)}="${this.value(value)}"`);
    this.list.reportOnce(`${min} is ignored, as it is above ${max}. Lower min or raise max.`);
  }
};

// src/features/adding.ts
var ADDED = message("added", "Item {number} added.");
var Adding = class extends Feature {
  static actions = ["add"];
  static targets = ["container"];
  static messages = [ADDED];
  #controls = new ActionControls(this.list, "add");
  addFromControl(params) {
    const { list } = this;
    const { control } = params;
    const count2 = control?.getAttribute("data-count")?.trim() || "1";
    if (!/^0*[1-9]\d*$/.test(count2)) throw new Misuse(`data-count="${count2}" is refused. Use a whole number from 1.`);
    const json = params.get("data");
    const data = json ? list.features.service("filling")?.readData(json, true) : void 0;
    const template = control ? list.templates.forControl(control) : list.templates.find();
    const place = () => control ? placeForControl(list, control, template) : defaultPlace(list, template);
    this.#add({ template, place, count: Number(count2), data, takesFocus: true });
  }
  addItem(options) {
    checkAddOptions(options);
    const { data: given, index, placeholder } = options;
    const { list } = this;
    const data = given === void 0 || given === null ? void 0 : list.features.service("filling")?.readData(given, false);
    const template = list.templates.find(placeholder);
    const place = () => index === void 0 ? defaultPlace(list, template) : placeAt(list, index, template);
    return this.#add({ template, place, count: 1, data, takesFocus: false })[0];
  }
  render(change) {
    this.#controls.render(change, this.feature(Limits).atMax);
  }
  /** Returns the items that were added. A listener may cancel some, and `max` may stop the rest. */
  #add(addition) {
    const { list } = this;
    const { count: count2 } = addition;
    checkItemCount(Math.min(list.items.length + count2, this.value(MAX)), `Adding ${count2}`);
    const added = [];
    const addAll = () => {
      for (let turn = 0; turn < count2; turn++) if (!this.#addNext(addition, added)) break;
    };
    if (count2 > 1) list.insertMany(addAll);
    else addAll();
    list.features.service("animation")?.enter(added);
    if (added.length > 0) this.emitChange("add", added.length === 1 ? added[0] : void 0);
    return added;
  }
  /** Adds one item after those that were just added. Returns false if the list is full. */
  #addNext({ template, place, data, takesFocus }, added) {
    const { list } = this;
    const limits = this.feature(Limits);
    const nextPlace = () => {
      const previous = added.at(-1);
      const isStillThere = previous?.isLive || previous?.isFlagged;
      return isStillThere ? placeAfter(previous) : place();
    };
    if (!limits.checkMax()) return false;
    const index = countBefore(list.items, nextPlace());
    const draft = list.prepare(template, data, String(index + 1));
    const { item } = draft;
    const detail = draft.data ? { wrapper: item.element, data: draft.data } : { wrapper: item.element };
    if (!this.emit("before-add", detail, item, index)) return true;
    if (!limits.checkMax()) return false;
    item.forget();
    list.change((editor) => editor.insert(draft, nextPlace()));
    added.push(item);
    this.feature(Focus).afterInsert(item, ADDED, takesFocus && added.length === 1);
    this.emit("after-add", detail, item);
    return true;
  }
};

// src/dom/ids.ts
var HOLDS_IDS = /^(for|list|form|headers|itemref|input|toolbar|anchor|popovertarget|(command|interest)for|aria-(\w+by|controls|owns|details|flowto|errormessage|activedescendant)|data-(turbo-frame|.+-(id|for)(-value|-param)?))$/;
var HOLDS_NO_REFERENCE = /^(id|name|value|class|title|alt|placeholder|aria-label|style|fill|stroke|(.+-)?color|data-(action|template))$/;
var SELECTED_ID = /(?<=#)(?<!\/[^\s"']*)[^\s,.:;>+~[\]()"'`/]+/g;
var ID_IN_URL = /(?<=url\(["']?#)[^)"']+/g;
var LOOKED_UP_ID = /(?<=getElementById\(\s*["'`])[^"'`]+/g;
var WORD = /(?<![\w/-])[\w-]+/g;
function areFree(ids, root) {
  return ids.every((id, index) => ids.indexOf(id) === index && !isTaken(id, root));
}
function makeIdsUnique(nodes, root) {
  const claims = findIn(nodes, "[id]").map((element) => ({ element, from: element.id, to: element.id }));
  grantIds(nodes, claims, root);
}
function grantIds(nodes, claims, root) {
  const granted = /* @__PURE__ */ new Set();
  const moved = /* @__PURE__ */ new Map();
  const keyed = /* @__PURE__ */ new Set();
  for (const { element, from, to } of claims) {
    if (from !== to) keyed.add(from);
    let id = to;
    let suffix = Math.floor(Math.random() * 1e6);
    while (root && id && (granted.has(id) || isTaken(id, root, element))) id = `${to}-${suffix++}`;
    if (id !== from && !granted.has(from)) moved.set(from, id);
    granted.add(id);
    if (element.id !== id) element.id = id;
  }
  if (moved.size > 0) repoint(nodes, moved, keyed);
}
function isTaken(id, root, claimant) {
  const page = document;
  const holder = page.getElementById(id) ?? (root !== page && root instanceof DocumentFragment ? root.getElementById(id) : null);
  return holder !== null && holder !== claimant;
}
function repoint(nodes, moved, keyed) {
  const follow = (id) => moved.get(id) ?? id;
  const followKeyed = (word) => keyed.has(word) ? follow(word) : word;
  const followUnkeyed = (id) => keyed.has(id) && /^[\w-]+$/.test(id) ? id : follow(id);
  const repointed = (name, value) => {
    if (HOLDS_IDS.test(name)) return value.replace(/\S+/g, (word) => word.replace(/[^#,]+/g, follow));
    if (HOLDS_NO_REFERENCE.test(name)) return value.replace(ID_IN_URL, follow);
    const selected = value.replace(SELECTED_ID, followUnkeyed).replace(LOOKED_UP_ID, followUnkeyed);
    return selected.replace(WORD, followKeyed);
  };
  for (const element of findIn(nodes, "*")) {
    for (const attribute of element.attributes) {
      const value = repointed(attribute.name, attribute.value);
      if (value !== attribute.value) attribute.value = value;
    }
    if (element instanceof HTMLTemplateElement) {
      const outerIds = new Map(moved);
      for (const { id } of element.content.querySelectorAll("[id]")) outerIds.delete(id);
      repoint(element.content.childNodes, outerIds, keyed);
    }
  }
}

// src/fields/custom.ts
var CustomValue = class {
  #value;
  constructor(value) {
    this.#value = copyOf(value);
  }
  /** A copy, so that no two elements share an array that one of them may alter. */
  get value() {
    return copyOf(this.#value);
  }
  get text() {
    try {
      return JSON.stringify(this.#value, (_, part) => part instanceof File ? [part.name, part.size] : part);
    } catch {
      return String(this.#value);
    }
  }
};
function isCustom(element) {
  return element.localName.includes("-");
}
function mayHoldValue(element) {
  const definition = customElements.get(element.localName);
  if (!definition || "value" in element || "value" in definition.prototype) return true;
  return "formAssociated" in definition && definition.formAssociated === true;
}
function hasTick(element) {
  const definition = customElements.get(element.localName);
  if (!definition) return /-(checkbox|switch|radio)$/.test(element.localName);
  const isOtherInput = /^(?!checkbox|radio|switch)./.test(element.getAttribute("type") ?? "");
  return !isOtherInput && ("checked" in element || "checked" in definition.prototype);
}
function customStateOf(element) {
  const { value } = element;
  const hasNotStarted = value === void 0 || value === null && !element.isConnected;
  if (hasNotStarted) return element.getAttribute("value") ?? "";
  return typeof value === "string" ? value : new CustomValue(value);
}
function setCustomState(element, state) {
  const [value, text] = typeof state === "string" ? [state, state] : [state.value, state.text];
  if (!("value" in element)) return element.setAttribute("value", text);
  try {
    element.value = value;
  } catch (error) {
    if (element.isConnected) throw error;
    element.setAttribute("value", text);
  }
}
function adoptCustomDefault(element) {
  const state = customStateOf(element);
  const written = element.getAttribute("value") ?? "";
  const text = typeof state === "string" ? state : state.text;
  if (typeof state === "string" && "defaultValue" in element) element.defaultValue = state;
  const isScalar = typeof state === "string" || typeof state.value === "number";
  if (text === written || !(isScalar || /^[[{]/.test(written))) return;
  element.setAttribute("value", text);
  if (customStateOf(element) !== state) setCustomState(element, state);
}
function copyOf(value) {
  if (!Array.isArray(value) && value?.constructor !== Object) return value;
  try {
    return structuredClone(value);
  } catch {
    return Array.isArray(value) ? [...value] : { ...value };
  }
}

// src/fields/control.ts
var CONTROL_SELECTOR = `input,select,textarea,[name],[${FIELD}]`;
var BUTTON_TYPES = ["button", "submit", "reset", "image"];
function isFormControl(element) {
  const tag = element.localName;
  if (tag === "input")
    return !BUTTON_TYPES.includes(element.type) && !element.hasAttribute("data-trix-input");
  return tag === "select" || tag === "textarea" || isCustom(element) && element.hasAttribute("name") && mayHoldValue(element);
}
function isNamedControl(element) {
  return nameOf(element) !== "" && isFormControl(element);
}
function nameOf(element) {
  return element.getAttribute("name") ?? "";
}
function isCheckable(control) {
  return control.type === "checkbox" || control.type === "radio" || isCustom(control) && hasTick(control);
}
function isRadio(control) {
  return control.type === "radio" || control.localName.endsWith("-radio") && isCheckable(control);
}
function isHidden({ type }) {
  return type === "hidden";
}
function isFile({ type }) {
  return type === "file";
}
function isSelect(element) {
  return element.localName === "select";
}

// src/names/name_format.ts
var NameFormat = class {
  pattern;
  keyed;
  /** Whether all names of an item start alike, as they do not in `price[{index}]` and `tax[{index}]`. */
  prefixed;
  #bracketed;
  #expression;
  constructor(pattern) {
    this.pattern = pattern;
    this.keyed = pattern.includes("{index}");
    this.prefixed = /\{index\}.*\{name\}/.test(pattern);
    this.#bracketed = pattern.includes("[{name}]");
  }
  parse(name) {
    const groups = (this.#expression ??= this.#compile()).exec(name)?.groups;
    if (!groups) return;
    const inner = groups.name;
    const shortName2 = this.#bracketed && inner.includes("][") ? `${inner.replace("][", "[")}]` : inner;
    return { head: groups.head, key: groups.key, shortName: shortName2 };
  }
  nameFor(key, shortName2) {
    const [, plain = "", brackets = ""] = /^(.*?)(\[\])?$/s.exec(shortName2);
    const inner = this.#bracketed ? plain.replace(/\[(.*)\]$/, "][$1") : plain;
    return fillTokens(this.pattern, (token) => token === "index" ? key : inner) + brackets;
  }
  /** What all names of the item with this key start with. */
  prefixFor(key) {
    return this.pattern.split("{name}")[0].replace("{index}", () => key);
  }
  #compile() {
    const { pattern, prefixed, keyed } = this;
    const [head = "", tail = ""] = pattern.split("{index}").map((part) => part.split("{name}").map(escapeRegExp).join("(?<name>.+?)"));
    const anyKey = prefixed && pattern.includes("[{index}]") ? "[^\\][]+" : "\\d+";
    return new RegExp(`^(?<head>${head})(?<key>${keyed ? anyKey : ""})${tail}(\\[\\])?$`);
  }
};

// src/names/format_inference.ts
var KEY_SHAPES = [/(?<=\[)\d+(?=\])/g, /(?<=\[)[\w-]*\d[\w-]*(?=\](\[[^\]]|\.\w))/g, /(?<=[-_.])\d+(?=[-_.[]|$)/g];
function formatsAround(placeholder, names) {
  const patterns = names.filter((name) => name.includes(placeholder)).map((name) => patternAround(name, name.indexOf(placeholder), placeholder.length));
  return patterns.length > 0 ? [...new Set(patterns)].map((pattern) => new NameFormat(pattern)) : keylessFormats(names);
}
function guessFormats(names, parentPrefix) {
  for (const number of KEY_SHAPES) {
    const [key] = names.map((name) => {
      const start = name.startsWith(parentPrefix) ? parentPrefix.length : 0;
      return [...name.matchAll(number)].filter(({ index }) => index >= start);
    }).filter((numbers) => numbers.length > 0).sort((one, other) => one.length - other.length).map((numbers) => numbers.at(-1));
    if (key) return [new NameFormat(patternAround(key.input, key.index, key[0].length))];
  }
  return keylessFormats(names);
}
function patternAround(name, keyStart, keyLength) {
  const head = name.slice(0, keyStart);
  const tail = name.slice(keyStart + keyLength);
  const separator = /^([^\p{L}\d_]+|_*)(?=[\p{L}\d_])/u.exec(tail)?.[0];
  if (separator !== void 0) return `${head}{index}${separator}{name}${separator.endsWith("[") ? "]" : ""}`;
  return `${head.replace(/^(.*?)(?:\w+?|$)(\W*|_+)$/, "$1{name}$2")}{index}${tail.replace(/\[\]$/, "")}`;
}
function keylessFormats(names) {
  const [prefix] = names.flatMap((name) => /^(.+)\[[^\][]+\](\[\])?$/.exec(name)?.[1] ?? []).sort((one, other) => one.length - other.length);
  return prefix ? [new NameFormat(`${prefix}[{name}]`)] : [];
}

// src/templates/label_placeholder.ts
var LABEL_SUFFIX = "label__";
function markLabels(content, placeholder) {
  const label = placeholder + LABEL_SUFFIX;
  if (![...content.children].some(({ outerHTML }) => outerHTML.includes(label))) return;
  for (const element of content.querySelectorAll("*")) {
    for (const attribute of [...element.attributes]) {
      const { name, value } = attribute;
      if (!value.includes(label) || value.includes("<") || !/^[\w-]+$/.test(name)) continue;
      element.setAttribute(ATTR + name, value.replaceAll(label, "{number}"));
      attribute.value = value.replaceAll(label, placeholder);
    }
    for (const node of [...element.childNodes]) {
      if (!(node instanceof Text && node.data.includes(label))) continue;
      const holder = element.childNodes.length === 1 ? element : wrap(node);
      holder.setAttribute(NUMBER, node.data.replaceAll(label, "{number}"));
      node.data = node.data.replaceAll(label, placeholder);
    }
  }
}
function wrap(text) {
  const span = text.ownerDocument.createElement("span");
  text.replaceWith(span);
  span.append(text);
  return span;
}

// src/templates/template.ts
var ITEM_MARK = `[${NEW}]`;
var Template = class {
  placeholder;
  formats;
  #source;
  #options;
  #studied;
  #values;
  #slots;
  #idParts;
  /** Only the formats are read now. Most lists inside items never make an item. */
  constructor(source, placeholder, options) {
    const { naming } = options;
    const inferred = formatsAround(placeholder, namedControlsIn(source).map(nameOf));
    this.placeholder = placeholder;
    this.formats = naming ? [naming.format, ...inferred.filter(({ keyed }) => keyed)] : inferred;
    this.#source = source;
    this.#options = options;
  }
  /** The names of the item's own fields, but for those that carry the key in their value. */
  get names() {
    return this.#study.names;
  }
  /** The item within the markup. Null when the template is empty. */
  get element() {
    return this.#study.element;
  }
  get slots() {
    return this.#slots ??= findSlots(this.#content, this.placeholder, this.formats);
  }
  /** What the markup gives an input of this name. */
  defaultOf(name) {
    this.#values ??= new Map(
      findIn(this.#source.children, "input[name]").map((input) => [input.name, input.defaultValue])
    );
    return this.#values.get(name);
  }
  find(selector2) {
    return findIn(this.#content.children, selector2);
  }
  /** The ids are unique in the root and the page. */
  render(key, root) {
    if (!this.element) throw new Misuse(`The template for ${this.placeholder} is empty. Put an item's fields in it.`);
    fillSlots(this.slots, key);
    const fragment = document.importNode(this.#content, true);
    const nodes = [];
    for (let node = fragment.firstChild; node; node = node.nextSibling) if (!isFiller(node)) nodes.push(node);
    if (!areFree(this.#idsFor(key), root)) makeIdsUnique(nodes, root);
    return { element: fragment.querySelector(ITEM_MARK), nodes, fragment };
  }
  get #content() {
    return this.#study.content;
  }
  get #study() {
    return this.#studied ??= study(this.#source, this.placeholder, this.#options);
  }
  // Spelling the ids out is several times cheaper than reading them back from the elements.
  #idsFor(key) {
    this.#idParts ??= findIn(this.#content.children, "[id]").map(
      (holder) => this.slots.find(({ node, attribute }) => node === holder && attribute === "id")?.parts ?? [holder.id]
    );
    return this.#idParts.map((parts) => parts.join(key));
  }
};
function study(source, placeholder, options) {
  const content = source.cloneNode(true);
  options.naming?.qualify(content, placeholder);
  markLabels(content, placeholder);
  for (const element2 of content.querySelectorAll("[autofocus]")) element2.removeAttribute("autofocus");
  const hasKeyOnlyInValue = (control) => !nameOf(control).includes(placeholder) && Boolean(control.getAttribute("value")?.includes(placeholder));
  const own = namedControlsIn(content).filter((control) => !options.identifiers.listAround(control));
  const names = own.filter((control) => !hasKeyOnlyInValue(control)).map(nameOf);
  const element = findItem(content, options);
  element?.setAttribute(NEW, "");
  return { content, names, element };
}
function namedControlsIn(content) {
  return [...content.querySelectorAll("[name]")].filter(isNamedControl);
}
function findItem(content, { identifiers, wrapper, wrapperClasses }) {
  const marked = findIn(content.children, wrapper).find((element) => !identifiers.listAround(element));
  if (marked) return marked;
  const first = content.querySelector(":not([type=hidden],script,style,template)");
  if (wrapperClasses.length > 0) first?.classList.add(...wrapperClasses);
  return first;
}

// src/templates/templates.ts
var DERIVED = `${PREFIX}derived`;
function lacksTemplate(placeholder = DEFAULT_PLACEHOLDER) {
  return `The list has no <template ${TEMPLATE}="${placeholder}">. Put that attribute on the item's <template>, inside the list, or correct the add button's data-placeholder.`;
}
var Templates = class {
  all;
  #options;
  #takesAnyPlaceholder;
  #inline = /* @__PURE__ */ new Map();
  #formats;
  constructor(elements, addControls, options) {
    this.#options = options;
    this.#takesAnyPlaceholder = elements[0]?.hasAttribute(DERIVED) ?? false;
    this.all = elements.map((element) => this.compile(element.content, placeholderOf(element)));
    for (const control of addControls) this.#inlineOf(control);
  }
  get formats() {
    return this.#formats ??= [this.#options.naming?.format ?? [], ...this.all.map(({ formats }) => formats)].flat();
  }
  get slots() {
    return this.all.flatMap(({ slots }) => slots);
  }
  /** What each template that has the field gives it in an item with this key. */
  valuesOf(shortName2, key) {
    return this.all.flatMap((template) => {
      const name = template.formats[0]?.nameFor(template.placeholder, shortName2) ?? shortName2;
      const value = template.defaultOf(name) ?? template.defaultOf(shortName2);
      return value?.replaceAll(template.placeholder, key) ?? [];
    });
  }
  forControl(control) {
    return this.#inlineOf(control) ?? this.find(placeholderFor(control));
  }
  /** Without a placeholder, the first. */
  find(placeholder) {
    const takesAny = placeholder === void 0 || this.#takesAnyPlaceholder;
    const template = this.all.find((template2) => takesAny || template2.placeholder === placeholder);
    if (template) return template;
    throw new Misuse(lacksTemplate(placeholder));
  }
  compile(content, placeholder) {
    return new Template(content, placeholder, this.#options);
  }
  #inlineOf(control) {
    const html = control.getAttribute("data-template");
    if (html === null) return;
    if (!this.#inline.has(html)) {
      const element = document.createElement("template");
      element.innerHTML = html;
      const template = this.compile(element.content, placeholderFor(control));
      this.#inline.set(html, template);
      this.all.push(template);
      this.#formats = void 0;
    }
    return this.#inline.get(html);
  }
};

// src/conventions/bookkeeping.ts
var MANAGEMENT_FIELD = /-(TOTAL|INITIAL|M(IN|AX)_NUM)_FORMS$/;
var TWIN_PREFIX = "initial-";
function isInitialTwin(name, names) {
  return name.startsWith(TWIN_PREFIX) && names.parse(name.slice(TWIN_PREFIX.length)) !== void 0;
}
function keyInValue(control, format) {
  if (!format.prefixed || !isHidden(control)) return;
  const listName = /^(.*?)\.?index$/i.exec(nameOf(control))?.[1];
  const isIndex = listName !== void 0 && format.pattern.startsWith(`${listName}[{index}]`);
  return isIndex ? control.value : format.parse(control.value)?.key;
}
function isKeyInput(control, { format, key }) {
  return format !== void 0 && keyInValue(control, format) === key;
}
function isBookkeeping(control, names) {
  const name = nameOf(control);
  return MANAGEMENT_FIELD.test(name) || isInitialTwin(name, names) || isKeyInput(control, names);
}
function rekeyName(name, names, key) {
  return isInitialTwin(name, names) ? TWIN_PREFIX + names.rekey(name.slice(TWIN_PREFIX.length), key) : names.rekey(name, key);
}
function keyInputFor({ name, value }, from, to) {
  if (value !== from.key) return { name, value: to.nameFor(from.shortNameOf(value)) };
  const [oldList, newList] = [from, to].map(({ format }) => format.pattern.split("[{index}]")[0]);
  return { name: newList + name.slice(oldList.length), value: to.key };
}

// src/fields/content.ts
function isEditable(element) {
  return element.matches("[contenteditable]:not([contenteditable=false])");
}
function contentOf(element) {
  return element.hasAttribute(HTML) ? element.innerHTML : textOf(element);
}
function setContent(element, content) {
  if (element.hasAttribute(HTML)) {
    element.innerHTML = content;
  } else if (isEditable(element)) {
    const lines = content.split("\n");
    element.replaceChildren(...lines.flatMap((line) => [line, document.createElement("br")]));
    if (lines.at(-1) || !content) element.lastChild.remove();
  } else {
    element.textContent = content;
  }
}
function textOf(parent) {
  let text = "";
  for (const node of parent.childNodes) {
    if (node instanceof Text) text += node.data;
    else if (!isElement(node)) continue;
    else if (node.matches("br")) text += node.nextSibling && !startsLine(node.nextSibling) ? "\n" : "";
    else text += (startsLine(node) && node.previousSibling ? "\n" : "") + textOf(node);
  }
  return text;
}
function startsLine(node) {
  return isElement(node) && node.matches("div,p");
}

// src/fields/state.ts
var TEXT2 = {
  read: (control) => control.value,
  write: (control, text) => control.value = text,
  adopt(control) {
    if (control.type !== "password" && control.defaultValue !== control.value) control.defaultValue = control.value;
  }
};
var TICK = {
  read: (control) => control.checked ?? control.hasAttribute("checked"),
  write(control, isTicked) {
    if (control.checked === void 0) control.toggleAttribute("checked", isTicked);
    else control.checked = isTicked;
  },
  adopt(control) {
    const isTicked = TICK.read(control);
    control.toggleAttribute("checked", isTicked);
    if (control.defaultChecked === !isTicked) Reflect.set(control, "defaultChecked", isTicked);
    if (control.hasAttribute(`${ATTR}checked`)) TICK.write(control, isTicked);
  }
};
var OPTIONS2 = {
  read: (select) => [...select.options].filter(({ selected }) => selected),
  write(select, options) {
    const chosen = options.map(
      (option) => optionFor(select, option.value) ?? select.appendChild(option.cloneNode(true))
    );
    if (select.multiple) for (const option of select.options) option.selected = chosen.includes(option);
    else select.selectedIndex = [...select.options].indexOf(chosen[0]);
  },
  adopt(select) {
    const chosen = OPTIONS2.read(select);
    for (const option of select.options) option.toggleAttribute("selected", chosen.includes(option));
  }
};
var FILES = {
  read: (control) => [...control.files ?? []],
  write(control, files) {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    control.files = transfer.files;
  }
};
var CUSTOM = { read: customStateOf, write: setCustomState, adopt: adoptCustomDefault };
var CONTENT = { read: contentOf, write: setContent };
function storageOf(control) {
  if (control.type === "text" && control.localName === "input") return TEXT2;
  if (!isFormControl(control)) return CONTENT;
  if (isCheckable(control)) return TICK;
  if (isCustom(control)) return CUSTOM;
  if (isFile(control)) return FILES;
  return isSelect(control) ? OPTIONS2 : TEXT2;
}
function stateOf(control) {
  return storageOf(control).read(control);
}
function statesOf(controls) {
  return controls.map((control) => [control, stateOf(control)]);
}
function hasState(control, state) {
  const current = stateOf(control);
  if (current instanceof CustomValue && state instanceof CustomValue) return current.text === state.text;
  if (!Array.isArray(current) || !Array.isArray(state)) return current === state;
  const wanted = state.map(identify);
  return current.length === state.length && current.every((entry) => wanted.includes(identify(entry)));
}
function setState(control, state) {
  if (hasState(control, state)) return false;
  storageOf(control).write(control, state);
  return true;
}
function adoptAsDefault(control) {
  storageOf(control).adopt?.(control);
}
function defaultStateOf(control) {
  const element = control;
  if (isFile(control)) return [];
  if (!isSelect(element)) return isCheckable(control) ? control.defaultChecked : control.defaultValue;
  const options = [...element.options];
  const chosen = options.filter(({ defaultSelected }) => defaultSelected);
  return chosen.length > 0 || element.multiple ? chosen : options.slice(0, 1);
}
function clearControl(control) {
  const element = control;
  if (!isFormControl(element)) {
    element.replaceChildren();
  } else if (isCheckable(control)) {
    setState(control, false);
    adoptAsDefault(control);
  } else if (isSelect(element)) {
    for (const option of element.options) option.toggleAttribute("selected", !element.multiple && option.value === "");
  } else if (isCustom(element)) {
    element.setAttribute("value", "");
  } else {
    control.value = control.defaultValue = "";
  }
}
function tickedRivalOf(radio) {
  const root = radio.getRootNode();
  const ticked = root.querySelectorAll(`[type=radio][name=${JSON.stringify(nameOf(radio))}]:checked`);
  return [...ticked].find(({ form }) => form === radio.form);
}
function optionFor(select, value) {
  return [...select.options].find((option) => option.value === value);
}
function identify(entry) {
  return entry instanceof File ? entry : entry.value;
}

// src/templates/renaming.ts
function rename(renamings, root) {
  const ticked = renamings.flatMap(({ nodes }) => findIn(nodes, "[type=radio]:checked"));
  const claims = renamings.map(rewrite);
  renamings.forEach(({ nodes }, index) => grantIds(nodes, claims[index], root));
  for (const radio of ticked) radio.checked = true;
}
function keySlotOf(control, key, slots) {
  return slots.find(({ node, attribute, parts }) => {
    if (attribute !== "value" || parts.join(key) !== control.getAttribute("value")) return false;
    const name = slots.find((slot) => slot.node === node && slot.attribute === "name")?.parts.join(key);
    return control.getAttribute("name") === (name ?? node.getAttribute("name"));
  });
}
function rewrite(renaming) {
  const { nodes, names, key, slots } = renaming;
  const claims = [];
  for (const element of findIn(nodes, "*")) {
    const keySlot = element.hasAttribute("value") && keySlotOf(element, names.key, slots);
    if (keySlot) element.setAttribute("value", keySlot.parts.join(key));
    else if (isKeyInput(element, names)) element.value = keyInputFor(element, names, names.withKey(key)).value;
    const from = element.id;
    const to = from && !renaming.holdsId?.(element) ? rekeyId(from, renaming) : from;
    if (to !== from) {
      claims.push({ element, from, to });
      element.removeAttribute("id");
    }
    for (const name of element.getAttributeNames()) {
      if (!/^((dir)?name$|data-)/.test(name)) continue;
      updateAttribute(element, name, rekeyAttribute(name, element.getAttribute(name), renaming));
    }
    const inner = element;
    if (inner instanceof HTMLTemplateElement) rename([{ ...renaming, nodes: [...inner.content.childNodes] }]);
  }
  return claims;
}
function rekeyId(id, { names, key, slots }) {
  const slot = slots.find(({ attribute, parts }) => attribute === "id" && parts.join(names.key) === id);
  return slot?.parts.join(key) ?? replaceInPrefix(id, names.formats, names.key, key);
}
function rekeyAttribute(attribute, value, { names, key }) {
  if (attribute === "data-template") return replaceInPrefix(value, names.formats, names.key, key);
  return attribute.startsWith("data-") && !names.format?.prefixed ? value : rekeyName(value, names, key);
}

// src/features/first_item/server_marks.ts
var ERROR_CLASS = /^([\w-]*[-_])?(error(s|list)?|invalid)([-_][\w-]*)?$/;
var CONTROL = "a,button,summary,input,[role=button],[data-action]";
function isErrorClass(name) {
  return ERROR_CLASS.test(name);
}
function stripErrors(clones, content) {
  for (const [original, clone] of clones) {
    clone.removeAttribute("aria-invalid");
    const classes = [...clone.classList].filter(isErrorClass);
    const control = clone.closest(CONTROL);
    if (classes.length === 0 || control && !control.querySelector("[name]") && !isFormControl(control)) continue;
    const isMessage = findIn([clone], "[name],input,label:not(.error),button,[contenteditable],a[data-action]").length === 0;
    if (clone.className === "field_with_errors" && !isMessage) clone.replaceWith(...clone.childNodes);
    else if (!isMessage) clone.classList.remove(...classes);
    else if (clone.textContent.trim() && getComputedStyle(original).display !== "none") removeMessage(clone, content);
  }
}
function removeMessage(message2, content) {
  message2.remove();
  for (const attribute of message2.id ? ["aria-describedby", "aria-errormessage"] : []) {
    for (const field of content.querySelectorAll(`[${attribute}]`)) {
      const ids = field.getAttribute(attribute).split(/\s+/).filter((id) => id !== message2.id);
      if (ids.length > 0) field.setAttribute(attribute, ids.join(" "));
      else field.removeAttribute(attribute);
    }
  }
}
function stripStoredFile(input) {
  const line = [];
  for (let node = input.previousSibling; node; node = node.previousSibling) {
    line.push(node);
    if (!(node instanceof Element)) continue;
    if (node.matches("a[href]")) {
      if (!line.some(({ nodeName }) => nodeName === "BR")) return;
      if (node.previousSibling instanceof Text) line.push(node.previousSibling);
      return line.forEach((part) => part.remove());
    }
    if (!node.matches("br,[name$=-clear],[for$=-clear_id],.clearable-file-input")) return;
  }
}

// src/features/first_item/blank_markup.ts
function placeholderAt(list, level = 1) {
  const { parent } = list;
  return parent ? placeholderAt(list.listOf(parent), level + 1) : `NEW_LEVEL_${level}_RECORD`;
}
function blankMarkupOf(list, item, placeholder) {
  const { content } = document.createElement("template");
  content.append(...item.nodes.map(inertCloneOf));
  const clones = findIn(content.children, "*");
  const twins = new Map(findIn(item.nodes, "*").map((original, index) => [original, clones[index]]));
  clear(list, item, (original) => twins.get(original));
  for (const radio of keyedChoicesOf(item))
    twins.get(radio).value = withPlaceholder(radio.value, item.names.key, placeholder);
  stripErrors(twins, content);
  for (const clone of clones) if (isFile(clone)) stripStoredFile(clone);
  list.features.notify("cleanClone", clones);
  clones.forEach(stripState);
  rename([{ nodes: [...content.children], names: item.names, key: placeholder, slots: list.templates.slots }]);
  return content;
}
function clear(list, item, twinOf) {
  if (item.recordId && item.element.id.endsWith(item.recordId)) twinOf(item.element).removeAttribute("id");
  for (const [name, { holders, views, editor, controls }] of item.fields) {
    for (const original of [...holders, ...views, ...editor ? controls : []]) {
      if (item.isRecordId(name) && isHidden(original)) twinOf(original).remove();
      else clearControl(twinOf(original));
    }
  }
  for (const marked of item.find(`[${COPY}]`)) clearRecordContent(twinOf(marked));
  for (const twin of item.find("[type=hidden]"))
    if (isInitialTwin(twin.name, item.names)) twinOf(twin).value = "";
  for (const nested of list.listsIn(item)) {
    const [first, ...rest] = nested.all;
    for (const extra of rest.flatMap(({ elements }) => elements)) twinOf(extra)?.remove();
    if (first) clear(nested, first, twinOf);
  }
}
function clearRecordContent(marked) {
  if (!marked.querySelector("[name]:not([type=hidden])")) marked.replaceChildren();
  for (const name of ["src", "srcset"]) marked.removeAttribute(name);
}
function keyedChoicesOf({ fields, names }) {
  return [...fields.values()].flatMap(
    ({ isShared, controls }) => controls.filter(
      ({ type, name, value }) => isShared || type === "checkbox" && value === names.key && !names.parse(name)
    )
  );
}
function withPlaceholder(value, key, placeholder) {
  const parts = value.split(/(\d+)/);
  return parts.includes(key) ? parts.with(parts.lastIndexOf(key), placeholder).join("") : placeholder;
}
function stripState(element) {
  if (element.hasAttribute(DISPLAY)) show(element);
  for (const name of element.getAttributeNames()) {
    if (name.startsWith(OVERRIDDEN)) overrideAttribute(element, name.slice(OVERRIDDEN.length), false);
    else if ([NEW, REMOVED, UNSAVED].includes(name)) element.removeAttribute(name);
  }
}

// src/features/first_item/first_item_template.ts
var FirstItemTemplate = class extends Feature {
  static stage = "templates";
  render() {
    const { list } = this;
    const [first] = list.all;
    if (!first || list.templates.all.length > 0) return;
    const placeholder = placeholderAt(list);
    const element = document.createElement("template");
    element.setAttribute(TEMPLATE, placeholder);
    element.setAttribute(DERIVED, "");
    element.content.append(blankMarkupOf(list, first, placeholder));
    list.element.append(element);
    list.rescan();
    list.catchUp();
  }
};

// src/features/hidden_templates.ts
var STAND_IN = `[${TEMPLATE}]:not(template)`;
var HiddenTemplates = class extends Feature {
  willRead() {
    this.#convertIn([this.list.element]);
  }
  // At every depth, so that an outer template knows the placeholders in it.
  #convertIn(nodes) {
    for (const element of findIn(nodes, "template")) {
      if (element instanceof HTMLTemplateElement) this.#convertIn(element.content.children);
    }
    for (const element of findIn(nodes, STAND_IN).reverse()) {
      if (element !== this.list.element) element.replaceWith(this.#templateFrom(element));
    }
  }
  #templateFrom(element) {
    const template = document.createElement("template");
    const clone = template.content.ownerDocument.importNode(element, true);
    for (const name of clone.getAttributeNames().filter((name2) => /^(id|data-.+-(template|target))$/.test(name2))) {
      template.setAttribute(name, clone.getAttribute(name));
      clone.removeAttribute(name);
    }
    if (clone.matches(`tr,${new Settings(this.list.element, this.list.kind).wrapper}`)) {
      show(clone);
      clone.classList.remove("hidden", "d-none");
      template.content.append(clone);
    } else {
      template.content.append(...clone.childNodes);
    }
    return template;
  }
};

// src/conventions/convention.ts
function keyAt({ start, step }, index) {
  return String(start + index * step);
}
var Convention = class {
  flagName = "_destroy";
  /** The field that can mean nothing but order, if the server has one. */
  orderName;
  /** Whether a saved item that came without a flag is deleted when it is given one. */
  addsFlag = false;
  /** Whether the server passes over a new item that still has the template's values, and not only a blank one. */
  skipsUnchanged = false;
  /** Whether the server reads a deleted item's fields too. */
  readsFlaggedFields = false;
  sequence;
  context;
  constructor(context) {
    this.context = context;
    this.sequence = context.sequence;
  }
  /** The short names that a record's key may have. */
  get idNames() {
    const { idName } = this.context;
    return idName ? [idName] : ["id", "Id", "ID"];
  }
  /** A select or a radio is something the person chooses, not the identity of the record, unless `id-field` says so. */
  idControlOf({ fields }) {
    const controls = this.idNames.flatMap((name) => fields.get(name)?.controls.at(-1) ?? []);
    return controls.find((control) => !isCheckable(control) && (this.context.idName || !isSelect(control)));
  }
  /** Blank for a record that the server does not have. An id that a template gives, as `Id=0`, is no record's. */
  recordIdOf(entry) {
    const control = this.idControlOf(entry);
    const id = String(control?.value ?? "").trim();
    const isTemplates = (name) => this.context.templateValues(name, entry.names.key).includes(id);
    return id === "" || this.idNames.some(isTemplates) ? "" : id;
  }
  /** The items in the order of the keys that a sequence gives them. */
  inKeyOrder(items) {
    return [...items.filter(({ isFlagged }) => !isFlagged), ...items.filter(({ isFlagged }) => isFlagged)];
  }
  /** Whether a flagged item must post nothing at all, because a live one posts under its names. */
  isSuperseded(_flagged, _live) {
    return false;
  }
  /** Tells the server what it cannot read from the items' own fields. Returns the inputs that do so. */
  writeCounters(_items) {
    return [];
  }
};

// src/conventions/rails.ts
var NESTED_RECORD_ID = /_attributes\]?(\[\d+\])?\[id\]$/;
var RailsConvention = class extends Convention {
  addsFlag = true;
  static explains(pattern) {
    return /_attributes[\][]/.test(pattern);
  }
  // A has_one has no key. With the old record's id and flag beside the new values, Rails would save neither.
  isSuperseded({ names }, live) {
    const isHasOne = names.format?.keyed === false && !names.prefix.includes("[]");
    return isHasOne && live.some((item) => item.names.prefix === names.prefix);
  }
};
function withoutDatePart(name) {
  return name.replace(/\(\d[a-z]?\)/, "");
}

// src/fields/flag.ts
var UNSET = /^(0|f|false|off|)$/i;
function isFlagSet(flag) {
  return flag.type === "checkbox" ? flag.checked : isHidden(flag) && !UNSET.test(flag.value.trim());
}
function setFlag(flag) {
  if (isFlagSet(flag)) return;
  if (flag.type === "checkbox") {
    flag.checked = true;
  } else {
    flag.setAttribute(UNSET_VALUE, flag.value);
    flag.value = "true";
  }
}
function unsetFlag(flag) {
  if (flag.hasAttribute(MADE)) flag.remove();
  else if (flag.type === "checkbox") flag.checked = false;
  else if (isFlagSet(flag)) flag.value = flag.getAttribute(UNSET_VALUE) ?? "";
}

// src/features/removing/concealment.ts
var Concealment = class extends Feature {
  render({ touched }) {
    const { all, format } = this.list;
    for (const item of touched) if (item.isLive) this.#reveal(item);
    for (const item of format?.keyed === false ? all : touched) if (item.isFlagged) this.#conceal(item);
  }
  #conceal(item) {
    const { convention, items } = this.list;
    if (!item.element.hasAttribute(REMOVED)) visibleParts(item).forEach(show);
    closeModals(item);
    item.flags.forEach(setFlag);
    const controls = markRemoved(item, "flagged");
    if (convention.readsFlaggedFields) {
      controls.filter((control) => !isHidden(control) && !item.flags.includes(control)).forEach(exemptFromValidation);
    } else {
      const posting = convention.isSuperseded(item, items) ? [] : neededForDeletion(item, controls);
      for (const control of controls) overrideAttribute(control, "disabled", !posting.includes(control));
    }
    if (item.state === "flagged") visibleParts(item).forEach(hide);
  }
  #reveal(item) {
    if (!item.element.hasAttribute(REMOVED)) return;
    for (const control of ownControls(item)) {
      for (const name of ["disabled", "readonly"]) overrideAttribute(control, name, false);
      this.list.features.notify("didWrite", control);
    }
    for (const element of item.elements) element.removeAttribute(REMOVED);
    visibleParts(item).forEach(unhide);
  }
};
function neededForDeletion(item, controls) {
  const fieldOf = (control) => withoutDatePart(nameOf(control));
  const shownFields = new Set(controls.filter((control) => !isHidden(control)).map(fieldOf));
  const essential = [...item.flags, item.host.convention.idControlOf(item)];
  return controls.filter(
    (control) => essential.includes(control) || isHidden(control) && !shownFields.has(fieldOf(control))
  );
}
function exemptFromValidation(control) {
  overrideAttribute(control, "readonly", true);
  if (control.type === "file" || control.matches(":invalid")) overrideAttribute(control, "disabled", true);
}
function closeModals({ nodes }) {
  for (const dialog of findIn(nodes, "dialog[open]")) if (dialog.matches(":modal")) dialog.close();
}
function visibleParts(item) {
  return item.elements.filter((element) => !element.matches("[type=hidden],script,style,template"));
}
function markRemoved(item, state) {
  for (const element of item.elements) element.setAttribute(REMOVED, state);
  return ownControls(item);
}
function ownControls({ nodes }) {
  return findIn(nodes, "input,select,textarea,[name],[required]").filter(
    (control) => (isFormControl(control) || control.hasAttribute("required")) && nodes.includes(control.closest(`[${REMOVED}]`))
  );
}

// src/list/inner_items.ts
var LACKS_CONTROLLER = "A list inside an item has no data-controller of its own, so its buttons would act on the outer list. Wrap its items, template and add button in an element with the same data-controller.";
var KEY = /\[\d+\](?=\[[^\]])|[-.]\d+(?=[-.])|\[[^\][]+\](?=\.)/g;
function depthOf(name) {
  return name.match(KEY)?.length ?? 0;
}
function namesIn(nodes) {
  return findIn(nodes, "[name]").filter(isNamedControl).map(nameOf);
}
function groupAround(control, limit) {
  let group = control;
  while (group !== limit && group.parentElement && namesIn([group]).length === 0) group = group.parentElement;
  return group;
}
function isInUnmarkedItem(control, list, parent) {
  const { formats, all } = list.templates;
  const group = groupAround(control, list.element);
  return findIn([group], "[name]").filter(isNamedControl).some((field) => {
    const name = nameOf(field);
    if (group === list.element && field.parentElement !== group || list.itemAround(field)) return false;
    if (all.length === 0) return depthOf(parent.names.shortNameOf(name)) > 0;
    const isKeyless = !isHidden(field) && field.type !== "radio" && all.some(({ names }) => names.includes(name));
    return formats[0]?.keyed ? formats.some((format) => format.parse(name)) : isKeyless;
  });
}
function isInInnerRecord(control, item, wrapper) {
  const marked = control.closest(wrapper);
  const isMarked = marked !== null && marked !== item.element;
  const group = isMarked ? marked : groupAround(control, item.element);
  if (group === item.element || !item.element.contains(group)) return false;
  const isTwin = (other) => !group.contains(other) && other.dataset.action === control.getAttribute("data-action");
  if (!isMarked && !item.find("[data-action]").some(isTwin)) return false;
  const ownDepth = Math.min(...namesIn(item.nodes).map((name) => depthOf(name) || Infinity));
  const isInner = (name) => depthOf(name) > ownDepth || item.names.parse(name) !== void 0 && depthOf(item.names.shortNameOf(name)) > 0;
  const names = namesIn([group]);
  return isMarked ? names.some(isInner) : names.length > 0 && names.every(isInner);
}
function continuesNames({ names, placeholder }, all, holder) {
  const name = names.find((name2) => name2.includes(placeholder));
  if (!name) return false;
  const formats = [...all.flatMap(({ formats: formats2 }) => formats2), ...guessFormats(namesIn([holder]), "")];
  return formats.some((format) => format.prefixed && format.parse(name)?.shortName.includes(placeholder));
}

// src/list/action_params.ts
var ActionParams = class {
  /** An action bound to the window or the document has none. */
  control;
  #list;
  #params;
  constructor(list, control, params = {}) {
    this.#list = list;
    this.#params = params;
    this.control = control instanceof Element ? control : void 0;
  }
  /** A link has no `disabled` that stops its clicks. */
  get isDisabledByServer() {
    const { control } = this;
    return control !== void 0 && control.matches("[aria-disabled=true]") && !isOverridden(control, "aria-disabled");
  }
  /** The flag's checkbox, if that is what the person clicked. */
  clickedFlag({ type, target }) {
    const box = target;
    return type === "click" && box.type === "checkbox" && this.#list.itemAround(box)?.flags.includes(box) ? box : void 0;
  }
  get ownItem() {
    return this.control && this.#list.itemAround(this.control);
  }
  /** Stimulus hands an inner list the parent item's controls too, when they stand inside that list's element. */
  get item() {
    const list = this.#list;
    const { control, ownItem } = this;
    const { wrapper } = list.settings;
    const item = ownItem ?? list.parent;
    if (!item) {
      throw new Misuse(
        `The button is in no item. Put it inside an element that matches ${wrapper}, or set wrapper-class to your items' class.`
      );
    }
    if (control && ownItem && isInInnerRecord(control, item, wrapper)) throw new Misuse(LACKS_CONTROLLER);
    if (control && !ownItem && isInUnmarkedItem(control, list, item)) {
      throw new Misuse(
        `The button's item does not match ${wrapper}, so the button would act on the item around it. Give each inner item that class, or set wrapper-class on the inner list.`
      );
    }
    return item;
  }
  /** As it was written: Stimulus would read "1.10" as a number. */
  get(name) {
    const parsed = this.#params[name];
    const written = this.control?.getAttribute(`data-${this.#list.kind.identifier}-${name}-param`);
    return (written ?? (typeof parsed === "string" ? parsed : JSON.stringify(parsed)))?.trim() || void 0;
  }
};

// src/dom/identifiers.ts
function selectorFor(identifier) {
  return `[data-controller~="${identifier}"]`;
}
var Identifiers = class {
  /** Matches a list under any of them. */
  selector = "";
  #names = /* @__PURE__ */ new Set();
  add(identifier) {
    this.selector = [...this.#names.add(identifier)].map(selectorFor).join();
  }
  of(list) {
    return [...this.#names].find((identifier) => list.matches(selectorFor(identifier)));
  }
  /** The nearest list around an element, not counting the element itself. */
  listAround({ parentElement }) {
    return parentElement && Element.prototype.closest.call(parentElement, this.selector);
  }
};

// src/list/controls.ts
function controlSelector(identifier, action = "") {
  return `[data-action*="${identifier}#${action}"]`;
}
function carriesAction(element, identifier, action) {
  const descriptors = element.getAttribute("data-action")?.split(/[\s>:]/);
  return descriptors?.includes(`${identifier}#${action}`) ?? false;
}
function isInScope(element, list, identifier) {
  return (element.closest(selectorFor(identifier)) ?? list) === list;
}
function findControls(nodes, list, identifier, action) {
  return findIn(nodes, controlSelector(identifier, action)).filter(
    (element) => carriesAction(element, identifier, action) && isInScope(element, list, identifier)
  );
}

// src/turbo/confirm.ts
var CONFIRM_ATTRIBUTE = "data-turbo-confirm";
function askToConfirm(message2, control) {
  const dialog = window.Turbo?.config?.forms?.confirm;
  return typeof dialog === "function" ? dialog(message2, control.closest("form"), control) : confirm(message2);
}

// src/features/removing/confirmation.ts
function confirmationFor(list, params) {
  const control = params?.control ?? list.element;
  const question = params && (params.get("confirm") ?? control.getAttribute(CONFIRM_ATTRIBUTE));
  if (!question) return;
  const answer = askToConfirm(question, control);
  return typeof answer === "boolean" ? answer : Promise.resolve(answer).catch(() => false);
}

// src/features/removing/flagging.ts
function staysFlagged(item) {
  const { flagName, convention } = item.host;
  const hasEither = () => findIn(item.nodes, [flagName, ...convention.idNames].map(nameContains).join()).length > 0;
  if (!item.remember("flag or id", hasEither)) return false;
  const hasFlag = item.flags.length > 0;
  const isKnownAsSaved = item.recordId !== "" || item.isInitial;
  if (isKnownAsSaved) return hasFlag || convention.addsFlag;
  return hasFlag && !item.isUnsaved;
}
function canTellServer(item) {
  if (!staysFlagged(item)) return true;
  const isMute = (control) => control.matches(":disabled") && !isOverridden(control, "disabled");
  const id = item.host.convention.idControlOf(item);
  const { flags, element } = item;
  const isFlagMute = flags.length > 0 ? flags.every(isMute) : element.closest("fieldset[disabled]") !== null;
  if (!isFlagMute && !(id && isMute(id))) return true;
  report(
    `The item is not removed: its ${item.host.flagName} or id field is disabled, so the server would never hear of it. Enable both, and any <fieldset> around them.`,
    element
  );
  return false;
}

// src/features/removing/removing.ts
var REMOVED2 = message("removed", "Item removed. {count} remaining.");
var Removing = class extends Feature {
  static actions = ["remove"];
  static messages = [REMOVED2];
  #controls = new ActionControls(this.list, "remove");
  /** Runs to its end at once, unless a dialog, a listener or the server has to be waited for. */
  async remove(item, params) {
    const { list } = this;
    if (item.state !== "live" || !this.feature(Limits).checkMin(item)) return false;
    const focused = document.activeElement;
    if (!params?.get("url") && !canTellServer(item)) return this.#refuse(item, "its flag or id is disabled");
    let deletion;
    let leaving = item;
    item.transition("hold");
    try {
      const answer = confirmationFor(list, params);
      if (answer !== void 0) {
        const isConfirmed = typeof answer === "boolean" ? answer : await answer;
        if (!isConfirmed) return this.#refuse(item, "it was not confirmed");
        if (!this.#mayGo(item)) return false;
      }
      const verdict = this.askListeners(item);
      if (typeof verdict !== "boolean" && !await verdict) return this.#refuse(item, "waitUntil did not agree");
      if (!verdict || !this.#mayGo(item)) return false;
      deletion = params && list.features.service("serverDelete")?.deleteRecord(item, params);
      if (deletion) leaving = await deletion;
    } finally {
      item.transition("resume");
    }
    if (!leaving) return false;
    const { activeElement, body } = document;
    const isFocusIdle = activeElement === focused || activeElement === body || leaving.element.contains(activeElement);
    this.#takeOut(leaving, deletion !== void 0, params !== void 0 && isFocusIdle);
    return true;
  }
  /** Fires `before-remove`. The answer is a promise only if a listener called `waitUntil`. */
  askListeners(item, index) {
    const verdicts = [];
    const waitUntil = (verdict) => void verdicts.push(verdict);
    if (!this.emit("before-remove", { wrapper: item.element, waitUntil }, item, index)) return false;
    if (verdicts.length === 0) return true;
    return Promise.all(verdicts).then(
      (all) => !all.includes(false),
      () => false
    );
  }
  /**
   * Removes the items, each given with its index. Counts and form data change now, whatever an animation still shows.
   * Call the result once the change has ended: it fires `after-remove` for the items that are not animated.
   */
  withdraw(editor, items, { isDeleted = false, animates = true }) {
    const { list } = this;
    const vanish = (gone) => isDeleted ? gone.forEach((item) => editor.discard(item)) : editor.vanish(...gone);
    const immediate = /* @__PURE__ */ new Map();
    for (const [item, index] of items) {
      const flagged = !isDeleted && staysFlagged(item);
      const finish = () => void this.emit("after-remove", { wrapper: item.element, flagged }, item, index);
      const endExit = () => {
        list.change(() => vanish([item]));
        finish();
      };
      closeModals(item);
      if (flagged) editor.flag(item);
      else editor.dismiss(item);
      if (!isDeleted) list.features.notify("didRemove", item);
      const isAnimated = animates && list.features.service("animation")?.leave(item, endExit);
      if (!isAnimated) immediate.set(item, finish);
    }
    vanish([...immediate.keys()]);
    return () => immediate.forEach((finish) => finish());
  }
  start() {
    this.list.listen(this.list.element, "change", ({ target }) => this.#noteTick(target));
  }
  render(change) {
    this.#controls.render(change, this.feature(Limits).atMin);
  }
  #refuse(item, reason) {
    this.list.features.service("debugLog")?.didRefuse(reason, item, "remove");
    return false;
  }
  #mayGo(item) {
    this.list.catchUp();
    return item.isLive && this.feature(Limits).checkMin(item);
  }
  #takeOut(item, isDeleted, takesFocus) {
    const { list } = this;
    const index = list.items.indexOf(item);
    const fireAfterRemove = list.change((editor) => this.withdraw(editor, [[item, index]], { isDeleted }));
    if (takesFocus) this.feature(Focus).afterRemoval(index);
    this.feature(Announcer).announce(REMOVED2);
    fireAfterRemove();
    this.emitChange("remove", item, index);
  }
  // Ticking a flag by hand is a request to remove, which may be refused. The removal ticks the box again.
  #noteTick(box) {
    const { list } = this;
    const item = box.type === "checkbox" ? list.itemAround(box) : void 0;
    if (!item?.flags.includes(box)) return;
    if (item.isLive && box.checked) {
      box.checked = false;
      if (!carriesAction(box, list.kind.identifier, "remove")) void this.remove(item, new ActionParams(list, box));
    } else {
      list.invalidate(item);
      list.catchUp();
    }
  }
};

// src/features/stimulus_components.ts
var ITEM_CLASS = "nested-form-wrapper";
var EVENTS = { add: ["after-add", "after-duplicate", "after-undo"], remove: ["after-remove"] };
var StimulusComponents = class extends Feature {
  static targets = ["template", "target"];
  static service = "dialect";
  static stage = "names";
  #template;
  #isRelaying = false;
  willRead() {
    const { element, kind } = this.list;
    const selector2 = `[data-${kind.identifier}-target~=template]`;
    const templates = findIn([element], selector2);
    this.#template = templates.find((template) => isInScope(template, element, kind.identifier));
    if (!this.#template) return;
    markTemplates(templates, selector2);
    for (const item of findIn([element], `[data-new-record=true]:not([${NEW}])`)) item.setAttribute(NEW, "");
  }
  // A template that has our class alone was written for us.
  defaults() {
    const has = (name) => this.#template.innerHTML.includes(name);
    return this.#template && (has(ITEM_CLASS) || !has(WRAPPER_CLASS.fallback)) ? { wrapperClass: ITEM_CLASS } : void 0;
  }
  defaultPlace() {
    const target = this.#template && this.list.scan.targets("target")[0];
    return target && before(target);
  }
  didRender() {
    const { list } = this;
    if (this.#isRelaying || !this.#template || !list.isConnected) return;
    this.#isRelaying = true;
    for (const [theirs, ours] of Object.entries(EVENTS)) {
      const relay = ({ target }) => {
        if (target === list.element)
          target.dispatchEvent(new CustomEvent(`rails-nested-form:${theirs}`, { bubbles: true }));
      };
      for (const name of ours) list.listen(list.element, `${list.kind.identifier}:${name}`, relay);
    }
  }
  stop() {
    this.#isRelaying = false;
  }
};
function markTemplates(templates, selector2) {
  for (const template of templates) {
    template.toggleAttribute(TEMPLATE, true);
    if (template instanceof HTMLTemplateElement) markTemplates(findIn(template.content.children, selector2), selector2);
  }
}

// src/features/tally.ts
var Tally = class _Tally extends Feature {
  static targets = ["count", "empty"];
  static isUsedIn({ scan }) {
    return scan.hasTargets(_Tally.targets);
  }
  render() {
    const { scan, items } = this.list;
    for (const target of scan.targets("count")) updateText(target, String(items.length));
    for (const target of scan.targets("empty")) {
      if (items.length > 0) hide(target);
      else this.#showEmpty(target);
    }
  }
  #showEmpty(target) {
    show(target);
    const hidesByClass = /hidden|hide|none/.test(target.className) && !target.className.includes(":");
    if (!hidesByClass || getComputedStyle(target).display !== "none") return;
    const problem = `The empty target never shows, as class="${target.className}" hides it. Use the hidden attribute instead.`;
    this.list.reportOnce(problem, target, warn);
  }
};

// src/turbo/events.ts
var BEFORE_RENDER = "turbo:before-render";
var MORPH_EVENT = "turbo:morph-element";

// src/upkeep/browser_restore/form_signature.ts
function signatureOf(form) {
  const names = [];
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_ELEMENT);
  while (names.length < 2 && walker.nextNode()) {
    const control = walker.currentNode;
    if (!(control instanceof HTMLFormElement) && isNamedControl(control) && control.form === form)
      names.push(nameOf(control));
  }
  return names;
}
function sign(form, names) {
  if (String(signatureOf(form)) === String(names)) return [];
  const inputs = names.map(
    (name) => Object.assign(document.createElement("input"), { type: "hidden", name, disabled: true })
  );
  form.prepend(...inputs);
  return inputs;
}

// src/upkeep/browser_restore/ledger.ts
var Ledger = class {
  /** From the page that this one replaces, for as long as the browser's restore may be what we are looking at. */
  earlier;
  /** Whether what is stored is this page's own. Storage is slow to open, so a page that is new leaves it until it goes. */
  #hasStored = false;
  constructor() {
    if (isReturning()) this.earlier = this.take();
  }
  add(entries) {
    const all = this.#hasStored ? { ...this.take(), ...entries } : entries;
    this.#hasStored = true;
    withStorage((key) => sessionStorage.setItem(key, JSON.stringify(all)));
  }
  take() {
    return withStorage((key) => {
      const json = sessionStorage.getItem(key);
      sessionStorage.removeItem(key);
      return json ? JSON.parse(json) : void 0;
    });
  }
};
function isReturning() {
  const arrivals = performance.getEntriesByType("navigation");
  return arrivals.some(({ type }) => type !== "navigate");
}
function withStorage(work) {
  const { navigation } = window;
  try {
    return work(`nested-form ${navigation?.currentEntry?.key ?? location.pathname + location.search}`);
  } catch {
  }
}

// src/upkeep/browser_restore/browser_restore.ts
var BrowserRestore = class _BrowserRestore extends Feature {
  #loaded = [];
  /** The keys that items came with, where keys shift. */
  #keys = /* @__PURE__ */ new Map();
  #signature = [];
  /** Only while a restore is still to come. */
  #statesBefore;
  #undoLeaving;
  start() {
    const { list } = this;
    list.listen(window, "pagehide", () => this.#leave());
    list.listen(window, "pageshow", ({ persisted }) => {
      if (list.parent || !(persisted || isReturning())) return;
      if (persisted) this.#resume();
      else for (const each of this.#family) each.#checkRestored();
      for (const each of this.#family) {
        each.list.invalidate();
        each.list.catchUp();
      }
    });
    for (const type of ["submit", BEFORE_RENDER]) {
      list.listen(document, type, () => this.#ledger.earlier = void 0);
    }
  }
  willLoad() {
    this.#keys.clear();
    this.#noteKeys();
    if (!this.#ledger.earlier) return;
    for (const item of this.list.all) {
      if (item.isNew) continue;
      const entry = this.#ledger.earlier[this.#loadedNameOf(item)];
      const strays = this.#straysIn(item, entry, document.readyState === "complete");
      for (const control of strays) setState(control, defaultStateOf(control));
      if (entry?.wasFlagged) item.flags.filter((flag) => strays.includes(flag)).forEach(unsetFlag);
      this.list.invalidate(item);
    }
    this.list.catchUp();
  }
  didLoad() {
    const { list } = this;
    const form = list.outermost === list && list.form;
    this.#loaded = [...list.all];
    this.#noteKeys();
    if (form) this.#signature = signatureOf(form);
    if (!this.#ledger.earlier) return;
    this.#statesBefore = new Map(statesOf(list.all.flatMap(controlsOf)));
  }
  get #ledger() {
    return this.list.page.shared(Ledger);
  }
  /** This list's feature and those of the lists in it, outer ones first. */
  get #family() {
    const nested = this.list.all.flatMap((item) => this.list.listsIn(item));
    return [this, ...nested.flatMap(({ features }) => features.get(_BrowserRestore).#family)];
  }
  #noteKeys() {
    const { convention, all } = this.list;
    for (const item of convention.sequence ? all : []) if (!this.#keys.has(item)) this.#keys.set(item, item.names.key);
  }
  /** The item's entry in the ledger goes by this name. */
  #loadedNameOf(item) {
    const index = item.names.key ? "" : (this.list.isLoading ? this.list.all : this.#loaded).indexOf(item);
    return this.#asLoaded(item, item.names.nameFor("item")) + index;
  }
  /** The name with the keys that the item and its parents loaded with. */
  #asLoaded(item, name) {
    const { list } = this;
    const { parent } = list;
    const own = item.names.rekey(name, this.#keys.get(item) ?? item.names.key);
    return parent ? list.listOf(parent).features.get(_BrowserRestore).#asLoaded(parent, own) : own;
  }
  #leave() {
    const { list } = this;
    const { form } = list;
    if (!list.parent) {
      const entries = {};
      const renamings = this.#prepareToLeave(entries);
      const rename2 = (side) => {
        const ticked = findIn(list.scan.roots, "[type=radio]:checked");
        for (const { owner, control, ...names } of renamings) owner.change(() => control.name = names[side]);
        for (const radio of ticked) radio.checked = true;
      };
      rename2("to");
      const inputs = form ? sign(form, this.#signature) : [];
      this.#ledger.add(entries);
      this.#undoLeaving = () => {
        for (const input of inputs) input.remove();
        rename2("from");
      };
    }
    dropOverrides(list.scan.roots, "disabled");
  }
  /** Enters the loaded items, and returns the names to change, at every depth. */
  #prepareToLeave(entries) {
    const { list } = this;
    list.catchUp();
    const { all, element } = list;
    const loaded = new Set(this.#loaded);
    const wasShifted = this.#loaded.some((item, index) => item !== all[index]);
    const wasOrdered = element.hasAttribute(ORDERED);
    const taken = new Set(all.filter((item) => loaded.has(item)).map((item) => this.#keys.get(item)));
    const spare = all.map(({ names }) => names.key).filter((key) => !taken.has(key));
    return all.flatMap((item) => {
      const { recordId, isFlagged: wasFlagged } = item;
      if (loaded.has(item)) entries[this.#loadedNameOf(item)] = { recordId, wasFlagged, wasOrdered, wasShifted };
      else if (list.isInSequence(item)) this.#keys.set(item, spare.shift());
      const own = controlsOf(item).map((control) => ({ owner: list, control, from: control.name, to: this.#asLoaded(item, control.name) })).filter(({ from, to }) => from !== to);
      const nested = list.listsIn(item).flatMap(({ features }) => features.get(_BrowserRestore).#prepareToLeave(loaded.has(item) ? entries : {}));
      return [...own, ...nested];
    });
  }
  /** The page is back from the back-forward cache, as we left it. */
  #resume() {
    this.#ledger.take();
    this.#undoLeaving?.();
    this.#undoLeaving = void 0;
  }
  #checkRestored() {
    const { list } = this;
    const before2 = this.#statesBefore ?? /* @__PURE__ */ new Map();
    this.#statesBefore = void 0;
    const restored = new Set([...before2.keys()].filter((control) => !hasState(control, before2.get(control))));
    for (const item of restored.size > 0 ? list.all : []) {
      const name = item.names.nameFor("item");
      const entry = this.#asLoaded(item, name) === name ? this.#ledger.earlier?.[this.#loadedNameOf(item)] : void 0;
      for (const control of this.#straysIn(item, entry, true)) {
        if (restored.has(control)) setState(control, before2.get(control));
      }
    }
    for (const control of restored) list.features.notify("didWrite", control);
  }
  /** The controls to which the browser may have given another record's value. Also has restored positions rewritten. */
  #straysIn(item, entry, wentByName) {
    if (entry?.wasOrdered) this.list.element.toggleAttribute(ORDERED, true);
    if (entry?.recordId !== item.recordId) return controlsOf(item);
    const sharesName = (control) => !item.names.parse(nameOf(control))?.key;
    return wentByName && entry.wasShifted ? controlsOf(item).filter(sharesName) : [];
  }
};
function controlsOf(item) {
  return item.find("input,select,textarea").filter(isFormControl);
}

// src/upkeep/buttons.ts
var Buttons = class extends Feature {
  render({ isRescan, arrivals }) {
    if (isRescan) this.#setTypesIn([this.list.element]);
    else for (const { nodes } of arrivals) this.#setTypesIn(nodes);
  }
  #setTypesIn(area) {
    const { kind } = this.list;
    for (const button of findIn(area, "button:not([type])")) {
      if (kind.actions.some((action) => carriesAction(button, kind.identifier, action))) {
        button.setAttribute("type", "button");
      }
    }
  }
};

// src/upkeep/keys.ts
var Keys = class extends Feature {
  static stage = "keys";
  static isUsedIn({ convention }) {
    return convention.sequence !== void 0;
  }
  #isInSequence = false;
  /** The items whose keys are out of sequence, each with its right key. */
  get corrections() {
    const { convention, all } = this.list;
    const { sequence } = convention;
    const keys = /* @__PURE__ */ new Map();
    if (!sequence || this.#isInSequence) return keys;
    convention.inKeyOrder(all.filter(({ names }) => names.format?.keyed)).forEach((item, index) => {
      const key = keyAt(sequence, index);
      if (key !== item.names.key) keys.set(item, key);
    });
    return keys;
  }
  // The management form may stand outside the list, where a morph or a script can reset it unseen.
  start() {
    const { list } = this;
    const root = list.element.getRootNode();
    const writeCounters = () => {
      list.catchUp();
      return list.change(() => list.convention.writeCounters(list.all));
    };
    list.listen(root, MORPH_EVENT, ({ target }) => {
      if (MANAGEMENT_FIELD.test(nameOf(target))) queueMicrotask(writeCounters);
    });
    list.listen(
      root,
      "formdata",
      ({ target, formData }) => {
        for (const { name, value, form } of writeCounters())
          if (form === target && formData.has(name)) formData.set(name, value);
      },
      true
    );
  }
  willRender(change) {
    this.#isInSequence = this.#keepsSequence(change);
  }
  render(change) {
    this.#isInSequence = change.isPartial || this.#keepsSequence(change);
    const { list, corrections } = this;
    if (corrections.size > 0) list.change((editor) => editor.rekey(corrections));
    list.convention.writeCounters(list.all);
  }
  // An unsaved item at the end was built with the next key, so the others need no look.
  #keepsSequence({ isInsertion, arrivals }) {
    const { convention, all, items } = this.list;
    if (!convention.sequence || !isInsertion || all.length !== items.length) return false;
    const first = all.length - arrivals.size;
    const isRight = (item, offset) => arrivals.has(item) && item.names.key === keyAt(convention.sequence, first + offset) && !item.recordId;
    return all.slice(first).every(isRight);
  }
};

// src/upkeep/morphs.ts
var Morphs = class extends Feature {
  start() {
    this.list.listen(this.list.element, MORPH_EVENT, ({ target }) => this.#noteMorph(target));
  }
  #noteMorph(target) {
    const { list } = this;
    const { owners, identifiers } = list.page;
    const item = owners.around(target, list.element, ({ host }) => host === list);
    const isOwn = item?.element === target || target.closest(identifiers.selector) === list.element;
    if (!list.isLoaded || list.isChanging || !isOwn) return;
    if (item?.element === target) list.reload(item);
    else if (item) list.invalidate(item);
    else if (this.#holdsItems(target)) list.reload();
    list.rescan();
    queueMicrotask(() => list.catchUp());
  }
  #holdsItems(target) {
    const { element, settings, scan } = this.list;
    const sources = [element, ...scan.targets("container"), ...scan.targets("data")];
    return sources.includes(target) || findIn([target], settings.wrapper).length > 0;
  }
};

// src/upkeep/shared_radios.ts
var WAS_CHOSEN = `${PREFIX}was-chosen`;
var SharedRadios = class extends Feature {
  didRemove(item) {
    if (findIn(item.nodes, "[type=radio]").length === 0) return;
    for (const { isShared, controls } of item.fields.values()) {
      if (!isShared || !controls[0].checked) continue;
      controls[0].checked = false;
      controls[0].setAttribute(WAS_CHOSEN, "");
    }
  }
  render({ touched, returned }) {
    for (const item of touched) if (item.isFlagged) this.didRemove(item);
    for (const item of returned) {
      for (const radio of findIn(item.nodes, `[${WAS_CHOSEN}]`)) {
        if (this.list.page.owners.around(radio) !== item) continue;
        radio.removeAttribute(WAS_CHOSEN);
        const group = [...document.getElementsByName(radio.name)];
        radio.checked = !group.some(({ checked, form }) => checked && form === radio.form);
      }
    }
  }
};

// src/list/change.ts
var Change = class {
  /** The first live index whose item may be another than before. */
  firstMoved = Infinity;
  /** The items that we put in, or brought back. */
  arrivals = /* @__PURE__ */ new Set();
  /** Of those, the ones that came back. */
  returned = /* @__PURE__ */ new Set();
  /** The arrivals, and the items that were flagged, first seen or altered. Nothing about them can be taken as done. */
  touched = /* @__PURE__ */ new Set();
  rekeyed = /* @__PURE__ */ new Set();
  values = /* @__PURE__ */ new Set();
  /** Whether items came, went or moved. */
  isEdit = false;
  /** Whether an item went, so that a sequence of keys may have a gap. */
  hasDepartures = false;
  /** Whether the list's element was looked at again, so that its controls and targets may be new ones. */
  isRescan = false;
  /** Whether all was read anew. Every item is then touched. */
  isFresh = false;
  /** Whether this is one insertion of many. Only the new item renders now, and those that it shifts render at the end. */
  isPartial = false;
  get isEmpty() {
    return !this.isEdit && !this.isRescan && this.touched.size + this.values.size + this.rekeyed.size === 0;
  }
  /** Whether nothing happened but that new items came in. */
  get isInsertion() {
    return !this.hasDepartures && this.returned.size === 0 && this.values.size === 0 && this.arrivals.size > 0;
  }
  /** Takes over what a partial render has left to do. */
  absorb({ firstMoved, arrivals }) {
    this.noteMove(firstMoved);
    for (const item of arrivals) if (item.isLive) this.arrivals.add(item);
  }
  noteMove(index) {
    this.firstMoved = Math.min(this.firstMoved, index);
    this.isEdit = true;
  }
  /** Whether one of the values changed, or may have. */
  concerns(...values) {
    return this.isFresh || values.some((value) => this.values.has(value));
  }
  /** Visits the live items that moved, were touched or got another key. With `visitsAll`, it visits them all. */
  eachAffected(items, visitsAll, visit) {
    const { touched, rekeyed } = this;
    const first = visitsAll ? 0 : Math.min(this.firstMoved, items.length);
    const moved = items.slice(first, this.isPartial && !visitsAll ? first + 1 : void 0);
    const hasOthers = rekeyed.size > 0 || touched.size > moved.filter((item) => touched.has(item)).length;
    for (let index = 0; hasOthers && index < first; index++) {
      if (touched.has(items[index]) || rekeyed.has(items[index])) visit(items[index], index);
    }
    moved.forEach((item, offset) => visit(item, first + offset));
  }
};

// src/conventions/django_primary_key.ts
var LOOKS_LIKE_A_KEY = /(^|_)(id|pk|ptr|uu?id|key|code|slug|sku|isbn)$/i;
var SAMPLE_SIZE = 20;
function inferPrimaryKey(initialForms, templateValues) {
  const forms = initialForms.slice(0, SAMPLE_SIZE);
  const fields = [...forms[0]?.fields ?? []].filter(([name]) => name !== "ORDER" && name !== "DELETE");
  if (forms.length === 0) return ["id", "uuid", "pk"].find((name) => templateValues(name, "").length > 0) ?? "id";
  if (forms[0].fields.has("id")) return "id";
  const isDistinct = (name) => {
    const values = forms.map(({ fields: fields2 }) => fields2.get(name)?.controls.at(-1)?.value ?? "");
    const others = ["", ...templateValues(name, "")];
    return new Set(values).size === forms.length && !values.some((value) => others.includes(value));
  };
  const hidden = fields.filter(([, { holders }]) => holders.every(isHidden)).map(([name]) => name);
  const typed = fields.filter(([, { holders }]) => /^(text|number)$/.test(holders[0].type)).map(([name]) => name);
  const [hiddenKeys = [], typedKeys = []] = [hidden, typed].map((names) => names.filter(isDistinct));
  const isNamedSo = (name) => LOOKS_LIKE_A_KEY.test(name);
  const firstTyped = hidden.length > 0 ? typedKeys[0] : void 0;
  return hiddenKeys.findLast(isNamedSo) ?? hiddenKeys.at(-1) ?? typedKeys.find(isNamedSo) ?? firstTyped ?? "id";
}

// src/conventions/django.ts
var DjangoConvention = class _DjangoConvention extends Convention {
  flagName = "DELETE";
  orderName = "ORDER";
  skipsUnchanged = true;
  // The key may be any field, and a failed validation renders only what was posted.
  readsFlaggedFields = true;
  sequence = { start: 0, step: 1 };
  #prefix;
  #counters = /* @__PURE__ */ new Map();
  #idNames;
  static detect(pattern, context) {
    const prefix = /^(.+-)\{index\}-\{name\}$/.exec(pattern)?.[1];
    const formset = prefix ? new _DjangoConvention(prefix, context) : void 0;
    return formset && formset.#counter("TOTAL") ? formset : void 0;
  }
  constructor(prefix, context) {
    super(context);
    this.#prefix = prefix;
  }
  get idNames() {
    const { idName, entries, templateValues } = this.context;
    const isInitial = (entry) => entry.isInitial ?? this.#isBelow("INITIAL", entry);
    return this.#idNames ??= [idName ?? inferPrimaryKey(entries().filter(isInitial), templateValues)];
  }
  recordIdOf(entry) {
    return this.#isInitial(entry) ? super.recordIdOf(entry) : "";
  }
  // Django takes the first INITIAL_FORMS keys for the saved records.
  inKeyOrder(items) {
    const byKey = (one, other) => Number(one.names.key) - Number(other.names.key);
    const extra = items.filter((item) => !this.#isInitial(item));
    return [
      ...items.filter((item) => this.#isInitial(item)).sort(byKey),
      ...this.context.sequence ? super.inKeyOrder(extra) : extra.sort(byKey)
    ];
  }
  writeCounters(items) {
    const counts = { INITIAL: items.filter((item) => this.#isInitial(item)).length, TOTAL: items.length };
    return Object.entries(counts).flatMap(([name, count2]) => {
      const counter = this.#counter(name);
      if (counter) updateAttribute(counter, "value", String(count2));
      return counter ?? [];
    });
  }
  // The management form judges the forms that it has counted. One that comes later is saved if it brings its key.
  #isInitial(entry) {
    const bringsKey = () => {
      const control = this.idControlOf(entry);
      return super.recordIdOf(entry) !== "" && (isHidden(control) || this.idNames[0] === "id");
    };
    return entry.isInitial ??= this.#isBelow("TOTAL", entry) ? this.#isBelow("INITIAL", entry) : bringsKey();
  }
  #isBelow(counter, { names }) {
    return Number(names.key) < Number(this.#counter(counter)?.value);
  }
  // A stream may replace a management form that stands outside the list, and a morph may make another input of it.
  #counter(kind) {
    const { scope } = this.context;
    const name = `${this.#prefix}${kind}_FORMS`;
    const known = this.#counters.get(name);
    const isStale = known && (known.name !== name || !Node.prototype.contains.call(scope, known));
    if (known === void 0 || isStale) this.#counters.set(name, scope.querySelector(`[name=${JSON.stringify(name)}]`));
    return this.#counters.get(name);
  }
};

// src/conventions/detection.ts
function detectConvention(pattern, context) {
  if (RailsConvention.explains(pattern)) return new RailsConvention(context);
  return DjangoConvention.detect(pattern, context) ?? new Convention(context);
}

// src/names/item_names.ts
var ItemNames = class _ItemNames {
  formats;
  key;
  /** Finds the key in the first of the names that one of the formats explains. */
  static find(formats, names) {
    for (const name of names) {
      for (const format of formats) {
        const parts = format.parse(name);
        if (parts) return new _ItemNames([format, ...formats.filter((other) => other !== format)], parts.key);
      }
    }
  }
  constructor(formats, key) {
    this.formats = formats;
    this.key = key;
  }
  get format() {
    return this.formats[0];
  }
  get prefix() {
    return this.format?.prefixFor(this.key) ?? "";
  }
  withKey(key) {
    return new _ItemNames(this.formats, key);
  }
  nameFor(shortName2) {
    return this.format?.nameFor(this.key, shortName2) ?? shortName2;
  }
  /** A name from outside the item's prefix is its own short name, so that `project[id]` is never the item's id. */
  shortNameOf(name) {
    return this.parse(name)?.shortName ?? name.replace(/\[\]$/, "");
  }
  rekey(name, key) {
    const parts = this.parse(name);
    return parts?.key ? parts.head + key + name.slice(parts.head.length + parts.key.length) : name;
  }
  parse(name) {
    for (const format of this.formats) {
      const parts = format.parse(name);
      if (parts && (parts.key === this.key || !format.keyed)) return parts;
    }
  }
};
function lastNameOf(name) {
  return /([^\][.-]+)\]?$/.exec(name)?.[1] ?? name;
}

// src/templates/stray_key.ts
var PLACEHOLDER_SHAPE = /(^|_)NEW_[A-Z]|^__\w+__$|^\{+\w+\}+$/;
var LAST_KEY = /(?<=\[)\d+(?=\]\[[^\][]+\]$)|(?<=[-.])\d+(?=[-.]\w+$)|(?<=\[)[^\][]+(?=\]\.[\w.]+$)/;
function looksLikePlaceholder(word, placeholder) {
  return PLACEHOLDER_SHAPE.test(word) || isMisspelling(word.toLowerCase(), placeholder.toLowerCase());
}
function wordsOf(name) {
  return name.split(/[\][.-]/);
}
function findStrayKey(template, parentPrefix) {
  const { names, formats, placeholder } = template;
  const rightNames = names.filter((name) => name.includes(placeholder));
  const rightWords = rightNames.flatMap(wordsOf);
  const isKeyed = rightNames.length > 0;
  for (const name of names.filter((name2) => !rightNames.includes(name2))) {
    const own = name.startsWith(parentPrefix) ? name.slice(parentPrefix.length) : name;
    const fixedKey = () => {
      if (isKeyed) return formats.map((format) => format.parse(name)?.key ?? "").find((key2) => /^\d+$/.test(key2));
      const found = LAST_KEY.exec(own);
      const head = found && name.slice(0, name.length - own.length + found.index + found[0].length);
      return head && names.every((other) => other.startsWith(head)) ? found[0] : void 0;
    };
    const key = wordsOf(own).find((word) => !rightWords.includes(word) && looksLikePlaceholder(word, placeholder)) ?? fixedKey();
    if (key) return { name, key };
  }
}
function isMisspelling(word, right) {
  if (right.length < 8) return word === right;
  const missing = [...word].reduce((rest, letter) => rest.replace(letter, ""), right).length;
  return missing <= 1 && word.length - (right.length - missing) <= 1;
}

// src/fields/field.ts
var Field = class {
  /** What the form posts. */
  controls = [];
  /** Elements marked `data-nested-form-field`, editable or not. */
  views = [];
  /** Whether it is the item's one radio in a group that spans the items, as for "which answer is correct?". */
  isShared = false;
  /** The nodes of its item, among which its labels are found. */
  surroundings;
  constructor(surroundings) {
    this.surroundings = surroundings;
  }
  add(element) {
    if (isNamedControl(element)) this.controls.push(element);
    else this.views.push(element);
  }
  get elements() {
    return [...this.controls, ...this.views];
  }
  /** The first of the holders. Every field has one. */
  get holder() {
    return this.holders[0];
  }
  get editor() {
    return this.views.find(isEditable);
  }
  /** The elements whose state is the value. Hidden twins and read-only views count only when nothing else does. */
  get holders() {
    if (this.editor) return [this.editor];
    const shown = this.controls.filter((control) => !isHidden(control));
    return shown.length > 0 ? shown : this.controls.length > 0 ? this.controls : this.views.slice(0, 1);
  }
};

// src/list/item_fields.ts
function groupFields(elements, names, nodes) {
  const fields = /* @__PURE__ */ new Map();
  for (const element of elements) {
    const isControl = isNamedControl(element);
    const name = isControl ? names.shortNameOf(nameOf(element)) : element.getAttribute(FIELD);
    if (!name || isControl && isBookkeeping(element, names) || isDrawnByField(element, names)) continue;
    if (!fields.has(name)) fields.set(name, new Field(nodes));
    fields.get(name).add(element);
  }
  for (const [name, field] of [...fields]) {
    const [radio, second] = field.controls;
    if (radio?.type !== "radio" || second || !names.format?.keyed || names.parse(nameOf(radio))) continue;
    field.isShared = true;
    if (!fields.has(lastNameOf(name))) fields.set(lastNameOf(name), field).delete(name);
  }
  return fields;
}
function isDrawnByField(control, names) {
  if (names.parse(nameOf(control))) return false;
  const outer = control.parentElement?.closest("[name]");
  return Boolean(outer && isFormControl(outer));
}

// src/list/item_state.ts
var TRANSITIONS = {
  insert: { draft: "live" },
  hold: { live: "pending" },
  resume: { pending: "live" },
  flag: { live: "fading", pending: "fading" },
  dismiss: { live: "leaving", pending: "leaving", fading: "leaving", flagged: "leaving" },
  vanish: { fading: "flagged", leaving: "detached" },
  restore: { fading: "live", flagged: "live", detached: "live" }
};
function nextState(state, transition) {
  if (transition === "drop") return "gone";
  const outcomes = TRANSITIONS[transition];
  return outcomes[state] ?? state;
}

// src/list/item.ts
var Item = class {
  host;
  element;
  /** While the item is detached: where each of its nodes stood. */
  bookmarks = [];
  /** The hidden inputs that others have taken out of it, as an uploader does when a file is withdrawn. */
  lostInputs = /* @__PURE__ */ new Set();
  #state;
  #nodes;
  #names;
  #findings;
  /** A draft comes with its nodes and names. An item from the page finds them when they are first needed. */
  constructor(host, element, draft) {
    this.host = host;
    this.element = element;
    this.#state = draft ? "draft" : "live";
    this.#nodes = draft?.nodes;
    this.#names = draft?.names;
    host.page.owners.set(element, this);
    for (const node of draft?.nodes ?? []) host.page.owners.set(node, this);
  }
  get state() {
    return this.#state;
  }
  get isLive() {
    return this.#state === "live" || this.#state === "pending";
  }
  get isFlagged() {
    return this.#state === "flagged" || this.#state === "fading";
  }
  get isNew() {
    return this.element.closest(`[${NEW}]`) !== null;
  }
  transition(name) {
    this.#state = nextState(this.#state, name);
  }
  /** The wrapper, and what belongs to the item outside it, such as the id input that Rails prints after it. */
  get nodes() {
    if (!this.#nodes) {
      this.#nodes = [this.element];
      this.host.claimOutsideNodes(this);
    }
    return this.#nodes;
  }
  get knowsItsNodes() {
    return this.#nodes !== void 0;
  }
  get elements() {
    return this.nodes.filter(isElement);
  }
  /** The nodes that stand together with the wrapper, in order. They move as one. */
  get run() {
    const { nodes } = this;
    const run = [nodes.find((node) => node.contains(this.element))];
    for (const side of ["previousSibling", "nextSibling"]) {
      run.reverse();
      for (let node = run.at(-1)[side]; node && run.length < nodes.length; node = node[side]) {
        if (nodes.includes(node)) run.push(node);
        else if (!isFiller(node)) break;
      }
    }
    return run;
  }
  get names() {
    return this.#names ??= this.host.readNames(this);
  }
  /** Undefined has them read again. */
  set names(names) {
    this.#names = names;
  }
  get fields() {
    return this.remember("fields", () => groupFields(this.find(CONTROL_SELECTOR), this.names, this.nodes));
  }
  get recordId() {
    return this.host.convention.recordIdOf(this);
  }
  /** Whether the server is known not to have it: we made it, or its id is one that stands for a new record. */
  get isUnsaved() {
    return this.recordId === "" && (this.isNew || Boolean(this.host.convention.idControlOf(this)?.value));
  }
  /** The controls that say "delete me": the checkboxes if there are any, as a hidden input is then their twin. */
  get flags() {
    const controls = this.fields.get(this.host.flagName)?.controls ?? [];
    const checkboxes = controls.filter(({ type }) => type === "checkbox");
    return checkboxes.length > 0 ? checkboxes : controls.filter(isHidden);
  }
  get hasFlagSet() {
    return this.fields.get(this.host.flagName)?.controls.some(isFlagSet) ?? false;
  }
  /** Whether the field is the identity of the item's record, or of one nested in it without a list. */
  isRecordId(shortName2) {
    const control = this.fields.get(shortName2)?.controls.at(-1);
    if (NESTED_RECORD_ID.test(shortName2)) return control !== void 0 && isHidden(control);
    return control !== void 0 && control === this.host.convention.idControlOf(this);
  }
  /** The item's own matches: not those in the items of a list nested in it. */
  find(selector2) {
    const found = findIn(this.nodes, selector2);
    const lists = this.host.listsIn(this);
    if (lists.length === 0) return found;
    for (const list of lists) for (const child of list.all) void child.nodes;
    return found.filter((element) => this.host.page.owners.around(element) === this);
  }
  addHiddenInput(name) {
    const input = Object.assign(document.createElement("input"), { type: "hidden", name });
    const { element } = this;
    const form = findIn(this.nodes, "[name]:not(button)")[0]?.getAttribute("form");
    if (form) input.setAttribute("form", form);
    const cells = element.matches("tr,tbody,table") ? findIn([element], "td,th") : [];
    const hosts = (cells.length > 0 ? cells : [element]).filter(
      (host2) => !host2.matches(`[${NUMBER}],[${TEXT}],[${FIELD}]`)
    );
    const host = hosts.find((host2) => host2.querySelector("[name]")) ?? hosts[0];
    if (host) host.prepend(input);
    else element.after(input);
    if (!host) this.adopt(input);
    this.forget();
    return input;
  }
  adopt(node) {
    if (this.nodes.includes(node)) return;
    this.host.page.owners.set(node, this);
    this.#nodes = [...this.nodes, node];
    this.forget();
  }
  /** Lets go of the nodes that the test picks, for which the item no longer answers. */
  release(isGone) {
    const { owners } = this.host.page;
    const gone = (this.#nodes ?? [this.element]).filter(isGone);
    if (gone.length === 0) return;
    for (const node of gone) if (owners.get(node) === this) owners.delete(node);
    this.#nodes = this.#nodes?.filter((node) => !gone.includes(node)) ?? [];
    this.forget();
  }
  remember(subject, lookUp) {
    if (this.#findings?.has(subject)) return this.#findings.get(subject);
    const finding = lookUp();
    (this.#findings ??= /* @__PURE__ */ new Map()).set(subject, finding);
    return finding;
  }
  forget() {
    this.#findings = void 0;
  }
};

// src/dom/remember.ts
function remember(known, key, lookUp) {
  let found = known.get(key);
  if (found === void 0 && !known.has(key)) known.set(key, found = lookUp());
  return found;
}

// src/list/outside_nodes.ts
var OutsideNodes = class {
  #list;
  /** For each pattern of names, the controls that are in no item, by the key in their name. */
  #byPattern = /* @__PURE__ */ new Map();
  #strays;
  constructor(list) {
    this.#list = list;
  }
  /** The controls in the list's scope that were in none of its items when it was scanned. */
  get strays() {
    return this.#strays ??= this.#controlsOutsideItems(this.#list.scope, []);
  }
  claimFor(item) {
    for (const { element } of this.#list.templates.all) if (element) this.#claimLookalikes(item, element);
    const { format, key } = this.strays.length > 0 ? item.names : { format: void 0, key: "" };
    for (const control of (format && this.#straysByKey(format).get(key)) ?? []) {
      if (this.#list.page.owners.around(control, this.#list.element, ({ host }) => host === this.#list)) continue;
      if (format.prefixed || this.#followsItem(control, item)) item.adopt(this.#largestPartOf(item, control));
    }
  }
  /** The items that may own a node which is in no wrapper: those that stand next to it, or to something around it. */
  neighboursOf(start) {
    const neighbours = [];
    for (let node = start; node && node !== this.#list.element; node = node.parentNode) {
      for (const side of ["previousSibling", "nextSibling"]) {
        let sibling = node[side];
        while (sibling && !this.#ownItemAt(sibling)) sibling = sibling[side];
        if (sibling) neighbours.push(this.#ownItemAt(sibling));
      }
    }
    return neighbours;
  }
  #ownItemAt(node) {
    const item = this.#list.page.owners.get(node);
    return item?.host === this.#list ? item : void 0;
  }
  // The template tells what to expect beside the wrapper.
  #claimLookalikes(item, model) {
    if (model.parentElement) return;
    for (const side of ["previousElementSibling", "nextElementSibling"]) {
      let sibling = item.element[side];
      for (let expected = model[side]; expected && sibling; expected = expected[side]) {
        const isAlike = expected.tagName === sibling.tagName && expected.className === sibling.className;
        if (!isAlike || this.#list.page.owners.has(sibling) || !holdsOnlyFieldsOf(item, sibling)) break;
        item.adopt(sibling);
        sibling = sibling[side];
      }
    }
  }
  #straysByKey(format) {
    return remember(this.#byPattern, format.pattern, () => {
      const byKey = /* @__PURE__ */ new Map();
      for (const control of this.strays) {
        const key = keyInValue(control, format) ?? format.parse(nameOf(control))?.key;
        if (key !== void 0 && !byKey.get(key)?.push(control)) byKey.set(key, [control]);
      }
      return byKey;
    });
  }
  #controlsOutsideItems(parent, found) {
    const first = document.createTreeWalker(parent, NodeFilter.SHOW_ELEMENT).firstChild();
    for (let child = first; child; child = child.nextElementSibling) {
      if (this.#ownItemAt(child)) continue;
      if (isNamedControl(child)) found.push(child);
      else this.#controlsOutsideItems(child, found);
    }
    return found;
  }
  #followsItem(control, item) {
    const previous = control.previousElementSibling;
    return isHidden(control) && previous !== null && this.#ownItemAt(previous) === item;
  }
  // A row or a box beside the wrapper goes with the item whole, if it holds nothing of anyone else's.
  #largestPartOf(item, control) {
    const { settings, scan } = this.#list;
    let part = control;
    while (part && part.parentNode !== item.element.parentNode) part = part.parentElement;
    if (!part || part === control || part.querySelector(`template,${settings.wrapper}`)) return control;
    const neighbours = [part.previousElementSibling, part.nextElementSibling];
    const isAdjacent = neighbours.some((node) => node && this.#ownItemAt(node) === item);
    const holdsAddControl = scan.addControls.some((add) => part.contains(add));
    return isAdjacent && !holdsAddControl && holdsOnlyFieldsOf(item, part) ? part : control;
  }
};
function holdsOnlyFieldsOf({ names }, element) {
  return findIn([element], "[name]").every(
    (control) => !isNamedControl(control) || names.parse(nameOf(control)) || isBookkeeping(control, names) || control.type === "radio"
  );
}

// src/list/observer.ts
var ListObserver = class {
  #delegate;
  #attributes;
  #observer;
  #depth = 0;
  constructor(delegate, attributes) {
    this.#delegate = delegate;
    this.#attributes = attributes;
  }
  get isPaused() {
    return this.#depth > 0;
  }
  start(afterMutations) {
    this.#observer = new MutationObserver((records) => {
      this.#report(records);
      afterMutations();
    });
  }
  stop() {
    this.#observer?.disconnect();
    this.#observer = void 0;
  }
  follow({ roots, templates }) {
    const options = { childList: true, subtree: true };
    for (const root of roots) this.#observer?.observe(root, { ...options, attributeFilter: this.#attributes });
    for (const { content } of templates) {
      this.#observer?.observe(content, { ...options, attributes: true, characterData: true });
    }
  }
  /** Reports now what would be reported only after the running script. */
  flush() {
    if (this.#observer && !this.isPaused) this.#report(this.#observer.takeRecords());
  }
  withoutObserving(work) {
    this.flush();
    this.#depth++;
    try {
      return work();
    } finally {
      if (--this.#depth === 0) this.#observer?.takeRecords();
    }
  }
  #report(records) {
    for (const record of records) this.#delegate.noteMutation(record);
  }
};

// src/list/scan.ts
var ListScan = class {
  /** The list's element, and any `data-target` outside it. */
  roots;
  wrappers;
  templates;
  addControls;
  #element;
  #identifier;
  #identifiers;
  #wrapper;
  #targetAttribute;
  #offered = /* @__PURE__ */ new Map();
  #mentions = /* @__PURE__ */ new Map();
  #markers = /* @__PURE__ */ new Map();
  /** False for a target that comes and goes with the items. */
  #targets = /* @__PURE__ */ new Map();
  #outerControls;
  #sample;
  #descriptors;
  constructor(element, identifier, identifiers, wrapper) {
    this.#element = element;
    this.#identifier = identifier;
    this.#identifiers = identifiers;
    this.#wrapper = wrapper;
    this.#targetAttribute = `data-${identifier}-target`;
    const templates = findIn([element], `template[${TEMPLATE}]`);
    this.templates = templates.filter((template) => identifiers.listAround(template) === element);
    this.addControls = this.controls("add");
    const targets = this.addControls.flatMap((control) => this.findTarget(control) ?? []);
    this.roots = [.../* @__PURE__ */ new Set([element, ...targets.filter((target) => !element.contains(target))])];
    this.wrappers = this.findWrappers();
  }
  /** Takes over what an earlier look did not find, where nothing but these nodes has come in since. */
  inherit(earlier, added) {
    for (const [attribute, isFound] of earlier.#markers) {
      if (!isFound && !added.some(({ outerHTML }) => outerHTML.includes(attribute))) this.#markers.set(attribute, false);
    }
    for (const [action, isFound] of earlier.#offered) {
      if (!isFound && !added.some(({ outerHTML }) => outerHTML.includes(`#${action}`))) this.#offered.set(action, false);
    }
  }
  /** Matches whatever this look would have to be taken again for. */
  get watched() {
    const attributes = [TEMPLATE, this.#targetAttribute, ...this.#markers.keys()];
    return `${controlSelector(this.#identifier)},template,[${attributes.join("],[")}]`;
  }
  /** The items' elements as they stand now. */
  findWrappers() {
    const wrappers = this.roots.flatMap((root) => this.#wrappersIn(root));
    if (this.roots.length === 1) return wrappers;
    return wrappers.sort(
      (one, other) => one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
    );
  }
  targets(name) {
    const selector2 = `[${this.#targetAttribute}~=${name}]`;
    const findUnder = (nodes) => findIn(nodes, selector2).filter((target) => isInScope(target, this.#element, this.#identifier));
    const fixed = remember(
      this.#targets,
      name,
      () => findUnder(this.#toCome).length === 0 && findUnder([this.#element])
    );
    return fixed || findUnder([this.#element]);
  }
  /** Whether the list, or an item to come, has one of these targets. */
  hasTargets(names) {
    const selector2 = names.map((name) => `[${this.#targetAttribute}~=${name}]`).join();
    return findIn([this.#element, ...this.#toCome], selector2).length > 0;
  }
  /** The controls of an action under the nodes, as they are now. */
  controls(action, nodes = [this.#element]) {
    return findControls(nodes, this.#element, this.#identifier, action);
  }
  /** The controls that are in no item: those of one action, or all. */
  outerControls(action) {
    this.#outerControls ??= this.#findOuterControls(this.#element, []);
    if (!action) return this.#outerControls;
    return this.#outerControls.filter((control) => carriesAction(control, this.#identifier, action));
  }
  /** Whether the list, or an item to come, has a control for the action. */
  offers(action) {
    return remember(this.#offered, action, () => {
      if (action === "add" && this.addControls.length > 0) return true;
      const isInline = (control) => control.getAttribute("data-template")?.includes(`${this.#identifier}#${action}`) ?? false;
      const isOffered = (root) => this.controls(action, [root]).length > 0;
      if (this.#toCome.some(isOffered) || this.addControls.some(isInline)) return true;
      this.#descriptors ??= findIn([this.#element], "[data-action]").map((control) => control.getAttribute("data-action")).join();
      return this.#descriptors.includes(`#${action}`) && isOffered(this.#element);
    });
  }
  /** Whether the list, or an item to come, has the attribute. */
  hasMarker(attribute) {
    return remember(
      this.#markers,
      attribute,
      () => this.mentions(`${attribute}=`) || this.roots.some((root) => root.querySelector(`[${attribute}]`))
    );
  }
  /**
   * Whether the markup of the items to come, or of those at both ends, holds the text. No selector looks into
   * templates, or finds an attribute by a part of its name.
   */
  mentions(text) {
    this.#sample ??= [
      // As they were written, so an attribute may have no value.
      ...this.addControls.map((control) => control.getAttribute("data-template")?.replace(/[\s>]/g, "=")),
      ...[...this.templates, this.wrappers[0], this.wrappers.at(-1)].map((element) => element?.outerHTML)
    ].join();
    return remember(this.#mentions, text, () => this.#sample.includes(text));
  }
  /** What a control's `data-target` names: in this list if possible, else in the page. */
  findTarget(control) {
    const element = this.#element;
    const selector2 = control.getAttribute("data-target");
    if (!selector2 || !isSelector(selector2)) return null;
    const first = element.querySelector(selector2);
    if (first && this.#identifiers.listAround(first) === element) return first;
    const own = findIn([element], selector2).find((match) => match.closest(this.#identifiers.selector) === element);
    return own ?? first ?? element.getRootNode().querySelector(selector2);
  }
  get #toCome() {
    return this.templates.flatMap(({ content }) => [...content.children]);
  }
  #findOuterControls(element, found) {
    const isControl = element.hasAttribute("data-action") && isInScope(element, this.#element, this.#identifier);
    if (isControl) found.push(element);
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      if (!child.matches(this.#wrapper)) this.#findOuterControls(child, found);
    }
    return found;
  }
  #wrappersIn(root) {
    const identifiers = this.#identifiers;
    const list = root.closest(identifiers.selector);
    const mayBeOthers = root !== this.#element || root.querySelector(identifiers.selector) !== null;
    const leaving = new Set(findIn([root], LEAVING_SELECTOR));
    let outermost;
    return findIn([root], this.#wrapper).filter((candidate) => {
      if (candidate === root || outermost?.contains(candidate)) return false;
      if (mayBeOthers && identifiers.listAround(candidate) !== list) return false;
      outermost = candidate;
      return !leaving.has(candidate);
    });
  }
};

// src/list/reader.ts
var ListReader = class {
  observer;
  settings;
  scan;
  #list;
  #schema;
  #roster;
  #altered = /* @__PURE__ */ new Set();
  #replaced = /* @__PURE__ */ new Set();
  #needsSettings = true;
  #needsScan = true;
  #needsAll = true;
  /** The elements that have come in since the last scan. Undefined if anything else may have changed too. */
  #added;
  constructor(list, schema, roster) {
    this.#list = list;
    this.#schema = schema;
    this.#roster = roster;
    this.observer = new ListObserver(this, ["name", "value", ...schema.values.values()]);
  }
  invalidateScan() {
    this.#needsScan = true;
    this.#added = void 0;
  }
  invalidateAll() {
    this.#needsSettings = this.#needsAll = true;
    this.invalidateScan();
  }
  invalidateItem(item) {
    this.#altered.add(item);
  }
  /** For when the items' elements may now stand for other records: new items take their place. */
  replaceItems(items) {
    for (const item of items) this.#replaced.add(item);
    this.invalidateScan();
  }
  noteMutation({ target, attributeName, addedNodes, removedNodes }) {
    const list = this.#list;
    if (!target.isConnected || !isElement(target)) {
      if (this.scan.templates.some(({ content }) => content.contains(target))) this.invalidateAll();
    } else if (attributeName === "name" || attributeName === "value") {
      this.#noteAttribute(target, attributeName);
    } else if (attributeName) {
      this.#needsSettings ||= target === list.element;
    } else {
      this.#noteNodes(target, [...addedNodes, ...removedNodes]);
      for (const input of findIn(removedNodes, "[type=hidden]")) {
        list.page.owners.around(target, list.element)?.lostInputs.add(input);
      }
      if (this.#needsScan) this.#added?.push(...[...addedNodes].filter(isElement));
    }
  }
  read() {
    this.observer.flush();
    if (this.#needsScan) this.observer.withoutObserving(() => this.#list.features.notify("willRead"));
    if (this.#needsSettings || this.#needsScan) this.#readSettings();
    if (this.#needsScan) this.#readItems();
    if (this.#altered.size > 0) this.#readAltered();
  }
  #noteAttribute(target, attribute) {
    const list = this.#list;
    if (this.#isInNestedList(target) || attribute === "value" && !nameOf(target).includes(list.flagName)) return;
    const item = list.itemAround(target);
    if (item) this.invalidateItem(item);
    if (item && attribute === "name") item.names = void 0;
    if (!item || attribute === "name") this.invalidateScan();
  }
  #noteNodes(target, nodes) {
    const { element, page } = this.#list;
    const elements = nodes.filter(isElement);
    if (elements.length === 0 && this.#roster.detached.size === 0) return;
    const item = page.owners.around(target, element, ({ host }) => host === this.#list);
    if (this.#isInNestedList(target) && !item?.isFlagged) return item?.forget();
    if (item && elements.length > 0) this.invalidateItem(item);
    const parts = item ? this.scan.watched : `${this.scan.watched},${this.settings.wrapper},[name]`;
    this.#needsScan ||= nodes.some((node) => page.owners.get(node)?.host === this.#list) || findIn(elements, parts).length > 0 || !item && [...this.#roster.detached].some((item2) => this.#hasLostItsPlace(item2));
  }
  #isInNestedList(target) {
    const { element, page } = this.#list;
    return element.contains(target) && target.closest(page.identifiers.selector) !== element;
  }
  #hasLostItsPlace({ bookmarks }) {
    const root = this.#list.element.getRootNode();
    return !bookmarks.every((bookmark) => root.contains(bookmark));
  }
  #readSettings() {
    const earlier = this.settings;
    this.settings = new Settings(this.#list.element, this.#schema, this.#list.features.service("dialect")?.defaults());
    for (const value of earlier ? this.settings.differencesFrom(earlier) : []) {
      this.#roster.change.values.add(value);
      if (value.reshapes) this.invalidateAll();
    }
    this.#needsScan ||= this.settings.problems.length > 0;
    this.#needsSettings = false;
  }
  #readItems() {
    const [list, roster, isFresh] = [this.#list, this.#roster, this.#needsAll];
    const { change } = roster;
    const earlier = this.scan;
    this.#needsScan = this.#needsAll = false;
    this.scan = new ListScan(list.element, this.#schema.identifier, list.page.identifiers, this.settings.wrapper);
    if (this.#added) this.scan.inherit(earlier, this.#added);
    this.#added = [];
    this.observer.follow(this.scan);
    list.forgetScan();
    for (const item of roster.detached) if (this.#hasLostItsPlace(item)) this.#replaced.add(item);
    for (const item of this.#replaced) this.#drop(item);
    this.#replaced.clear();
    const former = new Set(roster.all.filter(({ state }) => state !== "gone"));
    const newcomers = [];
    const all = this.scan.wrappers.map((element) => {
      const known = list.page.owners.get(element);
      if (known?.element === element && former.delete(known)) return known;
      newcomers.push(new Item(list, element));
      return newcomers.at(-1);
    });
    if (isFresh) for (const item of all) item.names = void 0;
    this.#dropVanished([...former], newcomers);
    this.#refreshOutsideNodes(all);
    for (const item of isFresh ? all : newcomers) this.#altered.add(item);
    this.#readAltered(all);
    change.isRescan = change.hasDepartures = true;
    change.isFresh ||= isFresh;
    if (isFresh) change.firstMoved = 0;
    if (!earlier) change.isEdit = false;
  }
  // An item that a stream removed takes its id input along, which would else post a dead record.
  #dropVanished(former, newcomers) {
    if (former.length === 0) return;
    const identityOf = ({ names }) => `${names.format?.pattern} ${names.key}`;
    const successors = new Set(newcomers.map(identityOf));
    const root = this.#list.element.getRootNode();
    for (const item of former) {
      const hasVanished = !root.contains(item.element) && !successors.has(identityOf(item));
      if (hasVanished) this.observer.withoutObserving(() => item.nodes.forEach((node) => node.remove()));
      this.#drop(item);
    }
  }
  #drop(item) {
    for (const bookmark of item.bookmarks.splice(0)) bookmark.remove();
    this.#roster.detached.delete(item);
    this.#roster.leaving.delete(item);
    item.release(() => true);
    item.transition("drop");
  }
  #refreshOutsideNodes(items) {
    const root = this.#list.element.getRootNode();
    const informed = items.filter(({ knowsItsNodes }) => knowsItsNodes);
    for (const item of informed) item.release((node) => !root.contains(node));
    for (const item of informed) this.#list.claimOutsideNodes(item);
  }
  #readAltered(all = this.#roster.all) {
    const altered = [...this.#altered].filter(({ isLive, isFlagged }) => isLive || isFlagged);
    this.#altered.clear();
    for (const item of altered) item.forget();
    const area = altered.length === 1 && altered[0].knowsItsNodes ? altered[0].nodes : this.scan.roots;
    const anyFlagIsSet = altered.length > 0 && findIn(area, `input${nameContains(this.#list.flagName)}`).some(isFlagSet);
    for (const item of altered) {
      const isFlagged = anyFlagIsSet && item.hasFlagSet;
      if (isFlagged && item.isLive) for (const step of ["flag", "vanish"]) item.transition(step);
      else if (!isFlagged) item.transition("restore");
      this.#roster.change.touched.add(item);
    }
    this.#roster.replace(all);
  }
};

// src/list/roster.ts
var Roster = class {
  /** In screen order, flagged ones included. */
  all = [];
  live = [];
  /** Out of the page, and able to come back. */
  detached = /* @__PURE__ */ new Set();
  /** Out of the list, and still in sight. */
  leaving = /* @__PURE__ */ new Set();
  change = new Change();
  /** While set, arrivals go at the end, and `followOrder` must follow. Searching the page for each is slow. */
  defersOrder = false;
  /** Counts an item that is about to go in that place. */
  add(item, place) {
    const index = this.defersOrder ? this.all.length : countBefore(this.all, place);
    const liveIndex = this.#liveIndexAt(index, place);
    this.all.splice(index, 0, item);
    if (item.isLive) this.live.splice(liveIndex, 0, item);
    this.change.noteMove(liveIndex);
  }
  delete(item) {
    const index = this.all.lastIndexOf(item);
    if (index >= 0) this.all.splice(index, 1);
    this.retire(item);
  }
  /** Stops counting the item as live. The search starts at the end, where a removal of many starts. */
  retire(item) {
    const liveIndex = this.live.lastIndexOf(item);
    if (liveIndex >= 0) this.live.splice(liveIndex, 1);
    this.change.noteMove(liveIndex >= 0 ? liveIndex : Infinity);
    this.change.hasDepartures = true;
  }
  /** Takes the order from the page, after moves. */
  followOrder(elements) {
    const itemOf = new Map(this.all.map((item) => [item.element, item]));
    this.replace(elements.flatMap((element) => itemOf.get(element) ?? []));
    this.change.hasDepartures = true;
  }
  /** Takes these for the items, in the states that they have now. */
  replace(all) {
    const earlier = this.live;
    this.all = all;
    this.live = all.filter(({ isLive }) => isLive);
    const firstOther = this.live.findIndex((item, index) => item !== earlier[index]);
    if (firstOther >= 0) this.change.noteMove(firstOther);
    else if (this.live.length < earlier.length) this.change.noteMove(this.live.length);
  }
  #liveIndexAt(index, place) {
    if (index === this.all.length) return this.live.length;
    const hasFlaggedItems = this.all.length > this.live.length;
    return hasFlaggedItems ? countBefore(this.live, place) : index;
  }
};

// src/list/contents.ts
var ListContents = class {
  element;
  page;
  roster = new Roster();
  reader;
  #soundTemplates = /* @__PURE__ */ new WeakSet();
  #templates;
  #convention;
  #outsideNodes;
  #hasReservedKeys = false;
  constructor(element, schema, page) {
    this.element = element;
    this.page = page;
    this.reader = new ListReader(this, schema, this.roster);
  }
  /** The live items. */
  get items() {
    return this.roster.live;
  }
  /** In screen order, flagged ones included. */
  get all() {
    return this.roster.all;
  }
  get detached() {
    return this.roster.detached;
  }
  /** The removed items that are no longer among `all`: those on their way out, and the detached ones. */
  get dismissed() {
    return [...this.roster.leaving, ...this.roster.detached];
  }
  get settings() {
    return this.reader.settings;
  }
  get scan() {
    return this.reader.scan;
  }
  get templates() {
    const { wrapper, wrapperClasses } = this.settings;
    return this.#templates ??= new Templates(this.scan.templates, this.scan.addControls, {
      identifiers: this.page.identifiers,
      wrapper,
      wrapperClasses,
      naming: this.features.service("namePattern")?.naming
    });
  }
  get format() {
    const [first] = this.scan.wrappers;
    return this.templates.formats[0] ?? (this.all[0] ?? (first && this.page.owners.get(first)))?.names.format;
  }
  get convention() {
    return this.#convention ??= detectConvention(this.format?.pattern ?? "", {
      scope: this.scope,
      sequence: this.features.service("keySequence")?.sequence,
      idName: this.settings.given(ID_FIELD),
      entries: () => this.all,
      templateValues: (shortName2, key) => this.templates.valuesOf(shortName2, key)
    });
  }
  get flagName() {
    return this.settings.given(DESTROY_FIELD) ?? this.convention.flagName;
  }
  /** The live index, or -1. The search starts at the end, where most items are added. */
  indexOf(item) {
    return this.items.lastIndexOf(item);
  }
  itemAround(node) {
    const find = () => this.page.owners.around(node, this.element, ({ host }) => host === this);
    const item = find();
    if (item) return item;
    for (const neighbour of this.#outside.neighboursOf(node)) void neighbour.nodes;
    return find();
  }
  // The lists around it and in it
  get parent() {
    const outer = this.page.identifiers.listAround(this.element);
    if (outer) return this.listAt(outer).itemAround(this.element);
    return this.element.isConnected ? void 0 : this.page.owners.around(this.element);
  }
  listOf(item) {
    return this.page.listOf(item.host.element);
  }
  /** The list of any element, in the page or not. It is read, and nothing is rendered. */
  listAt(element) {
    const list = this.page.listOf(element);
    list.reader.read();
    return list;
  }
  listsIn(item) {
    const { identifiers } = this.page;
    const isOwn = (nested) => identifiers.listAround(nested) === identifiers.listAround(item.element);
    const elements = item.remember("lists", () => findIn(item.nodes, identifiers.selector).filter(isOwn));
    return elements.map((element) => this.listAt(element));
  }
  /** Where fields with this list's prefix may stand. */
  get scope() {
    const { parent, element } = this;
    if (parent?.element.contains(element)) return parent.element;
    return element.closest("form") ?? element.getRootNode();
  }
  get form() {
    return this.element.closest("form") ?? this.element.querySelector("[name][form]")?.form;
  }
  /** Whether the target is a form that the list stands in, or that its fields name in their `form` attribute. */
  belongsTo(target) {
    const { element } = this;
    return element.closest("form") === target || findIn([element], "[name][form]").some(({ form }) => form === target);
  }
  // New items
  build(template) {
    this.#checkTemplate(template);
    const key = this.nextKey();
    const { element, nodes, fragment } = template.render(key, this.element.getRootNode());
    const names = new ItemNames(template.formats, template.formats[0]?.keyed === false ? "" : key);
    return { item: new Item(this, element, { nodes, names }), template, fragment, builtAt: this.page.arrivalCount };
  }
  /** Builds an item, and fills it with the `defaults` value and the data. The label names it in warnings. */
  prepare(template, data, label) {
    const draft = this.build(template);
    draft.data = this.features.service("filling")?.writeData?.(draft.item, data, label);
    return draft;
  }
  /** Whether the template is that of an inner list which has no controller, and so has fallen to this one. */
  isInnerTemplate(template) {
    const { all } = this.templates;
    const { templates, addControls } = this.scan;
    const holdsIt = (control) => control.hasAttribute("data-template") && this.templates.forControl(control) === template;
    const source = templates[all.indexOf(template)] ?? addControls.find(holdsIt);
    const holder = source?.closest(this.settings.wrapper);
    return holder ? holder !== this.element && this.element.contains(holder) && continuesNames(template, all, holder) : false;
  }
  nextKey() {
    const { sequence } = this.convention;
    if (sequence && !this.roster.change.hasDepartures) return keyAt(sequence, this.all.length);
    if (!sequence && !this.#hasReservedKeys) {
      this.page.keys.reserve([...this.all.map(({ names }) => names.key), ...this.#outside.strays.map(nameOf)]);
    }
    this.#hasReservedKeys = true;
    return this.page.keys.next();
  }
  isInSequence({ names }) {
    return this.convention.sequence !== void 0 && names.format?.keyed === true;
  }
  // For its items and its reader
  readNames({ element }) {
    const { identifiers } = this.page;
    const first = element.querySelector("input[name]");
    const likely = first && isNamedControl(first) && ItemNames.find(this.templates.formats, [nameOf(first)]);
    if (likely) return likely;
    const controls = findIn([element], "[name]").filter(isNamedControl);
    const known = ItemNames.find(this.templates.formats, controls.map(nameOf));
    if (known) return known;
    const own = controls.filter((control) => identifiers.listAround(control) === identifiers.listAround(element));
    const names = (own.length > 0 ? own : controls).map(nameOf);
    return ItemNames.find(guessFormats(names, this.parent?.names.prefix ?? ""), names) ?? new ItemNames([], "");
  }
  claimOutsideNodes(item) {
    this.#outside.claimFor(item);
  }
  forgetScan() {
    this.#templates = this.#convention = this.#outsideNodes = void 0;
    this.#hasReservedKeys = false;
  }
  get #outside() {
    return this.#outsideNodes ??= new OutsideNodes(this);
  }
  #checkTemplate(template) {
    if (this.#soundTemplates.has(template)) return;
    if (this.isInnerTemplate(template)) throw new Misuse(LACKS_CONTROLLER);
    const stray = findStrayKey(template, "") && findStrayKey(template, this.parent?.names.prefix ?? "");
    if (stray) {
      throw new Misuse(
        `The template's field ${stray.name} has "${stray.key}" where the placeholder ${template.placeholder} belongs, so new items would overwrite each other. Spell it as ${TEMPLATE} does (in Rails, as child_index).`
      );
    }
    this.#soundTemplates.add(template);
  }
};

// src/list/editor.ts
var ListEditor = class {
  #list;
  #roster;
  #overwritten;
  constructor(list, roster) {
    this.#list = list;
    this.#roster = roster;
  }
  /**
   * The one way to write values, in a draft or in the page. Widgets show them, and `record` notes what they replace.
   * With `asDefault`, which a draft always has, they also go into the markup. A control that is in no item is not noted.
   */
  write(item, states, { asDefault = false } = {}) {
    const { features } = this.#list;
    const controls = states.map(([control]) => control);
    const isDraft = item?.state === "draft";
    const earlier = isDraft ? [] : this.#statesAtRisk(item, states);
    for (const [control, state] of states) setState(control, state);
    if (isDraft || asDefault) controls.forEach(adoptAsDefault);
    if (isDraft) features.service("valueKeeper")?.didFill(item, controls);
    for (const entry of earlier.filter(differsNow)) {
      if (entry.item && !this.#overwritten?.has(entry.control))
        this.#overwritten?.set(entry.control, entry);
      features.notify("didWrite", entry.control);
    }
  }
  /** Returns what the work has overwritten, for undo and for events. */
  record(work) {
    const overwritten = this.#overwritten = /* @__PURE__ */ new Map();
    try {
      work();
    } finally {
      this.#overwritten = void 0;
    }
    return [...overwritten.values()].filter(differsNow);
  }
  /** Builds, fills and inserts an item. The label names it in warnings. */
  add(template, data, label, place) {
    const draft = this.#list.prepare(template, data, label);
    this.insert(draft, place);
    return draft;
  }
  /** For a draft that needed more than data, or that listeners had to see first. */
  insert({ item, fragment, builtAt, data }, place) {
    if (builtAt !== this.#list.page.arrivalCount) this.#makeRoomFor(item);
    item.transition("insert");
    if (data && item.hasFlagSet) for (const step of ["flag", "vanish"]) item.transition(step);
    this.#admit(item, place);
    place.parent.insertBefore(fragment, place.next);
  }
  /** Sets the flag of an item, which stays in sight until `vanish`. */
  flag(item) {
    if (item.flags.length === 0) item.addHiddenInput(item.names.nameFor(this.#list.flagName)).setAttribute(MADE, "");
    item.flags.forEach(setFlag);
    for (const element of item.elements) element.setAttribute(REMOVED, "flagged");
    item.transition("flag");
    this.#roster.retire(item);
    this.touch(item);
  }
  /** Takes an item out of the list. It stays in sight until `vanish`. */
  dismiss(item) {
    item.transition("dismiss");
    this.#roster.leaving.add(item);
    this.#roster.delete(item);
  }
  /** Ends removals. A dismissed item leaves the page, and its place is kept if a feature may bring it back. */
  vanish(...items) {
    const { features } = this.#list;
    const kept = /* @__PURE__ */ new Set();
    for (const item of items) {
      item.transition("vanish");
      this.#roster.leaving.delete(item);
      if (item.isFlagged) this.touch(item);
      if (item.state !== "detached" || !features.keeps(item)) continue;
      features.notify("willDetach", item);
      kept.add(item);
    }
    for (const item of items) {
      if (kept.has(item)) this.#detach(item);
      else if (item.state === "detached") this.discard(item);
    }
  }
  /** For work that inserts or restores many items. The list's order is right again only once it has ended. */
  admitMany(work) {
    this.#roster.defersOrder = true;
    try {
      return work();
    } finally {
      this.#roster.defersOrder = false;
      this.#roster.followOrder(this.#list.scan.findWrappers());
    }
  }
  /** Brings back a flagged or a detached item. */
  restore(item) {
    this.#roster.change.returned.add(item);
    if (item.state === "detached") return this.#reattach(item);
    item.fields.get(this.#list.flagName)?.controls.forEach(unsetFlag);
    item.forget();
    item.transition("restore");
    this.#roster.delete(item);
    this.#admit(item, before(item.element));
  }
  /** Takes an item out for good. */
  discard(item) {
    if (item.isLive || item.isFlagged) this.#roster.delete(item);
    this.#roster.detached.delete(item);
    this.#roster.leaving.delete(item);
    for (const node of [...item.nodes, ...item.bookmarks.splice(0)]) node.remove();
    item.transition("drop");
  }
  /** Records that `moveNodes` gives these items other places. Only the full build has the code that moves them. */
  move(items, moveNodes) {
    for (const item of items) this.#list.features.notify("willMove", item);
    moveNodes();
    this.#roster.followOrder(this.#list.scan.findWrappers());
  }
  /** Gives items other keys, and with them everything that has their key in its name. */
  rekey(keys) {
    const { slots } = this.#list.templates;
    const holdsId = (element) => this.#list.features.service("widgets")?.holdsId(element) ?? false;
    const renamings = [];
    const outOfPage = [];
    const nestedLists = [];
    for (const [item, key] of keys) {
      const renaming = { nodes: item.nodes, names: item.names, key, slots, holdsId };
      renamings.push(renaming);
      for (const nested of listsUnder(this.#list, item)) {
        nestedLists.push(nested);
        for (const { nodes } of nested.detached) outOfPage.push({ ...renaming, nodes });
      }
    }
    rename(renamings, this.#list.element.getRootNode());
    rename(outOfPage);
    for (const [item, key] of keys) {
      item.names = item.names.withKey(key);
      this.#roster.change.rekeyed.add(item);
    }
    for (const nested of nestedLists) {
      for (const item of nested.detached) item.names = void 0;
      nested.invalidate();
    }
  }
  /** Has the features render the item again, or with none given, only what belongs to the list as a whole. */
  touch(item) {
    const { change } = this.#roster;
    if (item) change.touched.add(item);
    else change.isRescan = true;
  }
  #statesAtRisk(item, states) {
    const rivals = states.flatMap(
      ([control, state]) => state === true && isRadio(control) && tickedRivalOf(control) || []
    );
    return [.../* @__PURE__ */ new Set([...states.map(([control]) => control), ...rivals])].map((control) => ({
      item: rivals.includes(control) && this.#list.page.owners.around(control) || item,
      control,
      state: stateOf(control)
    }));
  }
  #detach(item) {
    this.#roster.detached.add(item);
    item.bookmarks = item.nodes.map((node) => {
      const bookmark = document.createTextNode("");
      node.replaceWith(bookmark);
      return bookmark;
    });
  }
  #reattach(item) {
    const { nodes } = item;
    const bookmarks = item.bookmarks.splice(0);
    for (const element of item.elements) if (element.hasAttribute(REMOVED)) element.setAttribute(REMOVED, "returning");
    this.#makeRoomFor(item);
    this.#list.features.service("valueKeeper")?.willReattach(item);
    this.#roster.detached.delete(item);
    item.transition("restore");
    this.#admit(item, before(bookmarks[nodes.findIndex((node) => node.contains(item.element))]));
    bookmarks.forEach((bookmark, index) => bookmark.replaceWith(nodes[index]));
  }
  #admit(item, place) {
    this.#list.page.arrivalCount++;
    this.#roster.add(item, place);
    this.#roster.change.arrivals.add(item);
    this.touch(item);
  }
  // While the item was out of the page, others may have taken its ids and, in a sequence, its key.
  #makeRoomFor(item) {
    const list = this.#list;
    const key = list.isInSequence(item) ? list.nextKey() : item.names.key;
    if (key !== item.names.key) this.rekey(/* @__PURE__ */ new Map([[item, key]]));
    makeIdsUnique(item.nodes, list.element.getRootNode());
  }
};
function differsNow({ control, state }) {
  return !hasState(control, state);
}
function listsUnder(list, item) {
  return list.listsIn(item).flatMap((nested) => [nested, ...[...nested.all, ...nested.detached].flatMap((child) => listsUnder(nested, child))]);
}

// src/list/features.ts
var STAGES = ["names", "templates", "keys", "items", "followers"];
var ROUTINE = /^(start|stop|(will|did)?(load|render)|didAct|didDispatch)$/i;
var FeatureTable = class {
  kinds;
  providers;
  #byHook = /* @__PURE__ */ new Map();
  constructor(kinds) {
    this.kinds = STAGES.flatMap((each) => kinds.filter(({ stage = "items" }) => stage === each));
    this.providers = new Map(kinds.map((kind) => [kind.service, kind]));
  }
  listenersTo(hook) {
    return remember(this.#byHook, hook, () => ({
      kinds: this.kinds.filter(({ prototype }) => hook in prototype),
      isRoutine: ROUTINE.test(hook)
    }));
  }
};
var Features = class {
  #list;
  #table;
  #made = /* @__PURE__ */ new Map();
  #isStarted = false;
  constructor(list, table) {
    this.#list = list;
    this.#table = table;
  }
  get(kind) {
    return this.#made.get(kind) ?? this.#make(kind);
  }
  service(name) {
    const kind = this.#table.providers.get(name);
    const isAvailable = kind !== void 0 && (this.#made.has(kind) || this.#isUsed(kind));
    return isAvailable ? this.get(kind) : void 0;
  }
  /** Makes the features that the list's values and markup call for. */
  makeUsed() {
    for (const kind of this.#table.kinds) if (!this.#made.has(kind) && this.#isUsed(kind)) this.#make(kind);
  }
  start() {
    this.#isStarted = true;
    this.notify("start");
  }
  stop() {
    this.#isStarted = false;
    this.notify("stop");
  }
  notify(hook, ...given) {
    const { kinds, isRoutine } = this.#table.listenersTo(hook);
    for (const kind of kinds) {
      const feature = isRoutine ? this.#made.get(kind) : this.get(kind);
      if (feature) Reflect.apply(feature[hook], feature, given);
    }
  }
  /** Whether some feature may bring the removed item back. */
  keeps(item) {
    return this.#table.listenersTo("keeps").kinds.some((kind) => this.get(kind).keeps(item));
  }
  #isUsed(kind) {
    return kind.isUsedIn?.(this.#list) ?? true;
  }
  #make(kind) {
    const feature = new kind(this.#list);
    this.#made.set(kind, feature);
    if (this.#isStarted) feature.start?.();
    return feature;
  }
};

// src/list/list.ts
var List = class extends ListContents {
  kind;
  features;
  #editor = new ListEditor(this, this.roster);
  #stopListening = [];
  #reported = /* @__PURE__ */ new Set();
  #delegate;
  #phase = "unloaded";
  #isPreparingRender = false;
  #isInsertingMany = false;
  #postponed;
  /** The reading of the values for which the features in use were last made. */
  #settingsOfFeatures;
  constructor(element, kind, page) {
    super(element, kind, page);
    this.kind = kind;
    this.features = new Features(this, kind.features);
  }
  // Changing it
  /**
   * The one way to change a list. The work is not taken for someone else's mutation, and when the outermost change
   * ends, every feature renders once. Fire no event inside it.
   */
  change(work) {
    this.reader.read();
    try {
      return this.reader.observer.withoutObserving(() => work(this.#editor));
    } finally {
      this.#render();
    }
  }
  /** For insertions with events between them. The items that they shift render once, when the work ends. */
  insertMany(work) {
    const wasInsertingMany = this.#isInsertingMany;
    this.#isInsertingMany = true;
    try {
      work();
    } finally {
      this.#isInsertingMany = wasInsertingMany;
      this.change(() => this.#resume());
    }
  }
  /** Takes in whatever others have done to the list. It costs nothing when they have done nothing. */
  catchUp() {
    if (this.#phase === "unloaded" && this.#delegate) this.#load();
    this.reader.read();
    this.#render();
  }
  /** Has all read again, or only the one item. */
  invalidate(item) {
    if (item) this.reader.invalidateItem(item);
    else this.reader.invalidateAll();
  }
  /** Has the controls, targets and templates looked for again. */
  rescan() {
    this.reader.invalidateScan();
  }
  /** The server has sent the item anew, or with none given, the whole list. Nothing that was known of it holds. */
  reload(item) {
    this.reader.replaceItems(item ? [item] : [...this.all, ...this.dismissed]);
    if (item) return;
    this.invalidate();
    this.#phase = "unloaded";
  }
  // Its life in the page
  get isConnected() {
    return this.#delegate !== void 0;
  }
  get isLoading() {
    return this.#phase === "loading";
  }
  get isLoaded() {
    return this.#phase === "loaded";
  }
  get isChanging() {
    return this.reader.observer.isPaused;
  }
  get isDebugging() {
    return this.#delegate?.isDebugging() ?? false;
  }
  start(delegate) {
    this.#delegate = delegate;
    this.reader.observer.start(() => this.catchUp());
    this.invalidate();
    this.reader.read();
    this.#makeUsedFeatures();
    this.features.start();
    this.#load();
  }
  stop() {
    this.features.service("animation")?.settle();
    this.features.stop();
    for (const stop of this.#stopListening.splice(0)) stop();
    this.reader.observer.stop();
    this.invalidate();
    this.#delegate = void 0;
  }
  /** Listens until the list stops. */
  listen(target, type, listener, capture = false) {
    this.#stopListening.push(this.page.listeners.add(target, type, (event) => listener(event), capture));
  }
  /** Returns false when a listener canceled. */
  emit(name, detail) {
    const event = this.#delegate?.dispatch(name, detail, name.startsWith("before-"));
    if (event) this.features.notify("didDispatch", name, detail, event.defaultPrevented);
    if (this.#isPreparingRender) this.reader.read();
    else this.catchUp();
    return !event?.defaultPrevented;
  }
  /** For a mistake that stays in the markup, and would be found at every reading. */
  reportOnce(message2, element = this.element, log = report) {
    if (!this.#delegate) return;
    const reported = this.outermost.#reported;
    if (!reported.has(message2)) log(message2, element);
    reported.add(message2);
  }
  /** Runs an action or a method. A misuse gives null, and is logged unless it was when the markup was read. */
  attempt(action, work) {
    this.features.service("debugLog")?.willCall(action);
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Misuse)) throw error;
      if (!this.outermost.#reported.has(error.message)) report(error.message, this.element);
      this.features.service("debugLog")?.didRefuse(error.message);
      return null;
    }
  }
  /** The list at the top of a nested form. Its inner lists repeat the same markup, and so the same mistakes. */
  get outermost() {
    const outer = this.page.identifiers.listAround(this.element);
    return outer ? this.page.listOf(outer).outermost : this;
  }
  #load() {
    if (this.#phase === "unloaded") {
      this.#phase = "loading";
      this.reader.read();
      this.#makeUsedFeatures();
      this.change(() => this.features.notify("willLoad"));
      this.features.notify("load");
      this.change(() => this.features.notify("didLoad"));
      this.#phase = "loaded";
      this.features.service("editKeeper")?.recallEdits();
    }
    this.catchUp();
    this.emit("ready", { count: this.items.length });
  }
  // Every reading of the markup reads the values again too.
  #makeUsedFeatures() {
    if (this.#settingsOfFeatures === this.settings) return;
    this.#settingsOfFeatures = this.settings;
    this.features.makeUsed();
  }
  #resume() {
    if (this.#postponed) this.roster.change.absorb(this.#postponed);
    this.#postponed = void 0;
  }
  #render() {
    if (this.isChanging || this.roster.change.isEmpty) return;
    this.#makeUsedFeatures();
    const isPartial = this.#postponeShiftedItems();
    if (!isPartial) this.#prepareRender();
    const { change } = this.roster;
    if (change.isRescan) for (const problem of this.settings.problems) this.reportOnce(problem);
    this.reader.observer.withoutObserving(() => {
      this.features.notify("render", change);
      for (const item of [...change.arrivals, ...change.rekeyed]) for (const list of this.listsIn(item)) list.catchUp();
      this.roster.change = new Change();
    });
    this.features.notify("didRender", change);
  }
  /** In `insertMany`, a new item renders by itself, and those that it shifts wait. Returns whether they do. */
  #postponeShiftedItems() {
    const { change } = this.roster;
    change.isPartial = this.#isInsertingMany && change.isInsertion && change.arrivals.size === 1;
    if (change.isPartial) (this.#postponed ??= new Change()).absorb(change);
    else this.#resume();
    return change.isPartial;
  }
  // Features may fire events here. A listener that calls back in finishes the render itself, and is not asked again.
  #prepareRender() {
    if (this.#isPreparingRender) return;
    this.#isPreparingRender = true;
    this.features.notify("willRender", this.roster.change);
    this.#isPreparingRender = false;
  }
};

// src/dom/shared_listeners.ts
var SharedListeners = class {
  #groups = /* @__PURE__ */ new WeakMap();
  /** Returns the function that ends the listening. */
  add(target, type, listener, capture) {
    const groups = this.#groups.get(target) ?? /* @__PURE__ */ new Map();
    const group = groups.get(type + capture) ?? new ListenerGroup();
    this.#groups.set(target, groups.set(type + capture, group));
    if (group.add(listener).size === 1) target.addEventListener(type, group, capture);
    return () => {
      group.delete(listener);
      if (group.size === 0) target.removeEventListener(type, group, capture);
    };
  }
};
var ListenerGroup = class extends Set {
  handleEvent(event) {
    for (const listener of this) listener(event);
  }
};

// src/names/keys.ts
var FreshKeys = class {
  #highest = 0;
  next() {
    this.#highest = Math.max(this.#highest + 1, Date.now());
    return String(this.#highest);
  }
  /** Keeps later keys above every number in these keys or names, whatever the clock says. */
  reserve(texts) {
    for (const digits of texts.join().match(/\d+/g) ?? []) {
      if (Number(digits) < 9e15) this.#highest = Math.max(this.#highest, Number(digits));
    }
  }
};

// src/list/owners.ts
var Owners = class extends WeakMap {
  /** The nearest item around a node that passes the test. The search ends below the boundary. */
  around(start, boundary, test = () => true) {
    for (let node = start; node && node !== boundary; node = node.parentNode) {
      const item = this.get(node);
      if (item && test(item)) return item;
    }
  }
};

// src/list/page.ts
var Page = class {
  identifiers = new Identifiers();
  owners = new Owners();
  keys = new FreshKeys();
  listeners = new SharedListeners();
  /** A draft's ids were free when it was built. They need another look only if some item has gone in since. */
  arrivalCount = 0;
  #lists = /* @__PURE__ */ new WeakMap();
  #makers = /* @__PURE__ */ new Map();
  #shared = /* @__PURE__ */ new Map();
  register(identifier, makeList) {
    this.identifiers.add(identifier);
    this.#makers.set(identifier, makeList);
  }
  /** The list of this element, which may not have been read yet. */
  listOf(element) {
    if (!this.#lists.has(element)) this.#lists.set(element, this.#makers.get(this.identifiers.of(element))(element));
    return this.#lists.get(element);
  }
  /** The window's one instance of a class, for a feature whose state spans lists. */
  shared(kind) {
    return remember(this.#shared, kind, () => new kind());
  }
};

// src/controllers/connection.ts
var Connection = class _Connection {
  static #page = new Page();
  static #registered = /* @__PURE__ */ new Map();
  #controller;
  #build;
  #list;
  #isConnected = false;
  static register(identifier, controllerClass, build) {
    const kind = build.kindFor(identifier, controllerClass);
    _Connection.#registered.set(identifier, controllerClass);
    _Connection.#page.register(identifier, (element) => new List(element, kind, _Connection.#page));
  }
  constructor(controller, build) {
    this.#controller = controller;
    this.#build = build;
  }
  /** The list, with whatever others have done to it taken in. */
  get list() {
    const list = this.#ownList;
    list.catchUp();
    return list;
  }
  connect() {
    const [controller, list] = [this.#controller, this.#ownList];
    this.#isConnected = true;
    if (list.isConnected) {
      list.rescan();
      list.catchUp();
    } else {
      list.start({
        dispatch: (name, detail, cancelable) => controller.dispatch(name, { detail: Object.assign(detail, { controller }), cancelable }),
        isDebugging: () => controller.application.debug
      });
    }
  }
  // Moving an element disconnects the controllers in it and connects them again at once. That must end nothing.
  disconnect() {
    this.#isConnected = false;
    queueMicrotask(() => {
      if (!this.#isConnected && this.#list?.isConnected) this.#list.stop();
    });
  }
  /** Runs a method. A misuse is logged, and gives null. */
  call(kind, work) {
    const { list } = this;
    return list.attempt(kind.actions?.join("/") ?? "", () => work(list.features.get(kind)));
  }
  act(event, kind, action) {
    const control = event.currentTarget ?? event.target?.closest?.("[data-action]");
    const params = new ActionParams(this.#ownList, control, event.params);
    const flag = params.clickedFlag(event);
    if (flag) flag.checked = !flag.checked;
    else event.preventDefault();
    if (params.isDisabledByServer) return;
    this.call(kind, (feature) => {
      this.#ownList.features.notify("willAct", params);
      action(feature, params);
    });
  }
  /** The item around the control may be the parent's, whose list then acts. */
  actOnItem(event, kind, action) {
    this.act(event, kind, (_, params) => {
      const { item } = params;
      if (item.isLive) action(this.#ownList.listOf(item).features.get(kind), item, params);
    });
  }
  find(itemOrIndex) {
    const { items } = this.list;
    if (itemOrIndex instanceof Element) return items.find(({ element }) => element === itemOrIndex);
    checkIndex(itemOrIndex, items.length);
    return items[itemOrIndex];
  }
  get #ownList() {
    if (!this.#list) {
      const { identifier, constructor, element } = this.#controller;
      if (_Connection.#registered.get(identifier) !== constructor)
        _Connection.register(identifier, constructor, this.#build);
      this.#list = _Connection.#page.listOf(element);
    }
    return this.#list;
  }
};
function checkIndex(index, length) {
  if (!Number.isInteger(index) || index < 0 || index >= length) {
    throw new RangeError(
      `nested-form: the index ${index} is out of range. Use a whole number that is at least 0 and less than ${length}.`
    );
  }
}

// src/controllers/base_controller.ts
var CORE_FEATURES = [
  StimulusComponents,
  HiddenTemplates,
  FirstItemTemplate,
  Keys,
  SharedRadios,
  Concealment,
  Adding,
  Removing,
  Limits,
  Buttons,
  Tally,
  Announcer,
  Focus,
  Morphs,
  BrowserRestore
];
var BUILD = /* @__PURE__ */ Symbol();
var CONNECTION = /* @__PURE__ */ Symbol();
var BaseController = class extends Controller {
  [CONNECTION] = new Connection(this, this.constructor[BUILD]);
  constructor(context) {
    super(context);
    new.target[BUILD].shareValueDescriptors(this);
  }
  static afterLoad(identifier) {
    Connection.register(identifier, this, this[BUILD]);
  }
  connect() {
    this[CONNECTION].connect();
  }
  disconnect() {
    this[CONNECTION].disconnect();
  }
  add(event) {
    this[CONNECTION].act(event, Adding, (adding, params) => adding.addFromControl(params));
  }
  remove(event) {
    if (event.type === "click" && event.detail === 2) return event.preventDefault();
    this[CONNECTION].actOnItem(event, Removing, (removing, item, params) => removing.remove(item, params));
  }
  /** The list's own live items. */
  get items() {
    return this[CONNECTION].list.items.map(({ element }) => element);
  }
  get currentCount() {
    return this[CONNECTION].list.items.length;
  }
  /** Returns the new item, or null when it was refused. */
  addItem(options = {}) {
    if (options.index !== void 0) checkIndex(options.index, this[CONNECTION].list.items.length + 1);
    return this[CONNECTION].call(Adding, (adding) => adding.addItem(options))?.element ?? null;
  }
  /** Resolves to whether the item went. */
  removeItem(itemOrIndex) {
    const item = this[CONNECTION].find(itemOrIndex);
    return (item && this[CONNECTION].call(Removing, (removing) => removing.remove(item))) ?? Promise.resolve(false);
  }
};

// src/controllers/build.ts
var DESCRIPTORS = "valueDescriptorMap";
var Build = class {
  targets;
  /** Each value's default, as Stimulus takes them in `static values`. */
  fallbacks;
  #features;
  #table;
  #values;
  /** By class. Stimulus makes a class of its own for each identifier. */
  #descriptors = /* @__PURE__ */ new Map();
  constructor(features) {
    this.#features = features;
    this.#table = new FeatureTable(features);
    this.#values = [...LIST_VALUES, ...features.flatMap(({ values = [] }) => values)];
    this.targets = features.flatMap(({ targets = [] }) => targets);
    this.fallbacks = Object.fromEntries(this.#values.map(({ name, fallback }) => [name, fallback]));
  }
  kindFor(identifier, controllerClass) {
    const features = this.#features;
    const actions = features.flatMap(({ actions: actions2 = [] }) => actions2);
    const values = new Map(this.#values.map((value) => [value, valueAttribute(identifier, value.name)]));
    return { identifier, features: this.#table, actions, values, defaults: this.#defaultsOf(controllerClass) };
  }
  /** Stimulus parses all the value definitions again for each controller. This has those of one class share the result. */
  shareValueDescriptors(controller) {
    if (!(DESCRIPTORS in controller)) return;
    const value = remember(this.#descriptors, controller.constructor, () => controller[DESCRIPTORS]);
    Object.defineProperty(controller, DESCRIPTORS, { value });
  }
  /** The defaults that subclasses declare over ours in their `static values`, the nearest winning. */
  #defaultsOf(controllerClass) {
    if (!controllerClass) return {};
    const declared = Object.getOwnPropertyDescriptor(controllerClass, "values")?.value ?? {};
    const defaults = Object.entries(declared).map(([name, definition]) => [name, defaultIn(definition)]).filter(([name, value]) => value !== void 0 && value !== this.fallbacks[name]);
    return { ...this.#defaultsOf(Object.getPrototypeOf(controllerClass)), ...Object.fromEntries(defaults) };
  }
};
function defaultIn(definition) {
  if (typeof definition === "function") return void 0;
  const { type, default: value } = Object(definition);
  return type || value !== void 0 ? value : definition;
}

// src/controllers/full_build_only.ts
var FULL_BUILD_METHODS = "undo duplicate moveUp moveDown sort copyDown reset duplicateItem moveItem updatePositions toJSON clear paste expandAll collapseAll updateItem setItems".split(
  " "
);
var VALUES = `sortable sortHandle positionField positionStart animation animationDuration items initial defaults namePattern
  reindex startIndex indexStep countFrom countBy keepEdits`.split(/\s+/);
var MARKERS = ["number", "attr-", "field", "frozen", "unique", "text", "copy"];
function needsFullBuild(subject) {
  return `${subject} needs the full build. Import "nested-form-stimulus" in place of "nested-form-stimulus/core".`;
}
var FullBuildOnly = class extends Feature {
  static service = "filling";
  // So that their buttons, like all of ours, do not submit the form.
  static actions = FULL_BUILD_METHODS;
  render({ isRescan }) {
    if (!isRescan) return;
    const { element, kind, scan } = this.list;
    const lacking = [
      ...VALUES.map((name) => valueAttribute(kind.identifier, name)).filter((name) => element.hasAttribute(name)),
      ...MARKERS.map((name) => PREFIX + name).filter(
        (marker) => marker === ATTR ? scan.mentions(marker) : scan.hasMarker(marker)
      ),
      ...scan.targets("data").map(() => "The data target")
    ];
    for (const subject of lacking) this.list.reportOnce(needsFullBuild(subject));
  }
  readData() {
    throw new Misuse(needsFullBuild("Item data"));
  }
  willAct(params) {
    if (params.get("url")) throw new Misuse(needsFullBuild("The url param"));
  }
};

// src/controllers/core_controller.ts
var NestedFormController = class extends BaseController {
  static [BUILD] = new Build([...CORE_FEATURES, FullBuildOnly]);
  static targets = this[BUILD].targets;
  static values = this[BUILD].fallbacks;
  static {
    for (const name of FULL_BUILD_METHODS) {
      Reflect.set(this.prototype, name, function(event) {
        if (event instanceof Event && name !== "paste") event.preventDefault();
        report(needsFullBuild(name), this.element);
      });
    }
    Object.defineProperty(this.prototype, "isDirty", {
      get() {
        report(needsFullBuild("isDirty"), this.element);
      }
    });
  }
};
export {
  NestedFormController,
  NestedFormController as default
};
