import { application } from "controllers/application"
import NestedFormController from "nested-form-stimulus"

application.register("nested-form", NestedFormController)
