const { Stimulus, Controller, TomSelect, flatpickr } = window

function widget(start) {
  return class extends Controller {
    connect() {
      this.widget = start(this.element)
    }

    disconnect() {
      this.widget.destroy()
    }
  }
}

// Any widget that draws its field's value when it starts, and puts the markup's back when it ends.
function startBadge(input) {
  const badge = Object.assign(document.createElement("output"), { textContent: input.value })
  input.after(badge)
  input.oninput = () => (badge.textContent = input.value)
  return {
    destroy() {
      badge.remove()
      input.value = input.defaultValue
    },
  }
}

Stimulus.register(
  "tom-select",
  widget((select) => new TomSelect(select, { create: true, refreshThrottle: 0 })),
)
Stimulus.register(
  "flatpickr",
  widget((input) => flatpickr(input, { altInput: true, altFormat: "j F Y", allowInput: "typed" in input.dataset })),
)
Stimulus.register("badge", widget(startBadge))
