require_relative "lib/nested_form_stimulus/version"

Gem::Specification.new do |spec|
  spec.name = "nested_form_stimulus"
  spec.version = NestedFormStimulus::VERSION
  spec.summary = "Add, remove, duplicate and reorder nested fields in Rails forms, with Stimulus."
  spec.authors = ["The nested-form-stimulus contributors"]
  spec.license = "MIT"
  spec.required_ruby_version = ">= 3.1"
  spec.files = Dir.glob(%w[LICENSE {app,config,lib,locales,npm}/**/*.*], base: __dir__)

  spec.add_dependency "actionview", ">= 6.1"
  spec.add_dependency "railties", ">= 6.1"
end
