require_relative "nested_form_stimulus/version"
require_relative "nested_form_stimulus/helper"
require_relative "nested_form_stimulus/engine"
