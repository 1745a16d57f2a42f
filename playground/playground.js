import { Application } from "@hotwired/stimulus"
import NestedFormController from "nested-form-stimulus"
import InspectorController from "./inspector_controller.js"

const application = Application.start()
application.register("inspector", InspectorController)
application.register("nested-form", NestedFormController)
window.Stimulus = application
