import "@hotwired/turbo"
import { Application } from "@hotwired/stimulus"

export const application = Application.start()
window.Stimulus = application
