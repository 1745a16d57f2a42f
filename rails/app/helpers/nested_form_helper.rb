# The name by which an app includes the helpers elsewhere. It is autoloaded, so that an app's own copy takes its place.
module NestedFormHelper
  extend NestedFormStimulus::Views::QualifiedConstants
  include NestedFormStimulus::Helper
end
