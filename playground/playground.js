import { Application } from "@hotwired/stimulus"
import { config } from "@hotwired/turbo"
import NestedFormController from "nested-form-stimulus"
import ColleagueController from "./controllers/colleague_controller.js"
import DockController from "./controllers/dock_controller.js"
import FlatpickrController from "./controllers/flatpickr_controller.js"
import GuestsController from "./controllers/guests_controller.js"
import InspectorController from "./controllers/inspector_controller.js"
import InvoiceController from "./controllers/invoice_controller.js"
import NoticeController from "./controllers/notice_controller.js"
import TomSelectController from "./controllers/tom_select_controller.js"

// Turbo is here only to morph.
config.drive.enabled = false
// There is nowhere to upload to.
addEventListener("trix-file-accept", (event) => event.preventDefault())

const application = Application.start()
application.register("inspector", InspectorController)
application.register("dock", DockController)
application.register("notice", NoticeController)
application.register("colleague", ColleagueController)
application.register("guests", GuestsController)
application.register("invoice", InvoiceController)
application.register("flatpickr", FlatpickrController)
application.register("tom-select", TomSelectController)
// Last, so that the others hear its first `ready`.
application.register("nested-form", NestedFormController)
window.Stimulus = application
