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
function nameContains(text2) {
  return `[name*=${JSON.stringify(text2)}]`;
}
function isSelector(text2) {
  try {
    document.createElement("div").querySelector(text2);
    return true;
  } catch {
    return false;
  }
}
function inertCloneOf(node) {
  return inertDocument().importNode(node, true);
}
function inertElement(tagName) {
  return inertDocument().createElement(tagName);
}
function inertShellOf(element, content) {
  const shell = inertDocument().importNode(element, false);
  shell.append(...content);
  return shell;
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
function writeAttribute(element, name, value) {
  const attribute = element.getAttributeNode(name);
  if (value === null) element.removeAttribute(name);
  else if (!attribute) element.setAttribute(name, value);
  else if (attribute.value !== value) attribute.value = value;
}
function updateText(element, text2) {
  const { firstChild, lastChild } = element;
  if (!(firstChild instanceof Text) || firstChild !== lastChild) element.textContent = text2;
  else if (firstChild.data !== text2) firstChild.data = text2;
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
function bookmark({ parent, next }) {
  return parent.insertBefore(document.createTextNode(""), next);
}
function isBookmark(node) {
  return node.parentNode !== null && node.data === "";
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
function onlyWhenAsked() {
  return false;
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
  return valueKind(expected, (text2) => shape.test(text2) ? text2 : void 0);
}
function numberKind(expected, shape) {
  return valueKind(expected, (text2) => shape.test(text2) ? Number(text2) : void 0);
}
function reshaping(value) {
  return { ...value, reshapes: true };
}
var count = numberKind("a whole number from 0", /^\d+(\.0)?$/);
var integer = numberKind("a whole number", /^-?\d+(\.0)?$/);
var shortName = textKind("the last part of a field's name, such as position", /^[^\s[]\S*$/);
var selector = valueKind("a CSS selector", (text2) => isSelector(text2) ? text2 : void 0);
var boolean = valueKind(
  "true or false",
  (text2) => /^(true|1|false|0|)$/i.test(text2) ? !/^[f0]/i.test(text2) : void 0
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

// src/dom/errors.ts
var Misuse = class extends Error {
};
function report(message2, element) {
  console.error(`nested-form: ${message2}`, element);
}
function warn(message2, element) {
  console.warn(`nested-form: ${message2}`, element);
}
function reporting(element, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Misuse)) throw error;
    report(error.message, element);
    return null;
  }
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
function escapeRegExp(text2) {
  return text2.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function fillTokens(pattern2, valueOf2) {
  return pattern2.replace(/\{([^{}]+)\}/g, (written, token) => String(valueOf2(token) ?? written));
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
  const areTexts = isRecord(messages) && Object.values(messages).every((text2) => typeof text2 === "string");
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
    const text2 = messageText(this.list, message2, tokens);
    const region = this.#placeRegion();
    clearTimeout(this.#timer);
    const isRepeated = region.textContent === text2;
    region.textContent = isRepeated ? "" : text2;
    if (isRepeated) this.#timer = setTimeout(() => region.textContent = text2, REPEAT_DELAY);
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
  const consider = (node, text2, attribute) => {
    if (!text2.includes(placeholder)) return;
    const onlyInPrefix = shadowed.has(node) || attribute === "data-template";
    let gapped = onlyInPrefix || innerPlaceholders.length > 0 ? replaceInPrefix(text2, formats, placeholder, GAP) : text2;
    if (!onlyInPrefix) gapped = gapped.replace(anyPlaceholder, (found) => found === placeholder ? GAP : found);
    if (gapped !== text2) slots.push({ node, attribute, parts: gapped.split(GAP) });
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
function replaceInPrefix(text2, formats, from, to) {
  for (const { pattern: pattern2, prefixed } of formats) {
    if (!prefixed) continue;
    const head = pattern2.split("{index}")[0].replace(/[\W_]+/g, "[\\W_]+");
    const inPrefix = new RegExp(`(?<![a-z\\d])(${head})${escapeRegExp(from)}(?=[^a-z\\d\\s])(\\S*)`, "gi");
    text2 = text2.replace(inPrefix, (_, start, rest) => start + to + rest);
  }
  return text2;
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
  const [value, text2] = typeof state === "string" ? [state, state] : [state.value, state.text];
  if (!("value" in element)) return element.setAttribute("value", text2);
  try {
    element.value = value;
  } catch (error) {
    if (element.isConnected) throw error;
    element.setAttribute("value", text2);
  }
}
function adoptCustomDefault(element) {
  const state = customStateOf(element);
  const written = element.getAttribute("value") ?? "";
  const text2 = typeof state === "string" ? state : state.text;
  if (typeof state === "string" && "defaultValue" in element) element.defaultValue = state;
  const isScalar = typeof state === "string" || typeof state.value === "number";
  if (text2 === written || !(isScalar || /^[[{]/.test(written))) return;
  element.setAttribute("value", text2);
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
function holdsState(element) {
  return isFormControl(element) || element.hasAttribute(FIELD);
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
function choiceValue(choice2) {
  return choice2.value ?? choice2.getAttribute("value") ?? "on";
}

// src/names/name_format.ts
var NameFormat = class {
  pattern;
  keyed;
  /** Whether all names of an item start alike, as they do not in `price[{index}]` and `tax[{index}]`. */
  prefixed;
  #bracketed;
  #expression;
  constructor(pattern2) {
    this.pattern = pattern2;
    this.keyed = pattern2.includes("{index}");
    this.prefixed = /\{index\}.*\{name\}/.test(pattern2);
    this.#bracketed = pattern2.includes("[{name}]");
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
    const { pattern: pattern2, prefixed, keyed } = this;
    const [head = "", tail = ""] = pattern2.split("{index}").map((part) => part.split("{name}").map(escapeRegExp).join("(?<name>.+?)"));
    const anyKey = prefixed && pattern2.includes("[{index}]") ? "[^\\][]+" : "\\d+";
    return new RegExp(`^(?<head>${head})(?<key>${keyed ? anyKey : ""})${tail}(\\[\\])?$`);
  }
};

// src/names/format_inference.ts
var KEY_SHAPES = [/(?<=\[)\d+(?=\])/g, /(?<=\[)[\w-]*\d[\w-]*(?=\](\[[^\]]|\.\w))/g, /(?<=[-_.])\d+(?=[-_.[]|$)/g];
function formatsAround(placeholder, names) {
  const patterns = names.filter((name) => name.includes(placeholder)).map((name) => patternAround(name, name.indexOf(placeholder), placeholder.length));
  return patterns.length > 0 ? [...new Set(patterns)].map((pattern2) => new NameFormat(pattern2)) : keylessFormats(names);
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
function wrap(text2) {
  const span = text2.ownerDocument.createElement("span");
  text2.replaceWith(span);
  span.append(text2);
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
  let text2 = "";
  for (const node of parent.childNodes) {
    if (node instanceof Text) text2 += node.data;
    else if (!isElement(node)) continue;
    else if (node.matches("br")) text2 += node.nextSibling && !startsLine(node.nextSibling) ? "\n" : "";
    else text2 += (startsLine(node) && node.previousSibling ? "\n" : "") + textOf(node);
  }
  return text2;
}
function startsLine(node) {
  return isElement(node) && node.matches("div,p");
}

// src/fields/state.ts
var TEXT2 = {
  read: (control) => control.value,
  write: (control, text2) => control.value = text2,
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
    for (const file2 of files) transfer.items.add(file2);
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
function stateWithText(control, text2) {
  return isSelect(control) ? [optionFor(control, text2) ?? new Option(text2, text2)] : text2;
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
  static explains(pattern2) {
    return /_attributes[\][]/.test(pattern2);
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
var BEFORE_CACHE = "turbo:before-cache";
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
  static detect(pattern2, context) {
    const prefix = /^(.+-)\{index\}-\{name\}$/.exec(pattern2)?.[1];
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
function detectConvention(pattern2, context) {
  if (RailsConvention.explains(pattern2)) return new RailsConvention(context);
  return DjangoConvention.detect(pattern2, context) ?? new Convention(context);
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
  mentions(text2) {
    this.#sample ??= [
      // As they were written, so an attribute may have no value.
      ...this.addControls.map((control) => control.getAttribute("data-template")?.replace(/[\s>]/g, "=")),
      ...[...this.templates, this.wrappers[0], this.wrappers.at(-1)].map((element) => element?.outerHTML)
    ].join();
    return remember(this.#mentions, text2, () => this.#sample.includes(text2));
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
    return !bookmarks.every((bookmark2) => root.contains(bookmark2));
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
    const identityOf2 = ({ names }) => `${names.format?.pattern} ${names.key}`;
    const successors = new Set(newcomers.map(identityOf2));
    const root = this.#list.element.getRootNode();
    for (const item of former) {
      const hasVanished = !root.contains(item.element) && !successors.has(identityOf2(item));
      if (hasVanished) this.observer.withoutObserving(() => item.nodes.forEach((node) => node.remove()));
      this.#drop(item);
    }
  }
  #drop(item) {
    for (const bookmark2 of item.bookmarks.splice(0)) bookmark2.remove();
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
  move(items, moveNodes2) {
    for (const item of items) this.#list.features.notify("willMove", item);
    moveNodes2();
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
      const bookmark2 = document.createTextNode("");
      node.replaceWith(bookmark2);
      return bookmark2;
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
    bookmarks.forEach((bookmark2, index) => bookmark2.replaceWith(nodes[index]));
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

// src/features/animation.ts
var ANIMATION = valueKind("fade or slide", parseAnimation)("animation", "");
var DURATION = numberKind("a number of milliseconds", /^\d+(\.\d+)?$/)("animationDuration", 300);
var KIND = `${PREFIX}animation`;
var DURATION_PROPERTY = "--nested-form-duration";
var HEIGHT_PROPERTY = "--nested-form-height";
var ENTER_CLASS = "nested-form-enter";
var ENTER_ACTIVE_CLASS = "nested-form-enter-active";
var EXIT_CLASS = "nested-form-exit-active";
var Animation = class extends Feature {
  static values = [ANIMATION, DURATION];
  static service = "animation";
  static isUsedIn({ settings }) {
    return settings.get(ANIMATION) !== "";
  }
  #running = /* @__PURE__ */ new Map();
  enter(items) {
    if (!this.#isOn) return;
    const live = items.filter(({ isLive }) => isLive);
    for (const element of live.flatMap(visibleParts)) element.classList.add(ENTER_CLASS);
    this.#run(live, ENTER_ACTIVE_CLASS);
  }
  leave(item, done) {
    this.settle(item);
    if (!this.#isOn) return false;
    if (item.state === "leaving") this.#mute(item);
    this.#run([item], EXIT_CLASS, done);
    for (const element of visibleParts(item)) overrideAttribute(element, "inert", true);
    return true;
  }
  settle(item) {
    if (item) this.#running.get(item)?.();
    else for (const finish of this.#running.values()) finish();
  }
  /** Turbo may have cached the page half way through an animation. */
  willLoad() {
    for (const mark of [LEAVING_SELECTOR, `[${KIND}]`]) this.cleanClone(findIn(this.list.scan.roots, mark));
  }
  /** After a morph, the elements of the items that were on their way may be the server's. */
  load() {
    this.settle();
  }
  cleanClone(elements) {
    for (const element of elements) {
      if (element.matches(LEAVING_SELECTOR)) element.remove();
      else if (element.hasAttribute(KIND)) putAtRest(element);
    }
  }
  get #isOn() {
    const isAsked = this.value(ANIMATION) !== "" && this.value(DURATION) > 0;
    return isAsked && !matchMedia("(prefers-reduced-motion: reduce)").matches;
  }
  /** Keeps an item that only waits for its animation to end out of the form's data. */
  #mute(item) {
    const { list } = this;
    if (list.isInSequence(item)) list.change((editor) => editor.rekey(/* @__PURE__ */ new Map([[item, list.nextKey()]])));
    for (const control of markRemoved(item, "leaving")) overrideAttribute(control, "disabled", true);
  }
  #run(items, activeClass, done) {
    const duration = this.value(DURATION);
    const heights = items.flatMap(visibleParts).map((element) => [element, getComputedStyle(element).height]);
    for (const [element, height] of heights) {
      element.style.setProperty(HEIGHT_PROPERTY, height);
      element.style.setProperty(DURATION_PROPERTY, `${duration}ms`);
      element.setAttribute(KIND, this.value(ANIMATION));
      element.classList.add(activeClass);
    }
    for (const item of items) {
      const elements = visibleParts(item);
      const finish = () => {
        clearTimeout(timer);
        this.#running.delete(item);
        elements.forEach(putAtRest);
        done?.();
      };
      const timer = setTimeout(finish, duration);
      this.#running.set(item, finish);
    }
  }
};
function parseAnimation(text2) {
  return text2 === "none" ? "" : text2 === "fade" || text2 === "slide" ? text2 : void 0;
}
function putAtRest(element) {
  element.classList.remove(ENTER_CLASS, ENTER_ACTIVE_CLASS, EXIT_CLASS);
  element.removeAttribute(KIND);
  element.style.removeProperty(HEIGHT_PROPERTY);
  element.style.removeProperty(DURATION_PROPERTY);
  overrideAttribute(element, "inert", false);
}

// src/features/removing/bulk.ts
var MOST_ANIMATED = 50;
function withdrawAll(list, editor, items, earlier = list.items) {
  const indexes = new Map(earlier.map((item, index) => [item, index]));
  const fromTheEnd = items.toReversed().map((item) => [item, indexes.get(item)]);
  for (const item of items) list.features.service("animation")?.settle(item);
  return list.features.get(Removing).withdraw(editor, fromTheEnd, { animates: items.length <= MOST_ANIMATED });
}

// src/features/clear.ts
var CLEARED = message("cleared", "Items removed. {count} remaining.");
var Clear = class _Clear extends Feature {
  static actions = ["clear"];
  static messages = [CLEARED];
  static isUsedIn({ scan }) {
    return _Clear.actions.some((action) => scan.offers(action));
  }
  #controls = new ActionControls(this.list, "clear");
  #isAsking = false;
  /** Runs to its end at once, unless a dialog or a listener has to be waited for. */
  async clear(params) {
    const { list } = this;
    const last = list.items.findLast(({ state }) => state === "live");
    if (this.#isAsking || !last || !this.feature(Limits).checkMin(last)) return;
    const focused = document.activeElement;
    const unasked = [...list.items];
    const agreed = /* @__PURE__ */ new Set();
    this.#isAsking = true;
    try {
      const answer = confirmationFor(list, params) ?? true;
      if (!(typeof answer === "boolean" ? answer : await answer))
        return list.features.service("debugLog")?.didRefuse("it was not confirmed", void 0, "clear");
      while (unasked.length > 0 && this.#spare() > 0) {
        const verdicts = this.#ask(unasked, agreed);
        if (verdicts.length > 0) await Promise.all(verdicts);
      }
    } finally {
      this.#isAsking = false;
      for (const item of agreed) item.transition("resume");
    }
    const spare = this.#spare();
    const going = spare > 0 ? list.items.filter((item) => agreed.has(item)).slice(-spare) : [];
    if (going.length > 0) this.#takeOut(going, focused);
  }
  render(change) {
    this.#controls.render(change, this.feature(Limits).atMin);
  }
  /** How many items may go, if all that wait to be removed go too. */
  #spare() {
    const { list } = this;
    list.catchUp();
    return list.items.filter(({ state }) => state === "live").length - minOf(list.settings);
  }
  /** Asks about as many items as may go, and holds those that are not refused. Returns the answers still to come. */
  #ask(unasked, agreed) {
    const verdicts = [];
    for (let spare = this.#spare(); spare > 0 && unasked.length > 0; ) {
      const item = unasked.pop();
      if (item.state !== "live" || !canTellServer(item)) continue;
      const heed = (mayGo) => {
        if (mayGo) return;
        agreed.delete(item);
        item.transition("resume");
      };
      item.transition("hold");
      agreed.add(item);
      const index = this.list.items[unasked.length] === item ? unasked.length : void 0;
      const verdict = this.feature(Removing).askListeners(item, index);
      if (typeof verdict === "boolean") heed(verdict);
      else verdicts.push(verdict.then(heed));
      if (verdict) spare--;
    }
    return verdicts;
  }
  #takeOut(removed, focused) {
    const { list } = this;
    const { activeElement, body } = document;
    const takesFocus = activeElement === focused || activeElement === body || removed.some(({ element }) => element.contains(activeElement));
    const report2 = list.change((editor) => {
      const report3 = withdrawAll(list, editor, removed);
      list.features.service("history")?.record({ removed, added: [], overwritten: [] });
      return report3;
    });
    if (takesFocus) this.feature(Focus).afterRemoval(list.items.length);
    this.feature(Announcer).announce(CLEARED);
    report2();
    this.emitChange("clear");
  }
};

// src/fields/yes_and_no.ts
var YES = /^(true|t|1|yes|y|on)$/i;
var NO = /^(false|f|0|no|n|off|)$/i;
function yesOrNo(text2) {
  if (YES.test(text2)) return true;
  if (NO.test(text2)) return false;
}
function typedYesOrNo(text2) {
  return yesOrNo(text2.replace(/^[x✓✔]$/i, "yes").replace(/^-$/, "no"));
}

// src/fields/widgets/widget.ts
function matching(elements, selector2) {
  return elements.filter((element) => element.matches(selector2));
}
function watchEvent(type) {
  return (root, onChange, signal) => root.addEventListener(type, ({ target }) => onChange(target), { signal });
}

// src/fields/widgets/choices.ts
var choices = {
  faceOf: (control) => control.hasAttribute("data-choice") ? control.closest(".choices") : void 0,
  clean(clones) {
    for (const control of matching(clones, "[data-choice=active]")) {
      control.closest(".choices")?.replaceWith(control);
      control.classList.remove("choices__input");
      for (const name of ["data-choice", "hidden", "tabindex"]) control.removeAttribute(name);
    }
  }
};

// src/fields/widgets/flatpickr.ts
var flatpickr = {
  makesReadOnly: true,
  // An instance that was destroyed stays on its input, without its `config`.
  faceOf: (control) => control._flatpickr?.config && (control._flatpickr.altInput ?? control),
  inputType(control) {
    const { dateFormat, mode } = control._flatpickr.config;
    return dateFormat === "Y-m-d" && mode === "single" ? "date" : void 0;
  },
  show(control) {
    const instance = control._flatpickr;
    const { altInput } = instance;
    instance.setDate(control.value);
    if (altInput) Object.assign(altInput, { disabled: control.disabled, defaultValue: altInput.value });
  },
  clean(clones) {
    for (const drawn of matching(clones, ".flatpickr-input[type=hidden]+input:not([name])")) drawn.remove();
    for (const control of matching(clones, ".flatpickr-input")) {
      if (control.type === "hidden") control.type = "text";
      else control.removeAttribute("readonly");
      control.classList.remove("flatpickr-input");
    }
  }
};

// src/fields/widgets/lexxy.ts
var EDITOR = "lexxy-editor";
var PERMANENT = "data-turbo-permanent";
var DRAWN = "lexxy-toolbar,.lexxy-editor__content,lexxy-live-region,lexxy-table-tools,lexxy-code-language-picker";
var lexxy = {
  holdsMarkup: true,
  faceOf: (control) => control.localName === EDITOR ? control : void 0,
  // It is the control, so it shows its value already.
  show() {
  },
  watch: watchEvent("lexxy:change"),
  // The form's reset takes it back to the value that it had when it last connected, so it connects again.
  willReset(editor) {
    const { parent, next } = after(editor);
    editor.remove();
    parent.insertBefore(editor, next);
  },
  // Before 1.0, unless it is permanent, it takes itself apart, and waits for a morph to put it together again.
  stayThroughCaching(nodes) {
    const editors = findIn(nodes, `${EDITOR}:not([${PERMANENT}])`);
    for (const editor of editors) editor.setAttribute(PERMANENT, "");
    return () => editors.forEach((editor) => editor.removeAttribute(PERMANENT));
  },
  sentText: (editor) => editor.getAttribute("value") ?? "",
  clean(clones) {
    for (const editor of matching(clones, `${EDITOR}[connected]`)) {
      for (const drawn of editor.querySelectorAll(DRAWN)) drawn.remove();
      editor.removeAttribute("connected");
      if (editor.id.startsWith(`${EDITOR}-`)) editor.removeAttribute("id");
    }
  }
};

// src/fields/widgets/select2.ts
var CONTAINER = ".select2-container";
var CACHE_KEY = "data-select2-id";
var select2 = {
  faceOf(control) {
    const next = isSelect(control) ? control.nextElementSibling : null;
    return next?.matches(CONTAINER) ? next : void 0;
  },
  show(control) {
    for (const option of control.querySelectorAll("option")) option.removeAttribute(CACHE_KEY);
    queueMicrotask(() => control.dispatchEvent(new Event("change")));
  },
  // It fires only jQuery's events, but it draws each new choice.
  watch(root, onChange, signal) {
    const observer = new MutationObserver((records) => {
      for (const { target } of records) {
        if (isElement(target) && target.matches(".select2-selection__rendered")) onChange(target);
      }
    });
    observer.observe(root, { childList: true, subtree: true });
    signal.addEventListener("abort", () => observer.disconnect());
  },
  // One that started on another select with this id would destroy this one.
  holdsId: (element) => element.getAttribute(CACHE_KEY) === element.id,
  clean(clones) {
    for (const drawn of matching(clones, CONTAINER)) drawn.remove();
    for (const element of clones) element.removeAttribute(CACHE_KEY);
    for (const control of matching(clones, ".select2-hidden-accessible")) {
      control.classList.remove("select2-hidden-accessible");
      for (const name of ["tabindex", "aria-hidden"]) control.removeAttribute(name);
    }
  }
};

// src/fields/widgets/tom_select.ts
var tomSelect = {
  takesNewOptions: true,
  faceOf: (control) => control.tomselect?.wrapper,
  show(control) {
    const instance = control.tomselect;
    const chosen = stateOf(control);
    for (const { value, disabled } of control.querySelectorAll("option")) {
      const drawn = instance.options[value];
      if (drawn && Boolean(drawn.disabled) !== disabled) instance.updateOption(value, { ...drawn, disabled });
    }
    setState(control, chosen);
    instance.sync();
  },
  clean(clones) {
    for (const drawn of matching(clones, ".ts-wrapper")) drawn.remove();
    for (const label of matching(clones, "label[for$=-ts-control]")) {
      label.htmlFor = label.htmlFor.replace(/-ts-control$/, "");
      if (label.id.endsWith("-ts-label")) label.removeAttribute("id");
    }
    for (const control of matching(clones, ".tomselected")) {
      control.classList.remove("tomselected", "ts-hidden-accessible");
      control.removeAttribute("tabindex");
    }
  }
};

// src/fields/widgets/trix.ts
var EDITOR2 = "trix-editor";
var trix = {
  holdsMarkup: true,
  // An editor names its input by id, and may stand anywhere. One with a name of its own needs no input.
  faceOf(control) {
    if (control.localName === EDITOR2) return control;
    if (!control.id || !(isHidden(control) || control.hidden)) return;
    const selector2 = `${EDITOR2}[input="${CSS.escape(control.id)}"]`;
    const beside = control.parentNode?.querySelector(selector2);
    if (beside || !customElements.get(EDITOR2)) return beside;
    const root = control.getRootNode();
    const editors = root === document ? document.getElementsByTagName(EDITOR2) : root.querySelectorAll(EDITOR2);
    return [...editors].find((editor) => editor.getAttribute("input") === control.id);
  },
  show(control) {
    const editor = trix.faceOf(control);
    if (editor !== control && "value" in editor) editor.value = control.value;
  },
  watch: watchEvent("trix-change"),
  clean(clones) {
    const toolbars = matching(clones, "trix-toolbar[id^=trix-toolbar-]");
    for (const editor of matching(clones, `${EDITOR2}[trix-id]`)) {
      const drawn = toolbars.find(({ id }) => id === `trix-toolbar-${editor.getAttribute("trix-id")}`);
      drawn?.remove();
      if (drawn) editor.removeAttribute("toolbar");
      for (const name of ["trix-id", "connected", "contenteditable", "role"]) editor.removeAttribute(name);
      if (editor.hasAttribute("input")) editor.replaceChildren();
    }
  },
  // It takes a move in one step for a morph, and drops its toolbar. Taken out first, it comes back whole.
  mustLeaveToMove: (node) => findIn([node], EDITOR2).length > 0,
  // A frame after a move in one step, it would reconnect itself, and lose its toolbar.
  willMorph(nodes) {
    for (const editor of findIn(nodes, EDITOR2)) {
      Reflect.set(editor, "reconnect", () => {
      });
      requestAnimationFrame(() => requestAnimationFrame(() => Reflect.deleteProperty(editor, "reconnect")));
    }
  },
  sentText: (control) => trix.faceOf(control).defaultValue,
  // A clone of an editor would start, and take over the original's toolbar and input.
  keepClonesAsleep(element, isAsleep) {
    for (const editor of element.querySelectorAll(EDITOR2)) editor.toggleAttribute("data-trix-internal", isAsleep);
  }
};

// src/fields/widgets/widgets.ts
var WIDGETS = [tomSelect, flatpickr, select2, choices, trix, lexxy];
function widgetOf(control) {
  return WIDGETS.find((widget) => widget.faceOf(control));
}
function faceOf(control) {
  return widgetOf(control)?.faceOf(control) ?? control;
}
function showInWidget(control) {
  const widget = widgetOf(control);
  widget?.show?.(control);
  return widget?.show !== void 0;
}
function mustLeaveToMove(node) {
  return WIDGETS.some((widget) => widget.mustLeaveToMove?.(node));
}
function keepClonesAsleep(element, isAsleep) {
  for (const widget of WIDGETS) widget.keepClonesAsleep?.(element, isAsleep);
}

// src/fields/labels.ts
var NOT_LABEL_TEXT = `select,textarea,[contenteditable],[role=listbox],[${TEXT}]`;
function labelsOf(element, nodes) {
  const root = element.getRootNode();
  const ids = element.getAttribute("aria-labelledby")?.match(/\S+/g) ?? [];
  const labels = [
    ...element.id ? findIn(nodes, `label[for="${CSS.escape(element.id)}"]`) : [],
    element.closest("label") ?? element.querySelector(":scope>legend"),
    ...ids.map((id) => root.querySelector(`#${CSS.escape(id)}`)),
    // A custom checkbox holds its own label.
    isCustom(element) && hasTick(element) ? element : null
  ];
  const texts = labels.flatMap((label) => label ? labelText(label, element) : []);
  return [...texts, element.getAttribute("aria-label") ?? ""].map((text2) => text2.trim()).filter(Boolean);
}
function labelText(label, labelled) {
  const face = faceOf(labelled);
  const textIn = (node) => {
    if (node instanceof Text) return node.data;
    const isLeftOut = node !== label && isElement(node) && (node === face || node.matches(NOT_LABEL_TEXT));
    return isLeftOut ? "" : [...node.childNodes].map(textIn).join("");
  };
  return textIn(label);
}

// src/fields/dates.ts
var TIMESTAMP = /^(\d{4}-\d\d)(-\d\d)(?:[T ](\d\d:\d\d)(?::00|(:\d\d))?(?:\.\d+)? ?(?:Z|UTC|[+-][\d:]+)?)?$/i;
var DAY = 864e5;
function wallClock(kind, text2) {
  const [, month, day, minutes = "00:00", seconds = ""] = TIMESTAMP.exec(text2) ?? [];
  if (!month) return "";
  const time = minutes + seconds;
  return { month, time, date: month + day, "datetime-local": `${month}${day}T${time}` }[kind] ?? "";
}
function timestampOf(date, kind) {
  const isLocal = kind.includes("time") || /^(date|month)$/.test(kind) && +date % DAY !== 0;
  return new Date(+date - (isLocal ? date.getTimezoneOffset() * 6e4 : 0)).toISOString();
}
function isValidDate(value) {
  return value instanceof Date && !isNaN(+value);
}

// src/fields/kinds/kind.ts
function wholeFit(control, state) {
  return { states: [[control, state]], isWhole: true };
}
function textsIn(datum, inputType = "") {
  const entries = [datum ?? []].flat().map((entry) => isValidDate(entry) ? timestampOf(entry, inputType) : entry);
  return entries.every(isExactScalar) ? entries.map(String) : void 0;
}
function singleText({ controls }, texts) {
  const isTwin = (text2) => controls.some((control) => isHidden(control) && control.value === text2);
  const [first = "", second] = texts.length === 2 ? texts.filter((text2) => !isTwin(text2)) : texts;
  return second === void 0 ? first : void 0;
}
function isExactScalar(entry) {
  if (typeof entry === "number") return Math.abs(entry) <= Number.MAX_SAFE_INTEGER;
  return typeof entry === "string" || typeof entry === "boolean";
}

// src/fields/kinds/choice.ts
var choice = {
  matches: ({ holder }) => isSelect(holder) || isCheckable(holder),
  choices: choicesIn,
  read(field) {
    const values = chosenIn(field).map(choiceValue);
    return takesMany(field) ? values : values.at(-1) ?? "";
  },
  text: (field) => chosenIn(field).map((chosen) => nameOfChoice(chosen, field)).join(", "),
  fit(field, datum) {
    const choices2 = choicesIn(field);
    const texts = textsIn(datum);
    if (!texts) return;
    const wanted = takesMany(field) ? splitAtCommas(choices2, texts) : [singleText(field, texts)];
    const chosen = wanted.map((value) => value === void 0 ? void 0 : withValue(choices2, value));
    const isWhole = chosen.every((found, index) => found || wanted[index] === "");
    if (isWhole || chosen.some((found) => found?.value)) return { states: choosing(field, chosen), isWhole };
  },
  notation: () => "choice",
  typingReader: () => (typed, field) => {
    const open = choicesIn(field).filter(isOpen);
    const whole = withName(open, typed, field);
    if (whole) return choosing(field, [whole]);
    if (!takesMany(field)) return typed ? void 0 : [];
    const parts = typed.split(/[,;\n]/).filter((part) => part.trim());
    const chosen = parts.map((part) => withName(open, part, field));
    return chosen.includes(void 0) ? void 0 : choosing(field, chosen);
  }
};
function nameOfChoice(chosen, field) {
  return namesOf(chosen, field)[0] ?? choiceValue(chosen);
}
function looseText(text2) {
  return text2.replace(/\s+/g, " ").trim().toLowerCase();
}
function isOpen(each) {
  return !each.matches(":disabled") || each.selected || isOverridden(each, "disabled");
}
function choicesIn({ holders, holder }) {
  const element = holder;
  return isSelect(element) ? [...element.options] : holders;
}
function chosenIn({ holders, holder }) {
  return isSelect(holder) ? stateOf(holder) : holders.filter((box) => stateOf(box) === true);
}
function takesMany({ holders, holder }) {
  return isCheckable(holder) ? !isRadio(holder) : holder.multiple || holders.length > 1;
}
function choosing({ holders, holder }, chosen) {
  if (isSelect(holder)) return [[holder, [...new Set(chosen)].filter(Boolean)]];
  return holders.map((box) => [box, chosen.includes(box)]);
}
function namesOf(each, { surroundings }) {
  return "selected" in each ? [each.label] : labelsOf(each, surroundings);
}
function splitAtCommas(choices2, texts) {
  if (texts.length !== 1 || withValue(choices2, texts[0])) return texts;
  const parts = texts[0].split(",").map((part) => part.trim());
  return parts.every((part) => part === "" || withValue(choices2, part)) ? parts.filter(Boolean) : texts;
}
function withValue(choices2, value) {
  const exact = choices2.find((each) => choiceValue(each) === value);
  if (exact) return exact;
  const spellings = choices2.filter((each) => meansTheSame(choiceValue(each), value.trim()));
  return spellings.length === 1 ? spellings[0] : void 0;
}
function meansTheSame(one, other) {
  if (one === "" || other === "") return one === other;
  if (one === other || Number(one) === Number(other)) return true;
  const isBoolean = [one, other].some((text2) => /^(true|false)$/i.test(text2));
  return isBoolean && yesOrNo(one) === yesOrNo(other);
}
function withName(choices2, typed, field) {
  const wanted = looseText(typed);
  if (!wanted) return choices2.find(({ value }) => value === "");
  for (const textsOf of [(each) => namesOf(each, field), (each) => [choiceValue(each)]]) {
    const alike = choices2.filter((each) => textsOf(each).some((text2) => looseText(text2) === wanted));
    const isExact = (each) => textsOf(each).some((text2) => text2.trim() === typed.trim());
    const best = alike.length > 1 ? alike.filter(isExact) : alike;
    if (new Set(best.map(choiceValue)).size === 1) return best[0];
  }
}

// src/fields/kinds/checkbox.ts
var checkbox = {
  matches({ holders, holder, isShared }) {
    const isLone = holders.length === 1 && !nameOf(holder).endsWith("[]");
    return isShared || isLone && isCheckable(holder) && !isRadio(holder);
  },
  read: ({ holder }) => stateOf(holder),
  text: (field) => stateOf(field.holder) ? nameOfChoice(field.holder, field) : "",
  fit(field, datum) {
    if (typeof datum === "boolean") return wholeFit(field.holder, datum);
    const texts = textsIn(datum);
    const given = texts && singleText(field, texts)?.trim();
    if (given === void 0) return;
    const isTicked = given !== "" && given === choiceValue(field.holder) || yesOrNo(given);
    return isTicked === void 0 ? void 0 : wholeFit(field.holder, isTicked);
  },
  typingReader: () => (typed, { holder }) => {
    const isTicked = typedYesOrNo(looseText(typed));
    if (isTicked !== void 0) return [[holder, isTicked]];
    if (looseText(typed) === looseText(choiceValue(holder))) return [[holder, true]];
  }
};

// src/fields/typed_dates.ts
var CLOCK = /^([01]?\d|2[0-3]):([0-5]\d)(:[0-5]\d)?\s*(?:([ap])\.?\s?m\.?)?$/i;
var START_OF_TIME = /(?:T|,?\s)(?=\d\d?:)/;
var DOTTED = /^\d\d?\.\s?\d\d?\./;
var FIRST_SHORT_YEAR = 1950;
function dateReadings(language = "en") {
  const startsWithYear = orderOf(language) === "year";
  let months;
  const inAnyOrder = (date) => ({ day: date, month: date });
  return (text2) => {
    const parts = text2.toLowerCase().match(/[\p{L}\p{M}]+|\d+|[^\s\p{Cf}.,/-]/gu) ?? [];
    const isYearFirst = /^\d{4}$/.test(parts[0] ?? "");
    const typedYear = (isYearFirst ? parts.shift() : parts.pop()) ?? "";
    const year = fullYear(typedYear);
    if (parts.length !== 2 || !year) return {};
    const word = parts.findIndex((part) => /\D/.test(part));
    if (word >= 0) {
      months ??= monthsOf(language);
      return inAnyOrder(isoDate(year, months.get(parts[word]), Number(parts[1 - word])));
    }
    const [first, second] = parts.map(Number);
    if (isYearFirst) return inAnyOrder(isoDate(year, first, second));
    if (startsWithYear && typedYear !== year) return {};
    const day = isoDate(year, second, first);
    return DOTTED.test(text2) ? { day } : { day, month: isoDate(year, first, second) };
  };
}
function dateReader(language = "en") {
  const [readingsOf, order] = [dateReadings(language), orderOf(language)];
  return (text2) => {
    const readings = readingsOf(text2);
    const hasOrder = order === "day" || order === "month" && !DOTTED.test(text2);
    return hasOrder ? readings[order] : onlyOneOf(readings.day, readings.month);
  };
}
function onlyOneOf(one, other) {
  if (one === void 0) return other;
  return other === void 0 || other === one ? one : void 0;
}
function dayIn(text2) {
  return text2.split(START_OF_TIME)[0];
}
function readTime(text2) {
  const [, hours, minutes, seconds = "", half] = CLOCK.exec(text2.trim()) ?? [];
  if (!hours || half && Number(hours) > 12) return;
  const hour = half ? Number(hours) % 12 + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return `${twoDigits(hour)}:${minutes}${seconds === ":00" ? "" : seconds}`;
}
function readDateAndTime(text2, readDate) {
  const [day = "", clock = "0:00", extra] = text2.split(START_OF_TIME);
  const [date, time] = [readDate(day), readTime(clock)];
  return date && time && !extra ? `${date}T${time}` : void 0;
}
function fullYear(digits) {
  if (/^\d{4}$/.test(digits)) return digits;
  if (/^\d\d$/.test(digits)) return String(FIRST_SHORT_YEAR + (Number(digits) + 2e3 - FIRST_SHORT_YEAR) % 100);
}
function orderOf(language) {
  const { language: base, region } = new Intl.Locale(language);
  if (base === "en" && !region || Intl.DateTimeFormat.supportedLocalesOf(language).length === 0) return;
  return new Intl.DateTimeFormat(language).formatToParts(0).find(({ type }) => type !== "literal")?.type;
}
function monthsOf(language) {
  const months = /* @__PURE__ */ new Map();
  for (const locale of ["en", "en-GB", language]) {
    for (const month of ["short", "long"]) {
      const format = new Intl.DateTimeFormat([locale, "en"], { month, day: "numeric", calendar: "gregory" });
      for (let index = 0; index < 12; index++) {
        const name = format.formatToParts(new Date(2e3, index, 15)).find(({ type }) => type === "month").value;
        months.set(name.toLowerCase().replace(".", ""), index + 1);
      }
    }
  }
  return months;
}
function isoDate(year, month = 0, day = 0) {
  const date = new Date(Date.UTC(Number(year), month - 1, day));
  const exists = date.getUTCFullYear() === Number(year) && date.getUTCMonth() === month - 1;
  return exists ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : void 0;
}
function twoDigits(number) {
  return String(number).padStart(2, "0");
}

// src/fields/typed_text.ts
var UNIT = /(?:[A-Z]{0,2}\p{Sc}|CHF|EUR|GBP|USD|Fr\.|kr\.?|zł|Kč|%)/u;
var AROUND_DIGITS = /^(\D*?)([.,]?\d(?:.*\d)?)(\D*)$/;
var MINUS = /[−‐‑‒–﹣－]/g;
var DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;
var THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/;
var EXPONENT = /^([+-]?\d+)(?:([.,])(\d+))?e([+-]?\d+)$/i;
var FIRST_ROUNDED_POWER = 11;
var LAKHS = /^[1-9]\d?(,\d\d)+,\d{3}$/;
function languageOf(element) {
  try {
    return Intl.getCanonicalLocales(element.closest("[lang]")?.getAttribute("lang")?.replace("_", "-"))[0];
  } catch {
    return void 0;
  }
}
function numberReader(language = "en") {
  const parts = [{}, { style: "currency", currency: "EUR" }].flatMap(
    (options) => new Intl.NumberFormat([language, "en"], { ...options, numberingSystem: "latn" }).formatToParts(12345675e-1)
  );
  const decimal = parts.find(({ type }) => type === "decimal").value;
  const groupers = parts.filter(({ type }) => type === "group").map(({ value }) => value);
  return readerWithMarks(decimal, groupers);
}
function readerWithMarks(decimal, ownGroupers) {
  const groupers = [" ", "'", ...ownGroupers];
  return (text2) => {
    const tidy = text2.replace(DIRECTION_MARKS, "").replace(MINUS, "-").replace(/\s/g, " ").replace(/[’ʼ]/g, "'");
    if (EXPONENT.test(tidy)) return withExponent(tidy, decimal);
    const [, head, digits, tail] = AROUND_DIGITS.exec(tidy) ?? [];
    if (!digits) return;
    const sign2 = signOf(`${head}0${tail}`);
    const [whole = "", fraction = "0", extra] = digits.split(decimal);
    const isGrouped = (THOUSANDS.test(whole) || LAKHS.test(whole)) && groupers.includes(/\D/.exec(whole)[0]);
    if (!sign2 || extra !== void 0 || /\D/.test(fraction) || /\D/.test(whole) && !isGrouped) return;
    return sign2 * Number(`${whole.replace(/\D/g, "")}.${fraction}`);
  };
}
function withExponent(text2, decimal) {
  const [, whole, mark = decimal, fraction = "", power] = EXPONENT.exec(text2);
  const hasLostDigits = Number(power) >= FIRST_ROUNDED_POWER && Number(power) > fraction.length;
  if (mark === decimal && !hasLostDigits) return Number(`${whole}.${fraction}e${power}`);
}
function signOf(frame) {
  const bare = frame.replace(UNIT, "").replaceAll(" ", "");
  if (bare === "0" || bare === "+0") return 1;
  if (bare === "-0" || bare === "0-" || bare === "(0)") return -1;
}

// src/fields/habits.ts
var LONGEST_TYPING = 100;
var [POINT, COMMA] = [0, 1];
var NUMBER_READERS = [readerWithMarks(".", [","]), readerWithMarks(",", ["."])];
function numberReadings(text2) {
  return [NUMBER_READERS[POINT](text2), NUMBER_READERS[COMMA](text2)];
}
var Habits = class {
  #own;
  #sheet;
  #unclear = /* @__PURE__ */ new Set();
  constructor(own, sheet) {
    this.#own = own;
    this.#sheet = sheet;
  }
  /** Whether a reader has refused the cell because it could mean two things. */
  isUnclear(cell) {
    return this.#unclear.has(cell.trim()) || this.#unclear.has(dayIn(cell.trim()));
  }
  numberReader(language) {
    const byLanguage = numberReader(language);
    const shown = habitsShownBy(this.#cellsOf("number"), numberReadings);
    return this.#reader(numberReadings, shown.size > 0 ? shown : this.#marksElsewhere(byLanguage), byLanguage);
  }
  /** Each column may have a format of its own, so the others count only where this one shows no order. */
  dateReader(language) {
    const read = dateReadings(language);
    const readingsOf = (text2) => {
      const { day, month } = read(dayIn(text2));
      return [day, month];
    };
    const own = habitsShownBy(this.#own.cells, readingsOf);
    const shown = own.size > 0 ? own : habitsShownBy(this.#cellsOf("date"), readingsOf);
    return this.#reader(readingsOf, shown, dateReader(language));
  }
  /** The language decides only where the sheet shows no habit. Where it shows both, nothing decides. */
  #reader(readingsOf, shown, byLanguage) {
    const [habit, contrary] = shown;
    return (text2) => {
      const readings = readingsOf(text2);
      if (readings.includes(void 0) || readings[0] === readings[1]) return onlyOneOf(...readings);
      const reading = habit === void 0 ? byLanguage(text2) : readings[habit];
      if (reading !== void 0 && contrary === void 0) return reading;
      this.#unclear.add(text2);
    };
  }
  /** Columns that go to no number field may hold numbers too, such as a total. */
  #marksElsewhere(byLanguage) {
    const isNumber = (cell) => numberReadings(cell).some((reading) => reading !== void 0);
    const numeric = this.#sheet.filter(({ notation, cells }) => !notation && typable(cells).every(isNumber));
    const shown = habitsShownBy(
      numeric.flatMap(({ cells }) => cells),
      numberReadings
    );
    if (shown.has(POINT) && byLanguage("1,5") === 1.5) shown.add(COMMA);
    return shown;
  }
  #cellsOf(wanted) {
    return this.#sheet.flatMap(({ notation, cells }) => notation === wanted ? cells : []);
  }
};
function habitsShownBy(cells, readingsOf) {
  const shown = /* @__PURE__ */ new Set();
  for (const cell of new Set(typable(cells))) {
    const [fitsFirst, fitsSecond] = readingsOf(cell).map((reading) => reading !== void 0);
    if (fitsFirst !== fitsSecond) shown.add(fitsFirst ? 0 : 1);
  }
  return shown;
}
function typable(cells) {
  return cells.map((cell) => cell.trim()).filter((cell) => cell !== "" && cell.length <= LONGEST_TYPING);
}

// src/fields/markup_text.ts
function plainTextOf(markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  for (const block of template.content.querySelectorAll("br,div,p,li,tr,td,th,h1,h2,h3,h4,h5,h6,pre,blockquote")) {
    block.before(" ");
    block.after(" ");
  }
  return template.content.textContent.replace(/\s+/g, " ").trim();
}
function asMarkup(text2) {
  return text2.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("\n", "<br>");
}

// src/fields/kinds/text.ts
var text = {
  matches: () => true,
  read(field) {
    const values = field.holders.map((holder) => String(stateOf(holder)));
    return holdsArray(field) ? values : values.at(-1);
  },
  text(field) {
    const shown = [text.read(field)].flat().join(", ");
    return widgetOf(field.holder)?.holdsMarkup ? plainTextOf(shown) : shown;
  },
  fit: (field, datum) => fitTexts(field, datum, fitText),
  typingReader({ holder: model }) {
    const isMarkup = widgetOf(model)?.holdsMarkup;
    return (typed, { holder }) => {
      const state = isMarkup ? asMarkup(typed) : asHeldBy(holder, typed);
      const isTooLong = holder.maxLength >= 0 && state.length > holder.maxLength;
      return isTooLong ? void 0 : [[holder, state]];
    };
  }
};
function fitTexts(field, datum, fitOne) {
  const { holders, holder } = field;
  const isArray = holdsArray(field);
  const texts = textsIn(datum, holder.type);
  if (!texts || !isArray && texts.length > 1) return;
  const fits2 = holders.map((control, index) => fitOne(control, texts[isArray ? index : 0] ?? ""));
  if (!fits2.some(Boolean)) return;
  return {
    states: fits2.flatMap((fit) => fit?.states ?? []),
    isWhole: texts.length <= holders.length && fits2.every((fit) => fit?.isWhole)
  };
}
function fitText(control, given) {
  return wholeFit(control, asHeldBy(control, given));
}
function asHeldBy(control, given) {
  const isOneLine = control.localName === "input" && !isHidden(control);
  return isOneLine ? given.replace(/^[\r\n]+|[\r\n]+$/g, "").replace(/\r\n?|\n/g, " ") : given;
}
function holdsArray({ holders: [first, second] }) {
  return second !== void 0 && (!isHidden(first) || nameOf(first).endsWith("[]"));
}

// src/fields/kinds/custom.ts
var custom = {
  matches: ({ holders, holder }) => holders.length === 1 && isCustom(holder),
  read({ holder }) {
    const state = stateOf(holder);
    return state instanceof CustomValue ? state.value : state;
  },
  text: (field) => holdsText(field) ? text.text(field) : [custom.read(field)].flat().join(", "),
  fit(field, datum) {
    const isStructure = typeof datum === "object" && datum !== null;
    if (!isStructure && holdsText(field)) return text.fit(field, datum);
    const value = isStructure ? datum : inShapeOf(custom.read(field), datum);
    return wholeFit(field.holder, typeof value === "string" ? value : new CustomValue(value));
  },
  notation: (field) => typeof custom.read(field) === "number" ? "number" : void 0,
  typingReader(model, habits) {
    if (holdsText(model)) return text.typingReader(model, habits);
    const read = habits.numberReader(languageOf(model.holder));
    const holdsNumber = custom.notation(model) === "number";
    return (typed, { holder }) => {
      const number = holdsNumber && typed.length <= LONGEST_TYPING ? read(typed.trim()) : void 0;
      return number === void 0 ? void 0 : [[holder, new CustomValue(number)]];
    };
  }
};
function holdsText({ holder }) {
  const value = holder.value;
  return typeof value === "string" || value === void 0 || Boolean(widgetOf(holder)?.holdsMarkup);
}
function inShapeOf(own, scalar) {
  if (Array.isArray(own)) return scalar === null || scalar === "" ? [] : [scalar];
  const isNumeral = typeof scalar === "string" && scalar.trim() !== "" && !isNaN(+scalar);
  return typeof own === "number" && isNumeral ? +scalar : scalar;
}

// src/fields/kinds/formatted.ts
var FORMATTED_TYPE = /^(date|time|month|week|number|range|color)/;
var formatted = {
  ...text,
  matches: ({ holder }) => FORMATTED_TYPE.test(typeOf(holder)),
  fit: (field, datum) => fitTexts(field, datum, fitFormatted),
  notation({ holder }) {
    const type = typeOf(holder);
    if (type.startsWith("date")) return "date";
    if (type === "number" || type === "range") return "number";
  },
  typingReader({ holder: model }, habits) {
    const read = typedValueReader(typeOf(model), model, habits);
    return (typed, { holder }) => {
      const state = read(typed);
      return state === void 0 ? void 0 : [[holder, state]];
    };
  }
};
function typedValueReader(type, model, habits) {
  const read = readerFor(type, model, habits);
  return (typed) => typed && (typed.length > LONGEST_TYPING ? void 0 : read(typed.trim()));
}
function typeOf(control) {
  return widgetOf(control)?.inputType?.(control) ?? control.type;
}
function fitFormatted(control, given) {
  const wanted = given.trim();
  const held = valueAfter(control, wanted) || valueAfter(control, wallClock(typeOf(control), wanted));
  const isAdjusted = /^(range|color)/.test(control.type) && held !== wanted.toLowerCase() && +held !== +wanted;
  if (wanted === "" || held !== "" && !isAdjusted) return wholeFit(control, held);
}
function valueAfter(control, value) {
  return Object.assign(control.cloneNode(), { type: typeOf(control), value }).value;
}
function readerFor(type, model, habits) {
  const language = languageOf(model);
  const ifHeld = (value) => valueAfter(model, value) === value ? value : void 0;
  switch (type) {
    case "number":
    case "range": {
      const read = habits.numberReader(language);
      return (typed) => {
        const number = read(typed);
        if (number === void 0 || Math.abs(number) > Number.MAX_SAFE_INTEGER) return;
        return type === "range" ? ifHeld(String(number)) : String(number);
      };
    }
    case "date":
    case "datetime-local": {
      const read = habits.dateReader(language);
      return (typed) => {
        const moment = readDateAndTime(wallClock("datetime-local", typed) || typed, read);
        return type === "date" ? moment?.slice(0, 10) : moment;
      };
    }
    case "time":
      return readTime;
    default:
      return (typed) => ifHeld(type === "color" ? typed.toLowerCase() : typed);
  }
}

// src/fields/kinds/date_in_parts.ts
var UNITS = ["year", "month", "day", "hour", "minute", "second"];
var PART = /\([1-6]i\)(?=\]?$)|_(\d|year|month|day)(?=\]?$)|(\[(date|time)\])?\[(date|time|year|month|day|hour|minute|second)\]$/;
var RAILS_PART = /\([1-6]i\)/;
var PartedField = class extends Field {
  /** Each by what it holds: a unit, "date" or "time". */
  parts = /* @__PURE__ */ new Map();
  /** Whether people take it for one field, as a `date_select`. A date input beside a time input is two. */
  get looksLikeOne() {
    const isPicked = ({ holder }) => isSelect(holder) || isHidden(holder) || RAILS_PART.test(holder.name);
    return [...this.parts].every(([role, part]) => UNITS.includes(role) && isPicked(part));
  }
  /** The type of the one input that would hold the same. */
  get inputType() {
    const shows = (unit) => this.parts.has(unit) && !isHidden(this.parts.get(unit).holder);
    if (!shows("hour")) return "date";
    return UNITS.slice(0, 3).some(shows) ? "datetime-local" : "time";
  }
};
function partedFieldsIn(fields) {
  const wholes = /* @__PURE__ */ new Map();
  for (const [name, part] of fields) {
    const ending = PART.exec(name)?.[0];
    if (!ending) continue;
    const whole = remember(wholes, name.replace(PART, ""), () => new PartedField(part.surroundings));
    whole.parts.set(roleOf(ending), part);
    for (const element of part.elements) whole.add(element);
  }
  return new Map([...wholes].filter(([, { parts }]) => parts.size > 1));
}
function dateInParts(kindOf2) {
  const read = (field) => {
    const { parts } = field;
    const [date = "", time = "", ...units] = ["date", "time", ...UNITS].map((role) => {
      const part = parts.get(role);
      return part ? String(kindOf2(part).read(part)) : "";
    });
    const numbers = units.map((unit) => unit && unit.padStart(2, "0"));
    const join = (texts, separator) => texts.filter(Boolean).join(separator);
    return join([date || join(numbers.slice(0, 3), "-"), time || join(numbers.slice(3), ":")], " ");
  };
  const kind = {
    matches: (field) => field instanceof PartedField,
    read,
    text: read,
    /** It fills all the parts that the datum speaks of, or none. */
    fit(field, datum) {
      const { parts } = field;
      const shares = datum === null || datum === "" ? blanksFor(parts) : sharesOf(datum, parts);
      const fits2 = [...parts].flatMap(
        ([role, part]) => shares.has(role) ? kindOf2(part).fit(part, shares.get(role)) : []
      );
      if (fits2.length === 0 || !fits2.every((fit) => fit?.isWhole)) return;
      return { states: fits2.flatMap((fit) => fit.states), isWhole: true };
    },
    notation: (field) => field.inputType === "time" ? void 0 : "date",
    typingReader(model, habits) {
      const readValue = typedValueReader(model.inputType, model.holder, habits);
      return (typed, field) => {
        const value = readValue(typed);
        return value === void 0 || !kind.matches(field) ? void 0 : kind.fit(field, value)?.states;
      };
    }
  };
  return kind;
}
function roleOf(ending) {
  const last = ending.match(/\d|[a-z]{3,}/g).at(-1);
  if (ending.startsWith("(")) return UNITS[Number(last) - 1];
  return ["date", "time"][Number(last)] ?? last;
}
function blanksFor(parts) {
  const isFixed = (role, { holder }) => UNITS.includes(role) && isHidden(holder);
  return new Map([...parts].flatMap(([role, part]) => isFixed(role, part) ? [] : [[role, null]]));
}
function sharesOf(datum, parts) {
  const hasClock = parts.has("hour") || parts.has("time");
  const given = isValidDate(datum) ? timestampOf(datum, hasClock ? "time" : "date") : String(datum).trim();
  const isTime = /^\d\d:\d\d(:\d\d)?$/.test(given);
  const [date, time] = isTime ? [void 0, given] : wallClock("datetime-local", given).split("T");
  const shares = /* @__PURE__ */ new Map();
  const share = (role, whole, units) => {
    const numbers = whole.split(/\D/);
    shares.set(role, whole);
    units.forEach((unit, index) => shares.set(unit, Number(numbers[index] ?? 0)));
  };
  if (date) share("date", date, UNITS.slice(0, 3));
  if (time) share("time", time, UNITS.slice(3));
  return shares;
}

// src/fields/kinds/editable.ts
var editable = {
  matches: ({ editor }) => editor !== void 0,
  read: ({ holder }) => contentOf(holder),
  text: ({ holder }) => holder.hasAttribute(HTML) ? plainTextOf(holder.innerHTML) : contentOf(holder),
  fit(field, datum) {
    const [content = "", second] = textsIn(datum) ?? ["", ""];
    return second === void 0 ? { states: showing(field, content), isWhole: true } : void 0;
  },
  typingReader: () => (typed, field) => showing(field, field.holder.hasAttribute(HTML) ? asMarkup(typed) : typed)
};
var view = {
  ...editable,
  matches: ({ controls }) => controls.length === 0,
  fit(field, datum) {
    const texts = textsIn(datum);
    return texts && wholeFit(field.holder, texts.join(", "));
  }
};
function mirrorEditor({ editor, controls }) {
  if (editor) for (const control of controls) setState(control, stateOf(editor));
}
function showing({ holder, controls }, content) {
  return [holder, ...controls].map((element) => [element, content]);
}

// src/fields/kinds/file.ts
var file = {
  matches: ({ holder }) => isFile(holder),
  read: () => void 0,
  text: ({ holder }) => [...holder.files ?? []].map(({ name }) => name).join(", "),
  fit: (_, datum) => textsIn(datum)?.join("") === "" ? { states: [], isWhole: true } : void 0
};

// src/fields/kinds/kinds.ts
var KINDS = [dateInParts(kindOf), editable, view, file, checkbox, choice, custom, formatted, text];
function kindOf(field) {
  return KINDS.find((kind) => kind.matches(field));
}

// src/fields/reading.ts
function valueOf(field) {
  return field && kindOf(field).read(field);
}
function shownTextOf(field) {
  return kindOf(field).text(field);
}
function choicesOf(field) {
  return kindOf(field).choices?.(field);
}
function offers(field, value) {
  const offered = choicesOf(field)?.map(choiceValue);
  if (!offered || widgetOf(field.holder)?.takesNewOptions) return true;
  return [value].flat().every((wanted) => !wanted || offered.includes(String(wanted)));
}
function isFreeText({ holder }) {
  return !isFormControl(holder) || /^(text|textarea|search|tel)$/.test(holder.type) || isRichText(holder);
}
function comparableValuesOf(field) {
  const texts = [valueOf(field)].flat().map((value) => value === false ? "" : String(value ?? ""));
  const filled = texts.filter((text2) => text2.trim() !== "");
  return filled.map((text2) => comparable(field.holder.type === "number" ? String(+text2) : text2));
}
function comparable(value) {
  return value.trim().normalize().toLowerCase();
}
function isBlank({ editor, controls }) {
  const posting = editor ? [editor] : controls.filter(({ disabled }) => !disabled);
  return posting.flatMap((control) => postedTexts(control, stateOf(control))).every((value) => value.trim() === "");
}
function postedTexts(control, state) {
  if (state instanceof CustomValue) return [state.value ?? []].flat().map(String);
  if (typeof state === "boolean") return state ? [choiceValue(control)] : [];
  return typeof state === "string" ? [state] : state.map((entry) => entry instanceof File ? entry.name : entry.value);
}
function isRichText(control) {
  return Boolean(widgetOf(control)?.holdsMarkup);
}

// src/fields/edit_events.ts
function fireEditEvents(controls, { bubbles = true } = {}) {
  for (const control of controls) {
    if (control.type === "radio" && !control.checked) continue;
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles }));
  }
}

// src/fields/widgets/bindings.ts
var BINDINGS_WILL_START = "alpine:initializing";
function isBound(control) {
  return control.getAttributeNames().some((name) => /^(?!data-)\w+[-:]model\b/.test(name));
}
function tellListeners(control) {
  fireEditEvents([control], { bubbles: false });
}
function isDrawnByBinding(element) {
  if (!element.closest("[x-data]")) return false;
  const isBinding = (name) => /^(x-(text|show|bind|model)|:)/.test(name);
  const drawn = "[x-html],[x-html] *,[x-for] ~ *,[x-if] + *";
  return element.getAttributeNames().some(isBinding) || element.matches(drawn);
}

// src/fields/widgets/hosts.ts
var CONTROLLER = "data-controller";
function hostOf(control, { selector: selector2 }) {
  const host = control.closest(`[${CONTROLLER}]`);
  return host && !host.matches(selector2) && !host.querySelector(selector2) ? host : void 0;
}
function isInReach(control, { selector: selector2 }) {
  const host = control.closest(`[${CONTROLLER}]:not(${selector2})`);
  if (host && (host.closest(selector2) || !host.isConnected)) return true;
  return isBound(control) || control.getAttributeNames().some((name) => name.endsWith("-target"));
}
function isCovered(control) {
  return control.matches("[hidden],[aria-hidden=true]") || control.style.display === "none";
}
function isWidgetPart(control, identifiers) {
  return !nameOf(control) && !isBound(control) && hostOf(control, identifiers) !== void 0;
}
function isInWidget(element, identifiers) {
  const host = hostOf(element, identifiers);
  if (host && hasOneField(host)) return true;
  const drawsItself = (other) => other !== null && isCustom(other) && !other.querySelector("input[name]");
  const followsWidget = element.previousElementSibling?.matches(`[name][${CONTROLLER}]`);
  return followsWidget || drawsItself(element) || drawsItself(element.parentElement) || isDrawnByBinding(element);
}
function hasOneField(host) {
  return new Set(findIn([host], "[name]").filter(isNamedControl).map(nameOf)).size === 1;
}
async function restart(hosts, whileStopped) {
  const running = [...new Set(hosts)].filter((host) => host.hasAttribute(CONTROLLER));
  const controllers = running.map((host) => host.getAttribute(CONTROLLER));
  const focused = running.find((host) => host.contains(document.activeElement));
  for (const host of running) host.removeAttribute(CONTROLLER);
  await new Promise(afterObservers);
  whileStopped();
  running.forEach((host, index) => host.setAttribute(CONTROLLER, controllers[index]));
  await new Promise(afterObservers);
  for (const part of focused ? findIn([focused], "input,select,textarea,[tabindex]") : []) {
    if (document.activeElement === document.body && part.tabIndex >= 0) part.focus();
  }
}
function afterObservers(callback) {
  const probe = document.createTextNode("");
  const observer = new MutationObserver(() => {
    observer.disconnect();
    callback();
  });
  observer.observe(probe, { characterData: true });
  probe.data = " ";
}

// src/fields/widgets/masks.ts
var TAKES_TYPING = /^(text|tel|search|email|url|number)$/;
var MaskedField = class _MaskedField extends Field {
  twin;
  /** Undefined if the field is not the hidden twin of such an input. */
  static of({ controls: [twin, second], editor, surroundings }) {
    const shown = twin && !second && !editor && !widgetOf(twin) && inputBeside(twin);
    return shown && TAKES_TYPING.test(shown.type) ? new _MaskedField(shown, twin, surroundings) : void 0;
  }
  constructor(shown, twin, surroundings) {
    super(surroundings);
    this.controls.push(shown);
    this.twin = twin;
  }
  /** Only the running mask knows what to post for a text. Returns false, with nothing changed, if it did not take all. */
  type(text2) {
    const { holder, twin } = this;
    const [shownBefore, postedBefore] = [holder.value, twin.value];
    this.#enter(text2);
    const wanted = lettersAndDigits(String(text2));
    const isShown2 = wanted === "" || lettersAndDigits(holder.value).includes(wanted);
    const hasFollowed = twin.value !== postedBefore || holder.value === shownBefore;
    if (isShown2 && hasFollowed && (twin.value !== "" || text2 === "")) return true;
    this.#enter(shownBefore);
    setState(twin, postedBefore);
    return false;
  }
  #enter(text2) {
    if (setState(this.holder, text2)) fireEditEvents([this.holder]);
  }
};
function copyMaskedText(source, target) {
  const [original, control] = [source.holder, target.holder];
  const [from, to] = [inputBeside(original), inputBeside(control)];
  if (!from || !to || control.value !== original.value) return;
  if (widgetOf(control) || !setState(to, stateOf(from))) return;
  to.dispatchEvent(new Event("change"));
  setState(control, stateOf(original));
}
function lettersAndDigits(text2) {
  return text2.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
}
function inputBeside(control) {
  if (!isHidden(control)) return;
  const { parentElement: parent, previousElementSibling: previous, nextElementSibling: next } = control;
  const near = parent && hasOneField(parent) ? findIn([parent], "input") : [previous, next];
  return near.find(
    (other) => other !== null && isFormControl(other) && !nameOf(other) && !isHidden(other)
  );
}

// src/list/deep_step.ts
function isEmptyStep({ removed, added, overwritten, revived, order, reversals, inner }) {
  return [removed, added, overwritten, revived, order, reversals, inner].every((part) => !part?.length);
}
function reportEdits(overwritten) {
  const isEdited2 = ({ item, control }) => [...item.fields.values()].some(
    ({ editor, controls, holders }) => (editor ?? controls[0]) && holders.includes(control)
  );
  fireEditEvents(overwritten.filter(isEdited2).map(({ control }) => control));
}

// src/fields/pairing.ts
function pairControls(target, source) {
  const originals = source.elements;
  return target.elements.map((element) => {
    const index = originals.findIndex((other) => roleOf2(other, source) === roleOf2(element, target));
    return [element, index < 0 ? void 0 : originals.splice(index, 1)[0]];
  });
}
function roleOf2(element, field) {
  if (!isFormControl(element)) return "view";
  if (isCheckable(element)) return `${isRadio(element)}:${element.getAttribute(`${ATTR}value`) ?? choiceValue(element)}`;
  if (isHidden(element) && !field.holders.includes(element)) return "twin";
  return isFile(element) ? "file" : element.localName;
}

// src/list/field_copy.ts
var CLEARS_FILE = /^remove_|-clear$/;
function copiedFields(item) {
  const clearsFile = (name) => CLEARS_FILE.test(name) && Boolean(item.fields.get(name.replace(CLEARS_FILE, ""))?.holders.some(isFile));
  return [...item.fields].filter(([name]) => !item.isRecordId(name) && name !== item.host.flagName && !clearsFile(name));
}
function statesToCopy(name, source, target) {
  const [from, to] = [source.fields.get(name), target.fields.get(name)];
  if (!from || !to) return [];
  return pairControls(to, from).flatMap(([control, original]) => {
    if (isRadio(control) && from.controls.some((other) => nameOf(other) === nameOf(control))) return [];
    if (to.isShared && isCheckable(control)) return [[control, from.controls[0]?.checked ?? false]];
    const keyed = holdsKey(control, target);
    if (!isCheckable(control)) return original && !keyed ? [[control, stateOf(original)]] : [];
    const counterpart = keyed ? from.controls.find((other) => isCheckable(other) && holdsKey(other, source)) : original;
    return [[control, counterpart ? stateOf(counterpart) : false]];
  });
}
function missingControls(source, copy) {
  return copiedFields(source).flatMap(([name, field]) => {
    const counterpart = copy.fields.get(name);
    if (field.isShared && counterpart?.isShared) return [];
    const paired = counterpart ? pairControls(counterpart, field).map(([, original]) => original) : [];
    const missing = field.controls.filter((control) => !paired.includes(control) && !holdsKey(control, source));
    return missing.map((control) => [name, control]);
  });
}
function holdsKey(control, { names, host }) {
  return control.hasAttribute("value") && keySlotOf(control, names.key, host.templates.slots) !== void 0;
}

// src/features/ordering/positions.ts
var SORTABLE = boolean("sortable", false);
var POSITION_FIELD = shortName("positionField", "position");
var POSITION_START = integer("positionStart", 1);
var ORDER_ACTIONS = ["moveUp", "moveDown", "sort"];
var Positions = class _Positions extends Feature {
  static values = [POSITION_FIELD, POSITION_START];
  #isRenumberingAsked = false;
  #isStandingDown = false;
  get fieldName() {
    const { settings, convention } = this.list;
    return settings.given(POSITION_FIELD) ?? convention.orderName ?? POSITION_FIELD.fallback;
  }
  /** Renumbers all in the next render, and has the list use order from then on. */
  useOrder() {
    this.#isRenumberingAsked = true;
  }
  /** Renumbers all in the next render, if the list uses order. */
  follow() {
    this.#isRenumberingAsked ||= this.#usesOrder;
  }
  /** The items have the server's order and positions again. The next render is no reason to renumber them. */
  standDown() {
    this.list.element.removeAttribute(ORDERED);
    this.#isStandingDown = true;
  }
  renumber() {
    this.useOrder();
    this.list.change((editor) => this.list.items.forEach((item) => editor.touch(item)));
  }
  start() {
    const { list } = this;
    list.listen(list.element.getRootNode(), "formdata", (event) => this.#blankIdlePositions(event), true);
  }
  render(change) {
    const { element, items } = this.list;
    const isLoading = this.list.isLoading || this.#isStandingDown;
    const wasRenumbered = element.hasAttribute(ORDERED);
    const isAsked = this.#isRenumberingAsked;
    this.#isRenumberingAsked = this.#isStandingDown = false;
    if (!isAsked && !this.#usesOrder) return;
    if (!isAsked && !wasRenumbered && (isLoading || !change.isEdit)) return this.#fillBlankPositions(change);
    element.toggleAttribute(ORDERED, true);
    const visitsAll = !wasRenumbered || change.concerns(POSITION_FIELD, POSITION_START);
    const start = this.value(POSITION_START);
    const shown = visitsAll ? this.#shownPositions() : void 0;
    change.eachAffected(items, visitsAll, (item, index) => {
      if (shown?.get(item) !== String(start + index)) this.#write(item, start + index);
    });
  }
  didReset() {
    this.list.element.removeAttribute(ORDERED);
  }
  cleanClone(elements) {
    for (const element of elements) element.removeAttribute(ORDERED);
  }
  /** Elsewhere a field named `position` may be someone's job title. */
  get #usesOrder() {
    const { settings, convention, scan, element } = this.list;
    return element.hasAttribute(ORDERED) || this.value(SORTABLE) || (settings.given(POSITION_FIELD) ?? convention.orderName) !== void 0 || ORDER_ACTIONS.some((action) => scan.offers(action));
  }
  /** Most positions load right, which one search shows without reading any item. Undefined where it is in doubt. */
  #shownPositions() {
    const { scan, page, element } = this.list;
    const shown = /* @__PURE__ */ new Map();
    for (const control of findIn(scan.roots, nameContains(this.fieldName))) {
      const item = page.owners.around(control, element);
      shown.set(item, shown.has(item) ? void 0 : control.value);
    }
    return shown;
  }
  /** Cheaper than reading all the item's fields. */
  #controlsOf(item) {
    const { fieldName } = this;
    const isPosition = (control) => isNamedControl(control) && item.names.shortNameOf(nameOf(control)) === fieldName && !isBookkeeping(control, item.names);
    return item.remember(
      `position ${fieldName}`,
      () => item.find(nameContains(lastNameOf(fieldName))).filter(isPosition)
    );
  }
  #fieldOf(item) {
    return item?.fields.get(this.fieldName);
  }
  // Loading renumbers nothing, but an item from `items` or `initial` needs a position to be saved in its place.
  #fillBlankPositions(change) {
    const { items } = this.list;
    change.eachAffected(items, false, (item, index) => {
      if (!item.isNew || valueOf(this.#fieldOf(item)) !== "") return;
      const previous = valueOf(this.#fieldOf(items[index - 1]));
      const next = previous ? Math.floor(Number(previous)) + 1 : this.value(POSITION_START) + index;
      if (!Number.isNaN(next)) this.#write(item, next);
    });
  }
  #write(item, position) {
    for (const control of this.#controlsOf(item)) {
      const state = stateWithText(control, String(position));
      if (isHidden(control)) setState(control, state);
      else this.list.change((editor) => editor.write(item, [[control, state]]));
    }
  }
  /** A position alone would make the server save an item that nobody filled in. */
  #blankIdlePositions({ target, formData }) {
    const { list } = this;
    if (!list.belongsTo(target)) return;
    list.catchUp();
    for (const item of this.#usesOrder ? list.items : []) {
      const control = this.#fieldOf(item)?.controls.find((control2) => !control2.matches(":disabled"));
      if (control?.form !== target || !item.names.key || !this.#isUntouched(item)) continue;
      const unchanged = list.convention.skipsUnchanged ? list.templates.valuesOf(this.fieldName, item.names.key)[0] : "";
      formData.set(nameOf(control), unchanged ?? "");
    }
  }
  #isUntouched(item) {
    const { list } = this;
    const [template] = list.convention.skipsUnchanged ? list.templates.all : [];
    let pristine;
    const isUnchanged = (name, field) => {
      if (!template?.element || valueOf(field) === void 0) return false;
      pristine ??= list.build(template).item;
      return String(valueOf(field)) === String(valueOf(pristine.fields.get(name)));
    };
    const isIgnored = (name) => name === this.fieldName || name === list.flagName;
    return !item.isInitial && item.recordId === "" && [...item.fields].every(([name, field]) => isIgnored(name) || isBlank(field) || isUnchanged(name, field)) && list.listsIn(item).every(({ items, features }) => items.every((child) => features.get(_Positions).#isUntouched(child)));
  }
};

// src/features/copy_down.ts
var COPIED = message("copied", "Values copied.");
var BOOKKEEPING = /(^|[_[.])(c?type|kind|class|discriminator|version|rev(ision)?|etag|(time)?stamp|(created|updated|modified|inserted|deleted|discarded)_at|token|[gu]?uid|key|cache|hash)\]?$/i;
var CopyDown = class extends Feature {
  static actions = ["copyDown"];
  static messages = [COPIED];
  static isUsedIn = onlyWhenAsked;
  copyDown(source, params) {
    const { list } = this;
    const names = this.#namesToCopy(source, params.get("fields")?.match(/[^\s,]+/g));
    if (!this.emit("before-copy-down", { source: source.element, names }, source) || !source.isLive) return;
    const first = list.indexOf(source) + 1;
    const targets = list.items.slice(first);
    const overwritten = list.change(
      (editor) => editor.record(() => {
        for (const [offset, target] of targets.entries()) {
          for (const name of names) editor.write(target, statesFor(name, source, target, first + offset));
        }
      })
    );
    reportEdits(overwritten);
    for (const { fields } of targets) {
      for (const name of names) if (fields.has(name)) copyMaskedText(source.fields.get(name), fields.get(name));
    }
    this.feature(Announcer).announce(COPIED);
    this.emit("after-copy-down", { source: source.element, names }, source);
    this.emitChange("copy-down", source);
  }
  #namesToCopy(source, wanted) {
    const copyable = copiedFields(source).flatMap(([name, { controls }]) => controls.length > 0 ? name : []);
    const unknown = wanted?.find((name) => !copyable.includes(name));
    if (unknown)
      throw new Misuse(`"${unknown}" cannot be copied down. In the fields param, choose from ${copyable.join()}.`);
    const { fieldName } = this.feature(Positions);
    return wanted ?? copyable.filter((name) => name !== fieldName && !isAboutTheRecord(name, source));
  }
};
function statesFor(name, source, target, index) {
  const [field, value] = [target.fields.get(name), valueOf(source.fields.get(name))];
  if (!field || offers(field, value)) return statesToCopy(name, source, target);
  warn(`Item ${index + 1}: the field "${name}" has no choice "${value}", so it is left as it is.`, target.element);
  return [];
}
function isAboutTheRecord(name, { fields }) {
  const { isShared, elements } = fields.get(name);
  const words = name.replace(/(?<=[a-z])[A-Z]/g, "_$&");
  const isHalfOfAReference = name.endsWith("_type") && fields.has(name.replace(/type$/, "id"));
  const isPlainHidden = elements.every((element) => isHidden(element) && !element.className);
  return isShared || isPlainHidden && BOOKKEEPING.test(words) && !isHalfOfAReference;
}

// src/features/diagnostics/debug_log.ts
var DebugLog = class extends Feature {
  static service = "debugLog";
  static isUsedIn(list) {
    return list.isDebugging;
  }
  #action = "";
  /** The `change` event names no item when several were added. */
  #added = [];
  willCall(action) {
    this.#action = action;
  }
  didRefuse(reason, item, action = this.#action) {
    if (this.list.isDebugging) this.#log(action, [item], reason);
  }
  didDispatch(name, detail, isCanceled) {
    if (!this.list.isDebugging) return;
    const element = detail.wrapper ?? detail.source ?? detail.item;
    const item = element && this.list.page.owners.get(element);
    if (name === "after-add") this.#added.push(item);
    else if (name === "change") this.#log(detail.action, [item, ...this.#added.splice(0)]);
    else if (name === "remove-failed") this.#log("remove", [item], String(detail.error));
    else if (isCanceled) this.#log(name.replace("before-", ""), [item], `a listener canceled ${name}`);
  }
  #log(action, items, reason) {
    const keys = [...new Set(items)].flatMap((item) => item?.names.key || []).join(" ");
    const parts = [action, keys && `key ${keys}`, reason && `refused: ${reason}`];
    console.log(`nested-form: ${parts.filter(Boolean).join(", ")}`, this.list.element);
  }
};

// src/features/diagnostics/attribute_checks.ts
var PARAMS = ["confirm", "url", "method", "data", "by", "direction", "using", "fields"];
function checkValueSuffixes(list) {
  const { element, kind } = list;
  for (const name of element.getAttributeNames()) {
    const written = name.replace(/-param$/, "");
    const right = `${written}-value`;
    if (![...kind.values.values()].includes(right)) continue;
    if (written.includes("-count-") && element.hasAttribute(NUMBER)) continue;
    reportRenaming(list, element, [written, `${written}-param`], right);
  }
}
function checkParamSuffixes(list) {
  const { kind, scan, templates, all } = list;
  const selector2 = controlSelector(kind.identifier);
  const controls = [
    ...scan.outerControls().filter((control) => control.matches(selector2)),
    ...findIn(all[0] ? [all[0].element] : [], selector2),
    ...templates.all.flatMap((template) => template.find(selector2))
  ];
  const prefix = `data-${kind.identifier}-`;
  for (const control of controls.filter((each) => each.getAttributeNames().some((name) => name.startsWith(prefix)))) {
    for (const name of PARAMS) {
      const written = prefix + name;
      const slips = control.hasAttribute("data-controller") ? [written] : [written, `${written}-value`];
      reportRenaming(list, control, slips, `${written}-param`);
    }
  }
}
function reportRenaming(list, element, slips, right) {
  const written = slips.find((name) => element.hasAttribute(name));
  if (written && !element.hasAttribute(right)) list.reportOnce(`${written} is ignored. Rename it to ${right}.`, element);
}

// src/features/ordering/frozen_fields.ts
var FROZEN = `${PREFIX}frozen`;
function leaveFrozenValuesInPlace(editor, list, earlier) {
  if (!list.scan.hasMarker(FROZEN)) return;
  const states = list.items.map((item, index) => item === earlier[index] ? [] : frozenStates(earlier[index], item));
  list.items.forEach((item, index) => editor.write(item, states[index]));
}
function frozenStates(formerTenant, tenant) {
  return [...tenant.fields].filter(([, { elements }]) => elements.some((element) => element.hasAttribute(FROZEN))).flatMap(([name]) => statesToCopy(name, formerTenant, tenant));
}

// src/upkeep/kept_scrolling.ts
function noteScrolling(nodes) {
  const positions = elementsIn(nodes).map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft })).filter(({ top, left }) => top || left);
  return () => {
    for (const { element, top, left } of positions) element.scrollTo({ top, left, behavior: "instant" });
  };
}
function elementsIn(nodes) {
  return findIn(nodes, "*").flatMap((element) => [element, ...elementsIn(element.shadowRoot?.children ?? [])]);
}
var KeptScrolling = class extends Feature {
  static isUsedIn = onlyWhenAsked;
  #restorers = /* @__PURE__ */ new WeakMap();
  willDetach(item) {
    if (this.list.scan.offers("undo")) this.#restorers.set(item, noteScrolling(item.nodes));
  }
  didRender({ returned }) {
    for (const item of returned) {
      this.#restorers.get(item)?.();
      this.#restorers.delete(item);
    }
  }
};

// src/fields/widgets/value_guard.ts
var ValueGuard = class {
  #watch;
  /** Those whose values are still to be put back, the open one included. */
  #unfinished = /* @__PURE__ */ new Set();
  /** Best called before the page changes, which is what lines the observers up. */
  open(identifiers) {
    if (this.#watch) return this.#watch;
    const watch = { values: /* @__PURE__ */ new Map(), arriving: /* @__PURE__ */ new Set(), outdated: /* @__PURE__ */ new Set(), isExact: false };
    queueMicrotask(() => {
      if (this.#watch !== watch) return;
      for (const control of watch.values.keys()) if (!isBound(control)) watch.values.set(control, stateOf(control));
      watch.isExact = true;
    });
    afterObservers(() => {
      this.#watch = void 0;
      void repair(watch, identifiers).finally(() => this.#unfinished.delete(watch));
    });
    this.#unfinished.add(watch);
    return this.#watch = watch;
  }
  guard(controls, identifiers, kind) {
    for (const control of controls) {
      const watch = this.open(identifiers);
      watch.values.set(control, stateOf(control));
      if (kind) watch[kind].add(control);
    }
  }
  /** The control was written on purpose, so its earlier value must not come back. */
  update(control) {
    for (const { values } of this.#unfinished) if (values.has(control)) values.set(control, stateOf(control));
  }
  /** Takes the values as they are now for the right ones: what was written since was meant. */
  accept() {
    this.#watch?.values.forEach((_, control, values) => values.set(control, stateOf(control)));
  }
};
function snapshotOf(controls) {
  return new Map(statesOf(controls));
}
function restore(values) {
  const written = [...values].flatMap(([control, state]) => setState(control, state) ? [control] : []);
  for (const control of written) {
    adoptAsDefault(control);
    showInWidget(control);
  }
  return written;
}
async function repair(watch, identifiers) {
  const values = [...watch.values].filter(([control]) => control.isConnected);
  const stale = values.filter(
    ([control, state]) => watch.outdated.has(control) || isDamaged(control, state, watch, identifiers)
  );
  const doubtful = new Map([...values.filter(([control]) => isBound(control)), ...stale]);
  if (doubtful.size === 0) return;
  const hosts = stale.flatMap(([control]) => isBound(control) ? [] : hostOf(control, identifiers) ?? []);
  const latest = (entries) => [...entries].map(([control]) => [control, watch.values.get(control)]);
  await restart(hosts, () => restore(latest(stale)).filter(isBound).forEach(tellListeners));
  restore(latest(doubtful)).forEach(tellListeners);
}
function isDamaged(control, state, watch, identifiers) {
  if (hasState(control, state) || isWidgetPart(control, identifiers)) return false;
  if (isBound(control)) return true;
  const current = stateOf(control);
  const isReached = isInReach(control, identifiers);
  if (watch.isExact && watch.arriving.has(control))
    return (isReached || !isHidden(control)) && !isReformatted(state, current);
  return isReached && (typeof current !== "string" || current === "" || current === control.defaultValue);
}
function isReformatted(state, current) {
  if (typeof state !== "string" || typeof current !== "string") return false;
  const [before2, after2] = [state, current].map((text2) => text2.replace(/[^\p{L}\p{N}]/gu, ""));
  return before2 !== "" && before2 === after2;
}

// src/upkeep/kept_values.ts
var CACHED = `${PREFIX}cached`;
var KeptValues = class extends Feature {
  static service = "valueKeeper";
  #whileDetached = /* @__PURE__ */ new WeakMap();
  #filled = /* @__PURE__ */ new WeakMap();
  /** Custom elements, which start at once as they are put in place. */
  #reconnecting = /* @__PURE__ */ new Map();
  #cached;
  /** For a move that the list does not hear of. */
  keepThrough(item, move) {
    this.willMove(item);
    move();
    this.#restoreReconnected();
  }
  start() {
    const { list } = this;
    list.listen(
      document,
      BINDINGS_WILL_START,
      () => this.#guardArrival(list.all.flatMap((item) => this.#filled.get(item) ?? []).filter(isBound))
    );
    list.listen(window, BEFORE_CACHE, () => this.#prepareForCache(), true);
  }
  // The page is copied for the cache a moment after it is left, when its widgets have stopped.
  stop() {
    if (!this.list.element.isConnected) restore(this.#cached ?? []);
  }
  willLoad() {
    this.#open();
    const cached = findIn(this.list.scan.roots, `[${CACHED}]`);
    for (const control of cached) control.removeAttribute(CACHED);
    restore(cached.map((control) => [control, defaultStateOf(control)])).forEach(tellListeners);
    this.#guardArrival(cached);
  }
  /** A field that is not filled is left to its widget. */
  didFill(item, controls) {
    this.#open();
    this.#filled.set(item, [...this.#filled.get(item) ?? [], ...controls.filter(isFormControl)]);
  }
  /** For nodes that a morph may move. */
  willMorph(nodes) {
    for (const widget of WIDGETS) widget.willMorph?.(nodes);
    this.#guardMove(controlsIn(nodes));
  }
  willMove(item) {
    this.#guardMove(controlsIn(item.run));
  }
  #guardMove(controls) {
    const { identifiers } = this.list.page;
    this.#noteReconnecting(controls);
    this.#guard.guard(
      controls.filter((control) => isInReach(control, identifiers)),
      identifiers
    );
  }
  willDetach(item) {
    const { scan } = this.list;
    const isAtRisk = scan.hasMarker("data-controller") || scan.mentions("-target=");
    const controls = isAtRisk ? controlsIn(item.nodes) : findIn(item.nodes, "[name]:not(input)").filter(isCustomControl);
    if (controls.length > 0) this.#whileDetached.set(item, snapshotOf(controls));
  }
  willReattach(item) {
    const { identifiers } = this.list.page;
    const earlier = [...this.#whileDetached.get(item) ?? []];
    restore(earlier.filter(([control]) => isCustom(control) || isInReach(control, identifiers)));
    const controls = controlsIn(item.nodes);
    this.#noteReconnecting(controls);
    this.#guardArrival(controls);
  }
  didWrite(control) {
    this.#reconnecting.delete(control);
    this.#guard.update(control);
    const item = !control.isConnected && this.list.page.owners.around(control);
    if (item) this.#whileDetached.get(item)?.set(control, stateOf(control));
  }
  render({ arrivals, returned }) {
    this.#restoreReconnected();
    for (const item of arrivals) if (!returned.has(item)) this.#guardArrival(this.#filled.get(item) ?? []);
  }
  didAct() {
    this.#guard.accept();
  }
  /** A copy of the page has the values of native controls, and of the others only what is in their markup. */
  #prepareForCache() {
    const { scan, page } = this.list;
    const controls = controlsIn(scan.roots).filter(
      (control) => isCustom(control) || isInReach(control, page.identifiers)
    );
    controls.forEach(adoptAsDefault);
    for (const control of controls) if (isBound(control) && !isCustom(control)) control.setAttribute(CACHED, "");
    this.#cached = snapshotOf(controls);
  }
  #open() {
    this.#guard.open(this.list.page.identifiers);
  }
  #guardArrival(controls) {
    this.#guard.guard(controls, this.list.page.identifiers, "arriving");
  }
  #noteReconnecting(controls) {
    for (const [control, state] of snapshotOf(controls.filter(isCustom))) this.#reconnecting.set(control, state);
  }
  #restoreReconnected() {
    if (this.#reconnecting.size === 0) return;
    restore(this.#reconnecting);
    this.#reconnecting.clear();
  }
  get #guard() {
    return this.list.page.shared(ValueGuard);
  }
};
function controlsIn(nodes) {
  return findIn(nodes, CONTROL_SELECTOR).filter(
    (control) => isFormControl(control) && !MANAGEMENT_FIELD.test(nameOf(control))
  );
}
function isCustomControl(control) {
  return isCustom(control) && isFormControl(control);
}

// src/features/ordering/frames.ts
function countFrames(node) {
  return findIn([node], "iframe,object,embed").length;
}
function sparingFrames(direct) {
  const movers = new Set(direct.map(([node]) => node));
  const parents = new Set(direct.map(([, { parent }]) => parent));
  const arrivals = /* @__PURE__ */ new Map();
  for (const [node, { next }] of direct) arrivals.set(next, [...arrivals.get(next) ?? [], node]);
  return [...parents].flatMap((parent) => {
    const present = [...parent.childNodes];
    const wanted = present.flatMap((node) => movers.has(node) ? [] : [...arrivals.get(node) ?? [], node]);
    return stepsBetween(parent, present, wanted, movers);
  });
}
function stepsBetween(parent, present, wanted, movers) {
  const anchors = chooseAnchors(present, wanted, movers);
  const [gapNow, gapThen] = [gapsOf(present, anchors), gapsOf(wanted, anchors)];
  const stays = (node) => anchors.has(node) || !movers.has(node) && gapNow.get(node) === gapThen.get(node);
  const steps = [];
  const waiting = [];
  for (const node of wanted) {
    if (!stays(node)) waiting.push(node);
    else for (const earlier of waiting.splice(0)) steps.push([earlier, { parent, next: node }]);
  }
  for (const node of waiting) steps.push([node, endOf(parent)]);
  return steps;
}
function gapsOf(nodes, anchors) {
  let passed = 0;
  return new Map(nodes.map((node) => [node, anchors.has(node) ? passed++ : passed]));
}
function chooseAnchors(present, wanted, movers) {
  const indexes = new Map(present.map((node, index) => [node, index]));
  const chains = [];
  const heaviestBefore = (limit) => chains.reduce(
    (best, chain) => chain.index < limit && chain.weight > (best?.weight ?? 0) ? chain : best,
    void 0
  );
  for (const node of wanted) {
    const [index, frames] = [indexes.get(node), countFrames(node)];
    if (index === void 0 || frames === 0) continue;
    const previous = heaviestBefore(index);
    const weight = frames * present.length + (movers.has(node) ? 0 : 1) + (previous?.weight ?? 0);
    chains.push({ node, index, weight, previous });
  }
  const anchors = /* @__PURE__ */ new Set();
  for (let chain = heaviestBefore(Infinity); chain; chain = chain.previous) anchors.add(chain.node);
  return anchors;
}

// src/features/ordering/moving.ts
function moveItems(editor, moves) {
  const items = moves.map(([item]) => item);
  editor.move(items, () => {
    const runs = moves.map(([item, place]) => [item.run, place]);
    if (items[0]) moveNodes(items[0].host, runs);
  });
}
function moveNodes(list, moves) {
  const focused = document.activeElement;
  const destinations = moves.map(([, place]) => bookmark(place));
  const direct = moves.flatMap(([nodes], index) => nodes.map((node) => [node, before(destinations[index])]));
  const wouldReload = direct.some(([node]) => !movesInOneStep(node) && countFrames(node) > 0);
  const steps = wouldReload && byNeighbours(list, direct) || direct;
  const restoreScrolling = noteScrolling(steps.map(([node]) => node));
  for (const [node, { parent, next }] of steps) {
    if (movesInOneStep(node)) {
      parent.moveBefore(node, next);
    } else {
      node.remove();
      parent.insertBefore(node, next);
    }
  }
  for (const destination of destinations) destination.remove();
  if (focused !== document.activeElement) focused?.focus({ preventScroll: true });
  restoreScrolling();
}
function movesInOneStep(node) {
  return "moveBefore" in Element.prototype && node.isConnected && !mustLeaveToMove(node);
}
function byNeighbours(list, direct) {
  const steps = sparingFrames(direct);
  const passing = new Set(steps.map(([node]) => node));
  for (const [node] of direct) passing.delete(node);
  const neighbours = list.all.filter(({ nodes }) => nodes.some((node) => passing.has(node)));
  for (const { nodes } of neighbours) for (const node of nodes) passing.delete(node);
  if (findIn(passing, "[name]").length > 0) return;
  for (const neighbour of neighbours) list.features.get(KeptValues).willMove(neighbour);
  return steps;
}

// src/features/ordering/moves.ts
var MARKED_IDLE = `[${OVERRIDDEN}aria-disabled]`;
var MOVED = message("moved", "Item moved to position {number} of {count}.");
var Moves = class _Moves extends Feature {
  static actions = ["moveUp", "moveDown"];
  static messages = [MOVED];
  static isUsedIn({ scan }) {
    return _Moves.actions.some((action) => scan.offers(action));
  }
  /** For each action, its controls that have nowhere to move their item. */
  #idleControls = /* @__PURE__ */ new Map();
  /** Without a place, the item goes beside the one that has the index now. */
  move(item, toIndex, place) {
    const { list } = this;
    const oldIndex = list.indexOf(item);
    if (oldIndex < 0 || !list.items[toIndex] || toIndex === oldIndex && !place) return false;
    if (!this.emit("before-sort", { item: item.element, oldIndex }, item)) return false;
    const displaced = list.items[toIndex];
    if (!item.isLive || !displaced) return false;
    const beside = toIndex < list.indexOf(item) ? placeBefore : placeAfter;
    this.reorder((editor) => moveItems(editor, [[item, place?.() ?? beside(displaced)]]));
    const newIndex = list.indexOf(item);
    this.feature(Announcer).announce(MOVED, { number: newIndex + 1 });
    this.emit("after-sort", { item: item.element, oldIndex, newIndex }, item);
    this.emitChange("sort", item);
    return true;
  }
  moveBy(item, places, control) {
    if (control && this.value(A11Y) && document.activeElement?.contains(control)) control.focus({ preventScroll: true });
    return this.move(item, this.list.indexOf(item) + places);
  }
  /** Runs a change of order, leaves frozen values in their places, and has the list use order from now on. */
  reorder(rearrange) {
    const { list } = this;
    list.change((editor) => {
      const earlier = [...list.items];
      rearrange(editor);
      leaveFrozenValuesInPlace(editor, list, earlier);
      this.feature(Positions).useOrder();
    });
  }
  render({ isRescan }) {
    const { items } = this.list;
    this.#markEnd("moveUp", items[0], isRescan);
    this.#markEnd("moveDown", items.at(-1), isRescan);
  }
  #markEnd(action, end, isRescan) {
    const { list } = this;
    const { scan } = list;
    if (!scan.offers(action)) return;
    const idle = end ? scan.controls(action, end.nodes) : [];
    const cached = isRescan ? scan.controls(action, list.element.querySelectorAll(MARKED_IDLE)) : [];
    for (const control of [...this.#idleControls.get(action) ?? [], ...cached, ...idle]) {
      presentControl(list, control, void 0, idle.includes(control));
    }
    this.#idleControls.set(action, idle);
  }
};

// src/features/ordering/handles.ts
var SORT_HANDLE = reshaping(selector("sortHandle", ""));
var HANDLE = message("handle", "Reorder item {number}");
var Handles = class extends Feature {
  static values = [SORT_HANDLE];
  static messages = [HANDLE];
  static isUsedIn({ settings }) {
    return settings.get(SORT_HANDLE) !== "";
  }
  of(item) {
    const selector2 = this.value(SORT_HANDLE);
    return selector2 ? item.remember("handles", () => item.find(selector2)) : [];
  }
  start() {
    this.list.listen(this.list.element, "keydown", (event) => this.#moveByKey(event));
  }
  render(change) {
    const { list } = this;
    if (!this.value(SORT_HANDLE)) return;
    const isSortable = this.value(SORTABLE);
    change.eachAffected(list.items, change.values.size > 0, (item, index) => {
      const label = isSortable && messageText(list, HANDLE, { number: numberAt(list, index) });
      for (const handle of this.of(item)) {
        if (change.touched.has(item) || change.concerns(SORTABLE)) prepare(handle, isSortable);
        overrideAttribute(handle, "aria-label", !handle.hasAttribute("aria-labelledby") && label);
      }
    });
  }
  #moveByKey(event) {
    const { list } = this;
    list.catchUp();
    const handle = event.target;
    const item = this.value(SORTABLE) && list.itemAround(handle);
    if (!item || !this.of(item).includes(handle) || event.altKey || event.ctrlKey || event.metaKey) return;
    const index = list.indexOf(item);
    const toIndex = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: list.items.length - 1 }[event.key];
    if (toIndex === void 0 || index < 0) return;
    event.preventDefault();
    if (this.feature(Moves).move(item, toIndex)) handle.scrollIntoView({ block: "nearest" });
  }
};
function prepare(handle, isSortable) {
  handle.style.touchAction = isSortable ? "none" : "";
  if (handle.localName === "button") return overrideAttribute(handle, "type", "button");
  overrideAttribute(handle, "tabindex", isSortable && "0");
  overrideAttribute(handle, "role", isSortable && !handle.matches("td,th,tr,li,legend") && "button");
}

// src/features/diagnostics/field_checks.ts
function checkBareNames(list) {
  const { templates, settings, kind, element } = list;
  const attribute = valueAttribute(kind.identifier, "namePattern");
  if (settings.get(MAX) <= 1 || element.hasAttribute(attribute)) return;
  for (const template of templates.all) {
    const { names, formats, placeholder } = template;
    const bare = !formats[0]?.keyed && names.find((name) => !/[[.]/.test(name) && !name.includes(placeholder));
    if (!bare || findStrayKey(template, "")) continue;
    const fix = `Set ${attribute}="items[{index}][{name}]", or put ${placeholder} in the names.`;
    list.reportOnce(
      `Every item posts a field named "${bare}", and most servers keep only the last. ${fix}`,
      element,
      warn
    );
  }
}
function checkPositionField(list) {
  checkField(list, POSITION_FIELD, () => true);
}
function checkDestroyField(list) {
  checkField(list, DESTROY_FIELD, (name, known) => {
    const { convention, all } = list;
    if (name === convention.flagName) return false;
    return known.includes(convention.flagName) || all.some((item) => !item.isNew && !item.isUnsaved);
  });
}
function checkSortHandle(list) {
  const { settings, templates, all } = list;
  const written = writtenValue(list, SORT_HANDLE);
  const matches = (selector3) => templates.all.some((template) => template.find(selector3).length > 0) || all.some(({ nodes }) => findIn(nodes, selector3).length > 0);
  const selector2 = settings.get(SORT_HANDLE);
  if (!written || matches(selector2)) return;
  const asClass = isSelector(`.${selector2}`) && matches(`.${selector2}`);
  const canTell = all.length > 0 || templates.all.length > 0 && !/[\s>]/.test(selector2);
  if (!asClass && !(canTell && settings.get(SORTABLE))) return;
  const fix = asClass ? `A class needs its dot: ".${selector2}".` : `Use the handle's CSS selector, such as ".handle".`;
  list.reportOnce(`${written} matches nothing in an item. ${fix}`);
}
function checkField(list, value, isNeeded) {
  const written = writtenValue(list, value);
  if (!written) return;
  const name = list.settings.get(value);
  const inTemplates = list.templates.all.flatMap(
    ({ names, formats, placeholder }) => names.map((name2) => new ItemNames(formats, "0").shortNameOf(name2.replaceAll(placeholder, "0")))
  );
  if (inTemplates.includes(name) || list.all.some(({ fields }) => fields.has(name))) return;
  const known = [.../* @__PURE__ */ new Set([...inTemplates, ...list.all[0]?.fields.keys() ?? []])];
  if (known.length === 0 || !isNeeded(name, known)) return;
  list.reportOnce(`${written} names a field that no item has. Add that field, or use one of: ${known.join(", ")}.`);
}
function writtenValue({ element, kind, settings }, value) {
  const attribute = valueAttribute(kind.identifier, value.name);
  const given = settings.given(value);
  return given && element.getAttribute(attribute)?.trim() === given ? `${attribute}="${given}"` : void 0;
}

// src/features/diagnostics/template_checks.ts
function checkUnmarkedTemplates(list) {
  const { element, scan, page, templates } = list;
  const given = scan.templates[0]?.hasAttribute(DERIVED) ? [] : templates.all.map(({ placeholder }) => placeholder);
  const missed = scan.addControls.map(placeholderFor).filter((placeholder) => !given.includes(placeholder));
  if (given.length + missed.length === 0) missed.push(DEFAULT_PLACEHOLDER);
  if (missed.length === 0) return;
  for (const template of findIn([element], `template:not([${TEMPLATE}],[x-if],[x-for])`)) {
    const words = namesIn2(template).flatMap(wordsOf);
    const placeholder = missed.find((placeholder2) => words.some((word) => word.includes(placeholder2))) ?? missed.find((placeholder2) => words.some((word) => looksLikePlaceholder(word, placeholder2)));
    if (placeholder && page.identifiers.listAround(template) === element)
      list.reportOnce(lacksTemplate(placeholder), template);
  }
}
function checkInnerTemplates(list) {
  const { templates, page, kind, all } = list;
  const othersAdd = `[data-action*="#add"]:not(${controlSelector(kind.identifier)})`;
  const mayBeOthers = (element) => Boolean(element?.querySelector(`[data-controller] ${othersAdd}`));
  const isStray = templates.all.some((template) => {
    if (list.isInnerTemplate(template)) return !mayBeOthers(all[0]?.element);
    return template.find(`template[${TEMPLATE}]`).some((inner) => {
      if (page.identifiers.listAround(inner) || mayBeOthers(template.element)) return false;
      const hasBothKeys = (name) => name.includes(template.placeholder) && name.replace(template.placeholder, "").includes(placeholderOf(inner));
      return namesIn2(inner).some(hasBothKeys);
    });
  });
  if (isStray) list.reportOnce(LACKS_CONTROLLER);
}
function namesIn2({ content }) {
  return findIn(content.children, "[name]").map(nameOf);
}

// src/features/diagnostics/diagnostics.ts
var CHECKS = [
  checkValueSuffixes,
  checkParamSuffixes,
  checkUnmarkedTemplates,
  checkInnerTemplates,
  checkBareNames,
  checkPositionField,
  checkDestroyField,
  checkSortHandle
];
var PageSearch = class {
  pending = /* @__PURE__ */ new Set();
  reported = /* @__PURE__ */ new WeakSet();
};
var Diagnostics = class _Diagnostics extends Feature {
  /** The kinds of inner list that were checked. Each item repeats them, so one of a kind is enough. */
  #checked = /* @__PURE__ */ new Map();
  didRender({ isFresh, values }) {
    const { list } = this;
    if (!list.isConnected || !(isFresh || values.size > 0)) return;
    const check = () => CHECKS.forEach((run) => run(list));
    const { outermost } = list;
    if (outermost === list) {
      check();
      this.#checked.clear();
      this.#lookForStrayButtons();
    } else {
      remember(outermost.features.get(_Diagnostics).#checked, this.#signature, check);
    }
  }
  get #signature() {
    const { element, format, all } = this.list;
    const attributes = [...element.attributes].map(({ name, value }) => name + (name.endsWith("-value") ? value : ""));
    return [attributes, format?.pattern, all.length > 0].join().replace(/\d+/g, "");
  }
  #lookForStrayButtons() {
    const { page, kind, element, settings } = this.list;
    const { identifier } = kind;
    const { pending, reported } = page.shared(PageSearch);
    if (pending.has(identifier)) return;
    pending.add(identifier);
    queueMicrotask(() => {
      pending.delete(identifier);
      for (const control of element.getRootNode().querySelectorAll(
        controlSelector(identifier, "add")
      )) {
        const isPlaced = control.closest(`${selectorFor(identifier)},${settings.wrapper}`);
        if (isPlaced || reported.has(control) || !carriesAction(control, identifier, "add")) continue;
        reported.add(control);
        report(
          `An add button is outside the list, so it does nothing. Move it inside the element with data-controller="${identifier}".`,
          control
        );
      }
    });
  }
};

// src/fields/prints.ts
function printOf({ holders, isShared }, read = stateOf) {
  const texts = holders.flatMap((control) => {
    const state = read(control);
    if (state instanceof CustomValue) return state.text;
    if (isShared) return state ? "chosen" : [];
    return postedTexts(control, state).map((text2) => text2.replaceAll("\r", ""));
  });
  return JSON.stringify(texts);
}
function areAlike(one, other) {
  return one === other || tidied(one) === tidied(other);
}
function isBlankPrint(print) {
  return tidied(print) === "";
}
function tidied(print) {
  const tidy = (text2) => {
    const bare = text2.replace(/<.*?>|&nbsp;|\s/g, "").toLowerCase();
    return /^-?\d*\.\d*$/.test(bare) ? String(Number(bare)) : bare;
  };
  return JSON.parse(print).map(tidy).filter(Boolean).join();
}

// src/list/baseline.ts
var Baseline = class extends Feature {
  /** In the server's order, each with whether it came flagged. */
  items = /* @__PURE__ */ new Map();
  /** Whether that order is one that the person gave the items before they loaded, as after a failed save. */
  hasUnsavedOrder = false;
  /** The fields that loaded with the person's value, by their first control. Each has the prints of the server's. */
  carriedEdits = /* @__PURE__ */ new WeakMap();
  #states = /* @__PURE__ */ new WeakMap();
  /** Most pages never ask, so loading only reads the states, and the first question files them. */
  #unfiled = [];
  #morphed = /* @__PURE__ */ new Set();
  /** Undefined for a control that the server did not send. */
  stateOf(control) {
    for (const [controls, states] of this.#unfiled.splice(0)) {
      controls.forEach((recorded, index) => this.#states.set(recorded, states[index]));
    }
    return this.#states.get(control);
  }
  hasChanged(control) {
    const state = this.stateOf(control);
    return state !== void 0 && !hasState(control, state);
  }
  /** Whether the field has a value that the server does not have. */
  isEdited(field, item) {
    const stored = this.carriedEdits.get(field.holder);
    return stored ? !stored.includes(printOf(field)) : this.hasFieldChanged(field, item);
  }
  hasFieldChanged({ holders, controls, editor }, item) {
    if (holders.some((holder) => this.hasChanged(holder))) return true;
    return !editor && controls.some((control) => this.#isLateEdit(control, item));
  }
  /** Takes these states for what the server has. */
  accept(states) {
    this.#unfiled.push([states.map(([control]) => control), states.map(([, state]) => state)]);
  }
  /** Whether the server does not know of the item, or of its removal. */
  isUnsaved(item) {
    if (this.items.get(item) !== item.isFlagged) return true;
    return item.element.hasAttribute(UNSAVED) && (item.isFlagged || item.recordId === "");
  }
  isReordered() {
    const present = this.list.items.filter((item) => this.items.has(item));
    const loaded = [...this.items.keys()].filter(({ isLive }) => isLive);
    return this.hasUnsavedOrder || loaded.some((item, index) => item !== present[index]);
  }
  /** The hidden inputs that loaded in the item with a value, and that a script has since taken out. */
  lostInputsOf(item) {
    const present = item.lostInputs.size > 0 ? item.find("[type=hidden]") : [];
    return [...item.lostInputs].filter((lost) => this.stateOf(lost) && !present.some((other) => postAlike(lost, other)));
  }
  start() {
    const { list } = this;
    list.listen(list.element, MORPH_EVENT, ({ target }) => {
      if (list.isLoaded && !list.isChanging) this.#noteMorph(target);
    });
    list.listen(window, BEFORE_CACHE, () => {
      list.catchUp();
      for (const item of list.all) item.element.toggleAttribute(UNSAVED, this.isUnsaved(item));
    });
  }
  didLoad() {
    const { all, scan } = this.list;
    this.items = new Map(all.map((item) => [item, item.isFlagged]));
    this.hasUnsavedOrder = false;
    this.#unfiled.length = 0;
    const controls = findIn(scan.roots, CONTROL_SELECTOR);
    this.#record(controls);
    for (const tag of new Set(findIn(scan.roots, ":not(:defined)").map(({ localName }) => localName))) {
      const recordAgain = () => this.#record(controls.filter((control) => faceOf(control).localName === tag));
      if (tag.includes("-")) void customElements.whenDefined(tag).then(recordAgain);
    }
  }
  // What a stream brings is the server's too.
  didRender({ isRescan, touched }) {
    const { items, list } = this;
    if (!isRescan || !list.isLoaded) return;
    for (const item of items.keys()) if (item.state === "gone") items.delete(item);
    const streamed = [...touched].filter((item) => !items.has(item) && item.state !== "gone" && !item.isNew);
    if (streamed.length === 0) return;
    this.#record(streamed.flatMap(({ nodes }) => findIn(nodes, CONTROL_SELECTOR)));
    this.#enter(new Set(streamed));
  }
  keeps(item) {
    return this.items.has(item);
  }
  #noteMorph(element) {
    if (holdsState(element)) return this.#record([element]);
    const item = this.list.page.owners.around(element, this.list.element);
    if (item?.host !== this.list) return;
    if (this.#morphed.size === 0) queueMicrotask(() => this.#recordMorphed());
    this.#morphed.add(item);
  }
  #recordMorphed() {
    this.list.catchUp();
    for (const item of [...this.#morphed].filter(({ state }) => state !== "gone")) {
      item.lostInputs.clear();
      this.#record(item.find(CONTROL_SELECTOR).filter((control) => this.stateOf(control) === void 0));
    }
    this.#morphed.clear();
  }
  /** A control that came after the list loaded counts if it is filled in, as the hidden input of an uploader is. */
  #isLateEdit(control, item) {
    if (this.stateOf(control) !== void 0 || isCustom(control)) return false;
    if (!isHidden(control)) return !hasState(control, defaultStateOf(control));
    return item !== void 0 && control.value !== "" && ![...item.lostInputs].some((lost) => postAlike(lost, control));
  }
  #record(controls) {
    this.#unfiled.push([controls, controls.map(stateOf)]);
  }
  /** Each goes after the item that stands before it. */
  #enter(streamed) {
    const followers = /* @__PURE__ */ new Map();
    let previous;
    for (const item of this.list.all) {
      if (this.items.has(item)) previous = item;
      else if (streamed.has(item)) remember(followers, previous, () => []).push(item);
    }
    const order = [void 0, ...this.items.keys()].flatMap((item) => [item ?? [], followers.get(item) ?? []].flat());
    this.items = new Map(order.map((item) => [item, this.items.get(item) ?? item.isFlagged]));
  }
};
function postAlike(one, other) {
  return one.name === other.name && one.value === other.value;
}

// src/features/dirty.ts
function isDirty(list) {
  if (!list.isLoaded) return false;
  const baseline = list.features.get(Baseline);
  const hasLostItems = list.dismissed.some((item) => baseline.items.get(item) === false);
  const isChanged = (item) => baseline.isUnsaved(item) || item.isLive && isEdited(list, item);
  return hasLostItems || baseline.isReordered() || list.all.some(isChanged);
}
function isEdited(list, item) {
  return editedFields(list, item).length > 0 || list.listsIn(item).some(isDirty);
}
function editedFields(list, item) {
  const { fields } = item;
  const baseline = list.features.get(Baseline);
  const ours = derivedFieldsOf(list);
  const changed = [...fields].filter(([, field]) => field.controls.length > 0 && baseline.isEdited(field, item));
  const lost = baseline.lostInputsOf(item).flatMap(({ name }) => item.names.parse(name)?.shortName ?? []);
  const names = /* @__PURE__ */ new Set([...changed.map(([name]) => name), ...lost]);
  return [...names].filter((name) => !ours.includes(name));
}
function derivedFieldsOf(list) {
  return list.element.hasAttribute(ORDERED) ? [list.flagName, list.features.get(Positions).fieldName] : [list.flagName];
}

// src/features/item_data/decoding.ts
var WRITTEN_ORDER = /* @__PURE__ */ Symbol();
var STRING_OR_KEY = /"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?/g;
var ENTITY = /&(?:(quot|amp|lt|gt|apos)|#(\d{1,5}|x[\da-f]{1,4}));/gi;
var CHARACTERS = { quot: '"', amp: "&", lt: "<", gt: ">", apos: "'" };
var MOST_ENCODINGS = 4;
function decode(value) {
  for (let round = 0; typeof value === "string" && round < MOST_ENCODINGS; round++) {
    const parsed = parseInOrder(value);
    value = parsed === void 0 ? unescapeHTML(value) : parsed;
  }
  return typeof value === "string" ? void 0 : value;
}
function recordOf(value) {
  if (value instanceof Map) return inOrder([...value]);
  if (value instanceof FormData || value instanceof URLSearchParams) return postedRecord(value);
  if (isRecord(value) && !(value instanceof Date || value instanceof Set || value instanceof Blob)) return value;
}
function entriesOf(value) {
  if (Array.isArray(value)) return value;
  if (value instanceof Set) return [...value];
  const record = recordOf(value);
  if (record && Object.keys(record).every((key) => /^\d+$/.test(key)))
    return record[WRITTEN_ORDER] ?? Object.values(record);
}
function parseInOrder(json) {
  if (!/"\d+"\s*:/.test(json)) return parseJSON(json);
  const marked = json.replace(STRING_OR_KEY, (token, text2, colon) => colon ? `"k${text2}":` : token);
  try {
    return JSON.parse(
      marked.trim(),
      (_, value) => isRecord(value) ? inOrder(Object.entries(value).map(([key, inner]) => [key.slice(1), inner])) : value
    );
  } catch {
    return void 0;
  }
}
function inOrder(entries) {
  const order = { value: entries.map(([, value]) => value), configurable: true };
  return Object.defineProperty(Object.fromEntries(entries), WRITTEN_ORDER, order);
}
function unescapeHTML(text2) {
  return text2.replace(
    ENTITY,
    (_, name, code) => name ? CHARACTERS[name.toLowerCase()] : String.fromCodePoint(Number(`0${code}`))
  );
}
function postedRecord(posted) {
  return Object.fromEntries(
    [...new Set(posted.keys())].map((name) => {
      const values = posted.getAll(name).map((value) => value instanceof File && !value.name ? "" : value);
      return [name, values.length > 1 || name.endsWith("[]") ? values : values[0]];
    })
  );
}

// src/features/item_data/json.ts
var MOST_LEVELS = 32;
function checkItemData(entries, source) {
  const records = entries.map((entry, index) => {
    const record = recordOf(decode(entry));
    if (!record) throw new Misuse(`Entry ${index + 1} of ${source} is no object. Write an item as {"name": "value"}.`);
    return record;
  });
  checkSize(records, 0, source);
  return records;
}
function checkSize(value, level, source, inArray = false) {
  if (typeof value !== "object" || value === null) return;
  const entries = entriesOf(value);
  if (entries?.some(isRecord)) checkItemCount(entries.length, source);
  if ((!entries || inArray) && ++level > MOST_LEVELS)
    throw new Misuse(`${source} is nested too deep. Keep it to 32 levels.`);
  for (const inner of entries ?? Object.values(recordOf(value) ?? {}))
    checkSize(inner, level, source, entries !== void 0);
}

// src/list/named_fields.ts
function partedFieldsOf(item) {
  return item.remember("parted fields", () => partedFieldsIn(item.fields));
}
function fieldNamed(item, name) {
  return item.fields.get(name) ?? partedFieldsOf(item).get(name);
}

// src/features/numbers/patterns.ts
var OWN_COUNT_FROM = `${PREFIX}count-from`;
var OWN_COUNT_BY = `${PREFIX}count-by`;
function patternsIn({ scan }, item) {
  const selector2 = scan.mentions(ATTR) || scan.mentions(LABEL_SUFFIX) ? "*" : `[${NUMBER}]`;
  return item.remember(selector2, () => item.find(selector2).flatMap(patternsOn));
}
function summariesIn(item) {
  return item.remember(TEXT, () => item.find(`[${TEXT}]`));
}
function fitsPattern(text2, pattern2) {
  const parts = pattern2.split(/(\{[^{}]+\})/);
  const source = parts.map(
    (part, index) => index % 2 === 0 ? escapeRegExp(part) : part === "{number}" ? "-?\\d+" : ".*"
  );
  return new RegExp(`^${source.join("")}$`).test(text2);
}
function patternsOn(element) {
  return element.getAttributeNames().filter((name) => name === NUMBER || name.startsWith(ATTR)).map((name) => {
    const pattern2 = element.getAttribute(name);
    const countsItself = element.hasAttribute(OWN_COUNT_FROM) || element.hasAttribute(OWN_COUNT_BY);
    if (name === NUMBER) return { element, countsItself, attribute: void 0, pattern: pattern2 || "{number}" };
    return { element, countsItself, attribute: name.slice(ATTR.length), pattern: pattern2 };
  });
}

// src/features/item_data/association.ts
function associationOf(list, parent) {
  const pattern2 = list.format?.pattern ?? "";
  const name = parent.names.shortNameOf(pattern2).replace(/(\[\])?(\W|_*)\{.*/, "");
  return name || (list.all[0]?.fields.keys().next().value ?? "");
}

// src/features/item_data/item_keys.ts
var ItemKeys = class {
  item;
  /** The lists nested in the item, each with its association. */
  lists;
  #list;
  #spellings;
  constructor(list, item) {
    this.#list = list;
    this.item = item;
    this.lists = list.listsIn(item).map((nested) => [nested, associationOf(nested, item)]);
  }
  /** A full name is taken with whatever key it has. */
  parse(key) {
    const name = key.replace(/NEW_\w+|__prefix__/, "0");
    const parts = this.item.names.formats.map((format) => format.parse(name)).find(Boolean);
    return parts ?? { shortName: key.replace(/\[\]$/, "") };
  }
  /** The short name of the field, date or record id that the key names, in any spelling. */
  field(key) {
    const { fields } = this.item;
    if (fields.has(key) || fields.get(lastNameOf(key))?.isShared) return key;
    const folded = fold(key);
    const names = new Set(this.#names.filter(([, other]) => other === folded).map(([name]) => name));
    if (names.has(key)) return key;
    if (names.size > 1) throw new Misuse(`The key "${key}" could mean ${[...names].join(" or ")}. Use one of them.`);
    return [...names][0] ?? this.#idNamed(key);
  }
  isId(name) {
    return this.item.host.convention.idNames.includes(name) || NESTED_RECORD_ID.test(name);
  }
  /** How the names start in a record that is nested without a list: `address_attributes[` for `address`. */
  head(key) {
    const folded = fold(key);
    const heads = this.#names.filter(([, other]) => other.startsWith(`${folded}.`)).flatMap(([name]) => [...name.matchAll(/[[.]/g)].map(({ index }) => name.slice(0, index + 1)));
    return heads.find((head) => head.slice(0, -1) === key) ?? heads.find((head) => fold(head) === `${folded}.`);
  }
  listsNamed(key) {
    const exact = this.lists.filter(([, association]) => association === key);
    if (exact.length > 0 || this.item.fields.has(key)) return exact;
    return this.lists.filter(([, association]) => fold(association) === fold(key));
  }
  /** For a name such as `subtasks_attributes[0][name]`: the list, and the child's key and field. */
  child(key) {
    for (const [list] of this.lists) {
      const parts = list.format?.parse(this.item.names.nameFor(key));
      if (parts?.key) return [list, parts];
    }
  }
  /** The name under which an attribute pattern shows the datum. */
  token(key) {
    const tokens = patternsIn(this.#list, this.item).flatMap(({ pattern: pattern2 }) => pattern2.match(/[^{}]+(?=\})/g) ?? []);
    return tokens.includes(key) ? key : tokens.find((token) => fold(token) === fold(key));
  }
  /** Whether the key names anything. An id does not count, as any record has one. */
  knows(key) {
    const { shortName: shortName2 } = this.parse(key);
    const field = this.field(shortName2);
    if (field) return !this.isId(field);
    return Boolean(this.listsNamed(shortName2)[0] ?? this.head(shortName2) ?? this.child(shortName2) ?? this.token(key));
  }
  #idNamed(key) {
    const nested = key.replace(/\[id\]$/i, "[id]");
    if (NESTED_RECORD_ID.test(nested)) return nested;
    const { convention } = this.item.host;
    if (convention.idNames.includes(key) && !(convention instanceof RailsConvention)) return key;
    return convention.idNames.find((name) => fold(name) === fold(key));
  }
  // The flag is left out: only its exact name may delete a record.
  get #names() {
    const { fields, host } = this.item;
    return this.#spellings ??= [...fields.keys(), ...partedFieldsOf(this.item).keys()].filter((name) => name !== host.flagName).map((name) => [name, fold(name)]);
  }
};
function fold(name) {
  return name.toLowerCase().replace(/([^\s_[.-])[\s_-]+/g, "$1").replace(/\Battributes(?=[\][.]|$)|\]/g, "").replaceAll("[", ".");
}

// src/features/item_data/unwrapping.ts
var ENVELOPES = ["attributes", "node", "data"];
var MOST_WRAPPERS = 4;
function unwrapList(given, keysOf, source) {
  const value = decode(given);
  if (value === null) return [];
  const entries = entriesOf(value);
  const wrapper = recordOf(value);
  if (entries || !wrapper) return entries;
  const found = listsIn(wrapper, keysOf(), 0);
  const filled = found.filter(([, inner]) => inner.length > 0);
  if (filled.length > 1) {
    throw new Misuse(`${source} has several lists: ${filled.map(([key]) => key).join(", ")}. Send only one.`);
  }
  return (filled[0] ?? found[0])?.[1];
}
function unwrapEntry(data, keys, depth = 0) {
  const names = Object.keys(data);
  const root = names.length === 1 ? names[0] : ENVELOPES.find((name) => name in data);
  if (depth > MOST_WRAPPERS || names.some((name) => name !== root && keys.knows(name))) return data;
  const [only, second] = root === void 0 ? [] : entriesOf(data[root]) ?? [data[root]];
  const inner = second === void 0 ? recordOf(only) : void 0;
  if (inner && !takesObject(keys, root)) {
    const unwrapped = unwrapEntry(inner, keys, depth + 1);
    const beside = Object.entries(data).filter(([name]) => keys.isId(name));
    if (fits(unwrapped, keys)) return { ...Object.fromEntries(beside), ...unwrapped };
  }
  return fits(data, keys) ? data : withoutRootInNames(data, keys);
}
function fits(data, keys) {
  return Object.keys(data).some((name) => keys.knows(name));
}
function listsIn(wrapper, keys, depth) {
  if (depth > MOST_WRAPPERS || fits(wrapper, keys)) return [];
  return Object.entries(wrapper).flatMap(([key, value]) => {
    const inner = recordOf(value);
    const entries = inner && Object.keys(inner).length === 0 ? void 0 : entriesOf(value);
    if (!entries) return inner ? listsIn(inner, keys, depth + 1) : [];
    const isItem = (entry) => fits(unwrapEntry(recordOf(entry) ?? {}, keys), keys);
    return Object.keys(wrapper).length === 1 || entries.length === 0 || entries.some(isItem) ? [[key, entries]] : [];
  });
}
function takesObject(keys, key) {
  const { shortName: shortName2 } = keys.parse(key);
  const field = keys.item.fields.get(keys.field(shortName2) ?? "");
  return field ? field.holders.some(isCustom) : keys.knows(key);
}
function withoutRootInNames(data, keys) {
  const rooted = Object.entries(data).flatMap(([name, value]) => {
    const [, root, first, rest] = /^(\w+)\[([^\]]+)\](.*)/.exec(name) ?? [];
    return root ? [{ root, entry: [first + rest, value] }] : [];
  });
  const inner = Object.fromEntries(rooted.map(({ entry }) => entry));
  return new Set(rooted.map(({ root }) => root)).size === 1 && fits(inner, keys) ? inner : data;
}

// src/features/item_data/normalizing.ts
function normalize(given, keys, label) {
  const entry = unwrapEntry(given, keys);
  const data = /* @__PURE__ */ new Map();
  const values = /* @__PURE__ */ new Map();
  const lists = /* @__PURE__ */ new Map();
  const children = /* @__PURE__ */ new Map();
  for (const [name, value] of underOwnNames(entry, keys, label)) {
    data.set(name, value);
    for (const [list2, association] of keys.listsNamed(name)) {
      lists.set(list2, entriesFor(list2, value, `"${association}" in item ${label}`));
    }
    const [list, parts] = keys.child(name) ?? [];
    if (list && parts) {
      const byKey = remember(children, list, () => /* @__PURE__ */ new Map());
      byKey.set(parts.key, { ...byKey.get(parts.key), [parts.shortName]: value });
    } else {
      spread(name, value, keys, values);
    }
  }
  for (const [list, byKey] of children) if (!lists.has(list)) lists.set(list, [...byKey.values()]);
  const strayKeys = fits(entry, keys) ? [] : [...data.keys()].filter((name) => !keys.isId(keys.field(name) ?? name));
  return { data: Object.fromEntries(data), values, lists, strayKeys };
}
function keysOfNewItem(list) {
  return new ItemKeys(list, list.build(list.templates.find()).item);
}
function underOwnNames(entry, keys, label) {
  const chosen = /* @__PURE__ */ new Map();
  for (const [key, value] of Object.entries(entry)) {
    if (value === void 0) continue;
    const { shortName: shortName2 } = keys.parse(key);
    const name = keys.field(shortName2) ?? keys.token(shortName2) ?? shortName2;
    const isExact = name === shortName2;
    const rival = chosen.get(name);
    if (rival?.isExact === isExact && String(rival.value) !== String(value)) {
      throw new Misuse(`Item ${label}: "${rival.key}" and "${key}" are both the field "${name}". Send only one.`);
    }
    if (isExact || !rival) chosen.set(name, { key, value, isExact });
  }
  return [...chosen].map(([name, { value }]) => [name, value]);
}
function entriesFor(list, value, source) {
  return checkItemData(unwrapList(value, () => keysOfNewItem(list), source) ?? [value], source);
}
function spread(name, value, keys, values) {
  const field = keys.field(name);
  if (field && keys.item.fields.has(field)) return void values.set(field, value);
  const record = Array.isArray(value) ? value : recordOf(value);
  const head = keys.head(name);
  if (!record || !head) {
    const isForGroup = head !== void 0 && value !== null && value !== "";
    if (field || isForGroup) values.set(field ?? name, value);
    return;
  }
  const inner = Object.entries(record).map(([key, datum]) => [head + key + (head.endsWith("[") ? "]" : ""), datum]);
  inner.sort(([one], [other]) => Number(keys.item.fields.has(one)) - Number(keys.item.fields.has(other)));
  for (const [innerName, datum] of inner) if (datum !== void 0) spread(innerName, datum, keys, values);
}

// src/features/item_data/template_choice.ts
function templateFor(list, entry) {
  const first = list.templates.find();
  const templates = list.templates.all.filter(({ element }) => element);
  if (!entry || templates.length < 2) return first;
  const scores = templates.map((template) => {
    const keys = new ItemKeys(list, list.build(template).item);
    return Object.keys(entry).filter((key) => keys.knows(key)).length;
  });
  return templates[scores.indexOf(Math.max(...scores))];
}

// src/features/item_data/prefill.ts
var ITEMS = { name: "items", fallback: [] };
var INITIAL = count("initial", 0);
var RENDERED = `${PREFIX}rendered`;
var Prefill = class extends Feature {
  static values = [ITEMS, INITIAL];
  static targets = ["data"];
  /** Adds an item for each entry after the list's last, or adds none. Warnings number them after the label. */
  append(entries, label = "", placeFirst) {
    const { list } = this;
    const appended = [];
    list.change((editor) => {
      try {
        for (const data of entries) {
          const template = templateFor(list, data);
          const last = list.all.at(-1);
          const place = last ? placeAfter(last) : placeFirst?.(template) ?? defaultPlace(list, template);
          appended.push(editor.add(template, data, label + (list.items.length + 1), place).item);
        }
      } catch (error) {
        for (const item of appended) editor.discard(item);
        throw error;
      }
    });
  }
  /** Readies a list in a new item for items that take the place of its own. Returns where the first of them goes. */
  emptyOut() {
    const { list } = this;
    list.catchUp();
    this.#host.setAttribute(RENDERED, "");
    const [first] = list.all;
    const start = first && bookmark(placeBefore(first));
    if (first) list.change((editor) => [...list.all].forEach((item) => editor.discard(item)));
    return (template) => start && list.all.length === 0 ? before(start) : defaultPlace(list, template);
  }
  load() {
    const { element, kind, settings } = this.list;
    const host = this.#host;
    const source = host === element ? valueAttribute(kind.identifier, ITEMS.name) : "the data target";
    const json = (host === element ? element.getAttribute(source) : host.textContent)?.trim();
    if (host.hasAttribute(RENDERED) || !json && !settings.given(ITEMS) && this.value(INITIAL) === 0) return;
    host.setAttribute(RENDERED, "");
    reporting(element, () => {
      const entries = unwrapList(
        json && json !== "null" ? json : this.value(ITEMS),
        () => keysOfNewItem(this.list),
        source
      );
      if (!entries) throw new Misuse(`${source} is ignored. Use a JSON array of objects.`);
      checkItemCount(this.list.items.length + entries.length, source);
      this.append(checkItemData(entries, source));
    });
    reporting(element, () => {
      const wanted = Math.min(this.value(INITIAL), this.value(MAX));
      checkItemCount(wanted, valueAttribute(kind.identifier, INITIAL.name));
      this.append(Array.from({ length: wanted - this.list.items.length }));
    });
  }
  /** The lists in a clone must not render their original's data. */
  cleanClone(elements) {
    const { identifiers } = this.list.page;
    for (const element of elements) {
      element.removeAttribute(RENDERED);
      if (!element.matches(identifiers.selector)) continue;
      const identifier = identifiers.of(element);
      element.removeAttribute(valueAttribute(identifier, ITEMS.name));
      for (const target of element.querySelectorAll(`[data-${identifier}-target~=data]`)) target.remove();
    }
  }
  get #host() {
    return this.list.scan.targets("data")[0] ?? this.list.element;
  }
};

// src/features/numbers/numbers.ts
var COUNT_FROM = integer("countFrom", 1);
var COUNT_BY = integer("countBy", 1);
var MADE_WITH = `${PREFIX}made-with`;
var Numbers = class _Numbers extends Feature {
  static values = [COUNT_FROM, COUNT_BY];
  static service = "numbers";
  static isUsedIn(list) {
    return showsNumbers(list) || _Numbers.values.some((value) => list.settings.given(value) !== void 0);
  }
  /** The items whose number must stay as it is in the next render. */
  held = /* @__PURE__ */ new Set();
  /** The index that each item's numbers stand for. */
  #shown = /* @__PURE__ */ new WeakMap();
  #refused = /* @__PURE__ */ new WeakSet();
  /** For each item whose data was updated: what takes it back to the data that it loaded with. */
  #toLoaded = /* @__PURE__ */ new WeakMap();
  get isUsed() {
    return showsNumbers(this.list);
  }
  /** Whether the item shows the numbers of another index. */
  isOutdated(item, index) {
    return (this.#shown.get(item) ?? index) !== index;
  }
  /** The item's number, as this element of it counts. */
  shownOn(element, item) {
    return this.#numberOn(element, this.#shown.get(item) ?? this.list.indexOf(item));
  }
  rememberData(item, data) {
    if (!this.isUsed) return;
    const patterns = patternsIn(this.list, item).map(({ pattern: pattern2 }) => pattern2).join();
    const summaries = summariesIn(item).map((element) => element.getAttribute(TEXT)).join();
    const used = Object.entries(data).filter(
      ([name]) => patterns.includes(`{${name}}`) || summaries.includes(`{${name}}`) && !item.fields.has(name)
    );
    if (used.length > 0) item.element.setAttribute(MADE_WITH, JSON.stringify(Object.fromEntries(used)));
  }
  /** Adds to the data of an item in the page. If its attributes will show that, it returns what takes it back. */
  updateData(item, data) {
    if (!this.isUsed) return;
    const shown = [{ element: item.element, attribute: MADE_WITH }, ...patternsIn(this.list, item)];
    const earlier = shown.flatMap(
      ({ element, attribute }) => attribute && attribute !== "value" ? { element, attribute, value: element.getAttribute(attribute) } : []
    );
    this.rememberData(item, { ...madeWith(item), ...data });
    if (item.element.getAttribute(MADE_WITH) === earlier[0].value) return;
    const reverse = () => {
      for (const { element, attribute, value } of earlier) writeAttribute(element, attribute, value);
      this.list.change((editor) => editor.touch(item));
    };
    if (!this.#toLoaded.has(item)) this.#toLoaded.set(item, reverse);
    return reverse;
  }
  didReset() {
    for (const item of this.list.all) this.#toLoaded.get(item)?.();
    this.#toLoaded = /* @__PURE__ */ new WeakMap();
  }
  numberAt(index) {
    return this.value(COUNT_FROM) + index * this.value(COUNT_BY);
  }
  render(change) {
    if (!this.isUsed) return;
    const isRecounted = change.values.has(COUNT_FROM) || change.values.has(COUNT_BY);
    change.eachAffected(this.list.items, isRecounted || change.isFresh, (item, index) => {
      if (!this.held.has(item)) this.#show(item, index);
      else if (!isRecounted) this.#show(item, this.#shown.get(item) ?? index);
    });
    this.held.clear();
  }
  /** Another item's number was copied into the control, which gets its own back. */
  didWrite(control) {
    const pattern2 = control.getAttribute(`${ATTR}value`);
    if (!pattern2 || !/\{(number|key)\}/.test(pattern2) || control.closest(`[${REMOVED}]`)) return;
    const item = this.list.page.owners.around(control);
    const index = item && this.#shown.get(item);
    if (item && index !== void 0 && fitsPattern(control.value, pattern2)) this.#show(item, index, control);
  }
  cleanClone(elements) {
    for (const element of elements) element.removeAttribute(MADE_WITH);
  }
  /** An element may count in its own way. */
  #numberOn(element, index) {
    const [from, by] = [COUNT_FROM, COUNT_BY].map((value) => {
      const marker = value === COUNT_FROM ? OWN_COUNT_FROM : OWN_COUNT_BY;
      const written = element.getAttribute(marker)?.trim();
      const own = written ? value.parse(written) : void 0;
      if (written && own === void 0)
        this.list.reportOnce(`${marker}="${written}" is ignored. Use ${value.expected}.`, element);
      return own ?? this.value(value);
    });
    return from + index * by;
  }
  #show(item, index, written) {
    this.#shown.set(item, index);
    for (const pattern2 of patternsIn(this.list, item)) {
      const { element, attribute } = pattern2;
      const number = pattern2.countsItself ? this.#numberOn(element, index) : this.numberAt(index);
      let isComplete = true;
      const value = fillTokens(pattern2.pattern, (token) => {
        const datum = token === "number" ? number : token === "key" ? item.names.key : attribute && datumOf(item, token);
        isComplete &&= datum !== void 0;
        return attribute ? datum ?? "" : datum;
      });
      if (!attribute) updateText(element, value);
      else if (isComplete || item.isNew || !element.hasAttribute(attribute)) {
        const follows2 = attribute === "value" && (element === written || showsPattern(pattern2));
        this.#setSafely(pattern2, attribute, value);
        if (follows2 && !isCheckable(element)) setState(element, value);
      }
    }
  }
  #setSafely({ element }, attribute, value) {
    const isScript = /^(on|srcdoc$)/.test(attribute) || /^javascript:/i.test(value.replace(/[^!-~]/g, ""));
    if (!isScript && element.localName !== "script") return updateAttribute(element, attribute, value);
    if (this.#refused.has(element)) return;
    this.#refused.add(element);
    report(`${attribute}="${value}" is refused: data must not become script. Use an action.`, element);
  }
};
function showsNumbers({ scan }) {
  return scan.hasMarker(NUMBER) || scan.hasMarker(TEXT) || scan.mentions(ATTR) || scan.mentions(LABEL_SUFFIX);
}
function showsPattern({ element, pattern: pattern2 }) {
  const text2 = String(element.value);
  return isFormControl(element) && text2 === element.getAttribute("value") && fitsPattern(text2, pattern2);
}
function madeWith(item) {
  const data = parseJSON(item.element.getAttribute(MADE_WITH) ?? "{}");
  return isRecord(data) ? data : {};
}
function datumOf(item, name) {
  const data = madeWith(item);
  const datum = Object.hasOwn(data, name) ? data[name] ?? "" : valueOf(fieldNamed(item, name));
  return datum === void 0 ? void 0 : String(datum);
}

// src/features/duplicate/lineage.ts
function renameAlong(lineage, nodes) {
  for (const [{ names, host }, copy] of lineage) {
    rename([{ nodes, names, key: copy.names.key, slots: host.templates.slots }]);
  }
}

// src/features/duplicate/marked_content.ts
function markedIn(item) {
  const { selector: selector2 } = item.host.page.identifiers;
  const marked = item.find(`[${COPY}]`).filter((element) => !element.querySelector(selector2));
  return marked.filter((element) => !marked.some((outer) => outer !== element && outer.contains(element)));
}
function copyMarkedContent(source, copy, list, lineage) {
  const originals = markedIn(source);
  if (originals.length === 0) return;
  for (const [index, target] of markedIn(copy).entries()) {
    const original = originals[index];
    if (!original) continue;
    const clone = cleanCloneOf(original, source, list);
    renameAlong([[source, copy], ...lineage], [clone]);
    makeIdsUnique([...clone.children], list.element.getRootNode());
    target.replaceChildren(...clone.childNodes);
    target.toggleAttribute("hidden", clone.hasAttribute("hidden"));
    for (const name of ["src", "srcset", "alt", "href"].filter((name2) => clone.hasAttribute(name2))) {
      target.setAttribute(name, clone.getAttribute(name));
    }
  }
  copy.forget();
}
function cleanCloneOf(original, source, list) {
  const clone = inertCloneOf(original);
  const clones = findIn([clone], "*");
  const recordIds = [...source.fields].flatMap(([name, { controls }]) => source.isRecordId(name) ? controls : []);
  findIn([original], "*").forEach((element, index) => recordIds.includes(element) && clones[index].remove());
  list.features.notify("cleanClone", clones);
  clones.forEach(stripState);
  return clone;
}

// src/fields/options.ts
function hasOptions(control) {
  return isSelect(control);
}
function disableOptions(select, isTaken2) {
  let hasChanged = false;
  for (const option of isSelect(select) ? select.options : []) {
    const wasDisabled = option.disabled;
    overrideAttribute(option, "disabled", isTaken2(option.value) && !option.selected);
    hasChanged ||= option.disabled !== wasDisabled;
  }
  return hasChanged;
}
function postDisabledChoices(select, { target, formData }) {
  if (!isSelect(select) || select.form !== target || select.matches(":disabled")) return;
  for (const option of select.selectedOptions) {
    if (isOverridden(option, "disabled")) formData.append(select.name, option.value);
  }
}
function lacksOptionsOf(select, model) {
  if (!isSelect(select) || !isSelect(model)) return false;
  const values = new Set([...select.options].map(({ value }) => value));
  return [...model.options].some(({ value }) => !values.has(value));
}
function haveSameOptions(one, other) {
  if (!isSelect(one) || !isSelect(other)) return true;
  const describe = ({ options }) => JSON.stringify([...options].map(({ value, text: text2, disabled, hidden }) => [value, text2, disabled, hidden]).sort());
  return describe(one) === describe(other);
}
function copyOptions(from, to) {
  to.replaceChildren(...[...from.children].map((child) => child.cloneNode(true)));
  const clones = findIn(to.children, "*");
  for (const clone of clones) overrideAttribute(clone, "disabled", false);
  return clones;
}

// src/features/duplicate/switches.ts
function copySwitches(source, copy, list) {
  for (const [name, field] of copiedFields(source)) {
    const counterpart = copy.fields.get(name);
    for (const [control, original] of counterpart ? pairControls(counterpart, field) : []) {
      if (original) copyControl(original, control, boxesAround(original, source), boxesAround(control, copy), list);
    }
    for (const [index, label] of labelsOf2(copy, counterpart?.controls ?? []).entries()) {
      const original = labelsOf2(source, field.controls)[index];
      if (original) copyVisibility(original, label);
    }
  }
}
function copyControl(original, control, from, to, list) {
  for (const [index, box] of to.entries()) {
    if (box.localName !== from[index]?.localName) break;
    copyAttributes(from[index], box, ["disabled"]);
    copyVisibility(from[index], box);
  }
  copyAttributes(original, control, ["disabled", "readonly", "required"]);
  const isWrapped = from.length !== to.length;
  if (!isWrapped) copyVisibility(original, control);
  const needsOptions = isWrapped ? lacksOptionsOf(control, original) : !haveSameOptions(control, original);
  if (needsOptions) list.features.notify("cleanClone", copyOptions(original, control));
}
function boxesAround(control, { element, nodes }) {
  const boxes = [];
  for (let box = control; !nodes.includes(box) && (box = box.parentElement) !== element; )
    boxes.unshift(box);
  return boxes;
}
function labelsOf2(item, controls) {
  const labels = item.remember("labels", () => item.find("label[for]"));
  return labels.filter(({ htmlFor }) => controls.some(({ id }) => id === htmlFor));
}
function copyAttributes(from, to, names) {
  for (const name of names) if (!isOverridden(from, name)) to.toggleAttribute(name, from.hasAttribute(name));
}
function copyVisibility(from, to) {
  copyAttributes(from, to, ["hidden"]);
  if (to.style.display !== from.style.display) to.style.display = from.style.display;
  const isClassHidden = from.className !== to.className && from.isConnected && getComputedStyle(from).display === "none";
  if (isClassHidden && !to.matches("input[type=hidden]")) to.className = from.className;
  else for (const name of [...to.classList]) if (!from.classList.contains(name)) to.classList.remove(name);
}

// src/features/duplicate/template_match.ts
function buildFromBestTemplate(source, list, build) {
  const fitting = list.templates.all.filter(({ element }) => element).map(build).filter(({ item }) => markedIn(item).length >= markedIn(source).length).filter(({ item }) => list.listsIn(item).length === list.listsIn(source).length).filter(({ item }) => missingControls(source, item).every(([, control]) => isHidden(control)));
  return fitting.sort((one, other) => distance(source, one.item) - distance(source, other.item))[0];
}
function distance(source, copy) {
  const association = ({ names }) => names.format?.pattern.replace(/\d+/g, "");
  const unlike = copiedFields(copy).filter(([name, field]) => {
    const original = source.fields.get(name);
    return !original || field.controls.every(isHidden) && valueOf(field) !== valueOf(original);
  });
  return (association(source) === association(copy) ? 0 : 100) + unlike.length + missingControls(source, copy).length + (source.element.className === copy.element.className ? 0 : 0.5);
}

// src/features/duplicate/item_copy.ts
function buildCopy(source, list, lineage = []) {
  const build = (template) => {
    const draft2 = list.build(template);
    copyMarkedContent(source, draft2.item, list, lineage);
    return draft2;
  };
  const draft = buildFromBestTemplate(source, list, build) ?? build(templateFromOwnMarkup(source, list, lineage));
  const copy = draft.item;
  addMissingInputs(source, copy);
  copySwitches(source, copy, list);
  list.change((editor) => {
    for (const { isShared, holder } of copy.fields.values()) if (isShared) editor.write(copy, [[holder, false]]);
    for (const [name] of copiedFields(source)) editor.write(copy, statesToCopy(name, source, copy));
    editor.write(copy, unnamedStates(source, copy));
  });
  list.features.get(Numbers).rememberData(copy, { ...madeWith(source), id: void 0 });
  const targets = list.listsIn(copy);
  list.listsIn(source).forEach((nested, index) => copyItems(nested, targets[index], [[source, copy], ...lineage]));
  return draft;
}
function templateFromOwnMarkup(source, list, lineage) {
  const placeholder = placeholderAt(list.listOf(source));
  const content = blankMarkupOf(list.listOf(source), source, placeholder);
  renameAlong(lineage, [...content.children]);
  return list.templates.compile(content, placeholder);
}
function addMissingInputs(source, copy) {
  for (const [name, control] of missingControls(source, copy)) {
    const [shown, copyOfShown] = [source, copy].map(({ fields }) => fields.get(name)?.holders.at(-1));
    const ownName = copy.names.nameFor(nameOf(control).endsWith("[]") ? `${name}[]` : name);
    const input = copy.addHiddenInput(source.names.parse(nameOf(control)) ? ownName : nameOf(control));
    if (shown.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING) copyOfShown?.after(input);
  }
  const [wanted = [], present = []] = [source, copy].map(
    (item) => item.find("[type=hidden]").filter((input) => isKeyInput(input, item.names))
  );
  for (const input of wanted) {
    const { name, value } = keyInputFor(input, source.names, copy.names);
    if (!present.some((other) => other.name === name && other.value === value)) copy.addHiddenInput(name).value = value;
  }
}
function unnamedStates(source, copy) {
  const [from = [], to = []] = [source, copy].map(
    (item) => item.find(":not([name])").filter((control) => isFormControl(control) && !isDrawnByField(control, item.names))
  );
  if (from.length !== to.length) return [];
  return to.flatMap(
    (control, index) => control.type === from[index].type ? [[control, stateOf(from[index])]] : []
  );
}
function copyItems(from, to, lineage) {
  const placeFirst = to.features.get(Prefill).emptyOut();
  const lastCopyIn = /* @__PURE__ */ new Map();
  to.change((editor) => {
    for (const source of from.items) {
      const draft = buildCopy(source, to, lineage);
      const container = source.run[0].parentNode;
      const previous = lastCopyIn.get(container);
      editor.insert(draft, previous ? placeAfter(previous) : placeFirst(draft.template));
      lastCopyIn.set(container, draft.item);
    }
  });
}

// src/fields/access.ts
function isChangeable({ holders, controls, editor }) {
  if (editor) return true;
  const isLocked = (holder) => holder.matches(":disabled") || isReadOnly(holder);
  return controls.length > 0 && holders.some((holder) => !isFile(holder) && !isLocked(holder));
}
function takesInput({ holders, controls, editor }) {
  if (editor) return true;
  const hasFace = (holder) => !isHidden(holder) || faceOf(holder) !== holder;
  return controls.length > 0 && holders.some((holder) => hasFace(holder) && !isFile(holder) && !isReadOnly(holder));
}
function isInSight({ holders }) {
  return holders.some(
    (holder) => isShown(faceOf(holder)) || isCheckable(holder) && [...holder.labels ?? []].some(isShown)
  );
}
function isPartOf({ holders }, node) {
  return holders.some((holder) => holder.contains(node) || faceOf(holder).contains(node));
}
function hasFocus(field, identifiers, focused = document.activeElement) {
  const host = hostOf(field.holder, identifiers);
  return isPartOf(field, focused) || Boolean(host?.contains(focused) && hasOneField(host));
}
function takesLines(element) {
  return element.localName === "textarea" || element.isContentEditable;
}
function isReadOnly(holder) {
  return holder.readOnly && !widgetOf(holder)?.makesReadOnly;
}
function isShown(element) {
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;
}

// src/features/duplicate/unfolding.ts
function unfoldLike(source, copy, list) {
  for (const [name, field] of copy.fields) {
    const original = source.fields.get(name);
    const gains = original ? gainedClasses(original.holder, source, field.holder, copy) : [];
    if (gains.length === 0 || isUnfolded(field, copy) || !isUnfolded(original, source)) continue;
    for (const [box, className2] of gains) box.classList.add(className2);
    const isCured = isUnfolded(field, copy);
    for (const [box, className2] of gains) {
      box.classList.remove(className2);
      if (isCured && !isUnfolded(field, copy)) box.classList.add(className2);
    }
  }
  const copiedLists = list.listsIn(copy);
  for (const [at, { items }] of list.listsIn(source).entries()) {
    const nested = copiedLists[at];
    items.forEach((child, index) => nested?.items[index] && unfoldLike(child, nested.items[index], nested));
  }
}
function gainedClasses(original, source, control, copy) {
  const from = [source.element, ...boxesAround(original, source), original];
  return [copy.element, ...boxesAround(control, copy), control].flatMap((box, index) => {
    const classes = from[index]?.localName === box.localName ? [...from[index].classList] : [];
    return classes.filter((name) => !box.classList.contains(name)).map((name) => [box, name]);
  });
}
function isUnfolded(field, item) {
  const isFlat = (box) => box.offsetHeight === 0 && getComputedStyle(box).overflowY !== "visible";
  return isInSight(field) && !boxesAround(field.holder, item).some(isFlat);
}

// src/features/duplicate/duplicate.ts
var DUPLICATED = message("duplicated", "Item duplicated.");
var Duplicate = class _Duplicate extends Feature {
  static actions = ["duplicate"];
  static messages = [DUPLICATED];
  static isUsedIn({ scan }) {
    return _Duplicate.actions.some((action) => scan.offers(action));
  }
  #controls = new ActionControls(this.list, "duplicate");
  duplicate(source, takesFocus) {
    const { list } = this;
    const limits = this.feature(Limits);
    if (!source?.isLive || !limits.checkMax()) return;
    if (!this.emit("before-duplicate", { source: source.element }, source)) return;
    if (!source.isLive || !limits.checkMax()) return;
    const draft = buildCopy(source, list);
    const clone = draft.item;
    list.change((editor) => editor.insert(draft, placeAfter(source)));
    unfoldLike(source, clone, list);
    this.feature(Focus).afterInsert(clone, DUPLICATED, takesFocus);
    list.features.service("animation")?.enter([clone]);
    this.emit("after-duplicate", { source: source.element, clone: clone.element }, clone);
    this.emitChange("duplicate", clone);
    return clone;
  }
  render(change) {
    this.#controls.render(change, this.feature(Limits).atMax);
  }
};

// src/features/editables.ts
var Editables = class extends Feature {
  static isUsedIn({ scan }) {
    return scan.hasMarker(FIELD);
  }
  start() {
    const { list } = this;
    list.listen(list.element, "input", ({ target }) => {
      const item = this.#isUsed && list.itemAround(target);
      if (item) list.change(() => mirror(item));
    });
    list.listen(list.element.getRootNode(), "formdata", (event) => this.#post(event), true);
  }
  render({ touched }) {
    if (this.#isUsed) touched.forEach(mirror);
  }
  get #isUsed() {
    return this.list.scan.hasMarker(FIELD);
  }
  // A script that writes into an editable element fires no `input`, so the posted data is checked once more.
  #post({ target, formData }) {
    const { list } = this;
    if (!list.belongsTo(target)) return;
    list.catchUp();
    if (!this.#isUsed) return;
    list.change(() => list.items.forEach(mirror));
    for (const { editor, controls } of list.items.flatMap(({ fields }) => [...fields.values()])) {
      for (const { name, value } of editor ? controls : []) {
        if (formData.getAll(name).length === 1) formData.set(name, value);
      }
    }
  }
};
function mirror(item) {
  for (const [name, field] of item.fields) {
    if (field.editor && field.controls.length === 0) field.add(item.addHiddenInput(item.names.nameFor(name)));
    mirrorEditor(field);
  }
}

// src/features/folding/invalid_folds.ts
var InvalidFolds = class {
  /** One validation fires an event for each invalid field, and only the first is shown. */
  #isBusy = false;
  /**
   * The event is the same for a submit, `reportValidity` and `checkValidity`. So the folds open at once, and close
   * again before the next paint unless the browser turns out to be showing the field.
   */
  reveal(event) {
    const control = event.target;
    const folds = this.#isBusy ? [] : closedAround(control);
    if (folds.length === 0) return;
    const root = control.getRootNode();
    const rivals = folds.some(({ name }) => name) ? findIn(root.children, "details[name][open]") : [];
    for (const fold2 of folds) fold2.open = true;
    this.#isBusy = true;
    queueMicrotask(() => {
      const isByPerson = event.eventPhase !== Event.NONE;
      if (isByPerson) setTimeout(() => this.#isBusy = false);
      else this.#isBusy = false;
      if (isByPerson ? isFirstInvalid(control) : root.activeElement === control) return;
      for (const fold2 of folds) fold2.open = false;
      for (const rival of rivals) rival.open = true;
    });
  }
};
function closedAround(control) {
  const fold2 = control.parentElement?.closest("details:not([open])");
  if (!fold2) return [];
  const isInSight2 = fold2.querySelector(":scope>summary")?.contains(control);
  return [...isInSight2 ? [] : [fold2], ...closedAround(fold2)];
}
function isFirstInvalid(control) {
  const controls = [...control.form?.elements ?? []];
  return controls.find((other) => other.matches(":invalid:not(fieldset)")) === control;
}

// src/features/folding/folding.ts
var EXPANDED = message("expanded", "All items expanded.");
var COLLAPSED = message("collapsed", "All items collapsed.");
var Folding = class _Folding extends Feature {
  static actions = ["expandAll", "collapseAll"];
  static messages = [EXPANDED, COLLAPSED];
  #heard = /* @__PURE__ */ new Set();
  setAll(isOpen2) {
    const focused = document.activeElement;
    for (const fold2 of this.list.items.flatMap(foldsOf).reverse()) {
      const summary = fold2.querySelector(":scope>summary");
      if (!isOpen2 && fold2.contains(focused) && !summary?.contains(focused)) summary?.focus();
      fold2.open = isOpen2;
    }
    this.feature(Announcer).announce(isOpen2 ? EXPANDED : COLLAPSED);
  }
  stop() {
    this.#heard.clear();
  }
  render({ arrivals, returned, isRescan }) {
    const { scan, isConnected } = this.list;
    if (isRescan && isConnected) for (const root of scan.roots) this.#listenAt(root);
    if (arrivals.size === 0 || !_Folding.actions.some((action) => scan.offers(action))) return;
    for (const item of arrivals) {
      if (returned.has(item) || item.recordId) continue;
      const folds = foldsOf(item);
      for (const fold2 of folds) if (!folds.some((outer) => outer !== fold2 && outer.contains(fold2))) fold2.open = true;
    }
  }
  #listenAt(root) {
    const { list } = this;
    if (!this.#heard.has(root))
      list.listen(root, "invalid", (event) => list.page.shared(InvalidFolds).reveal(event), true);
    this.#heard.add(root);
  }
};
function foldsOf(item) {
  return item.find("details");
}

// src/fields/fitting.ts
function fitDatum(field, datum) {
  const fit = kindOf(field).fit(field, datum);
  const texts = textsIn(datum);
  const views = field.views.filter((view2) => !field.holders.includes(view2));
  if (fit && texts) for (const view2 of views) fit.states.push([view2, texts.join(", ")]);
  return fit;
}
function notationOf(field) {
  return kindOf(field).notation?.(field);
}
function typingReaderFor(model, habits) {
  const kind = kindOf(model);
  const read = kind.typingReader?.(model, habits);
  return (typed, field) => {
    const isAlike = Boolean(choicesOf(field)) === Boolean(kind.choices);
    return isAlike ? read?.(typed.trim() ? typed : "", field) : typingReaderFor(field, habits)(typed, field);
  };
}

// src/features/item_data/writing.ts
function writeValues(editor, keys, values, label) {
  const { item } = keys;
  for (const [name, value] of values) {
    if (keys.isId(name) && !item.fields.has(name)) {
      if ((value ?? "") === "") continue;
      item.addHiddenInput(item.names.nameFor(name));
    }
    const fit = fitValue(item, name, value);
    if (fit) editor.write(item, fit.states, { asDefault: true });
    if (fit?.isWhole) continue;
    const written = typeof value === "bigint" || value instanceof Date ? value : JSON.stringify(value);
    warn(`Item ${label}: the field "${name}" cannot hold ${written}. Send a value that it can show.`, item.element);
  }
}
function fitValue(item, name, value) {
  const field = fieldNamed(item, name);
  const shared = field ?? item.fields.get(lastNameOf(name));
  if (shared?.isShared) return fitDatum(shared, isChosen(shared, name, value));
  if (!field) return;
  const isCollection = value instanceof Map || value instanceof Set;
  return isCollection && fitDatum(field, value) || fitDatum(field, entriesOf(value) ?? value);
}
function isChosen({ holder }, name, value) {
  const isFullName = name !== lastNameOf(name) || name === holder.name;
  const isKey = isFullName && typeof value === "string" && value !== "" && value !== "false";
  return isKey || yesOrNo(String(value ?? "")) === true;
}

// src/features/item_data/filling.ts
var DEFAULTS = valueKind("a JSON object", (text2) => {
  const value = decode(text2);
  return value === null ? {} : recordOf(value);
})("defaults", {});
var Filling = class _Filling extends Feature {
  static values = [DEFAULTS];
  static service = "filling";
  /** What was just warned of, here and in the nested lists. A thousand entries mostly share one mistake. */
  #warned = /* @__PURE__ */ new Set();
  readData(data, isText) {
    return checkItemData([data], isText ? "the data param" : "the data of addItem")[0];
  }
  /** The label says which item a warning is about: "2", or "2.1" for its child. */
  writeData(item, data, label) {
    const defaults = this.value(DEFAULTS);
    const hasDefaults = Object.keys(defaults).length > 0;
    if (!data && !hasDefaults) return;
    const keys = new ItemKeys(this.list, item);
    const layers = [];
    if (hasDefaults) layers.push(this.#readDefaults(defaults, keys, label));
    if (data) layers.push(this.#read(data, keys, label, `item ${label}`));
    for (const [list, entries] of new Map(layers.flatMap(({ lists }) => [...lists]))) {
      list.features.get(_Filling).#warned = this.#warned;
      const prefill = list.features.get(Prefill);
      prefill.append(entries, `${label}.`, prefill.emptyOut());
    }
    this.list.change((editor) => layers.forEach(({ values }) => writeValues(editor, keys, values, label)));
    const filled = { ...layers[0]?.data, ...layers[1]?.data };
    this.feature(Numbers).rememberData(item, filled);
    return filled;
  }
  #readDefaults(defaults, keys, label) {
    const source = "the defaults value";
    const normal = this.#read(checkItemData([defaults], source)[0], keys, label, source);
    const id = [...normal.values].find(([name, value]) => keys.isId(name) && value)?.[0];
    if (id) throw new Misuse(`"${id}" in ${source} would make all new items one record. Take it out.`);
    return normal;
  }
  #read(data, keys, label, source) {
    const normal = normalize(data, keys, label);
    const strays = normal.strayKeys.join(", ");
    if (strays && !this.#warned.has(strays)) {
      const { fields, element } = keys.item;
      warn(`No key of ${source} (${strays}) names a field. Use these: ${[...fields.keys()].join(", ")}.`, element);
      this.#warned.add(strays);
      queueMicrotask(() => this.#warned.clear());
    }
    return normal;
  }
};

// src/features/item_data/reading.ts
function readItems(list) {
  return list.items.map((item) => readItem(list, item));
}
function readItem(list, item) {
  const entries = [...item.fields].map(([name, field]) => [name, valueOf(field)]);
  for (const nested of list.listsIn(item)) entries.push([associationOf(nested, item), readItems(nested)]);
  return Object.fromEntries(entries.filter(([name, value]) => name && value !== void 0));
}

// src/features/ordering/arranging.ts
function arrange(editor, list, wanted, { passesOthers = false } = {}) {
  const present = new Set(list.all);
  const order = wanted.filter((item) => present.has(item));
  const members = new Set(order);
  const current = list.all.filter((item) => members.has(item));
  if (current.every((item, index) => item === order[index])) return;
  const moves = [];
  for (const stretch of stretchesOf(current, passesOthers ? present : members)) {
    const share = order.splice(0, stretch.length);
    const steady = alreadyInOrder(stretch, passingNoFocus(stretch, share));
    const waiting = [];
    for (const item of share) {
      if (!steady.has(item)) waiting.push(item);
      else for (const mover of waiting.splice(0)) moves.push([mover, placeBefore(item)]);
    }
    for (const mover of waiting) moves.push([mover, placeAfter(stretch.at(-1))]);
  }
  moveItems(editor, moves);
}
function passingNoFocus(current, order) {
  const focused = order.find(({ element }) => element.contains(document.activeElement));
  if (!focused || !current.includes(focused)) return order;
  const [earlier, place] = [new Set(current.slice(0, current.indexOf(focused))), order.indexOf(focused)];
  return order.filter((item, index) => earlier.has(item) === index < place);
}
function stretchesOf(items, passable) {
  const stretches = [];
  for (const item of items) {
    const previous = stretches.at(-1)?.at(-1);
    if (previous && follows(item, previous, passable)) stretches.at(-1).push(item);
    else stretches.push([item]);
  }
  return stretches;
}
function follows(item, previous, passable) {
  const { owners } = item.host.page;
  const [first] = item.run;
  for (let node = previous.run.at(-1).nextSibling; node; node = node.nextSibling) {
    if (node === first) return true;
    if (!isFiller(node) && !passable.has(owners.get(node))) return false;
  }
  return false;
}
function alreadyInOrder(all, order) {
  const indexes = new Map(all.map((item, index) => [item, index]));
  const previous = /* @__PURE__ */ new Map();
  const ends = [];
  for (const item of order) {
    const index = indexes.get(item);
    if (index === void 0) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (indexes.get(ends[middle]) < index) low = middle + 1;
      else high = middle;
    }
    previous.set(item, ends[low - 1]);
    ends[low] = item;
  }
  const steady = /* @__PURE__ */ new Set();
  for (let item = ends.at(-1); item; item = previous.get(item)) steady.add(item);
  return steady;
}

// src/features/item_data/identity.ts
function recordIdIn(values, { item }, label) {
  const { convention, templates } = item.host;
  const name = convention.idNames.find((name2) => values.has(name2) && !isChoice(name2, item));
  const id = name ? idText(values.get(name), label) : "";
  return id === "" || templates.valuesOf(name, "").includes(id) ? "" : id;
}
function asksForDeletion(values, flagName) {
  return yesOrNo(String([values.get(flagName)].flat().at(-1) ?? "").trim()) !== false;
}
function keepIdentity(values, keys, label) {
  const { item } = keys;
  for (const [name, value] of values) {
    if (!keys.isId(name) || isChoice(name, item)) continue;
    const field = item.fields.get(name);
    const [given, own] = [idText(value, label), String(valueOf(field) ?? "").trim()];
    const isOpen2 = item.host.convention.idNames.includes(name) ? item.recordId === "" && field?.holders.some((holder) => !isHidden(holder)) : own === "";
    if (isOpen2) continue;
    if (given !== "" && given !== own) {
      throw new Misuse(
        `Item ${label} has ${own ? `the ${name} ${own}` : `no ${name}`}, and cannot become the record ${given}. Leave "${name}" out, or replace the item.`
      );
    }
    values.delete(name);
  }
}
function isChoice(name, item) {
  const { convention } = item.host;
  return convention.idNames.includes(name) && item.fields.has(name) && !convention.idControlOf(item);
}
function idText(id, label) {
  if (typeof id === "number" ? Number.isSafeInteger(id) : typeof id !== "object" || id === null)
    return String(id ?? "").trim();
  throw new Misuse(`The id of item ${label} cannot be read exactly. Send it as a string.`);
}

// src/features/item_data/planning.ts
function isUpdate(row) {
  return "keys" in row;
}
function keysOfAnyItem(list) {
  return list.all[0] ? new ItemKeys(list, list.all[0]) : keysOfNewItem(list);
}
function planUpdate(keys, normal, label) {
  const { data, values, strayKeys } = normal;
  const { fields, element, host } = keys.item;
  if (strayKeys.length > 0) {
    const names = [...fields.keys()].join(", ");
    warn(`No key of item ${label} (${strayKeys.join(", ")}) names a field. Use these: ${names}.`, element);
  }
  keepIdentity(values, keys, label);
  values.delete(host.flagName);
  const lists = [];
  for (const [list, entries] of normal.lists) {
    const plan = planList(list, entries, `${label}.`);
    if (!plan) return;
    lists.push(plan);
  }
  return { keys, label, data, values, lists };
}
function planList(list, entries, prefix = "") {
  list.features.service("animation")?.settle();
  list.catchUp();
  const byId = new Map([...list.all, ...list.items].map((item) => [item.recordId, item]));
  const rows = [];
  let count2 = 0;
  const blanks = /* @__PURE__ */ new Map();
  for (const { entry, label, id, isDeleted } of identify2(entries, () => keysOfAnyItem(list), prefix)) {
    const item = id ? byId.get(id) : void 0;
    if (isDeleted && (item || !id)) continue;
    if (!isDeleted) count2++;
    if (item) {
      const keys = new ItemKeys(list, item);
      const update = planUpdate(keys, normalize(entry, keys, label), label);
      if (!update) return;
      rows.push(update);
    } else {
      if (!fitsNewItem({ entry, label }, list, list, blanks)) return;
      rows.push({ entry, label });
    }
  }
  const kept = new Set(rows.filter(isUpdate).map(({ keys }) => keys.item));
  const removed = list.items.filter((item) => !kept.has(item));
  return isWithinLimits(list, count2, list) && removed.every(canTellServer) ? { list, rows, removed } : void 0;
}
function identify2(entries, keysOf, prefix) {
  const labels = /* @__PURE__ */ new Map();
  let keys;
  return entries.map((entry, index) => {
    const label = prefix + (index + 1);
    const { values } = normalize(entry, keys ??= keysOf(), label);
    const { flagName } = keys.item.host;
    const id = recordIdIn(values, keys, label);
    if (labels.has(id)) throw new Misuse(`Items ${labels.get(id)} and ${label} both have the id ${id}. Send it once.`);
    if (id) labels.set(id, label);
    return { entry, label, id, isDeleted: asksForDeletion(new Map([[flagName, entry[flagName]], ...values]), flagName) };
  });
}
function blankItemOf(list, label) {
  const keys = keysOfNewItem(list);
  list.features.service("filling")?.writeData?.(keys.item, void 0, label);
  return keys;
}
function fitsNewItem({ entry, label }, owner, speaker, blanks) {
  const blank = (list) => remember(blanks, list, () => blankItemOf(list, label));
  return [...normalize(entry, blank(owner), label).lists].every(([list, entries]) => {
    const children = identify2(entries, () => blank(list), `${label}.`);
    return isWithinLimits(list, children.filter(({ isDeleted }) => !isDeleted).length, speaker) && children.every((child) => fitsNewItem(child, list, speaker, blanks));
  });
}
function isWithinLimits(list, count2, speaker) {
  checkItemCount(count2, "The data");
  const [limit, minimum, current] = [list.settings.get(MAX), minOf(list.settings), list.items.length];
  const isNew = list !== speaker;
  const isOver = count2 > limit && (isNew || count2 > current);
  if (!isOver && !(count2 < minimum && (isNew || count2 < current))) return true;
  const limits = speaker.features.get(Limits);
  return isOver ? limits.refuseOver(limit, current) : limits.refuseUnder(minimum, current);
}

// src/features/item_data/applying.ts
var BulkEdit = class {
  #written = [];
  #reports = [];
  #hasChangedItems = false;
  /** Whether anything differs from before. Rendering may have put a written position back. */
  get hasChanged() {
    return this.#hasChangedItems || this.#written.some(differsNow);
  }
  updateItem(list, update) {
    list.change((editor) => {
      const step = this.#write(list, editor, [update]);
      if (step.inner?.length) list.features.service("history")?.record(step);
    });
  }
  setItems({ list, rows, removed }) {
    const updates = rows.filter(isUpdate);
    const kept = updates.map(({ keys }) => keys.item);
    const focusIndex = list.items.findIndex(({ element }) => element.contains(document.activeElement));
    if (removed.includes(list.items[focusIndex]))
      this.#reports.push(() => list.features.get(Focus).afterRemoval(Math.min(focusIndex, list.items.length)));
    return list.change((editor) => {
      const [earlier, earlierLive] = [[...list.all], [...list.items]];
      const steady = alreadyInOrder(earlier, kept);
      const hasMoves = steady.size < kept.length;
      const revived = kept.filter(({ isFlagged }) => isFlagged);
      const step = { ...this.#write(list, editor, updates), removed, revived, order: hasMoves ? earlier : void 0 };
      const added = /* @__PURE__ */ new Map();
      const order = editor.admitMany(() => {
        const items = insertAdditions(list, editor, rows, steady, added);
        for (const item of revived) editor.restore(item);
        return items;
      });
      step.added = [...added.keys()];
      if (hasMoves) arrange(editor, list, order, { passesOthers: true });
      const isAppending = kept.every((item, index) => item === order[index]);
      if (hasMoves || !isAppending) saveOrder(list, order[0]);
      this.#reports.push(withdrawAll(list, editor, removed, earlierLive));
      if (!isEmptyStep(step)) list.features.service("history")?.record(step);
      this.#hasChangedItems ||= hasMoves || removed.length + revived.length + added.size > 0;
      this.#reports.push(() => reportArrivals(list, added, revived));
      return step;
    });
  }
  /** Fires the events of the controls and of the items. */
  report() {
    reportEdits(this.#written.filter(differsNow));
    for (const report2 of this.#reports) report2();
  }
  #write(list, editor, updates) {
    const inner = [];
    const reversals = [];
    const overwritten = editor.record(() => {
      for (const { keys, values, data, label, lists } of updates) {
        const reversal = list.features.get(Numbers).updateData(keys.item, data);
        if (reversal) reversals.push(reversal);
        writeValues(editor, keys, values, label);
        editor.touch(keys.item);
        for (const plan of lists) {
          const part = this.setItems(plan);
          if (!isEmptyStep(part)) inner.push([plan.list, part]);
          this.#reports.push(() => plan.list.features.notify("didAct"));
        }
      }
    });
    for (const entry of overwritten) this.#written.push(entry);
    return { removed: [], added: [], overwritten, reversals, inner };
  }
};
function insertAdditions(list, editor, rows, steady, added) {
  const first = list.all.find((item) => steady.has(item));
  let previous = first ? void 0 : list.all.at(-1);
  return rows.map((row) => {
    if (isUpdate(row)) {
      if (steady.has(row.keys.item)) previous = row.keys.item;
      return row.keys.item;
    }
    const template = templateFor(list, row.entry);
    const place = previous ? placeAfter(previous) : first ? placeBefore(first) : defaultPlace(list, template);
    const { item, data } = editor.add(template, row.entry, row.label, place);
    added.set(item, data);
    return previous = item;
  });
}
function saveOrder(list, item) {
  const positions = list.features.get(Positions);
  if (item.fields.get(positions.fieldName)?.holders.every(isHidden)) positions.useOrder();
}
function reportArrivals(list, added, revived) {
  const arrivals = [...added.keys(), ...revived];
  if (arrivals.length === 0) return;
  if (arrivals.length <= MOST_ANIMATED) list.features.service("animation")?.enter(arrivals);
  const indexes = new Map(list.items.map((item, index) => [item, index]));
  for (const [item, data] of added) {
    if (item.isLive) list.emit("after-add", describeItem({ wrapper: item.element, data }, item, indexes.get(item)));
  }
}

// src/features/item_data/updating.ts
var UPDATED = message("updated", "Item {number} updated.");
var ITEMS_SET = message("itemsSet", "Items updated. {count} in the list.");
var Updating = class extends Feature {
  static messages = [UPDATED, ITEMS_SET];
  static isUsedIn = onlyWhenAsked;
  updateItem(item, data) {
    const { list } = this;
    const index = list.indexOf(item);
    const label = String(index + 1);
    const keys = new ItemKeys(list, item);
    const normal = normalize(checkItemData([data], "the data of updateItem")[0], keys, label);
    if (asksForDeletion(normal.values, list.flagName))
      throw new Misuse(`updateItem does not set ${list.flagName}. Use removeItem.`);
    const update = planUpdate(keys, normal, label);
    if (!update || normal.strayKeys.length > 0) return false;
    const edit = new BulkEdit();
    edit.updateItem(list, update);
    if (!edit.hasChanged) return true;
    this.feature(Announcer).announce(UPDATED, { number: numberAt(list, index) });
    edit.report();
    this.emitChange("update", item);
    return true;
  }
  setItems(data) {
    const { list } = this;
    const source = "the data of setItems";
    const entries = data === null ? void 0 : unwrapList(data, () => keysOfAnyItem(list), source);
    if (!entries) throw new Misuse("setItems was given no list. Pass an array of objects, or [] to remove all items.");
    const plan = planList(list, checkItemData(entries, source));
    if (!plan) return false;
    const edit = new BulkEdit();
    edit.setItems(plan);
    if (!edit.hasChanged) return true;
    this.feature(Announcer).announce(ITEMS_SET);
    edit.report();
    this.emitChange("set");
    return true;
  }
};

// src/turbo/pins.ts
var Pins = class {
  #prefix = `nested-form-${Math.random().toString(36).slice(2)}-`;
  #formerIds = /* @__PURE__ */ new Map();
  #count = 0;
  /** Gives the elements one id, which nothing else has. Returns it. */
  pin(...elements) {
    const id = this.#prefix + this.#count++;
    for (const element of elements) this.setId(element, id);
    return id;
  }
  setId(element, id) {
    if (!this.#formerIds.has(element)) this.#formerIds.set(element, element.getAttribute("id"));
    writeAttribute(element, "id", id);
  }
  release() {
    for (const [element, id] of this.#formerIds) writeAttribute(element, "id", id);
    this.#formerIds.clear();
  }
};

// src/turbo/diversions.ts
var SparedElement = class {
  #live;
  #pins = new Pins();
  #id;
  #wasReached = false;
  constructor(live, sent) {
    this.#live = live;
    const isPairedAlready = live.id !== "" && live.id === sent.id && holdersOf(live.id).length === 1;
    this.#id = isPairedAlready ? live.id : this.#pins.pin(live, sent);
  }
  // A morph that had begun before the two were pinned may pair either with some other element.
  catches(element, sent) {
    const isLive = element === this.#live;
    const isSent = sent?.getAttribute("id") === this.#id;
    if (isLive && sent && !isSent) element.before(document.importNode(sent, true));
    if (isSent && !isLive) element.id = this.#id;
    this.#wasReached ||= isLive || isSent;
    return isLive || isSent;
  }
  end() {
    const usurper = holdersOf(this.#id).find((holder) => holder !== this.#live);
    usurper?.replaceWith(this.#live);
    this.#pins.release();
    return this.#live.isConnected && (this.#wasReached || usurper !== void 0);
  }
};
var FrozenChildren = class {
  #parent;
  #children;
  constructor(parent) {
    this.#parent = parent;
    this.#children = [...parent.childNodes];
  }
  catches(element) {
    return element.parentNode === this.#parent;
  }
  // A morph fires no event for text, or for what it adds.
  end() {
    const [parent, kept] = [this.#parent, new Set(this.#children)];
    for (const child of [...parent.childNodes]) if (!kept.has(child)) child.remove();
    let next = parent.firstChild;
    for (const child of this.#children) {
      if (child === next) next = child.nextSibling;
      else parent.insertBefore(child, next);
    }
    return parent.isConnected;
  }
};
function holdersOf(id) {
  return [...document.querySelectorAll(`#${CSS.escape(id)}`)];
}

// src/turbo/morpher.ts
var BEFORE_MORPH = "turbo:before-morph-element";
var BEFORE_ATTRIBUTE = "turbo:before-morph-attribute";
var Morpher = class {
  isRunning = false;
  /** The guide is asked about each element, and answers whether Turbo may go on with it. No attribute is touched. */
  morphNodes(current, sent, guide) {
    const listening = new AbortController();
    const ask = (event) => {
      const { target, detail, defaultPrevented } = event;
      if (!defaultPrevented && !guide(target, detail.newElement)) event.preventDefault();
    };
    addEventListener(BEFORE_MORPH, ask, { signal: listening.signal });
    addEventListener(BEFORE_ATTRIBUTE, (event) => event.preventDefault(), { signal: listening.signal, capture: true });
    this.isRunning = true;
    try {
      morph(current, sent);
    } finally {
      this.isRunning = false;
      listening.abort();
    }
  }
};
function morph(current, sent) {
  const { Turbo } = window;
  Turbo?.morphElements?.(current, sent);
}

// src/turbo/morph_watch.ts
var MorphWatch = class {
  #delegate;
  #submits;
  #diversions = /* @__PURE__ */ new Map();
  /** "announced" is for a morph that Turbo has told of, and that may be some frames away. */
  #phase = "idle";
  constructor(listen, delegate, submits, morpher) {
    this.#delegate = delegate;
    this.#submits = submits;
    listen(window, BEFORE_RENDER, ({ detail }) => {
      if (detail.renderMethod === "morph") this.#announce(document.body, [detail.newBody], false);
    });
    listen(window, "turbo:before-frame-morph", ({ target, detail }) => {
      this.#announce(target, [...detail.newElement.childNodes], true);
      queueMicrotask(() => this.#end());
    });
    listen(window, "turbo:before-stream-render", (event) => this.#wrapStream(event));
    listen(window, BEFORE_MORPH, (event) => morpher.isRunning || this.#meet(event), true);
    for (const type of ["turbo:morph", "turbo:render"]) listen(window, type, () => this.#end(), true);
  }
  #wrapStream({ detail }) {
    const { render } = detail;
    detail.render = async (stream) => {
      if (this.#submits.reading) await this.#submits.reading;
      if (!stream.matches("[method=morph]:is([action=replace],[action=update])"))
        return this.#observe(() => render(stream));
      const [target, another] = stream.targetElements;
      const sent = [...stream.templateElement.content.childNodes];
      if (target && !another) this.#announce(target, sent, stream.matches("[action=update]"), stream);
      await render(stream);
      this.#end();
    };
  }
  #observe(render) {
    const observer = new MutationObserver(() => {
    });
    observer.observe(document.body, { childList: true, subtree: true });
    const rendering = render();
    for (const { target, addedNodes } of observer.takeRecords())
      this.#delegate.didStream(target, [...addedNodes]);
    observer.disconnect();
    return rendering;
  }
  // Turbo collects ids as a morph begins, so only what is pinned before that is sure to be paired.
  #announce(target, sent, isOfChildren, stream) {
    this.#end();
    this.#phase = "announced";
    this.#offer(target, sent, isOfChildren, this.#submits.answeredBy(stream), (node) => (node.remove(), node));
  }
  #meet(event) {
    const [element, sent] = [event.target, event.detail.newElement];
    const isCaught = () => [...this.#diversions.keys()].some((diversion) => diversion.catches(element, sent));
    const wasIdle = this.#phase === "idle";
    if (wasIdle && !sent) return;
    if (this.#phase !== "running") {
      this.#phase = "running";
      queueMicrotask(() => this.#end());
      if (this.#diversions.size > 0) this.#delegate.didBegin();
    }
    if (isCaught()) return event.preventDefault();
    if (!sent || !(wasIdle || this.#delegate.guards(element))) return;
    this.#offerUnannounced(element, sent);
    if (this.#diversions.size > 0) this.#delegate.didBegin();
    if (isCaught()) event.preventDefault();
  }
  /** A script has called Turbo's own function. The first element that it meets may be the target or one of its children. */
  #offerUnannounced(element, counterpart) {
    const sent = [...counterpart.parentNode?.childNodes ?? [counterpart]];
    const isOfChildren = this.#delegate.areSiblings(element, sent);
    const target = isOfChildren ? element.parentElement : element;
    this.#offer(target, isOfChildren ? sent : [counterpart], isOfChildren, this.#submits.answeredBy(), inertCloneOf);
  }
  #offer(target, sent, isOfChildren, answered, take) {
    this.#delegate.willMorph({
      target,
      sent,
      isOfChildren,
      answered,
      spare: (live, counterpart, instead) => this.#diversions.set(new SparedElement(live, counterpart), instead),
      takeOver: (instead) => {
        const nodes = sent.map(take);
        this.#diversions.set(new FrozenChildren(isOfChildren ? target : target.parentElement), () => instead(nodes));
      }
    });
  }
  #end() {
    const diversions = [...this.#diversions];
    this.#diversions.clear();
    this.#phase = "idle";
    const reached = diversions.filter(([diversion]) => diversion.end());
    if (reached.length > 0) this.#delegate.didEnd(() => reached.forEach(([, instead]) => instead()));
  }
};

// src/turbo/refreshes.ts
function aroundCachingBeforeRefresh(listen, begin) {
  let isRefreshing = false;
  let end;
  listen(window, "turbo:visit", ({ detail: { url, action } }) => {
    isRefreshing = action === "replace" && new URL(url, location.href).pathname === location.pathname;
  });
  listen(window, BEFORE_CACHE, () => end = isRefreshing ? begin() : void 0, true);
  listen(window, BEFORE_CACHE, () => end?.());
}

// src/turbo/submits.ts
var SubmitWatch = class {
  /** Until this resolves, it is not known what an answer holds. */
  reading;
  #underway = /* @__PURE__ */ new WeakMap();
  #answer;
  constructor(listen, delegate) {
    listen(window, "submit", ({ target }) => delegate.owns(target) && delegate.willSubmit(), true);
    listen(window, "turbo:submit-start", ({ target, detail: { formSubmission } }) => {
      if (!delegate.owns(target) || formSubmission.isSafe) return;
      const submit = { state: "underway", body: formSubmission.body };
      this.#underway.set(formSubmission, submit);
      delegate.didBegin(submit);
    });
    const end = ({ detail: { formSubmission, success, fetchResponse } }) => {
      const submit = this.#underway.get(formSubmission);
      if (!submit) return;
      submit.state = "unanswered";
      if (fetchResponse) {
        submit.state = success ? "saved" : "refused";
        this.reading = this.#read(submit, fetchResponse);
      }
      delegate.didEnd(submit);
    };
    listen(window, "turbo:submit-end", end, true);
    for (const type of ["turbo:render", "turbo:frame-render"]) {
      listen(window, type, () => this.#answer?.streams || (this.#answer = void 0));
    }
  }
  /** The submit that this stream answers, or with none given, the page or frame that is about to render. */
  answeredBy(stream) {
    const { submit, streams } = this.#answer ?? {};
    const isAnswer = stream ? streams?.delete(stream.outerHTML) : !streams;
    return isAnswer ? submit : void 0;
  }
  async #read(submit, response) {
    const isStream = response.contentType?.includes("turbo-stream");
    const answer = this.#answer = { submit, streams: isStream ? /* @__PURE__ */ new Set() : void 0 };
    const html = await response.responseHTML.catch(() => "");
    this.reading = void 0;
    if (!html && this.#answer === answer) this.#answer = void 0;
    if (!html || !answer.streams) return;
    const template = Object.assign(document.createElement("template"), { innerHTML: html });
    for (const { outerHTML } of template.content.querySelectorAll("turbo-stream")) answer.streams.add(outerHTML);
  }
};

// src/features/keep_edits/sent_markup.ts
var ID_ATTRIBUTES = / (id|for|input|aria-(describedby|labelledby|controls))="[^"]*"/g;
var SentMarkup = class extends WeakMap {
  remember(element, twin, prefix) {
    this.set(element, { twin, children: [...element.children], prefix, isCopy: false });
  }
  /** Takes the element as it stands, with all that is in it, but for what known widgets have drawn. */
  copy(root, prefixOf) {
    const clone = inertCloneOf(root);
    const [originals, twins] = [findIn([root], "*"), findIn([clone], "*")];
    for (const widget of WIDGETS) widget.clean?.(twins);
    originals.forEach((element, index) => {
      const twin = twins[index];
      if (!clone.contains(twin) || element.matches(`[${MADE}],[${DERIVED}]`)) return;
      const control = element;
      const sentText = nameOf(control) ? widgetOf(control)?.sentText?.(control) : void 0;
      this.set(element, { twin, sentText, children: [...element.children], prefix: prefixOf(element), isCopy: true });
    });
  }
};
function keylessMarkup({ outerHTML }, prefix) {
  const withoutNames = /\d/.test(prefix) ? outerHTML.replaceAll(prefix, "") : outerHTML;
  return withoutNames.replace(ID_ATTRIBUTES, (attribute) => attribute.replace(/\d+/g, ""));
}

// src/features/keep_edits/stored_values.ts
var StoredValues = class extends WeakMap {
  /** The prints that all mean "the server has not changed this field". */
  printsOf(field, list) {
    const baseline = list.features.get(Baseline);
    const carried = baseline.carriedEdits.get(field.holder);
    if (carried) return carried;
    const loaded = (control) => loadedStateOf(control, baseline);
    const asSent = (control) => list.page.shared(SentMarkup).get(control)?.sentText ?? loaded(control);
    return [printOf(field, loaded), this.get(field.holder)?.print ?? printOf(field, asSent)];
  }
};
function loadedStateOf(control, baseline) {
  const hasDefault = isFormControl(control) && !isCustom(control);
  return baseline.stateOf(control) ?? (hasDefault ? defaultStateOf(control) : stateOf(control));
}

// src/features/keep_edits/counterparts.ts
var Counterparts = class extends Map {
  #list;
  #unpaired;
  /** `ids` has the record id of each item that may be paired. */
  constructor(merge, list, ids, sent) {
    super();
    this.#list = list;
    this.#unpaired = new Set(sent);
    const byId = new Map(sent.map((item) => [item.recordId, item]));
    for (const [item, id] of ids) if (id) this.#pair(item, byId.get(id));
    const idless = [...ids].flatMap(([item, id]) => id ? [] : item);
    const submissions = merge.submissions.filter((each) => each === merge.answered || each.submit?.state !== "refused");
    for (const submission of submissions.toReversed()) this.#pairByValues(submission, idless);
    this.#pairAsLoaded(idless);
    for (const submission of submissions.toReversed()) this.#pairByOrder(submission, idless);
    for (const submission of submissions) {
      for (const item of idless.filter((item2) => this.has(item2))) this.#settle(submission, item);
    }
  }
  #pair(item, sent) {
    if (sent && this.#unpaired.delete(sent)) this.set(item, sent);
  }
  #pairByValues(submission, idless) {
    const isRefusal = submission.submit?.state === "refused";
    for (const item of this.#waitingIn(submission, idless)) {
      const isEqual = (sent) => this.#compare(submission, item, sent).every(Boolean);
      if (isRefusal || this.#enteredIn(submission, item).length > 0) this.#pair(item, [...this.#unpaired].find(isEqual));
    }
  }
  /** An item that the server rendered with no id, such as a spare blank one, is known again by what it showed. */
  #pairAsLoaded(idless) {
    const baseline = this.#list.features.get(Baseline);
    const loaded = idless.filter(
      (item) => !this.has(item) && baseline.items.has(item) && !item.element.hasAttribute(UNSAVED)
    );
    const bySignature = /* @__PURE__ */ new Map();
    for (const sent of loaded.length > 0 ? this.#unpaired : []) {
      if (!sent.recordId) remember(bySignature, signatureOf2(sent), () => []).push(sent);
    }
    for (const item of loaded) {
      this.#pair(item, bySignature.get(signatureOf2(item, (control) => loadedStateOf(control, baseline)))?.shift());
    }
  }
  #pairByOrder(submission, idless) {
    if (submission.mergedLists.has(this.#list) && !submission.isInDoubt) return;
    const waiting = this.#waitingIn(submission, idless);
    const filled = waiting.filter((item) => this.#enteredIn(submission, item).length > 0);
    const records = [...this.#unpaired].filter(({ recordId }) => recordId);
    const candidates = records.length > 0 && submission.submit?.state !== "refused" ? records : [...this.#unpaired];
    const items = [waiting, filled].find(({ length }) => length === candidates.length) ?? [];
    for (const [index, item] of items.entries()) {
      const isLikely = !submission.isInDoubt || this.#compare(submission, item, candidates[index], true).some(Boolean);
      if (isLikely) this.#pair(item, candidates[index]);
    }
  }
  #waitingIn({ newItems }, idless) {
    const isHere = new Set(idless);
    return [...newItems.keys()].filter((item) => isHere.has(item) && !this.has(item));
  }
  /** The short names of the submitted values that the template does not give. */
  #enteredIn({ newItems }, item) {
    const { templates, features, flagName } = this.#list;
    const pristine = item.remember(
      "pristine",
      () => templates.all[0]?.element && this.#list.build(templates.all[0]).item
    );
    const isDefault = (name, print) => {
      const field = pristine?.fields.get(name);
      return isBlankPrint(print) || field !== void 0 && printOf(field) === print;
    };
    const ignored = [flagName, features.get(Positions).fieldName];
    return [...newItems.get(item)].flatMap(
      ([name, print]) => ignored.includes(name) || isDefault(name, print) ? [] : name
    );
  }
  /** For each value that was submitted and that people see, whether the sent item has it too. */
  #compare(submission, item, sent, onlyEntered = false) {
    const entered = this.#enteredIn(submission, item);
    const ignored = [this.#list.flagName, this.#list.features.get(Positions).fieldName];
    return [...submission.newItems.get(item)].flatMap(([name, print]) => {
      const field = sent.fields.get(name);
      if (!field || valueOf(field) === void 0 || ignored.includes(name)) return [];
      const counts = entered.includes(name) || !onlyEntered && !field.holders.every(isHidden);
      return counts ? areAlike(print, printOf(field)) : [];
    });
  }
  /** The record has come, so a submit that was in doubt did save this item. */
  #settle(submission, item) {
    const isSaved = submission.newItems.delete(item) && submission.isInDoubt && this.get(item).recordId !== "";
    for (const { holder } of isSaved ? item.fields.values() : []) {
      if (submission.fields.has(holder)) submission.accept(holder, this.#list.page.shared(StoredValues));
    }
  }
};
function signatureOf2({ fields, host }, read) {
  const shown = [...fields].filter(([name, { holders }]) => !holders.every(isHidden) && name !== host.flagName);
  const prints = shown.map(([name, field]) => [name, printOf(field, read)]);
  return JSON.stringify(prints.filter(([, print]) => !isBlankPrint(print)));
}

// src/features/name_pattern.ts
var pattern = textKind("a pattern with {index} and {name}", /\{index\}.*\{name\}|\{name\}.*\{index\}/);
var NAME_PATTERN = reshaping(pattern("namePattern", ""));
var NamePattern = class extends Feature {
  static values = [NAME_PATTERN];
  static service = "namePattern";
  static stage = "names";
  static isUsedIn({ settings }) {
    return settings.get(NAME_PATTERN) !== "";
  }
  get naming() {
    const format = this.#format;
    const { identifiers } = this.list.page;
    return format && {
      format,
      qualify({ children }, placeholder) {
        const isBare = (control) => isNamedControl(control) && !nameOf(control).includes(placeholder) && !identifiers.listAround(control) && // A radio whose value is the key belongs to a group that spans the items.
        !(control.type === "radio" && control.value.includes(placeholder));
        qualifyNames(findIn(children, "[name]").filter(isBare), [...children], format, placeholder);
      }
    };
  }
  render({ isRescan, touched }) {
    const { list } = this;
    const format = isRescan && this.#format;
    if (!format) return;
    for (const item of [...touched].filter(({ names }) => !names.format?.keyed)) {
      const key = list.page.keys.next();
      qualifyNames(item.find("[name]").filter(isNamedControl), item.nodes, format, key);
      makeIdsUnique(item.nodes, list.element.getRootNode());
      item.names = new ItemNames([format], key);
      item.forget();
      for (const nested of list.listsIn(item)) nested.invalidate();
    }
  }
  // A nested list's pattern either has an `{index}` for each level, or is relative to the parent's prefix.
  get #format() {
    const { list } = this;
    if (!this.value(NAME_PATTERN)) return;
    const parts = this.value(NAME_PATTERN).split("{index}");
    for (let item = list.parent; item && parts.length > 2; item = list.listOf(item).parent) {
      parts.splice(-3, 2, parts.at(-3) + item.names.key + parts.at(-2));
    }
    const pattern2 = parts.join("{index}");
    const outer = list.parent?.names;
    return new NameFormat(outer && !outer.parse(pattern2) ? outer.nameFor(pattern2) : pattern2);
  }
};
function qualifyNames(controls, nodes, format, key) {
  const labels = findIn(nodes, "label[for]");
  const shown = controls.filter(({ type }) => type !== "hidden");
  for (const control of controls) {
    const bareName = control.getAttribute("name");
    const name = format.nameFor(key, bareName);
    control.setAttribute("name", name);
    if (control.type === "radio") control.checked = control.defaultChecked;
    if (!shown.includes(control)) continue;
    const isChoice2 = control.type === "radio" || control.type === "checkbox" && bareName.endsWith("[]");
    control.id ||= `${name}${isChoice2 ? `_${control.value}` : ""}`.replace(/[^\w-]+/g, "_").replace(/(?<!_)_$/, "");
    for (const label of labels) {
      if (label.htmlFor === bareName.replace(/\[\]$/, "")) label.htmlFor = control.id;
    }
  }
}

// src/features/keep_edits/sent_lists.ts
function findSentList(list, nodes, anyForm) {
  const { element, page } = list;
  const candidates = findIn(nodes, page.identifiers.selector);
  const namesake = element.id && !list.parent && candidates.find(({ id }) => id === element.id);
  if (namesake) return list.listAt(namesake);
  const depth = depthOf2(element, list);
  const isAlike = (sent) => {
    const isSameForm = anyForm || !sent.form || addressOf(sent) === addressOf(list);
    return isSameForm && (!sent.format || pathOf(sent) === pathOf(list));
  };
  const peers = candidates.filter((candidate) => depthOf2(candidate, list) <= depth).map((peer) => list.listAt(peer));
  const alike = peers.filter(isAlike);
  const twins = findIn([document.body], page.identifiers.selector).filter(
    (other) => alike.length > 1 && isAlike(list.listAt(other))
  );
  return alike.find(({ format }) => format && twins.length < 2) ?? alike[Math.max(twins.indexOf(element), 0)];
}
function identityOf(list) {
  const path = pathOf(list);
  return path && `${addressOf(list)} ${path}`;
}
function listAround(list, nodes) {
  const element = inertShellOf(list.element, nodes);
  element.setAttribute(RENDERED, "");
  return completed(list, element);
}
function completed(list, element) {
  const root = element.parentNode ? element.getRootNode() : inertElement("div");
  if (!element.parentNode) root.append(element);
  const sent = list.listAt(element);
  const templates = sent.scan.templates.length > 0 ? [] : list.scan.templates.map(inertCloneOf);
  const counters = list.change(() => list.convention.writeCounters(list.all)).filter(({ name }) => !root.querySelector(`[name=${JSON.stringify(name)}]`)).map((counter) => Object.assign(inertCloneOf(counter), { value: "0" }));
  element.append(...templates, ...counters);
  sent.invalidate();
  list.listAt(element);
  for (const item of sent.all) void item.recordId;
  for (const lent of [...templates, ...counters]) lent.remove();
  return sent;
}
function renderData(sent) {
  if (sent.settings.given(NAME_PATTERN)) sent.catchUp();
  sent.features.get(Prefill).load();
}
function pathOf(list) {
  const { parent, format } = list;
  if (!parent) return format?.pattern;
  const outer = parent.recordId && pathOf(list.listOf(parent));
  return outer ? `${outer} ${parent.recordId} ${associationOf(list, parent)}` : void 0;
}
function addressOf({ form }) {
  return form?.getAttribute("action") ?? "";
}
function depthOf2(element, list) {
  const outer = list.page.identifiers.listAround(element);
  return outer ? depthOf2(outer, list) + 1 : 0;
}

// src/features/keep_edits/edit_memory.ts
var EditMemory = class {
  /** By record and field: the print of the person's value, and those of the server's. */
  #fields = /* @__PURE__ */ new Map();
  #addedItems = /* @__PURE__ */ new Set();
  #removedIds = /* @__PURE__ */ new Set();
  #order;
  constructor(list, formFields) {
    const baseline = list.features.get(Baseline);
    this.#order = baseline.isReordered() ? orderOf2(list) : void 0;
    for (const item of list.all.filter(
      (item2) => baseline.isUnsaved(item2) || !item2.recordId && isEdited(list, item2)
    )) {
      if (item.isFlagged) this.#removedIds.add(item.recordId);
      else this.#addedItems.add(signatureOf2(item));
    }
    for (const [key, field, item] of keyedFieldsOf(list, formFields)) {
      if (!baseline.isEdited(field, item)) continue;
      this.#fields.set(key, { mine: printOf(field), stored: list.page.shared(StoredValues).printsOf(field, list) });
    }
  }
  applyTo(list, formFields) {
    const baseline = list.features.get(Baseline);
    baseline.hasUnsavedOrder = this.#order === orderOf2(list);
    for (const item of list.all) {
      const isAdded = !item.recordId && this.#addedItems.has(signatureOf2(item));
      if (item.isFlagged ? this.#removedIds.has(item.recordId) : isAdded) item.element.setAttribute(UNSAVED, "");
    }
    for (const [key, field] of this.#fields.size > 0 ? keyedFieldsOf(list, formFields) : []) {
      const edit = this.#fields.get(key);
      if (edit && areAlike(edit.mine, printOf(field))) baseline.carriedEdits.set(field.holder, edit.stored);
    }
  }
};
var EditMemories = class {
  #byIdentity = /* @__PURE__ */ new Map();
  note(list, formFields) {
    const identity = identityOf(list);
    if (identity) this.#byIdentity.set(identity, new EditMemory(list, formFields));
  }
  forget(list) {
    this.#byIdentity.delete(identityOf(list));
  }
  recall(list, formFields) {
    if (this.#byIdentity.size > 0) this.#byIdentity.get(identityOf(list))?.applyTo(list, formFields());
    for (const item of list.all) if (isLeftFromFailedSave(list, item)) item.element.setAttribute(UNSAVED, "");
  }
};
function keyedFieldsOf(list, formFields) {
  const derived = derivedFieldsOf(list);
  const ofItems = list.all.flatMap((item) => {
    const fields = item.recordId ? [...item.fields].filter(([name]) => !derived.includes(name)) : [];
    return fields.map(([name, field]) => [`${item.recordId} ${name}`, field, item]);
  });
  return [...formFields, ...ofItems];
}
function orderOf2({ items }) {
  return items.flatMap(({ recordId }) => recordId || []).join();
}
function isLeftFromFailedSave({ convention, templates }, item) {
  if (!(convention.addsFlag || convention.skipsUnchanged) || item.isNew || item.recordId) return false;
  return [...item.fields].some(([name, field]) => {
    const { value } = field.holder;
    const isTyped = !choicesOf(field) && typeof valueOf(field) === "string" && !isHidden(field.holder);
    return isTyped && name !== convention.orderName && value !== "" && !templates.valuesOf(name, item.names.key).includes(value);
  });
}

// src/features/keep_edits/merge.ts
function conflictsOf(merge, list) {
  return remember(merge.conflicts, list, () => []);
}
function didMergeList(merge, list) {
  for (const submission of merge.submissions) submission.didMerge(list);
  if (!merge.conflicts.has(list)) merge.conflicts.set(list, []);
}

// src/features/keep_edits/field_merge.ts
var LOCK_FIELD = "lock_version";
var FieldMerge = class {
  #merge;
  #list;
  #item;
  #baseline;
  #stored;
  #hasConflict = false;
  /** Without an item, the fields are the parent record's. */
  constructor(merge, list, item) {
    this.#merge = merge;
    this.#list = list;
    this.#item = item;
    this.#baseline = list.features.get(Baseline);
    this.#stored = list.page.shared(StoredValues);
  }
  run(fields, sentFields, pairs) {
    const derived = derivedFieldsOf(this.#list);
    const names = [...fields.keys()].sort((one, other) => Number(isLock(one)) - Number(isLock(other)));
    for (const name of names) {
      const [field, sent] = [fields.get(name), sentFields.get(name)];
      if (!sent || field.controls.length === 0) continue;
      const states = sentStatesOf(field, sent, pairs);
      if (name === this.#list.flagName) this.#baseline.accept(states);
      else if (derived.includes(name) || this.#isIdentity(name)) this.#take(states);
      else this.#mergeField(name, field, sent, states);
    }
  }
  #mergeField(name, field, sent, states) {
    const { answered, submissions } = this.#merge;
    const { holder } = field;
    const theirs = printOf(sent);
    const refused = answered?.isSaved ? void 0 : answered?.fields.get(holder);
    if (refused) return this.#takeRefusal(field, states, theirs, refused.print);
    const bringsSubmitted = ({ isInDoubt, fields }) => isInDoubt && fields.has(holder) && areAlike(fields.get(holder).print, theirs);
    const isChanged = () => !this.#stored.printsOf(field, this.#list).includes(theirs);
    if (isChanged()) submissions.findLast(bringsSubmitted)?.accept(holder, this.#stored);
    const last = this.#stored.get(holder);
    const isOwnDoing = answered !== void 0 || Boolean(last?.isSubmitted && areAlike(last.print, theirs));
    const hasChanged = isChanged();
    const isHalfTyped = holder instanceof HTMLInputElement && holder.validity.badInput;
    const keepsVersion = isLock(name) && this.#hasConflict;
    const isEdited2 = isHalfTyped || keepsVersion || this.#baseline.isEdited(field, this.#item);
    const wasCarried = this.#baseline.carriedEdits.delete(holder);
    this.#stored.set(holder, { print: theirs });
    if (!hasChanged && !wasCarried) return;
    if (!isEdited2) return isOwnDoing ? this.#takeGently(field, states) : this.#take(states);
    this.#baseline.accept(states);
    const isClash = hasChanged && !isOwnDoing && theirs !== printOf(field);
    if (!isClash || isLock(name) || this.#item?.isLive === false) return;
    this.#hasConflict = true;
    conflictsOf(this.#merge, this.#list).push({ item: this.#item, name, mine: valueOf(field), theirs: valueOf(sent) });
  }
  /** What was submitted gives way to the answer, but the server has not stored it, so it is still an edit. */
  #takeRefusal(field, states, theirs, submitted) {
    if (valueOf(field) === void 0) return;
    this.#baseline.carriedEdits.set(field.holder, this.#stored.printsOf(field, this.#list));
    if (printOf(field) === submitted) this.#takeGently(field, states);
    else this.#baseline.accept(states);
  }
  /** The person may be half way through a value that the server has tidied. */
  #takeGently(field, states) {
    if (!hasFocus(field, this.#list.page.identifiers)) return this.#take(states);
    const [print, stored] = [printOf(field), this.#stored.get(field.holder)];
    this.#baseline.accept(statesOf(field.elements));
    this.#merge.defer(field, () => {
      if (printOf(field) === print && this.#stored.get(field.holder)?.print === stored?.print) this.#take(states);
    });
  }
  #take(states) {
    this.#list.change((editor) => editor.write(this.#item, states, { asDefault: true }));
    this.#baseline.accept(statesOf(states.map(([control]) => control)));
  }
  #isIdentity(name) {
    return Boolean(this.#item?.isRecordId(name) && isHidden(this.#item.fields.get(name).holder));
  }
};
function isLock(name) {
  return name.includes(LOCK_FIELD) && lastNameOf(name) === LOCK_FIELD;
}
function sentStatesOf(field, sent, pairs) {
  if (field.editor) return field.elements.map((element) => [element, stateOf(pairs.get(field.holder) ?? sent.holder)]);
  return field.controls.flatMap((control) => {
    const counterpart = pairs.get(control);
    return counterpart ? [[control, stateOf(counterpart)]] : [];
  });
}

// src/upkeep/widgets.ts
var Widgets = class extends Feature {
  static service = "widgets";
  holdsId(element) {
    return WIDGETS.some((widget) => widget.holdsId?.(element));
  }
  didWrite(control) {
    this.show(control);
  }
  /** Tells a widget that we know. Any other is restarted, or hears an event. */
  show(control) {
    const { identifiers } = this.list.page;
    if (showInWidget(control) || isWidgetPart(control, identifiers)) return;
    const host = hostOf(control, identifiers);
    const hasNewValue = !control.closest(`[${REMOVED}]`);
    if (host && !isBound(control) && (isCovered(control) || hasNewValue && hasOneField(host))) {
      this.list.page.shared(ValueGuard).guard([control], identifiers, "outdated");
    } else if (hasNewValue && (isBound(control) || isCovered(control))) {
      queueMicrotask(() => tellListeners(control));
    }
  }
  cleanClone(clones) {
    for (const widget of WIDGETS) widget.clean?.(clones);
  }
};

// src/features/keep_edits/attributes.ts
var FIELD_ATTRIBUTES = ["id", "name", "type", "value", "checked", "input", "toolbar"];
function applyAttributeChanges(element, earlier, sent, options) {
  for (const name of /* @__PURE__ */ new Set([...earlier.getAttributeNames(), ...sent.getAttributeNames()])) {
    const attribute = sent.getAttributeNode(name);
    if (earlier.getAttribute(name) === (attribute?.value ?? null)) continue;
    if (isOverridden(element, name) || options.isField && FIELD_ATTRIBUTES.includes(name)) continue;
    if (name === "class") applyClassChanges(element, earlier, sent, options);
    else if (attribute) element.setAttributeNode(document.importNode(attribute));
    else if (mayRemove(name, options)) element.removeAttribute(name);
  }
}
function applyClassChanges(element, earlier, sent, { mayBeDrawn }) {
  const dropped = [...earlier.classList].filter((name) => !sent.classList.contains(name));
  element.classList.remove(...dropped.filter((name) => !mayBeDrawn() || isErrorClass(name)));
  element.classList.add(...[...sent.classList].filter((name) => !earlier.classList.contains(name)));
}
function mayRemove(name, { mayBeDrawn }) {
  if (name.startsWith(PREFIX)) return false;
  return !mayBeDrawn() || /^(disabled|required|aria-(invalid|describedby|errormessage))$/.test(name);
}

// src/features/keep_edits/record_merge.ts
var RecordMerge = class {
  pairs = /* @__PURE__ */ new Map();
  #merge;
  #list;
  #item;
  #live;
  #sent;
  #markup;
  constructor(merge, list, item, live, sent) {
    this.#merge = merge;
    this.#list = list;
    this.#item = item;
    this.#live = live;
    this.#sent = sent;
    this.#markup = list.page.shared(SentMarkup);
    this.#pairFields();
    this.#pairOtherControls();
  }
  mergeValues() {
    for (const [control, counterpart] of this.pairs) this.#refreshOptions(control, counterpart);
    new FieldMerge(this.#merge, this.#list, this.#item).run(this.#live.fields, this.#sent.fields, this.pairs);
  }
  mergeAttributes() {
    for (const [control, counterpart] of this.pairs) {
      const known = this.#markup.get(control);
      const mayBeDrawn = () => (known?.isCopy ?? true) && (isCustom(control) || isInWidget(control, this.#list.page.identifiers) || widgetOf(control) !== void 0);
      const wasDisabled = control.disabled;
      applyAttributeChanges(control, known?.twin ?? control, counterpart, { isField: true, mayBeDrawn });
      if (control.disabled !== wasDisabled) this.#list.features.get(Widgets).show(control);
      this.#markup.remember(control, counterpart, "");
    }
  }
  /** Removes the controls under the element that the server no longer sends. */
  dropUnsent(root) {
    const unsent = this.#live.controls.filter(
      (control) => !this.pairs.has(control) && control !== root && root.contains(control)
    );
    for (const control of unsent.filter((control2) => !this.#isWanted(control2))) control.remove();
  }
  /** Morphs what is around the controls under one element. */
  morphAround(surroundings, root, sent, isOfChildren = false) {
    const baseline = this.#list.features.get(Baseline);
    const controls = this.#live.controls.filter((control) => root.contains(control));
    const kept = controls.map((control) => [control, this.pairs.get(control)]);
    for (const [control, counterpart] of [...kept]) {
      const [face, sentFace] = [faceOf(control), counterpart && faceOf(counterpart)];
      if (face !== control && sentFace !== counterpart && root.contains(face)) kept.push([face, sentFace]);
    }
    for (const [element, counterpart] of kept) {
      if (counterpart && sent.contains(counterpart)) surroundings.keep(element, counterpart, root);
      else surroundings.spare(element);
    }
    const ticked = statesOf(controls.filter((control) => isRadio(control) && stateOf(control)));
    this.#list.features.get(KeptValues).willMorph(controls.map(faceOf).concat(controls));
    const added = surroundings.morph(root, sent, isOfChildren);
    baseline.accept(statesOf(findIn(added, CONTROL_SELECTOR)));
    for (const [radio, state] of ticked) if (baseline.stateOf(radio) !== state) setState(radio, state);
  }
  /** Whether a control that the server did not send stays: as the person's work, or as a script's that is not saved yet. */
  #isWanted(control) {
    const baseline = this.#list.features.get(Baseline);
    const field = [...this.#live.fields.values()].find(({ elements }) => elements.includes(control));
    if (!field) return !this.#markup.has(control);
    if (field.editor || control.hasAttribute(MADE) || baseline.isEdited(field, this.#item)) return true;
    return !this.#markup.has(control) && baseline.stateOf(control) === void 0;
  }
  #pairFields() {
    for (const [name, field] of this.#live.fields) {
      const sent = this.#sent.fields.get(name);
      if (sent && field.isShared) this.pairs.set(field.holder, sent.holder);
      for (const [control, counterpart] of sent && !field.isShared ? pairControls(field, sent) : []) {
        if (!counterpart || !(isFormControl(control) || control === field.editor)) continue;
        const isAnother = nameOf(control).endsWith("[]") && !this.#markup.has(control) && control.value !== counterpart.value;
        if (!isAnother) this.pairs.set(control, counterpart);
      }
    }
  }
  /** These go by their name and type, and then by their order. */
  #pairOtherControls() {
    const othersIn = ({ fields, controls }) => {
      const inFields = new Set([...fields.values()].flatMap(({ elements }) => elements));
      return controls.filter((control) => !inFields.has(control));
    };
    const unpaired = othersIn(this.#sent);
    for (const control of othersIn(this.#live).filter((control2) => this.#markup.has(control2))) {
      const index = unpaired.findIndex((other) => nameOf(other) === nameOf(control) && other.type === control.type);
      const [counterpart] = index < 0 ? [] : unpaired.splice(index, 1);
      if (!counterpart) continue;
      this.pairs.set(control, counterpart);
      if (!isHidden(control) || !nameOf(control)) continue;
      control.value = counterpart.value;
      this.#list.features.get(Baseline).accept(statesOf([control]));
    }
  }
  #refreshOptions(control, counterpart) {
    const earlier = this.#markup.get(control)?.twin ?? control;
    const hasOtherContent = control.shadowRoot !== null && earlier.innerHTML !== counterpart.innerHTML;
    if (!hasOtherContent && haveSameOptions(earlier, counterpart)) return;
    const state = stateOf(control);
    copyOptions(counterpart, control);
    setState(control, state);
    adoptAsDefault(control);
    this.#list.features.get(Widgets).show(control);
  }
};
function controlsAmong(elements, names) {
  const holdsValue = (element) => isFormControl(element) || element.hasAttribute(FIELD) && isEditable(element);
  return elements.filter((element) => holdsValue(element) && !isDrawnByField(element, names));
}
function looseParts(elements, nodes) {
  const names = new ItemNames([], "");
  const controls = controlsAmong(elements, names);
  return { controls, fields: groupFields(controls, names, nodes) };
}

// src/features/keep_edits/form_fields.ts
function formFieldsOf(list) {
  const { form, page } = list;
  if (!form) return /* @__PURE__ */ new Map();
  const isOutside = (control) => !control.closest(page.identifiers.selector) && !page.owners.around(control);
  const controls = controlsOf2(form).filter(
    (control) => isNamedControl(control) && !isCustom(control) && isOutside(control)
  );
  const isPlain = ({ holder }) => !isHidden(holder) && !isCovered(holder) && !widgetOf(holder);
  const { fields } = looseParts(controls, [form]);
  return new Map([...fields].filter(([name, field]) => isPlain(field) || isLock(name)));
}
function spareFormFields(list, morph2, mergeNow) {
  const baseline = list.features.get(Baseline);
  const isInUse = (field) => baseline.isEdited(field) || baseline.stateOf(field.holder) !== void 0 || isPartOf(field, document.activeElement);
  const covered = [...formFieldsOf(list)].filter(([, { holder }]) => morph2.target.contains(holder));
  if (!covered.some(([, field]) => isInUse(field))) return;
  const fields = new Map(covered.filter(([name, field]) => isLock(name) || isInUse(field)));
  const sentControls = [...fields.values()].flatMap(({ holder }) => namesakesOf(holder, morph2.sent));
  const sent = looseParts(sentControls, morph2.sent);
  const live = { fields, controls: [...fields.values()].flatMap(({ controls }) => controls) };
  let merging;
  const mergeOnce = () => {
    if (merging) return;
    merging = new RecordMerge(mergeNow(), list, void 0, live, sent);
    merging.mergeValues();
    merging.mergeAttributes();
  };
  for (const [name, field] of fields) {
    const counterpart = sent.fields.get(name);
    if (isLock(name) && baseline.stateOf(field.holder) === void 0) baseline.accept(statesOf(field.controls));
    for (const [control, theirs] of counterpart ? pairControls(field, counterpart) : []) {
      if (theirs) morph2.spare(control, theirs, mergeOnce);
    }
  }
}
function controlsOf2(form) {
  return [...Reflect.get(HTMLFormElement.prototype, "elements", form)];
}
function namesakesOf(control, nodes) {
  const namesakes = findIn(nodes, `[name=${JSON.stringify(control.name)}]`);
  const addressOf2 = (each) => each.closest("form")?.getAttribute("action");
  const ownForms = namesakes.filter((other) => addressOf2(other) === addressOf2(control));
  return ownForms.length > 0 ? ownForms : namesakes;
}

// src/features/ordering/drag_zone.ts
var DRAGGING_CLASS = "nested-form-dragging";
var GHOST_CLASS = "nested-form-drag-ghost";
var Sortables = class {
  groupCount = 0;
  isDragging = false;
  isMissing = false;
  retired = [];
  // Destroying any instance ends the drag in progress, and ticks again what was ticked at the last press of the pointer.
  destroyRetired() {
    if (this.isDragging) return;
    for (const instance of this.retired.splice(0)) {
      const restoreTicks = noteTicks(instance.el);
      instance.destroy();
      restoreTicks();
    }
  }
};
async function loadSortable() {
  return window.Sortable ?? (await import("sortablejs")).default;
}
var DragZone = class {
  #instances = /* @__PURE__ */ new Map();
  #library;
  #sortables;
  #options;
  #delegate;
  #draggable;
  #drag;
  #lastPassed;
  #restoreHeldTicks;
  constructor(library, sortables, draggable, delegate) {
    this.#library = library;
    this.#sortables = sortables;
    this.#draggable = draggable;
    this.#delegate = delegate;
    this.#options = {
      group: `nested-form-${++sortables.groupCount}`,
      draggable: `>${draggable}`,
      // Only `filter` really prevents a drag, and with `preventOnFilter` it would prevent typing too.
      filter: (event, element) => !element || !delegate.mayDrag(element, event.composedPath()),
      preventOnFilter: false,
      // A native drag swallows the Escape key and differs between mouse and touch.
      forceFallback: true,
      fallbackTolerance: 3,
      fallbackOnBody: true,
      chosenClass: DRAGGING_CLASS,
      ghostClass: GHOST_CLASS,
      onChoose: ({ item }) => this.#hold(item),
      onUnchoose: ({ item, from }) => this.#letGo(item, from),
      onStart: ({ item }) => this.#start(item),
      // SortableJS's own move would fire `change` at the form, and upset widgets.
      onMove: ({ to, related, willInsertAfter }) => {
        this.#lastPassed = related;
        delegate.preview(related === to ? endOf(to) : willInsertAfter ? after(related) : before(related));
        return false;
      },
      onEnd: (event) => this.#end(event.item, event.originalEvent)
    };
  }
  cover(parent) {
    if (!this.#instances.has(parent)) this.#instances.set(parent, this.#library.create(parent, { ...this.#options }));
  }
  dropVanished() {
    for (const parent of this.#instances.keys()) if (!parent.isConnected) this.#retire(parent);
  }
  stop() {
    if (this.#drag) cancelDrag();
    for (const parent of this.#instances.keys()) this.#retire(parent);
  }
  #retire(parent) {
    this.#sortables.retired.push(this.#instances.get(parent));
    this.#instances.delete(parent);
    this.#sortables.destroyRetired();
  }
  #hold(element) {
    keepClonesAsleep(element, true);
    this.#restoreHeldTicks = noteTicks(element);
    this.#delegate.held(element);
  }
  #letGo(element, parent) {
    keepClonesAsleep(element, false);
    this.#delegate.held(void 0);
    queueMicrotask(noteTicks(parent));
  }
  #start(element) {
    this.#sortables.isDragging = true;
    this.#drag = new AbortController();
    addEventListener("keydown", cancelOnEscape, { capture: true, signal: this.#drag.signal });
    keepClonesAsleep(element, false);
    if (this.#library.ghost) disarm(this.#library.ghost, element);
    this.#restoreHeldTicks?.();
    this.#delegate.started(element);
  }
  #end(element, release) {
    const dropped = !release?.type.endsWith("cancel");
    if (dropped && release?.clientX) this.#catchUpWith(release, element);
    this.#lastPassed = void 0;
    this.#drag?.abort();
    this.#drag = void 0;
    queueMicrotask(() => {
      this.#sortables.isDragging = false;
      this.#delegate.ended(dropped);
      this.#sortables.destroyRetired();
    });
  }
  // SortableJS looks under the pointer only every 50 ms, so it misses the end of a quick drag.
  #catchUpWith({ clientX, clientY }, element) {
    let under = document.elementFromPoint(clientX, clientY);
    while (under && !this.#instances.has(under.parentElement)) under = under.parentElement;
    if (!under?.matches(this.#draggable) || under === element || under === this.#lastPassed) return;
    const isLater = element.compareDocumentPosition(under) & Node.DOCUMENT_POSITION_FOLLOWING;
    this.#delegate.preview(isLater ? after(under) : before(under));
  }
};
function noteTicks(parent) {
  const boxes = findIn([parent], "input").map((box) => [box, box.checked]);
  return () => {
    for (const [box, checked] of boxes) if (box.checked !== checked) box.checked = checked;
  };
}
function cancelOnEscape(event) {
  if (event.key !== "Escape") return;
  event.preventDefault();
  event.stopPropagation();
  cancelDrag();
}
function cancelDrag() {
  for (const type of ["pointercancel", "touchcancel"]) document.dispatchEvent(new Event(type));
}
function disarm(ghost, original) {
  for (const element of findIn([ghost], "*")) {
    for (const name of ["id", "name", "form", "data-controller"]) element.removeAttribute(name);
  }
  const originals = findIn([original], "select");
  findIn([ghost], "select").forEach(
    (select, index) => select.value = originals[index]?.value ?? ""
  );
  ghost.inert = true;
  original.closest("dialog")?.append(ghost);
}

// src/features/ordering/dragging.ts
var TAKES_THE_POINTER = "input,select,textarea,button,a[href],[contenteditable]";
var Dragging = class extends Feature {
  static values = [SORTABLE];
  static isUsedIn({ settings }) {
    return settings.get(SORTABLE);
  }
  #zone;
  /** The selector that the zone is for, or is being loaded for. */
  #draggable;
  #held;
  #drag;
  /** Ends any drag. The item is back in its place after a microtask. */
  letGo() {
    if (!this.#held) return;
    this.#held = void 0;
    cancelDrag();
  }
  didRender({ isRescan, arrivals }) {
    const { list } = this;
    this.#letGoIfGone();
    const draggable = list.isConnected && this.value(SORTABLE) ? list.settings.wrapper : void 0;
    if (draggable !== this.#draggable) {
      this.stop();
      if (draggable) void this.#startZone(draggable);
    }
    if (isRescan) this.#zone?.dropVanished();
    this.#cover(isRescan ? list.items : arrivals);
  }
  stop() {
    this.#zone?.stop();
    this.#zone = this.#draggable = this.#held = void 0;
  }
  /** Turbo may have cached the page half way through a drag. */
  willLoad() {
    this.cleanClone(findIn(this.list.scan.roots, `.${DRAGGING_CLASS}`));
  }
  cleanClone(elements) {
    for (const { classList } of elements)
      if (classList.contains(DRAGGING_CLASS)) classList.remove(DRAGGING_CLASS, GHOST_CLASS);
  }
  async #startZone(draggable) {
    const { element, page } = this.list;
    const sortables = page.shared(Sortables);
    this.#draggable = draggable;
    const library = await loadSortable().catch(() => {
      if (!sortables.isMissing)
        report(
          `Dragging needs SortableJS. Run npm install sortablejs, or add to config/importmap.rb: pin "sortablejs", preload: false`,
          element
        );
      sortables.isMissing = true;
    });
    if (!library || this.#draggable !== draggable) return;
    this.#zone ??= new DragZone(library, sortables, draggable, {
      mayDrag: (element2, path) => this.#mayDrag(element2, path),
      held: (element2) => this.#held = element2 && page.owners.get(element2),
      started: (element2) => this.#begin(element2),
      preview: (place) => this.#preview(place),
      ended: (dropped) => this.#end(dropped)
    });
    this.#cover(this.list.items);
  }
  // The item has left, or after a morph its element may stand for another record.
  #letGoIfGone() {
    if (!this.#held?.isLive) this.letGo();
  }
  #cover(items) {
    if (this.#zone) {
      for (const { element } of items) if (element.parentElement) this.#zone.cover(element.parentElement);
    }
  }
  #mayDrag(element, path) {
    const item = this.list.page.owners.get(element);
    if (item?.element !== element || item.host !== this.list || !item.isLive) return false;
    if (this.value(SORT_HANDLE))
      return this.feature(Handles).of(item).some((handle) => path.includes(handle));
    return !path.slice(0, path.indexOf(element) + 1).some(takesThePointer);
  }
  #begin(element) {
    const { features, page, scan } = this.list;
    features.service("animation")?.settle();
    this.#drag = { item: page.owners.get(element), origin: bookmark(before(element)), scan };
  }
  // The list does not hear of a preview.
  #preview(place) {
    const { list } = this;
    const item = this.#drag && list.page.owners.get(this.#drag.item.element);
    if (item)
      this.feature(KeptValues).keepThrough(item, () => list.change(() => moveNodes(list, [[[item.element], place]])));
  }
  #end(isDropped) {
    if (!this.#drag) return;
    const { list } = this;
    const { item, origin, scan } = this.#drag;
    const { element } = item;
    const parent = element.parentNode;
    const others = list.items.filter((other) => other !== item);
    const toIndex = parent ? countBefore(others, after(element)) : -1;
    const hasChangedParent = parent !== origin.parentNode;
    if (isBookmark(origin)) {
      if (parent && origin.nextSibling !== element) this.#preview(before(origin));
      origin.remove();
    }
    this.#drag = void 0;
    if (list.scan !== scan) list.rescan();
    list.catchUp();
    if (!isDropped || !parent || toIndex === list.indexOf(item) && !hasChangedParent) return;
    this.feature(Moves).move(item, toIndex, () => placeAmong(others, toIndex, parent));
  }
};
function takesThePointer(target) {
  return target instanceof Element && (target.matches(TAKES_THE_POINTER) || isNamedControl(target));
}
function placeAmong(others, index, parent) {
  const [previous, next] = [others[index - 1], others[index]];
  if (previous?.element.parentNode === parent) return placeAfter(previous);
  return next?.element.parentNode === parent ? placeBefore(next) : endOf(parent);
}

// src/features/keep_edits/caret.ts
function noteCaret() {
  const focused = deepActiveElement();
  if (!focused || focused === document.body) return () => {
  };
  return focused.isContentEditable ? noteCaretInText(focused) : noteCaretInControl(focused);
}
function noteCaretInControl(focused) {
  const { selectionStart, selectionEnd, selectionDirection } = focused;
  return () => {
    if (document.activeElement !== document.body) return;
    focused.focus({ preventScroll: true });
    if (typeof selectionStart === "number")
      focused.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? void 0);
  };
}
function noteCaretInText(focused) {
  const selection = getSelection();
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  const field = focused.closest("[name]");
  const path = pathTo(focusNode, focused);
  const restoreInNewNodes = () => {
    const editable2 = field?.querySelector("[contenteditable]");
    if (!editable2 || document.activeElement !== document.body) return;
    const node = path.reduce((parent, index) => parent?.childNodes[index], editable2);
    editable2.focus({ preventScroll: true });
    if (node)
      selection.collapse(node, Math.min(focusOffset, node instanceof Text ? node.length : node.childNodes.length));
  };
  return () => {
    if (!focused.isConnected) return void requestAnimationFrame(restoreInNewNodes);
    const hasLostFocus = document.activeElement === document.body;
    if (hasLostFocus) focused.focus({ preventScroll: true });
    const hasLostCaret = hasLostFocus || document.activeElement === focused && selection.focusNode !== focusNode;
    if (hasLostCaret && focused.contains(anchorNode) && focused.contains(focusNode)) {
      selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    }
  };
}
function pathTo(node, root) {
  if (!node?.parentNode || node === root) return [];
  return [...pathTo(node.parentNode, root), [...node.parentNode.childNodes].indexOf(node)];
}
function deepActiveElement() {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

// src/features/reset.ts
var Reset = class _Reset extends Feature {
  static actions = ["reset"];
  /** Where each item stood, from its first move on. Items that never move keep their order by themselves. */
  #homes = /* @__PURE__ */ new Map();
  reset() {
    this.#putBack();
    this.emitChange("reset");
  }
  start() {
    const { list } = this;
    list.listen(list.element.getRootNode(), "reset", ({ target, defaultPrevented }) => {
      if (defaultPrevented || !list.belongsTo(target) || list.parent) return;
      list.catchUp();
      this.reset();
    });
  }
  didLoad() {
    this.forgetHomes();
  }
  willMove(item) {
    if (this.feature(Baseline).keeps(item)) remember(this.#homes, item, () => bookmark(placeBefore(item)));
  }
  #putBack() {
    const { list } = this;
    list.features.service("animation")?.settle();
    list.change((editor) => {
      for (const item of [...list.all, ...list.detached]) if (!this.feature(Baseline).keeps(item)) editor.discard(item);
      editor.admitMany(() => {
        for (const item of [...list.detached]) editor.restore(item);
        for (const item of [...list.all]) this.#restoreFlag(editor, item);
      });
      this.#restoreOrder(editor);
    });
    list.change((editor) => {
      for (const item of list.all) this.#restoreValues(editor, item);
      list.features.notify("didReset");
      editor.touch();
    });
    for (const nested of list.all.flatMap((item) => list.listsIn(item))) {
      if (nested.isLoaded) nested.features.get(_Reset).#putBack();
    }
  }
  #restoreFlag(editor, item) {
    const wasFlagged = this.feature(Baseline).items.get(item);
    if (item.isFlagged && !wasFlagged) {
      editor.restore(item);
    } else if (!item.isFlagged && wasFlagged) {
      editor.flag(item);
      editor.vanish(item);
    }
  }
  #restoreOrder(editor) {
    const moves = [...this.#homes].filter(([item, home]) => isBookmark(home) && item.state !== "gone").map(([item, home]) => [item, before(home)]);
    if (moves.length > 0) moveItems(editor, moves);
    arrange(editor, this.list, [...this.feature(Baseline).items.keys()]);
    this.forgetHomes();
  }
  /** For when the items stand where the server has put them, whatever moves came before. */
  forgetHomes() {
    for (const home of this.#homes.values()) if (isBookmark(home)) home.remove();
    this.#homes.clear();
  }
  // The values become the defaults too, or the form's own reset, which follows ours, would change them again.
  #restoreValues(editor, item) {
    const baseline = this.feature(Baseline);
    const controls = item.find(CONTROL_SELECTOR).filter((control) => holdsState(control) && !isDrawnByField(control, item.names));
    const states = controls.map((control) => [control, baseline.stateOf(control) ?? stateOf(control)]);
    editor.write(item, states, { asDefault: true });
    for (const control of controls.filter(isHidden)) this.list.features.notify("didWrite", control);
    for (const control of controls) widgetOf(control)?.willReset?.(control);
  }
};

// src/features/undo.ts
var RESTORED = message("restored", "Item {number} restored.");
var UNDONE = message("undone", "Change undone.");
var MOST_STEPS = 1e3;
var Undo = class _Undo extends Feature {
  static actions = ["undo"];
  static messages = [RESTORED, UNDONE];
  static service = "history";
  #controls = new ActionControls(this.list, "undo");
  /** The removed items that a step can bring back. */
  #removed = /* @__PURE__ */ new Set();
  #steps = [];
  undo() {
    const { list } = this;
    const step = this.#steps.at(-1);
    if (!step || !this.#fits(step)) return;
    this.#settle(step);
    if (this.#steps.at(-1) !== step || !this.#fits(step)) return;
    const { removed } = step;
    const [first] = removed;
    const isOneItem = first && removed.length === 1 && step.added.length + step.overwritten.length === 0;
    const hadFocus = step.added.some(({ element }) => element.contains(document.activeElement));
    reportEdits(this.#takeBack(step));
    if (first) this.feature(Focus).afterInsert(first, isOneItem ? RESTORED : UNDONE, true);
    else this.feature(Announcer).announce(UNDONE);
    if (hadFocus && !first) this.feature(Focus).afterRemoval(list.items.length);
    list.features.service("animation")?.enter(removed);
    const indexes = new Map(removed.length > 1 ? list.items.map((item, index) => [item, index]) : []);
    for (const item of removed) this.emit("after-undo", { wrapper: item.element }, item, indexes.get(item));
    this.emitChange("undo", isOneItem ? first : void 0);
  }
  isLatest(step) {
    return this.#steps.at(-1) === step;
  }
  didRemove(item) {
    this.#removed.add(item);
    this.#steps.push({ removed: [item], added: [], overwritten: [] });
  }
  record(step) {
    const own = new Set(step.removed);
    this.#steps = this.#steps.filter(({ removed }) => !removed.some((item) => own.has(item)));
    this.#steps.push(step);
    this.list.change((editor) => editor.touch());
  }
  keeps(item) {
    return this.#removed.has(item);
  }
  /** Leaves to undo only the removals of records, from the last on screen. */
  startAfresh() {
    const { all, detached } = this.list;
    this.#steps = [];
    this.#removed.clear();
    for (const item of [...detached, ...all]) if (!item.isLive) this.didRemove(item);
  }
  didReset() {
    this.startAfresh();
  }
  render(change) {
    this.#followStates(change);
    const latest = this.#steps.at(-1);
    const takesRoom = !latest || latest.removed.length > 0;
    this.#controls.render(change, takesRoom ? this.feature(Limits).atMax : void 0, !latest);
  }
  // The history is trimmed only after the action ends. Until then, each removal of a bulk edit counts as a step.
  didAct() {
    const forgotten = this.#steps.splice(0, this.#steps.length - MOST_STEPS).flatMap(({ removed }) => removed);
    for (const item of forgotten) this.#removed.delete(item);
    const unwanted = forgotten.filter((item) => item.state === "detached" && !this.list.features.keeps(item));
    if (unwanted.length > 0) this.list.change((editor) => unwanted.forEach((item) => editor.discard(item)));
  }
  /** The step's parts in nested lists, but for those that their own `undo` has taken back. */
  #partsOf({ inner = [] }) {
    return inner.map(([list, part]) => [list.features.get(_Undo), part]).filter(([undo, part]) => undo.#steps.includes(part));
  }
  #settle(step) {
    for (const item of [...step.removed, ...step.added]) this.list.features.service("animation")?.settle(item);
    for (const [undo, part] of this.#partsOf(step)) undo.#settle(part);
  }
  #fits(step) {
    const { removed, added, revived = [] } = step;
    const growth = removed.length - [...added, ...revived].filter(({ isLive }) => isLive).length;
    if (growth > 0 && !this.feature(Limits).checkMax(growth)) return false;
    return this.#partsOf(step).every(([undo, part]) => undo.#fits(part));
  }
  /** Returns what it has overwritten in its turn. */
  #takeBack(step) {
    const { list } = this;
    const { removed, added, overwritten, order, reversals = [] } = step;
    this.#steps.splice(this.#steps.lastIndexOf(step), 1);
    return list.change((editor) => {
      for (const item of added.toReversed()) if (item.state !== "gone") editor.discard(item);
      for (const item of removed) this.#removed.delete(item);
      const restore2 = () => removed.forEach((item) => editor.restore(item));
      if (removed.length > 1) editor.admitMany(restore2);
      else restore2();
      if (order) arrange(editor, list, order, { passesOthers: true });
      if (removed.length === 0) editor.touch();
      const changed = editor.record(() => {
        for (const { item, control, state } of overwritten) editor.write(item, [[control, state]], { asDefault: true });
      });
      for (const reverse of reversals) reverse();
      const changedInside = this.#partsOf(step).flatMap(([undo, part]) => undo.#takeBack(part));
      this.#flagAgain(editor, step);
      return [...changed, ...changedInside];
    });
  }
  #flagAgain(editor, { revived = [] }) {
    for (const item of revived.filter(({ isLive }) => isLive)) {
      editor.flag(item);
      editor.vanish(item);
    }
  }
  // Items may come flagged from the server, and others may bring one back or take its place away.
  #followStates({ touched, isRescan }) {
    const isBack = (item) => item.isLive && this.#removed.has(item);
    if (isRescan || [...touched].some(isBack)) {
      for (const item of this.#removed) if (item.isLive || item.state === "gone") this.#removed.delete(item);
      this.#steps = this.#steps.filter((step) => {
        step.removed = step.removed.filter((item) => this.#removed.has(item));
        step.added = step.added.filter(({ state }) => state !== "gone");
        step.overwritten = step.overwritten.filter(({ item }) => item.state !== "gone");
        step.inner &&= this.#partsOf(step).map(([undo, part]) => [undo.list, part]);
        return !isEmptyStep(step);
      });
    }
    for (const item of touched) if (item.isFlagged && !this.#removed.has(item)) this.didRemove(item);
  }
};

// src/features/keep_edits/surroundings.ts
var Surroundings = class {
  #list;
  #markup;
  #prefix;
  #pins = new Pins();
  /** Each has a stand-in with the same id in the sent markup, and ends up in that one's place. */
  #islands = /* @__PURE__ */ new Set();
  #spared = /* @__PURE__ */ new Set();
  #present = /* @__PURE__ */ new Set();
  #morphed = /* @__PURE__ */ new Map();
  /** By parent, the children that a script has taken out, and that stay out. */
  #takenOut = /* @__PURE__ */ new Map();
  /** What takes back each change that was made for the morph's sake. */
  #reversals = [];
  /** The prefix is that of the names of the item that the markup belongs to. */
  constructor(list, prefix = "") {
    this.#list = list;
    this.#markup = list.page.shared(SentMarkup);
    this.#prefix = prefix;
  }
  /** The elements go to this place in the sent markup. */
  place(elements, { parent, next }) {
    for (const element of elements.filter((element2) => !this.#islands.has(element2))) {
      const standIn = inertElement(element.localName);
      this.#islands.add(element);
      this.#pins.pin(element, standIn);
      parent.insertBefore(standIn, next);
      this.#reversals.push(() => standIn.remove());
    }
  }
  /** The element takes its counterpart's place, with what scripts have put around it and beside it. */
  keep(element, counterpart, root) {
    const isScripts = (other) => other !== null && !this.#markup.has(other);
    let box = element;
    for (let outer = box.parentElement; outer && outer !== root; outer = outer.parentElement) {
      if (isScripts(outer) && root.contains(outer)) box = outer;
    }
    const run = [box];
    for (let next = box.nextElementSibling; isScripts(next); next = next.nextElementSibling) run.push(next);
    for (let next = box.previousElementSibling; isScripts(next); next = next.previousElementSibling) run.unshift(next);
    this.place(run, before(counterpart));
    this.#withhold(counterpart);
  }
  /** The element stays, though the server has not sent it. */
  spare(element) {
    this.#spared.add(element);
  }
  /** Returns the elements that the morph has added. */
  morph(root, sent, isOfChildren = false) {
    this.#prepare(root, new Set(findIn(sent.children, "[id]").map(({ id }) => id)));
    this.#pins.pin(root, sent);
    try {
      this.#list.page.shared(Morpher).morphNodes(root, sent, (element, counterpart) => this.#guide(element, counterpart));
    } finally {
      for (const reverse of this.#reversals.toReversed()) reverse();
      this.#pins.release();
    }
    return this.#settle(isOfChildren ? root : void 0);
  }
  #prepare(parent, sentIds) {
    for (const element of parent.children) {
      const known = this.#markup.get(element);
      this.#present.add(element);
      if (this.#islands.has(element)) continue;
      if (!known && !sentIds.has(element.id)) this.#spared.add(element);
      if (this.#spared.has(element)) {
        this.#pins.pin(element);
        continue;
      }
      if (known && element.id && !known.twin.id) this.#pins.setId(element, null);
      this.#prepare(element, sentIds);
    }
  }
  #guide(element, sent) {
    if (this.#islands.has(element) || this.#spared.has(element)) return false;
    const known = this.#markup.get(element);
    if (!sent) return !this.#mayBeDrawn(element) || [...element.classList].some(isErrorClass);
    if (known?.twin.isEqualNode(sent) && known.twin.innerHTML === sent.innerHTML) return false;
    this.#morphed.set(element, sent);
    if (element instanceof HTMLTemplateElement) {
      element.content.replaceChildren(inertCloneOf(sent.content));
      return false;
    }
    if (known && !sent.firstElementChild) {
      const isSame = !known.twin.firstElementChild && known.twin.textContent === sent.textContent;
      if (isSame || !sent.hasChildNodes() && this.#mayBeDrawn(element)) return false;
    }
    if (known) this.#withholdWhatScriptsTookOut(element, known, sent);
    return true;
  }
  /** Whether a widget that we do not know may have made or changed the element before we first saw it. */
  #mayBeDrawn(element) {
    return Boolean(this.#markup.get(element)?.isCopy) && isInWidget(element, this.#list.page.identifiers);
  }
  #withholdWhatScriptsTookOut(parent, { children }, sent) {
    for (const child of children.filter(({ parentNode }) => parentNode !== parent)) {
      const known = this.#markup.get(child);
      if (!known || this.#present.has(child) || this.#list.page.owners.has(child)) continue;
      const markup = keylessMarkup(known.twin, known.prefix);
      const counterpart = [...sent.children].find((other) => keylessMarkup(other, this.#prefix) === markup);
      if (!counterpart) continue;
      this.#withhold(counterpart);
      remember(this.#takenOut, parent, () => []).push(child);
    }
  }
  #withhold(counterpart) {
    const { parent, next } = after(counterpart);
    counterpart.remove();
    this.#reversals.push(() => parent.insertBefore(counterpart, next));
  }
  /** Brings the attributes up to date, and remembers what was sent. One element may be told to stay as it is. */
  #settle(unchanged) {
    const added = [];
    for (const [element, sent] of this.#morphed) {
      const earlier = this.#markup.get(element)?.twin ?? element;
      if (element !== unchanged)
        applyAttributeChanges(element, earlier, sent, { mayBeDrawn: () => this.#mayBeDrawn(element) });
      this.#markup.remember(element, element === unchanged ? earlier : sent, this.#prefix);
      this.#markup.get(element).children.push(...this.#takenOut.get(element) ?? []);
      const isAdded = (child) => !this.#present.has(child) && !this.#morphed.has(child);
      added.push(...[...element.children].filter(isAdded));
    }
    for (const element of added) this.#markup.copy(element, () => this.#prefix);
    return added;
  }
};

// src/features/keep_edits/item_merge.ts
var ItemMerge = class {
  #merge;
  #list;
  #item;
  #sent;
  #markup;
  constructor(merge, list, item, sent) {
    this.#merge = merge;
    this.#list = list;
    this.#item = item;
    this.#sent = sent;
    this.#markup = list.page.shared(SentMarkup);
  }
  /** With a part, only that much of the item was sent. */
  run(mergeList, part) {
    const [list, item, sent] = [this.#list, this.#item, this.#sent];
    const lists = this.#pairLists();
    const regions = part ? [part] : this.#pairNodes();
    const changed = regions.filter((region) => lists.size > 0 || this.#hasChanged(region));
    for (const [nested, sentList] of lists) {
      if (this.#merge.keepsEdits(nested)) mergeList(this.#merge, nested, sentList);
      else morph(nested.element, sentList.element);
    }
    if (lists.size > 0) for (const each of [item, sent]) each.forget();
    const record = new RecordMerge(this.#merge, list, item, partsOf(item), partsOf(sent));
    record.mergeValues();
    for (const { live } of regions) record.dropUnsent(live);
    if (changed.length > 0) record.mergeAttributes();
    for (const { live, sent: sentElement, isOfChildren } of changed) {
      if (record.pairs.has(live)) continue;
      const surroundings = new Surroundings(list, item.names.prefix);
      for (const [{ element }, sentList] of lists) {
        if (live.contains(element)) surroundings.keep(element, sentList.element, live);
      }
      record.morphAround(surroundings, live, sentElement, isOfChildren);
    }
    item.forget();
  }
  #pairLists() {
    const [lists, sentLists] = [this.#list.listsIn(this.#item), this.#list.listsIn(this.#sent)];
    const pairs = /* @__PURE__ */ new Map();
    for (const [index, nested] of lists.entries()) {
      const association = associationOf(nested, this.#item);
      const namesake = sentLists.find((other) => associationOf(other, this.#sent) === association);
      const counterpart = lists.length === sentLists.length ? sentLists[index] : namesake;
      if (counterpart) pairs.set(nested, counterpart);
    }
    return pairs;
  }
  /** Pairs the wrappers, and the nodes that stand beside them. One with no counterpart comes or goes. */
  #pairNodes() {
    const [item, sent] = [this.#item, this.#sent];
    const besideIn = ({ elements, element }) => elements.filter((node) => !node.contains(element));
    const unpaired = besideIn(item);
    const regions = [{ live: item.element, sent: sent.element }];
    for (const node of besideIn(sent)) {
      const index = unpaired.findIndex((other) => other.localName === node.localName && nameOf(other) === nameOf(node));
      if (index >= 0) regions.push({ live: unpaired.splice(index, 1)[0], sent: node });
      else this.#bringIn(node);
    }
    const dropped = unpaired.filter((node) => this.#markup.has(node) && !isFormControl(node));
    for (const node of dropped) node.remove();
    item.release((node) => dropped.includes(node));
    return regions;
  }
  #bringIn(node) {
    const copy = document.importNode(node, true);
    this.#item.run.at(-1).after(copy);
    this.#item.adopt(copy);
    this.#markup.copy(copy, () => this.#item.names.prefix);
    this.#list.features.get(Baseline).accept(statesOf(findIn([copy], CONTROL_SELECTOR)));
  }
  // The values of inputs are merged in any case, and most often nothing else has changed.
  #hasChanged({ live, sent }) {
    const known = this.#markup.get(live);
    const withoutValues = (markup) => markup.replace(/(<input(?![^>]*type="(?:radio|checkbox|submit|button)")[^>]*?) value="[^"]*"/g, "$1");
    if (!known) return true;
    return withoutValues(keylessMarkup(known.twin, known.prefix)) !== withoutValues(keylessMarkup(sent, this.#item.names.prefix));
  }
};
function partsOf(item) {
  return { fields: item.fields, controls: controlsAmong(item.find(CONTROL_SELECTOR), item.names) };
}

// src/features/keep_edits/merge_plan.ts
var MergePlan = class {
  counterparts;
  /** The items that stay though the server has sent nothing for them. */
  own;
  /** The items that must end up removed. */
  removed;
  /** The items that a refusal sends back as added or removed, none of which it has stored. */
  unsaved;
  /** Whether the person's order wins over the server's. */
  keepsOrder;
  /** Whether the order that was sent is itself the person's, and not stored. */
  isSentOrderUnsaved;
  #merge;
  #list;
  #baseline;
  /** `ids` has the items that the morph covers, each with its record id. */
  constructor(merge, list, ids, sentItems) {
    this.#merge = merge;
    this.#list = list;
    this.#baseline = list.features.get(Baseline);
    this.counterparts = new Counterparts(merge, list, ids, sentItems);
    const pairs = [...this.counterparts];
    const pairedWhere = (test) => pairs.filter(([item, sent]) => test(item, sent)).map(([item]) => item);
    const own = [...ids.keys()].filter((item) => !this.counterparts.has(item) && this.#isWanted(item));
    this.own = new Set(own);
    this.removed = /* @__PURE__ */ new Set([
      ...pairedWhere((item, sent) => this.#isRemoved(item, sent)),
      ...own.filter(({ isLive }) => !isLive)
    ]);
    this.unsaved = new Set(pairedWhere((item, sent) => this.#staysUnsaved(item, sent)));
    const isReordered = this.#baseline.isReordered();
    this.keepsOrder = this.#hasMovedSinceSubmit() || isReordered && !this.#isRefusal;
    this.isSentOrderUnsaved = this.#isRefusal && (isReordered || this.keepsOrder);
  }
  get #isRefusal() {
    return this.#merge.answered?.isSaved === false;
  }
  #isWanted(item) {
    const { submissions } = this.#merge;
    if (!item.isLive) return submissions.some(({ newItems }) => newItems.has(item));
    if (this.#baseline.isUnsaved(item) || isEdited(this.#list, item)) return true;
    const awaitsRecord = ({ newItems, unsavedItems }) => newItems.has(item) && unsavedItems.has(item);
    return submissions.some((each) => awaitsRecord(each) || each.wasFlagged(this.#list, item));
  }
  #isRemoved(item, sent) {
    const isRemovedNow = !item.isLive;
    const wasSubmittedRemoved = this.#merge.answered?.wasFlagged(this.#list, item);
    if (wasSubmittedRemoved === isRemovedNow) return sent.isFlagged;
    if (wasSubmittedRemoved !== void 0) return isRemovedNow;
    const isNewlyFlagged = sent.isFlagged && !this.#baseline.items.get(item);
    return isRemovedNow || isNewlyFlagged;
  }
  #staysUnsaved(item, sent) {
    if (!this.#isRefusal) return false;
    return sent.isFlagged || sent.recordId === "" && this.#baseline.isUnsaved(item);
  }
  // A refusal brings the order that was submitted, and so may a submit that was not answered.
  #hasMovedSinceSubmit() {
    const { submissions, answered } = this.#merge;
    const mayBringOrder = (each) => each.isInDoubt || this.#isRefusal && each === answered;
    return submissions.filter(mayBringOrder).some((each) => each.isOrderOutdated(this.#list));
  }
};

// src/features/keep_edits/records.ts
function bringIn(editor, list, sent, place) {
  const fragment = new DocumentFragment();
  const nodes = sent.run.map((node) => fragment.appendChild(document.importNode(node, true)));
  const originals = findIn(sent.run, "*");
  const clones = findIn(nodes, "*");
  const item = new Item(list, clones[originals.indexOf(sent.element)], { nodes, names: sent.names });
  if (sent.isInitial !== void 0) item.isInitial = sent.isInitial;
  const markup = list.page.shared(SentMarkup);
  clones.forEach((clone, index) => markup.remember(clone, originals[index], sent.names.prefix));
  makeIdsUnique(nodes, list.element.getRootNode());
  editor.insert({ item, fragment, builtAt: list.page.arrivalCount, data: {} }, place);
  list.features.get(Baseline).accept(statesOf(findIn(nodes, CONTROL_SELECTOR)));
  return item;
}
function becomeRecord(item, sent) {
  item.element.removeAttribute(NEW);
  if (sent.isInitial !== void 0) item.isInitial = sent.isInitial;
}
function becomeNew(editor, list, item) {
  const ids = [...item.fields].flatMap(
    ([name, { controls }]) => item.isRecordId(name) ? controls.filter(isHidden) : []
  );
  for (const input of ids) input.remove();
  item.release((node) => ids.includes(node));
  item.forget();
  item.isInitial = false;
  item.element.setAttribute(NEW, "");
  list.features.get(Baseline).items.delete(item);
  editor.touch(item);
  for (const nested of list.listsIn(item)) {
    nested.change((innerEditor) => {
      for (const child of [...nested.all, ...nested.detached]) {
        if (child.isLive) becomeNew(innerEditor, nested, child);
        else innerEditor.discard(child);
      }
      nested.features.get(Undo).startAfresh();
    });
    nested.features.get(Reset).forgetHomes();
    nested.features.get(Baseline).didLoad();
  }
}
function takeOut(editor, list, item) {
  if (staysFlagged(item)) editor.flag(item);
  else editor.dismiss(item);
  list.features.notify("didRemove", item);
  editor.vanish(item);
}
function takeKeys(editor, list, counterparts, sent) {
  const keys = /* @__PURE__ */ new Map();
  for (const [item, theirs] of counterparts) {
    if (theirs.names.key && theirs.names.key !== item.names.key) keys.set(item, theirs.names.key);
  }
  const taken = new Set(sent.map(({ names }) => names.key));
  const others = [...list.all, ...list.detached].filter((item) => !counterparts.has(item) && item.names.key);
  const isInTheWay = others.some(({ names }) => taken.has(names.key));
  list.page.keys.reserve([...taken]);
  for (const item of isInTheWay ? others : []) {
    if (list.isInSequence(item) || taken.has(item.names.key)) keys.set(item, list.page.keys.next());
  }
  if (keys.size > 0) editor.rekey(keys);
}
function releaseDistantNodes(item) {
  if (item.state === "detached") return;
  const { run } = item;
  item.release((node) => !run.includes(node));
}

// src/features/keep_edits/weaving.ts
function weave({ theirs, current, own, removed, keepsOrder }) {
  const shared = current.filter((item) => !own.has(item));
  const isShared = new Set(shared);
  const queue = shared.values();
  const order = keepsOrder ? theirs.map((item) => isShared.has(item) ? queue.next().value : item) : theirs;
  const [shownBefore, shownAfter] = [shared, order.filter((item) => isShared.has(item))].map(
    (items) => lastShownAt(items, removed)
  );
  const followers = /* @__PURE__ */ new Map();
  let leader;
  for (const item of current) {
    if (own.has(item)) remember(followers, leader, () => []).push(item);
    else if (shownBefore.get(item) === shownAfter.get(item)) leader = item;
  }
  return [void 0, ...order].flatMap((item) => [item ?? [], followers.get(item) ?? []].flat());
}
function lastShownAt(items, removed) {
  let shown;
  return new Map(items.map((item) => [item, shown = removed.has(item) ? shown : item]));
}

// src/features/keep_edits/list_merge.ts
var ListMerge = class {
  #merge;
  #list;
  #sent;
  #regions;
  /** The items in the regions, each with its record id. Removed ones are among them. */
  #ids;
  #sentItems;
  /** The ids may have been read earlier, as the morph of the page around the list can reach an id input. */
  constructor(merge, list, sent, regions, knownIds) {
    this.#merge = merge;
    this.#list = list;
    this.#sent = sent;
    this.#regions = regions;
    list.features.service("animation")?.settle();
    list.catchUp();
    renderData(sent);
    const isCovered2 = ({ element, bookmarks }) => regions.some(({ live }) => live.contains(bookmarks[0] ?? element));
    const items = [...list.all, ...list.detached].filter(isCovered2);
    this.#ids = new Map(items.map((item) => [item, knownIds?.get(item) ?? item.recordId]));
    this.#sentItems = sent.all.filter(({ element }) => regions.some((region) => region.sent.contains(element)));
  }
  run() {
    const list = this.#list;
    const plan = new MergePlan(this.#merge, list, this.#ids, this.#sentItems);
    for (const item of [...this.#ids.keys(), ...this.#sentItems]) releaseDistantNodes(item);
    list.change((editor) => {
      this.#settleRecords(editor, plan);
      const current = list.all.filter((item) => this.#ids.has(item));
      takeKeys(editor, list, plan.counterparts, this.#sentItems);
      for (const [item, sent] of plan.counterparts) new ItemMerge(this.#merge, list, item, sent).run(mergeWhole);
      const theirs = this.#bringInRecords(editor, plan.counterparts, current[0]);
      const order = weave({ ...plan, theirs, current });
      arrange(editor, list, order, { passesOthers: true });
      this.#morphRegions(order, plan.own);
      for (const item of plan.removed) if (item.isLive) takeOut(editor, list, item);
      this.#rebase(theirs, plan);
      this.#settlePositions(theirs, plan);
      list.invalidate();
      list.catchUp();
    });
    didMergeList(this.#merge, list);
  }
  /** Drops the items that the server has deleted, and has every other one stand for the record that it now has. */
  #settleRecords(editor, { counterparts, own, removed }) {
    for (const [item, id] of this.#ids) {
      const sent = counterparts.get(item);
      if (!sent && !own.has(item)) {
        editor.discard(item);
        continue;
      }
      const comesBack = item.isFlagged && !removed.has(item);
      if (comesBack || item.state === "detached") editor.restore(item);
      if (!sent && id) becomeNew(editor, this.#list, item);
      else if (sent?.recordId && !sent.isNew) becomeRecord(item, sent);
    }
  }
  /** Returns the item in the page for each that was sent. */
  #bringInRecords(editor, counterparts, first) {
    const list = this.#list;
    const itemFor = new Map([...counterparts].map(([item, sent]) => [sent, item]));
    const theirs = [];
    const nextPlace = () => {
      const previous = theirs.at(-1);
      if (previous) return placeAfter(previous);
      return first ? placeBefore(first) : this.#emptyPlace(list, "live");
    };
    editor.admitMany(() => {
      for (const sent of this.#sentItems) theirs.push(itemFor.get(sent) ?? bringIn(editor, list, sent, nextPlace()));
    });
    return theirs;
  }
  /** Where the first item goes in a list that has none. */
  #emptyPlace(list, side) {
    const [template] = this.#list.templates.all;
    const place = template && defaultPlace(list, template);
    const isCovered2 = this.#regions.some((region) => place && region[side].contains(place.parent));
    return isCovered2 ? place : endOf(this.#regions[0][side]);
  }
  /** Morphs all that is not an item. The items take the places of the sent ones, and the person's follow their neighbours. */
  #morphRegions(order, own) {
    const list = this.#list;
    const start = this.#sentItems[0] ? placeBefore(this.#sentItems[0]) : this.#emptyPlace(this.#sent, "sent");
    let spot = bookmark(start);
    const spots = this.#sentItems.map((sent) => bookmark(placeBefore(sent)));
    for (const node of this.#sentItems.flatMap(({ nodes }) => nodes)) node.remove();
    const places = [];
    for (const item of order) {
      if (!own.has(item)) spot = spots.shift();
      places.push([item, spot]);
    }
    for (const { live, sent, isOfChildren } of this.#regions) {
      const [parts, sentParts] = [partsOutsideItems(list, live), partsOutsideItems(this.#sent, sent)];
      const surroundings = new Surroundings(list);
      for (const [item, spot2] of places) if (sent.contains(spot2)) surroundings.place(item.elements, before(spot2));
      for (const [, spot2] of places) if (sent.contains(spot2)) spot2.remove();
      const record = new RecordMerge(this.#merge, list, void 0, parts, sentParts);
      record.mergeValues();
      record.dropUnsent(live);
      record.mergeAttributes();
      record.morphAround(surroundings, live, sent, isOfChildren);
    }
  }
  /** From now on, reset, undo and `isDirty` go by what has just been sent. */
  #rebase(theirs, { unsaved, isSentOrderUnsaved }) {
    const { features } = this.#list;
    const baseline = features.get(Baseline);
    const entries = [...baseline.items].filter(([item]) => !this.#ids.has(item) && item.state !== "gone");
    const firstCovered = [...baseline.items.keys()].findIndex((item) => this.#ids.has(item));
    const sent = theirs.map((item, index) => [item, this.#sentItems[index].isFlagged]);
    const later = firstCovered < 0 ? [] : entries.splice(firstCovered);
    baseline.items = new Map([...entries, ...sent, ...later]);
    baseline.hasUnsavedOrder = isSentOrderUnsaved;
    for (const item of theirs) item.element.toggleAttribute(UNSAVED, unsaved.has(item));
    features.get(Reset).forgetHomes();
    features.get(Undo).startAfresh();
  }
  #settlePositions(theirs, { keepsOrder, removed }) {
    const positions = this.#list.features.get(Positions);
    const isAsSent = removed.size === 0 && this.#list.all.length === theirs.length;
    if (keepsOrder) positions.useOrder();
    else if (isAsSent) positions.standDown();
    else positions.follow();
  }
};
function mergeWhole(merge, list, sent) {
  new ListMerge(merge, list, sent, [{ live: list.element, sent: sent.element }]).run();
}
function partsOutsideItems(list, root) {
  const found = [];
  const search = (parent) => {
    for (const child of parent.children) {
      if (list.page.owners.has(child)) continue;
      if (isFormControl(child)) found.push(child);
      else search(child);
    }
  };
  search(root);
  return looseParts(found, [root]);
}

// src/features/keep_edits/lone_item.ts
function mergeIntoItem(merge, list, item, region, beside) {
  const isWhole = region.live === item.element;
  const wrapper = isWhole ? region.sent : inertShellOf(item.element, [region.sent]);
  const [sent] = listAround(list, [wrapper, ...beside]).all;
  if (!sent) return morph(region.live, region.sent);
  if (sent.names.key && sent.names.key !== item.names.key) {
    rename([{ nodes: sent.nodes, names: sent.names, key: item.names.key, slots: list.templates.slots }]);
    sent.names = sent.names.withKey(item.names.key);
    for (const nested of list.listsIn(sent)) nested.invalidate();
  }
  if (isWhole && !item.recordId && sent.recordId) adoptRecord(merge, list, item, sent);
  list.change((editor) => {
    const part = isWhole && !region.isOfChildren ? void 0 : region;
    new ItemMerge(merge, list, item, sent).run(mergeWhole, part);
    editor.touch(item);
    list.invalidate();
    list.catchUp();
  });
  conflictsOf(merge, list);
}
function adoptRecord(merge, list, item, sent) {
  becomeRecord(item, sent);
  for (const { newItems } of merge.submissions) newItems.delete(item);
  list.features.get(Baseline).items.set(item, false);
}

// src/features/keep_edits/morph_guard.ts
var MorphGuard = class {
  #list;
  #delegate;
  #restoreCaret;
  /** The record ids and the names around the list, from before the morph reached the page around it. */
  #before;
  constructor(list, delegate) {
    this.#list = list;
    this.#delegate = delegate;
  }
  guards(element) {
    return this.#listAround(element) !== void 0;
  }
  areSiblings(target, sent) {
    const list = this.#listAround(target);
    if (list && target !== list.element)
      return sent.filter((node) => isElement(node) && node.matches(list.settings.wrapper)).length > 1;
    const { element } = this.#list;
    const hasSiblings = sent.filter(isElement).length > 1;
    return target !== document.body && Boolean(target.parentElement?.contains(element)) && (hasSiblings || !target.contains(element));
  }
  willMorph(morph2) {
    const list = this.#list;
    const { target, isOfChildren } = morph2;
    if (list.isChanging || !this.#delegate.keepsEdits(list)) return;
    list.catchUp();
    if (this.#delegate.keepsFormFields()) spareFormFields(list, morph2, () => this.#delegate.mergeFor(morph2.answered));
    const inner = this.#listAround(target);
    if (target.contains(list.element) && !(target === list.element && isOfChildren)) this.#spareList(list, morph2);
    else if (inner?.element === target && !isOfChildren) this.#spareList(inner, morph2);
    else if (inner) this.#takeOver(inner, morph2);
    else this.#spareOuterRoots(morph2);
  }
  didBegin() {
    const list = this.#list;
    this.#restoreCaret ??= noteCaret();
    this.#before ??= { ids: new Map(list.all.map((item) => [item, item.recordId])), ancestors: ancestorsOf(list) };
    list.features.get(KeptValues).willMorph(list.scan.roots);
  }
  didEnd(work) {
    const restoreCaret = this.#restoreCaret ?? noteCaret();
    restoreCaret();
    this.#list.attempt("merge", work);
    restoreCaret();
    this.#restoreCaret = this.#before = void 0;
    this.#delegate.didMerge();
  }
  didStream(parent, nodes) {
    const markup = this.#list.page.shared(SentMarkup);
    const known = markup.get(parent);
    if (!known) return;
    known.children = [...parent.children];
    for (const element of nodes.filter(isElement)) markup.copy(element, () => known.prefix);
  }
  /** The innermost list around the element, if it is this one or in it, and keeps edits. */
  #listAround(element) {
    const list = this.#list;
    const root = list.scan.roots.find((root2) => root2.contains(element));
    const nearest = root && element.closest(list.page.identifiers.selector);
    const around = nearest && root.contains(nearest) ? list.listAt(nearest) : root && list;
    return around && this.#delegate.keepsEdits(around) ? around : void 0;
  }
  #spareList(list, morph2) {
    const own = morph2.target === list.element && findIn(morph2.sent, list.page.identifiers.selector)[0];
    const sent = own ? list.listAt(own) : findSentList(list, morph2.sent, morph2.answered !== void 0);
    if (!sent) return;
    const regions = list.scan.roots.flatMap((live, index) => {
      const counterpart = sent.scan.roots[index];
      return counterpart && morph2.target.contains(live) ? { live, sent: counterpart } : [];
    });
    endDrags(list);
    for (const { live, sent: counterpart } of regions.slice(1)) morph2.spare(live, counterpart, () => {
    });
    morph2.spare(list.element, sent.element, () => {
      if (list === this.#list) this.#followParents(sent);
      const merge = this.#delegate.mergeFor(morph2.answered);
      new ListMerge(merge, list, completed(list, sent.element), regions, this.#before?.ids).run();
    });
  }
  /** A list's `data-target` may be morphed without the list. */
  #spareOuterRoots(morph2) {
    const list = this.#list;
    for (const live of list.scan.roots.filter((root) => root.id && morph2.target.contains(root))) {
      const [sent] = findIn(morph2.sent, `#${CSS.escape(live.id)}`);
      if (sent) morph2.spare(live, sent, () => this.#mergePart(list, morph2.answered, { live, sent }));
    }
  }
  #takeOver(list, morph2) {
    const { isOfChildren, answered } = morph2;
    const live = morph2.target;
    const isItems = () => [list.element, ...list.scan.roots, ...list.scan.targets("container")].includes(live) || findIn([live, ...morph2.sent], list.settings.wrapper).length > 0;
    if (!list.itemAround(live) && !isItems()) return;
    if (!isOfChildren && !morph2.sent.some(isElement)) return;
    endDrags(list);
    morph2.takeOver((nodes) => {
      const [first, ...beside] = nodes.filter(isElement);
      const sent = isOfChildren ? inertShellOf(live, nodes) : first;
      this.#mergePart(list, answered, { live, sent, isOfChildren }, isOfChildren ? [] : beside);
    });
  }
  #mergePart(list, answered, region, beside = []) {
    const merge = this.#delegate.mergeFor(answered);
    list.catchUp();
    const item = list.itemAround(region.live);
    if (item) return mergeIntoItem(merge, list, item, region, beside);
    const sent = region.live === list.element ? completed(list, region.sent) : listAround(list, [region.sent]);
    new ListMerge(merge, list, sent, [region]).run();
  }
  /** An outer list that keeps no edits has been morphed, and the item around this list may have another key now. */
  #followParents(sent) {
    const list = this.#list;
    const present = ancestorsOf(sent);
    const lineage = (this.#before?.ancestors ?? []).flatMap(
      (former, index) => present[index] ? [[former, present[index]]] : []
    );
    if (lineage.length === 0) return;
    list.change(() => renameAlong(lineage, [list.element]));
    list.invalidate();
  }
};
function ancestorsOf(list) {
  const { parent } = list;
  return parent ? [{ names: parent.names, host: parent.host }, ...ancestorsOf(list.listOf(parent))] : [];
}
function endDrags(list) {
  const dragged = list.element.querySelector(`.${DRAGGING_CLASS}`);
  const item = dragged && list.page.owners.get(dragged);
  if (item) list.listOf(item).features.get(Dragging).letGo();
}

// src/features/keep_edits/submission.ts
var Submission = class {
  /** Set when Turbo sends it. */
  submit;
  /** By the field's first control. */
  fields = /* @__PURE__ */ new Map();
  /** The items of each list in their order, each with whether it was flagged. */
  lists = /* @__PURE__ */ new Map();
  /** The items that had no id, each with the prints of its fields. One leaves when its record has come. */
  newItems = /* @__PURE__ */ new Map();
  /** Of those, the ones that the person had added or filled in. */
  unsavedItems = /* @__PURE__ */ new Set();
  /** The lists that a morph has reached since the submit ended. */
  mergedLists = /* @__PURE__ */ new Set();
  /** `others` are the form's fields outside the list. */
  constructor(list, others) {
    const baseline = list.features.get(Baseline);
    for (const field of others) if (baseline.isEdited(field)) this.#noteField(field, baseline);
    this.#noteList(list);
  }
  /** Whether the server may have saved it without our knowing. */
  get isInDoubt() {
    return this.submit?.state === "underway" || this.submit?.state === "unanswered";
  }
  get isSaved() {
    return this.submit?.state === "saved";
  }
  /** Drops the fields that the body lacks, such as a disabled one. They are still edits. */
  begin(submit) {
    this.submit = submit;
    const names = new Set(submit.body.keys());
    const isMissing = ([control, state]) => isNamedControl(control) && !names.has(nameOf(control)) && postedTexts(control, state).length > 0;
    for (const [holder, { states }] of this.fields) if (states.some(isMissing)) this.fields.delete(holder);
  }
  /** Undefined for an item that was not in the list at the time. */
  wasFlagged(list, item) {
    return this.lists.get(list)?.get(item);
  }
  /** Whether the person has moved items since. Only the first morph after its end can bring the submitted order. */
  isOrderOutdated(list) {
    const submitted = this.lists.get(list);
    if (!submitted || this.mergedLists.has(list)) return false;
    const present = list.items.filter((item) => submitted.has(item));
    return [...submitted.keys()].filter(({ isLive }) => isLive).some((item, index) => item !== present[index]);
  }
  didMerge(list) {
    if (this.submit?.state !== "underway") this.mergedLists.add(list);
  }
  /** A later submit has saved all that this one sent. Only its new items may still be waiting for their records. */
  supersede() {
    this.fields.clear();
    this.lists.clear();
  }
  /** What was saved is no longer an edit. */
  acceptAll(stored) {
    for (const holder of [...this.fields.keys()]) this.accept(holder, stored);
    for (const [list, items] of this.lists) {
      const baseline = list.features.get(Baseline);
      baseline.items = new Map([...items].filter(([{ state }]) => state !== "gone"));
      baseline.hasUnsavedOrder = false;
      for (const item of items.keys()) {
        item.element.removeAttribute(UNSAVED);
        item.lostInputs.clear();
      }
    }
  }
  accept(holder, stored) {
    const { states, print, baseline } = this.fields.get(holder);
    baseline.accept(states);
    baseline.carriedEdits.delete(holder);
    stored.set(holder, { print, isSubmitted: true });
    this.fields.delete(holder);
  }
  #noteList(list) {
    const baseline = list.features.get(Baseline);
    this.lists.set(list, new Map(list.all.map((item) => [item, item.isFlagged])));
    for (const item of list.all) {
      const fields = [...item.fields];
      const isNew = item.isLive && item.recordId === "";
      if (isNew) this.newItems.set(item, new Map(fields.map(([name, field]) => [name, printOf(field)])));
      if (isNew && (baseline.isUnsaved(item) || isEdited(list, item))) this.unsavedItems.add(item);
      for (const [, field] of fields) if (isNew || baseline.isEdited(field, item)) this.#noteField(field, baseline);
      for (const nested of list.listsIn(item)) this.#noteList(nested);
    }
  }
  #noteField(field, baseline) {
    this.fields.set(field.holder, { states: statesOf(field.elements), print: printOf(field), baseline });
  }
};

// src/features/keep_edits/own_saves.ts
var MOST_SUBMISSIONS = 5;
var OwnSaves = class {
  /** Oldest first. */
  submissions = [];
  #list;
  #delegate;
  #next;
  constructor(list, delegate) {
    this.#list = list;
    this.#delegate = delegate;
  }
  submissionOf(submit) {
    return submit && this.submissions.find((each) => each.submit === submit);
  }
  owns(form) {
    return this.#delegate.isOn() && this.#list.belongsTo(form);
  }
  willSubmit() {
    this.#list.catchUp();
    this.#next = new Submission(this.#list, this.#delegate.formFields());
  }
  didBegin(submit) {
    if (!this.#next) this.willSubmit();
    this.#next.begin(submit);
    this.submissions = [...this.submissions, this.#next].slice(-MOST_SUBMISSIONS);
    this.#next = void 0;
  }
  didEnd(submit) {
    const { page } = this.#list;
    const submission = this.submissionOf(submit);
    if (submit.state === "refused") this.#delegate.didRefuse();
    if (!submission?.isSaved) return;
    for (const earlier of this.submissions.slice(0, this.submissions.indexOf(submission))) earlier.supersede();
    submission.acceptAll(page.shared(StoredValues));
    for (const list of submission.lists.keys()) page.shared(EditMemories).forget(list);
  }
};

// src/features/keep_edits/keep_edits.ts
var KEEP_EDITS = boolean("keepEdits", false);
var MERGED = message("merged", "The form was updated. Your changes were kept.");
var CONFLICT = message("conflict", "Someone else changed a field that you changed. Your value was kept.");
var KeepEdits = class _KeepEdits extends Feature {
  static values = [KEEP_EDITS];
  static messages = [MERGED, CONFLICT];
  static service = "editKeeper";
  static isUsedIn(list) {
    return _KeepEdits.#isOnFor(list);
  }
  /** Only the outermost list that keeps edits listens, for itself and for those in it. */
  #isListening = false;
  #merge;
  #deferred = /* @__PURE__ */ new Map();
  stop() {
    this.#isListening = false;
    this.#deferred.clear();
  }
  // Before the features render, so that what they add is not taken for the server's.
  willRender({ touched, isFresh, values }) {
    const { list } = this;
    const markup = list.page.shared(SentMarkup);
    const mayBeOn = isFresh || values.has(KEEP_EDITS) || markup.has(list.element);
    if (!mayBeOn || !list.isConnected || !this.#isOn) return;
    const prefixOf = (element) => list.page.owners.around(element, list.element)?.names.prefix ?? "";
    const isAllNew = list.isLoading && isFresh && !this.#isInListThatIsOn;
    for (const root of list.scan.roots) if (!markup.has(root) || isAllNew) markup.copy(root, prefixOf);
    for (const { elements, element } of touched) {
      if (!markup.has(element)) for (const node of elements) markup.copy(node, prefixOf);
    }
    if (!this.#isListening && !this.#isInListThatIsOn && (isFresh || values.has(KEEP_EDITS))) this.#listen();
  }
  recallEdits() {
    if (this.#isOn) this.list.page.shared(EditMemories).recall(this.list, () => this.#formFields);
  }
  get #isOn() {
    return _KeepEdits.#isOnFor(this.list);
  }
  get #isInListThatIsOn() {
    const outer = outerListOf(this.list);
    return outer !== void 0 && _KeepEdits.#isOnFor(outer);
  }
  /** Of the form's lists that keep edits, the first sees to the fields that are in no list. */
  get #keepsFormFields() {
    const { form, page, element } = this.list;
    const lists = form?.contains(element) ? findIn([form], page.identifiers.selector) : [element];
    return lists.find((other) => _KeepEdits.#isOnFor(page.listOf(other))) === element;
  }
  get #formFields() {
    return this.#keepsFormFields ? formFieldsOf(this.list) : /* @__PURE__ */ new Map();
  }
  /** A list that says nothing takes the value of the list around it. */
  static #isOnFor(list) {
    const own = list.settings?.given(KEEP_EDITS);
    const outer = own === void 0 && outerListOf(list);
    return outer ? _KeepEdits.#isOnFor(outer) : own === true;
  }
  #listen() {
    const { list } = this;
    const listen = (...given) => list.listen(...given);
    this.#isListening = true;
    const saves = new OwnSaves(list, {
      isOn: () => this.#isOn,
      formFields: () => [...this.#formFields.values()],
      didRefuse: () => this.#noteEdits()
    });
    const guard = new MorphGuard(list, {
      keepsEdits: _KeepEdits.#isOnFor,
      keepsFormFields: () => this.#keepsFormFields,
      mergeFor: (answered) => this.#merge ??= this.#newMerge(saves, answered),
      didMerge: () => this.#report()
    });
    new MorphWatch(listen, guard, new SubmitWatch(listen, saves), list.page.shared(Morpher));
    listen(window, BEFORE_CACHE, () => this.#noteEdits(), true);
    listen(
      window,
      "focusout",
      ({ relatedTarget }) => queueMicrotask(() => this.#writeDeferred(relatedTarget)),
      true
    );
    aroundCachingBeforeRefresh(listen, () => {
      const endings = WIDGETS.map((widget) => widget.stayThroughCaching?.(list.scan.roots));
      return () => endings.forEach((end) => end?.());
    });
  }
  #noteEdits() {
    const { list } = this;
    list.catchUp();
    if (this.#isOn) list.page.shared(EditMemories).note(list, this.#formFields);
    for (const nested of list.all.flatMap((item) => list.listsIn(item)).filter(_KeepEdits.#isOnFor)) {
      nested.features.get(_KeepEdits).#noteEdits();
    }
  }
  #newMerge(saves, submit) {
    return {
      submissions: saves.submissions,
      answered: saves.submissionOf(submit),
      conflicts: /* @__PURE__ */ new Map(),
      keepsEdits: _KeepEdits.#isOnFor,
      defer: (field, write) => this.#deferred.set(field.holder, [field, write])
    };
  }
  #writeDeferred(gainingFocus) {
    for (const [holder, [field, write]] of this.#deferred) {
      if (hasFocus(field, this.list.page.identifiers, gainingFocus ?? document.activeElement)) continue;
      this.#deferred.delete(holder);
      write();
    }
  }
  /** Fires the events of every list that was merged. */
  #report() {
    const merge = this.#merge;
    this.#merge = void 0;
    if (!merge) return;
    const hasConflicts = [...merge.conflicts.values()].some(({ length }) => length > 0);
    const hasFormEdits = [...this.#formFields.values()].some((field) => this.feature(Baseline).isEdited(field));
    if (hasConflicts || !merge.answered && (hasFormEdits || isDirty(this.list))) {
      this.feature(Announcer).announce(hasConflicts ? CONFLICT : MERGED);
    }
    for (const [list, conflicts] of merge.conflicts) list.features.get(_KeepEdits).#reportMerge(conflicts);
  }
  #reportMerge(conflicts) {
    const { list } = this;
    list.page.shared(EditMemories).forget(list);
    for (const { item, ...conflict } of conflicts) {
      if (item) this.emit("conflict", { wrapper: item.element, ...conflict }, item);
      else list.emit("conflict", { wrapper: list.form, index: -1, fields: {}, ...conflict });
    }
    if (conflicts.length > 0 || isDirty(list)) this.emitChange("merge");
    list.emit("ready", { count: list.items.length });
  }
};
function outerListOf({ page, element }) {
  const outer = page.identifiers.listAround(element);
  return outer ? page.listOf(outer) : void 0;
}

// src/features/numbers/updates.ts
var Updates = class extends Feature {
  static isUsedIn(list) {
    return list.convention.sequence !== void 0 || showsNumbers(list);
  }
  #allowed = [];
  willRender(change) {
    if (!this.list.isConnected) return;
    const allowed = [];
    for (const [item, index] of this.#updatesIn(change)) {
      if (this.emit("before-update", { wrapper: item.element }, item, index)) allowed.push([item, index]);
      else this.feature(Numbers).held.add(item);
    }
    this.#allowed = allowed;
  }
  didRender() {
    for (const [item, index] of this.#allowed.splice(0))
      this.emit("after-update", { wrapper: item.element }, item, index);
  }
  #updatesIn(change) {
    const { items, convention } = this.list;
    const numbers = this.feature(Numbers);
    if (!convention.sequence && !numbers.isUsed) return [];
    const keys = this.feature(Keys).corrections;
    const updates = [];
    const isRecounted = numbers.isUsed && (change.values.has(COUNT_FROM) || change.values.has(COUNT_BY));
    change.eachAffected(items, keys.size > 0 || change.isFresh || isRecounted, (item, index) => {
      if (change.arrivals.has(item)) return;
      if (isRecounted || keys.has(item) || numbers.isOutdated(item, index)) updates.push([item, index]);
    });
    return updates;
  }
};

// src/features/ordering/sort.ts
var SORTED = message("sorted", "Items sorted.");
var Sort = class extends Feature {
  static actions = ["sort"];
  static messages = [SORTED];
  static isUsedIn = onlyWhenAsked;
  sort(params) {
    const { list } = this;
    const by = params.get("by") ?? this.feature(Positions).fieldName;
    const direction = params.get("direction") ?? "asc";
    if (!/^(a|de)sc$/.test(direction))
      throw new Misuse(`The direction param "${direction}" is unknown. Use asc or desc.`);
    const using = params.get("using") ?? "value";
    if (!/^(value|label)$/.test(using)) throw new Misuse(`The using param "${using}" is unknown. Use value or label.`);
    const earlier = [...list.items];
    if (earlier.length > 0 && !earlier.some(({ fields }) => fields.has(by))) {
      throw new Misuse(
        `No item has a field "${by}" to sort by. Put the last part of a field's name, such as price, in the by param.`
      );
    }
    const order = sorted(earlier, by, using === "label", direction === "asc" ? 1 : -1);
    const moves = order.map(([item, oldIndex], newIndex) => ({ item, oldIndex, newIndex })).filter(({ oldIndex, newIndex }) => oldIndex !== newIndex);
    for (const { item, oldIndex } of moves) {
      if (!this.emit("before-sort", { item: item.element, oldIndex }, item, oldIndex)) return;
    }
    const isUntouched = earlier.length === list.items.length && earlier.every((item, index) => item === list.items[index]);
    if (moves.length === 0 || !isUntouched) return;
    const items = order.map(([item]) => item);
    this.feature(Moves).reorder((editor) => arrange(editor, list, items));
    this.feature(Announcer).announce(SORTED);
    for (const { item, ...indexes } of moves) {
      this.emit("after-sort", { item: item.element, ...indexes }, item, indexes.newIndex);
    }
    this.emitChange("sort");
  }
};
function sorted(items, by, usesLabels, sign2) {
  const fields = items.map((item) => item.fields.get(by));
  const first = fields.find(Boolean)?.holders[0];
  const { compare } = new Intl.Collator(first && languageOf(first), { numeric: true });
  const readers = /* @__PURE__ */ new Map();
  const keys = fields.map((field) => {
    const value = valueOf(field) ?? "";
    const isReadAsShown = field && value !== "" && (choicesOf(field) ? usesLabels : isFreeText(field));
    const text2 = (isReadAsShown ? shownTextOf(field) : String(value)).trim();
    if (!isReadAsShown) return { text: text2, number: +text2 };
    const language = languageOf(field.holder);
    return { text: text2, number: remember(readers, language, () => numberReader(language))(text2) ?? +text2 };
  });
  const compareKeys = (one, other) => {
    if (one.text === "" || other.text === "") return Number(one.text === "") - Number(other.text === "");
    const [isText, otherIsText] = [isNaN(one.number), isNaN(other.number)];
    if (isText !== otherIsText) return isText ? sign2 : -sign2;
    return sign2 * (isText ? compare(one.text, other.text) : one.number - other.number);
  };
  return items.map((item, index) => [item, index]).sort(([, one], [, other]) => compareKeys(keys[one], keys[other]));
}

// src/upkeep/value_follower.ts
var ValueFollower = class extends Feature {
  static stage = "followers";
  #outdated = /* @__PURE__ */ new Set();
  #heard = /* @__PURE__ */ new Map();
  stop() {
    for (const watch of this.#heard.values()) watch.abort();
    this.#heard.clear();
  }
  render(change) {
    if (!this.isUsed) return;
    const { list } = this;
    if (list.isConnected) for (const root of list.scan.roots) this.#listenAt(root);
    change.eachAffected(list.items, change.isFresh || change.values.size > 0, (item) => this.#outdated.add(item));
    for (const item of change.touched) this.#outdated.add(item);
    this.#followOutdated();
  }
  // A list also writes into the lists in its items.
  didWrite(control) {
    const item = this.isUsed && this.list.page.owners.around(control);
    if (!item) return;
    const follower = this.list.listOf(item).features.get(this.constructor);
    if (follower.#outdated.size === 0) queueMicrotask(() => follower.#catchUp());
    follower.#note(item, control);
  }
  didAct() {
    this.#catchUp();
  }
  #listenAt(root) {
    if (this.#heard.has(root)) return;
    const { list } = this;
    const hear = (target) => {
      const item = list.page.owners.around(target, root);
      if (item?.host === list) this.#note(item, target);
      this.#catchUp();
    };
    for (const type of ["input", "change"]) {
      for (const capture of [true, false]) list.listen(root, type, ({ target }) => hear(target), capture);
    }
    const watch = new AbortController();
    for (const widget of WIDGETS) widget.watch?.(root, hear, watch.signal);
    this.#heard.set(root, watch);
  }
  #note(item, control) {
    const isShared = isRadio(control) && !item.names.parse(control.name);
    for (const affected of isShared ? this.list.items : [item]) this.#outdated.add(affected);
  }
  #catchUp() {
    if (this.#outdated.size > 0) this.list.change(() => this.#followOutdated());
  }
  #followOutdated() {
    const items = [...this.#outdated];
    this.#outdated.clear();
    this.follow(items);
  }
};

// src/features/unique.ts
var UNIQUE = `${PREFIX}unique`;
var REPEATED = message("repeated", "Another item already has this value.");
var Unique = class extends ValueFollower {
  static messages = [REPEATED];
  static isUsedIn({ scan }) {
    return scan.hasMarker(UNIQUE);
  }
  #claims = /* @__PURE__ */ new Map();
  /** By key, in the order in which the items took it. */
  #takers = /* @__PURE__ */ new Map();
  /** The validity messages that we set. */
  #messages = /* @__PURE__ */ new WeakMap();
  #guardsForm = false;
  get isUsed() {
    return this.#claims.size > 0 || this.list.scan.hasMarker(UNIQUE);
  }
  render(change) {
    if (!this.isUsed) return;
    if (change.hasDepartures) this.follow([...this.#claims.keys()].filter(({ isLive }) => !isLive));
    super.render(change);
    if (this.list.isConnected && !this.#guardsForm) this.#guardForm();
  }
  // Nothing would take a message back any more.
  stop() {
    super.stop();
    for (const claim of [...this.#claims.values()].flat()) this.#show(claim, false);
    this.#claims.clear();
    this.#takers.clear();
    this.#guardsForm = false;
  }
  /** The item's unique fields whose value another item had first, each with the message that it shows. */
  repeatsIn(item) {
    const repeats = this.#claims.get(item)?.filter(({ control }) => this.#isMarkedAsRepeat(control)) ?? [];
    return repeats.map(({ name, control }) => ({ name, message: control.validationMessage }));
  }
  follow(items) {
    const changedKeys = new Set(items.flatMap((item) => this.#read(item)));
    const affected = new Set(items);
    for (const key of changedKeys) for (const item of this.#takers.get(key) ?? []) affected.add(item);
    for (const [item, claims] of changedKeys.size > 0 ? this.#claims : []) {
      if (claims.some(({ control }) => hasOptions(control))) affected.add(item);
    }
    const keepers = /* @__PURE__ */ new Map();
    for (const item of affected) {
      const isRepeat = (key) => remember(keepers, key, () => this.#keeperOf(key)) !== item;
      for (const claim of this.#claims.get(item) ?? []) this.#show(claim, claim.keys.some(isRepeat), item);
    }
  }
  /** Returns the keys that the item has taken or given up. */
  #read(item) {
    const former = this.#claims.get(item) ?? [];
    const claims = item.isLive && !item.element.closest(`[${REMOVED}]`) ? claimsOf(item) : [];
    if (claims.length > 0) this.#claims.set(item, claims);
    else this.#claims.delete(item);
    for (const claim of former) if (!claims.some(({ control }) => control === claim.control)) this.#show(claim, false);
    const [had, has] = [former.flatMap(({ keys }) => keys), claims.flatMap(({ keys }) => keys)];
    const [freed, taken] = [had.filter((key) => !has.includes(key)), has.filter((key) => !had.includes(key))];
    for (const key of taken) remember(this.#takers, key, () => /* @__PURE__ */ new Set()).add(item);
    for (const key of freed) {
      const takers = this.#takers.get(key);
      if (takers?.delete(item) && takers.size === 0) this.#takers.delete(key);
    }
    return [...freed, ...taken];
  }
  /** The item that had the value first, unless another's field is locked: that one could not be made invalid. */
  #keeperOf(key) {
    const takers = [...this.#takers.get(key)];
    const isLocked = ({ control, keys }) => keys.includes(key) && !control.willValidate;
    return takers.find((item) => this.#claims.get(item).some(isLocked)) ?? takers[0];
  }
  /** Without an item, all that we did to the control is taken back. */
  #show({ name, control }, isRepeat, item) {
    this.#setValidity(control, isRepeat ? messageText(this.list, REPEATED) : "");
    const isTaken2 = (value) => item !== void 0 && this.#takers.has(keyOf(name, comparable(value)));
    if (disableOptions(control, isTaken2)) this.feature(Widgets).show(control);
  }
  #setValidity(control, text2) {
    if (!control.willValidate) return;
    const current = control.validity.customError ? control.validationMessage : "";
    if (current === text2 || current && current !== this.#messages.get(control)) return;
    control.setCustomValidity?.(text2);
    this.#messages.set(control, control.validationMessage);
  }
  #isMarkedAsRepeat(control) {
    return Boolean(this.#messages.get(control)) && control.willValidate && control.validity.customError;
  }
  /** A script may have written values without an event, so all are read again before they count. */
  #guardForm() {
    const { list } = this;
    const root = list.element.getRootNode();
    const readAll = () => list.change(() => this.follow(list.items));
    const onClick = ({ target }) => {
      const button = target.closest?.("button,input");
      if (button?.type === "submit" && list.belongsTo(button.form)) readAll();
    };
    const controls = () => [...this.#claims.values()].flat().map(({ control }) => control);
    const onSubmit = (event) => {
      const form = event.target;
      if (!list.belongsTo(form)) return;
      readAll();
      if (form.hasAttribute("novalidate") || event.submitter?.hasAttribute("formnovalidate")) return;
      const repeat = controls().find((control) => control.form === form && this.#isMarkedAsRepeat(control));
      if (!repeat) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      repeat.reportValidity();
    };
    list.listen(root, "click", onClick, true);
    list.listen(root, "submit", onSubmit, true);
    list.listen(
      root,
      "formdata",
      (event) => controls().forEach((control) => postDisabledChoices(control, event)),
      true
    );
    this.#guardsForm = true;
  }
};
function claimsOf(item) {
  const isUnique = ({ elements }) => elements.some((element) => element.hasAttribute(UNIQUE));
  return [...item.fields].flatMap(([name, field]) => {
    if (!isUnique(field)) return [];
    return { name, control: field.holder, keys: comparableValuesOf(field).map((value) => keyOf(name, value)) };
  });
}
function keyOf(name, value) {
  return `${name}
${value}`;
}

// src/features/paste/cells.ts
var NEEDS_QUOTES = /^$|["\t\n]/;
var NO_TEXT = /^([^\p{L}\d]*(\d.*)?|true|false)$/isu;
function parseCells(copied, separator = "	") {
  const rows = splitRows(copied.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"), separator);
  const quotesFreely = separator !== "	" || quotesEveryText(rows.flat());
  const unquote = ({ text: text2, quoted }) => quoted !== void 0 && (quotesFreely || NEEDS_QUOTES.test(quoted)) ? quoted : text2;
  return rows.map((row) => row.map(unquote));
}
function isFilled(cell) {
  return cell.trim() !== "";
}
function splitRows(text2, separator) {
  const boundary = new RegExp(`[${separator}
]|$`, "g");
  const rows = [];
  for (let at = 0; at < text2.length; ) {
    const row = [];
    do {
      while (separator !== "	" && text2[at] === " ") at++;
      const closing = closingQuote(text2, at, separator);
      boundary.lastIndex = closing ?? at;
      const end = boundary.exec(text2).index;
      row.push({
        text: text2.slice(at, end),
        quoted: closing ? text2.slice(at + 1, closing).replaceAll('""', '"') : void 0
      });
      at = end + 1;
    } while (text2[at - 1] === separator);
    rows.push(row);
  }
  return rows;
}
function closingQuote(text2, start, separator) {
  if (text2[start] !== '"') return;
  let at = text2.indexOf('"', start + 1);
  while (at > 0 && text2[at + 1] === '"') at = text2.indexOf('"', at + 2);
  if (at > 0 && `${separator}
`.includes(text2.charAt(at + 1))) return at;
}
function quotesEveryText(cells) {
  const bare = cells.filter(({ quoted }) => quoted === void 0);
  return cells.length - bare.length > 1 && bare.every(({ text: text2 }) => NO_TEXT.test(text2));
}

// src/features/paste/block.ts
var Column = class {
  /** The field's short name. */
  name;
  /** The place of its cell in a row. */
  index;
  habits;
  read;
  /** A new item is not in the page yet, so the model tells whether its field will be seen. */
  showsInNewItem;
  #isMasked;
  constructor(name, index, model, habits) {
    this.name = name;
    this.index = index;
    this.habits = habits;
    this.read = typingReaderFor(model, habits);
    this.showsInNewItem = isWithinReach(model);
    this.#isMasked = model instanceof MaskedField;
  }
  fieldIn(item) {
    const field = fieldNamed(item, this.name);
    return field && this.#isMasked ? MaskedField.of(field) : field;
  }
};
function layOut({ cells, header }, items, { fields }, namesByPlace) {
  const headings = header ? cells[header.index] : [];
  const rows = header ? withoutRepeatsOf(headings, cells.slice(header.index + 1)) : cells;
  const names = header?.named ?? namesByPlace;
  const sheet = cellsByColumn(rows).map((cells2, index) => {
    const model = fields.get(names[index] ?? "");
    return { cells: cells2, model, notation: model && notationOf(model) };
  });
  const isWritable = (name, model) => takesInput(model) || items.some(({ fields: fields2 }) => fields2.has(name) && takesInput(fields2.get(name)));
  const columns = sheet.flatMap((typed, index) => {
    const [name, { model }] = [names[index], typed];
    return name && model && isWritable(name, model) ? new Column(name, index, model, new Habits(typed, sheet)) : [];
  });
  const isTaken2 = (index) => columns.some((column) => column.index === index);
  const isSkipped = (index) => !isTaken2(index) && sheet[index].cells.some(isFilled);
  const { idNames } = items[0].host.convention;
  const idIndex = names.findIndex((name, index) => idNames.includes(name ?? "") && !isTaken2(index));
  return {
    columns,
    rows,
    id: idIndex < 0 ? void 0 : { name: names[idIndex], index: idIndex },
    skippedLines: cells.slice(0, header?.index ?? 0).filter((row) => row.some(isFilled)).length,
    skippedColumns: [...sheet.keys()].filter(isSkipped).map((index) => headings[index]?.trim() || String(index + 1))
  };
}
function hasData({ columns }, row) {
  return columns.some(({ index }) => isFilled(row[index] ?? ""));
}
function isWithinReach(field) {
  return isInSight(field) || field.holder.closest("details:not([open])") !== null;
}
function withoutRepeatsOf(headings, rows) {
  const isRepeat = (row) => headings.every((heading, index) => row[index] === heading);
  return headings.length > 1 ? rows.filter((row) => !isRepeat(row)) : rows;
}
function cellsByColumn(rows) {
  const columns = [];
  for (const row of rows) row.forEach((cell, index) => (columns[index] ??= []).push(cell));
  return columns;
}

// src/features/paste/cell_warnings.ts
var CellWarnings = class {
  #byPart = /* @__PURE__ */ new Map();
  /** The pastes since the oldest message, which an undo takes back from the end. */
  #steps = [];
  /** Whether the browser is about to focus a field, to show its message. */
  #isShowing = false;
  /** The field that had focus when the window lost it. */
  #left;
  constructor(list) {
    const attend = (event) => event.composedPath().forEach((part) => this.withdraw(part));
    list.listen(list.element, "input", attend);
    list.listen(list.element, "pointerdown", attend);
    list.listen(list.element, "focusin", (event) => this.#isShowing || event.target === this.#left || attend(event));
    list.listen(list.element, "focusout", ({ target }) => {
      this.#left = target && target === document.activeElement ? target : void 0;
    });
    list.listen(list.element, "invalid", () => this.#expectFocus(), true);
  }
  /** Call it for every paste. The first message is shown at once. */
  raise(step, refusals) {
    if (this.#byPart.size === 0) this.#steps = [];
    this.#steps.push(step);
    let first;
    for (const { field, message: message2 } of refusals) {
      const parts = field.holders.flatMap((holder) => [holder, faceOf(holder)]);
      const control = parts.find(({ willValidate }) => willValidate);
      if (!control?.setCustomValidity) continue;
      first ??= control;
      if (control.validity.customError) continue;
      control.setCustomValidity(message2);
      const warning = { control, message: message2, parts, step };
      for (const part of parts) this.#byPart.set(part, warning);
    }
    first?.reportValidity();
  }
  withdraw(part) {
    const warning = this.#byPart.get(part);
    if (!warning) return;
    const { control, message: message2, parts } = warning;
    for (const each of parts) this.#byPart.delete(each);
    if (control.validationMessage === message2 || !control.willValidate) control.setCustomValidity("");
  }
  withdrawAll() {
    for (const part of this.#byPart.keys()) this.withdraw(part);
    this.#steps = [];
  }
  /** An undo has ended, which may have been of another edit than the latest paste. */
  followUndo() {
    this.#steps = this.#steps.filter(({ added, overwritten }) => added.length + overwritten.length > 0);
    const step = this.#steps.at(-1);
    if (!step || step.added.some(({ state }) => state !== "gone")) return;
    if (!step.overwritten.every(({ control, state }) => hasState(control, state))) return;
    this.#steps.pop();
    for (const [part, warning] of this.#byPart) if (warning.step === step) this.withdraw(part);
  }
  // A stopped submit fires `invalid`, and moves the focus in the same task.
  #expectFocus() {
    if (!this.#isShowing) setTimeout(() => this.#isShowing = false);
    this.#isShowing = true;
  }
};

// src/features/paste/clipboard.ts
var MOST_BYTES = 1e7;
var Copied = class {
  text;
  /** Whether the person pastes into a textarea or an editor, where lines and commas are most likely prose. */
  #mayBeProse;
  #clipboard;
  constructor(event) {
    this.#clipboard = event.clipboardData;
    this.text = this.#clipboard?.getData("text/plain") ?? "";
    this.#mayBeProse = takesLines(event.composedPath()[0]);
  }
  get isTooLarge() {
    return this.text.length > MOST_BYTES || new Blob([this.text]).size > MOST_BYTES;
  }
  get mayBeTable() {
    const hasSeveralCells = /\t|[\r\n]./s.test(this.text);
    return hasSeveralCells && !(this.#mayBeProse && this.#isFromDocument);
  }
  /** Lines without tabs are prose in a textarea, unless the first of them is a header with commas or semicolons. */
  get needsHeader() {
    return this.#mayBeProse && !this.text.includes("	");
  }
  isTable({ cells, header, separator }) {
    if (this.needsHeader) return separator !== "	" && header?.index === 0;
    return cells.length > 1 || cells[0].length > 1;
  }
  // A word processor puts a tab after each number of a list.
  get #isFromDocument() {
    const html = this.#clipboard.getData("text/html");
    return /<\w/.test(html) && !/<(table|tr|td)[\s>]/i.test(html);
  }
};

// src/fields/field_labels.ts
var GROUP = "fieldset,[role=radiogroup],[role=group]";
function labelsOfField(field) {
  const { holder, surroundings } = field;
  const face = faceOf(holder);
  const isGroup = isCheckable(holder) && choicesOf(field) !== void 0;
  const named = isGroup ? [holder.closest(GROUP)] : [holder, face, face.querySelector("input")];
  const cell = holder.closest("td");
  const heading = cell && headingAbove(cell);
  return [
    ...named.flatMap((element) => element ? labelsOf(element, surroundings) : []),
    ...field instanceof PartedField ? labelsOfWhole(field) : [],
    ...heading ? [labelText(heading, holder)] : []
  ];
}
function labelsOfWhole({ holder, surroundings }) {
  const id = CSS.escape(holder.id.replace(/_\di$/, ""));
  const labels = findIn(surroundings, `label[for="${id}"]`).map((label) => labelText(label, holder));
  const group = holder.closest(GROUP);
  return group && surroundings.some((node) => node.contains(group)) ? [...labels, ...labelsOf(group, surroundings)] : labels;
}
function headingAbove(cell) {
  const spread2 = (row) => [...row?.cells ?? []].flatMap((each) => Array(each.colSpan).fill(each));
  return spread2(cell.closest("table")?.tHead?.lastElementChild)[spread2(cell.parentElement).indexOf(cell)];
}

// src/features/paste/header.ts
var ROWS_SEARCHED = 3;
function headingKey(text2) {
  return text2.normalize().replace(/[\s_]/g, "").replace(/[:*]{1,2}$/, "").toLowerCase();
}
function findHeader(rows, byHeading) {
  let best;
  for (const [place, index] of candidatesIn(rows).entries()) {
    const row = rows[index];
    const found = row.map((cell) => isFilled(cell) ? byHeading.get(headingKey(cell)) : void 0);
    const fields = new Set(found.filter(Boolean));
    const isMostlyNames = place === 0 && found.filter(Boolean).length > row.filter(isFilled).length / 2;
    if (fields.size <= fieldCountOf(best) || fields.size < 2 && !isMostlyNames) continue;
    best = { index, named: found.map((field) => fields.delete(field) ? field : void 0) };
  }
  return best;
}
function fieldCountOf(header) {
  return header?.named.filter(Boolean).length ?? 0;
}
function candidatesIn(rows) {
  const candidates = [];
  for (let index = 0; index < rows.length && candidates.length < ROWS_SEARCHED; index++) {
    if (rows[index].some(isFilled)) candidates.push(index);
  }
  const tableStart = rows.findIndex((row) => row.filter(isFilled).length > 1);
  const isFurtherDown = tableStart > candidates.at(-1) && tableStart < rows.length - 1;
  return isFurtherDown ? [...candidates, tableStart] : candidates;
}

// src/features/paste/item_columns.ts
var ItemColumns = class {
  /** By short name, in screen order. A date in parts is one, and a masked input stands for its hidden twin. */
  fields;
  /** The names of those that the person can use now, which cells without a header fill. */
  open;
  #item;
  constructor(item, positionName) {
    this.#item = item;
    const wholes = [...partedFieldsOf(item)].filter(([, whole]) => whole.looksLikeOne);
    const parts = new Set(wholes.flatMap(([, whole]) => [...whole.parts.values()]));
    const own = [...item.fields].filter(([name]) => name !== item.host.flagName);
    const asShown = ([name, field]) => {
      const isBookkeeping2 = name === positionName || item.isRecordId(name);
      return [name, (isBookkeeping2 ? void 0 : MaskedField.of(field)) ?? field];
    };
    this.fields = new Map([...wholes, ...own.map(asShown)].sort(([, one], [, other]) => compareOnScreen(one, other)));
    const isOpen2 = (field) => !parts.has(field) && isChangeable(field) && isInSight(field);
    this.open = [...this.fields].flatMap(([name, field]) => isOpen2(field) ? name : []);
  }
  /** Fields that cannot be filled count too: `Id` and `Total` show a row to be a header. */
  get namesByHeading() {
    const names = [.../* @__PURE__ */ new Set([...this.open, ...this.fields.keys()])];
    const labels = names.flatMap((name) => labelsOfField(this.fields.get(name)).map((label) => [label, name]));
    const shortNames = [...names, ...this.#item.fields.keys(), ...this.#item.host.convention.idNames];
    const entries = [...labels, ...shortNames.map((name) => [name, name])].reverse();
    const byHeading = new Map(entries.map(([text2, name]) => [headingKey(text2), name]));
    byHeading.delete("");
    return byHeading;
  }
};
function compareOnScreen(one, other) {
  return one.holder.compareDocumentPosition(other.holder) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}

// src/features/paste/reports.ts
var PASTED = message("pasted", "Rows pasted: {rows}.");
var LINES_SKIPPED = message("linesSkipped", "Lines skipped above the header: {lines}.");
var COLUMNS_SKIPPED = message("columnsSkipped", "Columns skipped: {columns}.");
var CELLS_REFUSED = message("cellsRefused", "Cells that did not fit: {cells}.");
var CELL_REFUSED = message("cellRefused", 'The pasted "{cell}" does not fit here. Check this value.');
var CELL_UNCLEAR = message("cellUnclear", 'The pasted "{cell}" can be read in two ways. Type it here.');
var PASTE_TOO_LARGE = message(
  "pasteTooLarge",
  "Nothing was pasted, as the text is over 10 MB. Copy fewer cells."
);
var ROW_SHIFTED = message(
  "rowShifted",
  "Nothing was pasted, as row {row} has more cells than the header. Put quotes around any cell that has a comma or a semicolon."
);
var ID_DIFFERS = message(
  "idDiffers",
  'Nothing was pasted, as the row with the id "{cell}" would overwrite the record {id}. Put the rows in the order of this list.'
);
var PASTE_MESSAGES = [
  PASTED,
  LINES_SKIPPED,
  COLUMNS_SKIPPED,
  CELLS_REFUSED,
  CELL_REFUSED,
  CELL_UNCLEAR,
  PASTE_TOO_LARGE,
  ROW_SHIFTED,
  ID_DIFFERS
];
var LONGEST_QUOTE = 200;
function describeMisfit(list, { column, text: text2 }) {
  return messageText(list, column.habits.isUnclear(text2) ? CELL_UNCLEAR : CELL_REFUSED, { cell: quote(text2) });
}
function describePaste(list, { skippedLines: lines, skippedColumns }, rows, cells) {
  const columns = quote(skippedColumns.join(", "));
  const parts = [PASTED, lines && LINES_SKIPPED, columns && COLUMNS_SKIPPED, cells && CELLS_REFUSED];
  return parts.flatMap((part) => part ? messageText(list, part, { rows, lines, columns, cells }) : []).join(" ");
}
function showAt(control, text2) {
  if (!control.willValidate || !control.setCustomValidity || control.validity.customError) return;
  const shown = new AbortController();
  const withdraw = () => {
    shown.abort();
    if (control.validationMessage === text2) control.setCustomValidity("");
  };
  control.setCustomValidity(text2);
  control.reportValidity();
  for (const type of ["keydown", "pointerdown", "focusout", "paste"]) {
    document.addEventListener(type, withdraw, { capture: true, signal: shown.signal });
  }
}
function quote(text2) {
  const line = text2.replace(/[\t\n]/g, " ").trim();
  return line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}\u2026` : line;
}

// src/features/paste/obstacles.ts
function shiftedRow(list, { cells, header, separator }, first) {
  if (!header || separator === "	") return;
  const isTooWide = (row) => row.slice(header.named.length).some(isFilled);
  const index = cells.findIndex((row, index2) => index2 > header.index && isTooWide(row));
  if (index < 0) return;
  const message2 = messageText(list, ROW_SHIFTED, { row: index + 1 });
  return { wrapper: first.element, name: "", text: cells[index].join(separator), message: message2 };
}
function otherRecord(list, block, first) {
  if (!block.id) return;
  const { name, index } = block.id;
  for (const [offset, item] of list.items.slice(list.indexOf(first)).entries()) {
    const row = block.rows[offset] ?? [];
    const [text2, id] = [row[index] ?? "", item.recordId];
    const isOwnRow = id === "" || text2.trim().toLowerCase() === id.toLowerCase();
    if (isOwnRow || !hasData(block, row)) continue;
    return { wrapper: item.element, name, text: text2, message: messageText(list, ID_DIFFERS, { cell: quote(text2), id }) };
  }
}

// src/features/paste/sheet.ts
function readSheet(text2, byHeading) {
  const readWith = (separator) => {
    const cells = parseCells(text2, separator);
    return { cells, header: findHeader(cells, byHeading), separator };
  };
  let best = readWith("	");
  for (const separator of [";", ","]) {
    if (fieldCountOf(best.header) > 1 || !text2.includes(separator)) continue;
    const sheet = readWith(separator);
    if (fieldCountOf(sheet.header) > 1) best = sheet;
  }
  return best;
}

// src/features/paste/undo_key.ts
var UndoKey = class {
  #list;
  #pastes = [];
  #isOwnEdit = false;
  constructor(list) {
    this.#list = list;
    for (const type of ["beforeinput", "input", `${list.kind.identifier}:change`]) {
      list.listen(list.element, type, () => this.#forget());
    }
    list.listen(list.element, "keydown", (event) => this.#undoAt(event), true);
  }
  /** The events that the paste itself fires are no other edit. */
  follow(step, paste) {
    this.#asOwnEdit(paste);
    if (this.#list.features.get(Undo).isLatest(step)) this.#pastes.push(step);
  }
  #undoAt(event) {
    const undo = this.#list.features.get(Undo);
    const latest = this.#pastes.at(-1);
    if (!latest || !isUndoKey(event) || !undo.isLatest(latest)) return;
    event.preventDefault();
    event.stopPropagation();
    this.#pastes.pop();
    this.#asOwnEdit(() => this.#list.attempt("undo", () => undo.undo()));
  }
  #forget() {
    if (!this.#isOwnEdit) this.#pastes = [];
  }
  #asOwnEdit(edit) {
    this.#isOwnEdit = true;
    try {
      edit();
    } finally {
      this.#isOwnEdit = false;
    }
  }
};
function isUndoKey({ key, code, ctrlKey, metaKey, shiftKey, altKey }) {
  const isZ = /^[ -~]$/.test(key) ? key.toLowerCase() === "z" : code === "KeyZ";
  return isZ && (ctrlKey || metaKey) && !shiftKey && !altKey;
}

// src/features/paste/writer.ts
function rowsToAdd(list, block, first) {
  return block.rows.slice(list.items.length - list.indexOf(first)).filter((row) => hasData(block, row));
}
var BlockWriter = class {
  step = { removed: [], added: [], overwritten: [] };
  /** The items that got a row, in screen order. */
  rowsByItem = /* @__PURE__ */ new Map();
  /** The cells that were not written. */
  misfits = [];
  /** The fields that were there before and got a cell, whether or not it fitted. */
  visited = [];
  #masked = [];
  #list;
  #block;
  constructor(list, block) {
    this.#list = list;
    this.#block = block;
  }
  write(first) {
    const [list, block] = [this.#list, this.#block];
    const start = list.indexOf(first);
    const additions = rowsToAdd(list, block, first);
    const writes = list.items.slice(start, start + block.rows.length).flatMap((item, offset) => {
      const row = block.rows[offset];
      return hasData(block, row) ? { item, states: this.#read(item, row) } : [];
    });
    list.change((editor) => {
      for (const row of additions) this.#add(editor, row);
      this.step.overwritten = editor.record(() => writes.forEach(({ item, states }) => editor.write(item, states)));
    });
  }
  /** Whether `finish` must wait until the widgets of the new items have started. */
  get needsNewWidgets() {
    return this.#masked.length > 0 && this.step.added.length > 0;
  }
  finish() {
    const added = new Set(this.step.added);
    for (const cell of this.#masked) {
      const { item, field } = cell;
      const earlier = statesOf([field.holder, field.twin]).map(([control, state]) => ({ item, control, state }));
      if (!field.type(cell.state)) this.#refuse(cell);
      else if (!added.has(item)) this.step.overwritten.push(...earlier.filter(differsNow));
    }
    this.#keepUndoable();
  }
  // A paste that left only messages is still one to undo.
  #keepUndoable() {
    const { added, overwritten } = this.step;
    const { item, field } = this.misfits.find(({ field: field2 }) => field2) ?? {};
    const control = field?.holders[0];
    if (item && control && added.length + overwritten.length === 0)
      overwritten.push({ item, control, state: stateOf(control) });
  }
  #add(editor, row) {
    const list = this.#list;
    const draft = list.prepare(list.templates.find(), void 0, String(list.items.length + 1));
    const { item } = draft;
    editor.write(item, this.#read(item, row));
    editor.insert(draft, placeAfter(list.all.at(-1)));
    this.step.added.push(item);
  }
  #read(item, row) {
    const isNew = item.state === "draft";
    this.rowsByItem.set(item, row);
    return this.#block.columns.flatMap((column) => {
      const text2 = row[column.index];
      if (text2 === void 0 || isNew && !isFilled(text2)) return [];
      const field = column.fieldIn(item);
      if (field && !isNew) this.visited.push(field);
      return this.#statesFor({ item, column, text: text2, field }, isNew);
    });
  }
  #statesFor(cell, isNew) {
    const { column, text: text2, field } = cell;
    const states = field && column.read(text2, field);
    const isOpen2 = field && takesInput(field) && isChangeable(field) && (isNew ? column.showsInNewItem : isWithinReach(field));
    if (!isOpen2) {
      const holdsItAlready = states?.every(([control, state]) => hasState(control, state));
      if (!holdsItAlready) this.#refuse({ ...cell, field: void 0 });
    } else if (!states) {
      this.#refuse(cell);
    } else if (field instanceof MaskedField) {
      this.#masked.push({ ...cell, field, state: states[0][1] });
    } else {
      return states;
    }
    return [];
  }
  #refuse(cell) {
    if (isFilled(cell.text)) this.misfits.push(cell);
  }
};

// src/features/paste/paste.ts
var Paste = class extends Feature {
  static actions = ["paste"];
  static messages = PASTE_MESSAGES;
  static isUsedIn = onlyWhenAsked;
  #cellWarnings;
  #undoKey;
  #isUndoingRemoval = false;
  paste(event) {
    const { list } = this;
    const target = event.target;
    const copied = new Copied(event);
    const item = copied.mayBeTable && !event.defaultPrevented && list.itemAround(target);
    if (!item || !item.isLive) return;
    const columns = new ItemColumns(item, this.feature(Positions).fieldName);
    const start = columns.open.findIndex((name) => isPartOf(columns.fields.get(name), target));
    if (start < 0) return;
    if (copied.isTooLarge) return copied.needsHeader ? void 0 : this.#refuseAsTooLarge(event);
    const sheet = readSheet(copied.text, columns.namesByHeading);
    if (!copied.isTable(sheet)) return;
    event.preventDefault();
    const block = layOut(sheet, list.items.slice(list.indexOf(item)), columns, columns.open.slice(start));
    const obstacle = shiftedRow(list, sheet, item) ?? otherRecord(list, block, item);
    if (obstacle) return this.#refuse(obstacle, target);
    if (!this.#fits(block, item)) return;
    if (!this.emit("before-paste", { wrapper: item.element, rows: block.rows }, item)) return;
    if (item.isLive && this.#fits(block, item)) this.#write(block, item);
  }
  didWrite(control) {
    if (!control.disabled) this.#cellWarnings?.withdraw(control);
  }
  didDispatch(name, { action }) {
    if (name === "after-undo") this.#isUndoingRemoval = true;
    if (name !== "change" || action !== "undo") return;
    if (!this.#isUndoingRemoval) this.#cellWarnings?.followUndo();
    this.#isUndoingRemoval = false;
  }
  didReset() {
    this.#cellWarnings?.withdrawAll();
  }
  didLoad() {
    this.didReset();
  }
  stop() {
    this.didReset();
    this.#cellWarnings = void 0;
    this.#undoKey = void 0;
  }
  #fits(block, first) {
    const { list } = this;
    const [current, more] = [list.items.length, rowsToAdd(list, block, first).length];
    if (more === 0) return true;
    if (current + more <= MOST_ITEMS || this.value(MAX) <= MOST_ITEMS) return this.feature(Limits).checkMax(more);
    return this.feature(Limits).refuseOver(MOST_ITEMS, current);
  }
  #refuseAsTooLarge(event) {
    event.preventDefault();
    this.feature(Announcer).announce(PASTE_TOO_LARGE);
    throw new Misuse(PASTE_TOO_LARGE.english);
  }
  #refuse(problem, target) {
    showAt(target, problem.message);
    this.#announce(problem.message);
    this.emit("after-paste", { items: [], problems: [problem], skippedColumns: [] });
  }
  #write(block, first) {
    const writer = new BlockWriter(this.list, block);
    writer.write(first);
    const undoKey = this.#undoKey ??= new UndoKey(this.list);
    const finish = () => undoKey.follow(writer.step, () => this.#finish(writer, block));
    if (writer.needsNewWidgets) afterObservers(finish);
    else finish();
  }
  #finish(writer, block) {
    const { list } = this;
    writer.finish();
    const { step } = writer;
    const items = [...writer.rowsByItem.keys()];
    const misfits = writer.misfits.map((misfit) => ({ ...misfit, message: describeMisfit(list, misfit) }));
    for (const field of writer.visited) this.#cellWarnings?.withdraw(field.holder);
    reportEdits(step.overwritten.filter(differsNow));
    if (step.added.length + step.overwritten.length > 0) list.features.service("history")?.record(step);
    list.features.service("animation")?.enter(step.added);
    const refusals = misfits.flatMap(({ field, message: message2 }) => field ? { field, message: message2 } : []);
    if (refusals.length > 0) this.#cellWarnings ??= new CellWarnings(list);
    this.#cellWarnings?.raise(step, refusals);
    const problems = [
      ...misfits.map(({ item, column, text: text2, message: message2 }) => ({
        wrapper: item.element,
        name: column.name,
        text: text2,
        message: message2
      })),
      ...this.#repeats(writer, block)
    ];
    this.#announce(describePaste(list, block, items.length, problems.length));
    const { skippedColumns } = block;
    this.emit("after-paste", { items: items.map(({ element }) => element), problems, skippedColumns });
    this.emitChange("paste");
  }
  /** Uniqueness is judged only now, so that cells may swap their values. */
  #repeats({ rowsByItem }, { columns }) {
    if (!Unique.isUsedIn(this.list)) return [];
    return [...rowsByItem].flatMap(
      ([item, row]) => this.feature(Unique).repeatsIn(item).flatMap(({ name, message: message2 }) => {
        const column = columns.find((column2) => column2.name === name);
        return column ? { wrapper: item.element, name, text: row[column.index] ?? "", message: message2 } : [];
      })
    );
  }
  #announce(text2) {
    this.feature(Announcer).announce(message("", "{text}"), { text: text2 });
  }
};

// src/features/reindex.ts
var REINDEX = reshaping(boolean("reindex", false));
var START_INDEX = reshaping(count("startIndex", 0));
var INDEX_STEP = reshaping(numberKind("a whole number from 1", /^[1-9]\d*$/)("indexStep", 1));
var Reindex = class extends Feature {
  static values = [REINDEX, START_INDEX, INDEX_STEP];
  static service = "keySequence";
  static isUsedIn({ settings }) {
    return settings.get(REINDEX);
  }
  get sequence() {
    if (!this.value(REINDEX)) return;
    return { start: this.value(START_INDEX), step: this.value(INDEX_STEP) };
  }
};

// src/turbo/fetch.ts
function ownFetch() {
  return window.Turbo?.fetch ?? fetch;
}

// src/features/server_delete.ts
var REMOVE_FAILED = message("removeFailed", "Item could not be removed.");
var ServerDelete = class extends Feature {
  static messages = [REMOVE_FAILED];
  static service = "serverDelete";
  willAct(params) {
    if (params.get("url") && !/^(get|post|put|patch|delete)$/i.test(methodIn(params))) {
      throw new Misuse(`The method param "${params.get("method")}" is unknown. Use delete, post, put, patch or get.`);
    }
  }
  // A new item has nothing on the server to delete.
  deleteRecord(item, params) {
    const url = params.get("url");
    return url && !item.isUnsaved ? this.#delete(methodIn(params), url, item) : void 0;
  }
  /** Turbo may have cached the page during a request. */
  willLoad() {
    dropOverrides(this.list.scan.roots, "aria-busy");
  }
  /** The address that deletes the original must not be the new item's. */
  cleanClone(elements) {
    for (const element of elements.filter((element2) => /#remove\b/.test(element2.getAttribute("data-action") ?? ""))) {
      for (const name of element.getAttributeNames()) {
        if (/^data-(?!.*-attr-).*-url-param$/.test(name)) element.removeAttribute(name);
      }
    }
  }
  async #delete(method, url, item) {
    const { list } = this;
    const { element, recordId } = item;
    overrideAttribute(element, "aria-busy", "true");
    const error = await request(method, url, element);
    overrideAttribute(element, "aria-busy", false);
    list.catchUp();
    if (!error) return list.all.find((other) => other === item || recordId !== "" && other.recordId === recordId);
    this.feature(Announcer).announce(REMOVE_FAILED);
    this.emit("remove-failed", { wrapper: element, error }, item);
  }
};
function methodIn(params) {
  return params.get("method")?.toUpperCase() ?? "DELETE";
}
async function request(method, url, item) {
  try {
    const isOwnServer = new URL(url, document.baseURI).origin === location.origin;
    const headers = isOwnServer ? csrfHeaders(item) : [];
    const send = isOwnServer ? ownFetch() : fetch;
    const response = await send(url, { method, headers, redirect: "manual" });
    if (response.ok || response.type === "opaqueredirect") return;
    return new Error(`${method} ${url} answered ${response.status}`);
  } catch (error) {
    return error;
  }
}
function csrfHeaders(item) {
  const form = item.closest("form") ?? document;
  const tokens = {
    "X-CSRF-Token": document.querySelector("meta[name=csrf-token]")?.content,
    "X-CSRFToken": form.querySelector("[name=csrfmiddlewaretoken]")?.value
  };
  return Object.entries(tokens).filter((header) => Boolean(header[1]));
}

// src/features/summaries.ts
var MAX_SOURCE_LENGTH = 5e3;
var Summaries = class extends ValueFollower {
  static isUsedIn({ scan }) {
    return scan.hasMarker(TEXT);
  }
  /** Their texts are ours, and no longer the server's. */
  #shown = /* @__PURE__ */ new WeakSet();
  get isUsed() {
    return this.list.scan.hasMarker(TEXT);
  }
  follow(items) {
    for (const item of items.filter(({ isLive }) => isLive)) {
      for (const element of summariesIn(item)) this.#show(item, element);
      this.#shown.add(item);
    }
  }
  #show(item, element) {
    const pattern2 = element.getAttribute(TEXT);
    if (!pattern2) return;
    if (element.querySelector(`[name],[${FIELD}],[data-action]`)) {
      const advice = "Put it on an element of its own, such as a <span>.";
      return this.list.reportOnce(`${TEXT}="${pattern2}" would wipe out a field or a button. ${advice}`, element);
    }
    if (!item.isNew && !this.#shown.has(item)) this.#learnFromServer(item, element, pattern2);
    const text2 = fillTokens(pattern2, (token) => this.#textFor(token, item, element) ?? "");
    updateText(element, text2);
  }
  #textFor(token, item, element) {
    if (token === "number") return String(this.feature(Numbers).shownOn(element, item));
    if (token === "key") return item.names.key;
    const field = fieldNamed(item, token);
    if (field) return shownTextOf(field);
    const data = madeWith(item);
    return Object.hasOwn(data, token) ? String(data[token] ?? "") : void 0;
  }
  /** The server knew data for its own items that we do not, and the text that it printed holds them. */
  #learnFromServer(item, element, pattern2) {
    const unknown = [];
    const parts = pattern2.split(/\{([^{}]+)\}/).map((part, index) => {
      const text2 = index % 2 === 0 ? part : this.#textFor(part, item, element);
      if (text2 === void 0) unknown.push(part);
      return text2 === void 0 ? "(.*?)" : escapeRegExp(text2).replace(/\s+/g, "\\s*");
    });
    const source = `^${parts.join("")}$`;
    if (unknown.length === 0 || source.length > MAX_SOURCE_LENGTH) return;
    const found = new RegExp(source, "s").exec(element.textContent.trim());
    const entries = unknown.map((name, index) => [name, found?.[index + 1]?.trim()]);
    const learnt = Object.fromEntries(entries.filter(([, text2]) => text2));
    this.feature(Numbers).rememberData(item, { ...madeWith(item), ...learnt });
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

// src/controllers/full_controller.ts
var FEATURES = [
  NamePattern,
  Reindex,
  ...CORE_FEATURES,
  Editables,
  Positions,
  Numbers,
  Updates,
  Moves,
  Sort,
  Handles,
  Dragging,
  Duplicate,
  CopyDown,
  Undo,
  Filling,
  Prefill,
  Baseline,
  Reset,
  KeepEdits,
  Updating,
  Clear,
  Paste,
  Unique,
  Summaries,
  Folding,
  Animation,
  ServerDelete,
  Widgets,
  KeptValues,
  KeptScrolling,
  Diagnostics,
  DebugLog
];
var NestedFormController = class extends BaseController {
  static [BUILD] = new Build(FEATURES);
  static targets = this[BUILD].targets;
  static values = this[BUILD].fallbacks;
  // Actions
  undo(event) {
    this[CONNECTION].act(event, Undo, (undo) => undo.undo());
  }
  duplicate(event) {
    this[CONNECTION].act(
      event,
      Duplicate,
      (duplicate, { ownItem }) => duplicate.duplicate(ownItem ?? this[CONNECTION].list.items.at(-1), true)
    );
  }
  moveUp(event) {
    this[CONNECTION].actOnItem(event, Moves, (moves, item, { control }) => moves.moveBy(item, -1, control));
  }
  moveDown(event) {
    this[CONNECTION].actOnItem(event, Moves, (moves, item, { control }) => moves.moveBy(item, 1, control));
  }
  sort(event) {
    this[CONNECTION].act(event, Sort, (sort, params) => sort.sort(params));
  }
  copyDown(event) {
    this[CONNECTION].actOnItem(event, CopyDown, (copyDown, item, params) => copyDown.copyDown(item, params));
  }
  reset(event) {
    this[CONNECTION].act(event, Reset, (reset) => reset.reset());
  }
  clear(event) {
    this[CONNECTION].act(event, Clear, (clear2, params) => clear2.clear(params));
  }
  // The feature prevents the default, and only of a paste that it takes over.
  paste(event) {
    this[CONNECTION].call(Paste, (paste) => paste.paste(event));
  }
  expandAll(event) {
    this[CONNECTION].act(event, Folding, (folding) => folding.setAll(true));
  }
  collapseAll(event) {
    this[CONNECTION].act(event, Folding, (folding) => folding.setAll(false));
  }
  // Methods
  /** Writes only the keys given. Returns whether it did. */
  updateItem(itemOrIndex, data) {
    const item = this[CONNECTION].find(itemOrIndex);
    return (item && this[CONNECTION].call(Updating, (updating) => updating.updateItem(item, data))) ?? false;
  }
  /** Makes the list show this array of item data. Returns false, with nothing changed, if that would pass a limit. */
  setItems(data) {
    return this[CONNECTION].call(Updating, (updating) => updating.setItems(data)) ?? false;
  }
  /** Returns the copy, or null when it was refused. */
  duplicateItem(itemOrIndex) {
    const item = this[CONNECTION].find(itemOrIndex);
    return this[CONNECTION].call(Duplicate, (duplicate) => duplicate.duplicate(item, false))?.element ?? null;
  }
  /** Returns whether the item moved. */
  moveItem(itemOrIndex, toIndex) {
    const item = this[CONNECTION].find(itemOrIndex);
    checkIndex(toIndex, this.currentCount);
    return (item && this[CONNECTION].call(Moves, (moves) => moves.move(item, toIndex))) ?? false;
  }
  updatePositions() {
    this[CONNECTION].call(Positions, (positions) => positions.renumber());
  }
  /** Whether the list would post something other than what loaded. */
  get isDirty() {
    return isDirty(this[CONNECTION].list);
  }
  toJSON() {
    return readItems(this[CONNECTION].list);
  }
};
export {
  NestedFormController,
  NestedFormController as default
};
