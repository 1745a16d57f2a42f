// The markup of the hotwire_combobox gem 0.4, without its styles and the attributes that only they and screen readers use.

export const PARTS = { 1: "Bolt", 2: "Latch" }

const target = (name) => `data-hw-combobox-target="${name}"`
const value = (name, text) => (text === undefined ? "" : `data-hw-combobox-${name}-value="${text}"`)

const ACTIONS = `click->hw-combobox#toggle keydown->hw-combobox#prepareToFilter input->hw-combobox#filterAndSelect
  keydown->hw-combobox#navigate click@window->hw-combobox#closeOnClickOutside focusin@window->hw-combobox#closeOnFocusOutside
  turbo:before-cache@document->hw-combobox#hideChipsForCache turbo:morph-element->hw-combobox#idempotentConnect`

const option = ([id, text]) => `<li id="${id}" role="option" tabindex="-1" aria-selected="false" data-value="${id}"
  data-action="click->hw-combobox#selectOnClick" data-filterable-as="${text}" data-autocompletable-as="${text}">${text}</li>`

/** With a `source`, it fetches its options. With a `chipSource`, it takes several values. */
export function combobox(name, chosen = "", { source, chipSource } = {}) {
  const id = name.replace(/\]\[|\[/g, "_").replace("]", "")
  return `<fieldset class="hw-combobox" data-async-id="${id}" data-controller="hw-combobox" ${value("expanded", false)}
    ${value("original-name", name)} ${value("autocomplete", "both")} ${value("small-viewport-max-width", "640px")}
    ${value("prefilled-display", PARTS[chosen])} ${value("async-src", source)} ${value("selection-chip-src", chipSource)}
    ${value("filterable-attribute", "data-filterable-as")} ${value("autocompletable-attribute", "data-autocompletable-as")}
    data-hw-combobox-selected-class="hw-combobox__option--selected" data-hw-combobox-invalid-class="hw-combobox__input--invalid">
    <input type="hidden" name="${name}" id="${id}-hw-hidden-field" value="${chosen}" ${target("hiddenField")}>
    <div ${target("mainWrapper")}>
      <div aria-live="polite" ${target("announcer")}></div>
      <input id="${id}" role="combobox" type="text" autocomplete="off" data-action="${ACTIONS}" ${target("combobox")} data-async-id="${id}">
      <span class="hw-combobox__handle" data-action="click->hw-combobox#clearOrToggleOnHandleClick" ${target("handle")}></span>
      <ul id="${id}-hw-listbox" role="listbox" hidden ${target("listbox")}>${source ? "" : Object.entries(PARTS).map(option).join("")}</ul>
      <div tabindex="-1" ${target("dialogFocusTrap")}></div>
      <div><dialog ${target("dialog")}>
        <input id="${id}-hw-dialog-combobox" role="combobox" autofocus type="text" ${target("dialogCombobox")}>
        <ul id="${id}-hw-dialog-listbox" role="listbox" ${target("dialogListbox")}></ul>
      </dialog></div>
    </div>
  </fieldset>`
}
