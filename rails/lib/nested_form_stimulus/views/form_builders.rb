# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Phlex wraps a form builder in an object that prints each field and returns nil. The helpers need the fields.
    module FormBuilders
      class << self
        def check(f, helper)
          return if f.respond_to?(:object_name)

          raise ArgumentError, "#{helper} takes the form builder first, as in #{helper}(f, …), but got #{f.class}."
        end

        def prints?(f)
          defined?(::Phlex::Rails::Builder) && f.is_a?(::Phlex::Rails::Builder)
        end

        def simple?(f)
          defined?(::SimpleForm::FormBuilder) && unwrap(f).is_a?(::SimpleForm::FormBuilder)
        end

        def unwrap(f)
          prints?(f) ? unwrap(f.unwrap) : f
        end
      end
    end
  end
end
