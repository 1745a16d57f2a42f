# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # A view sees the constants of its helpers ahead of the app's, so a helper module must have none.
    # This lets a qualified name such as NestedFormHelper::VALUES resolve all the same.
    module QualifiedConstants
      def const_missing(name)
        Views.const_defined?(name, false) ? Views.const_get(name, false) : super
      end
    end
  end
end
