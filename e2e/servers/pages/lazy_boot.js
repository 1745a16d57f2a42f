// Starts Stimulus with the lazy loader. A page's `<meta name="boot">` may ask for another way to register it.
import { Application, Controller, defaultSchema } from "@hotwired/stimulus"
import Lazy from "/lazy.js"

const settings = document.querySelector("meta[name=boot]")?.dataset ?? {}
const { identifier = "nested-form", railsLoader, ...attributeNames } = settings

const Stimulus = Application.start(document.documentElement, { ...defaultSchema, ...attributeNames })
const controllerOf = (selector = "#list") =>
  Stimulus.getControllerForElementAndIdentifier(document.querySelector(selector), identifier)
Object.assign(window, { Stimulus, Controller, controllerOf, outlets: [] })

Stimulus.register(
  "host",
  class extends Controller {
    static outlets = ["nested-form"]

    nestedFormOutletConnected(outlet) {
      window.outlets.push(outlet.currentCount)
    }
  },
)

if (railsLoader) import("@hotwired/stimulus-loading").then((loaders) => loaders[railsLoader]("controllers", Stimulus))
else Stimulus.register(identifier, Lazy)
