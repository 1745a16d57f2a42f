# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # An attribute that holds plain values, such as an array column or a JSON array of strings.
    class ValueArray < NestedAssociation
      # What the form builder of one item gets as its object.
      class Row
        attr_reader :value

        def initialize(value = nil)
          @value = value
        end

        def persisted?
          false
        end
      end

      class << self
        def fits?(owner, name)
          return false unless owner.respond_to?(name) && owner.respond_to?(:"#{name}=")
          return false if owner.respond_to?(:"#{name}_attributes=") || reflection_of(owner.class, name)

          values = owner.public_send(name)
          values.nil? ? could_be_array?(owner.class, name) : values.is_a?(Array) && values.all? { |value| plain?(value) }
        end

        def plain?(value)
          kinds = [String, Symbol, Numeric, Date, Time, NilClass, TrueClass, FalseClass, (::IPAddr if defined?(::IPAddr))]
          kinds.compact.any? { |kind| value.is_a?(kind) }
        end

        # An attribute with no declared type, such as a form object's accessor, goes by whether its name is a plural.
        def could_be_array?(model, name)
          type = attribute_type(model, name)
          type&.type ? array_type?(type) : name.to_s.singularize != name.to_s
        end

        private

        # JSON, PostgreSQL's arrays and serialized attributes. `normalizes` and `encrypts` wrap the type in another.
        def array_type?(type)
          return array_type?(type.cast_type) if type.respond_to?(:cast_type)

          %i[json jsonb].include?(type.type) || type.class.name.to_s.end_with?("::Array", "::Serialized")
        end
      end

      # It needs no writer of nested attributes.
      def check
      end

      def plain_values?
        true
      end

      def collection?
        true
      end

      def model
        Row
      end

      # After a failed save, a field shows what was typed, and not the 0 or the nil that it was cast to.
      def value
        typed = owner.public_send(:"#{name}_before_type_cast") if owner.try(:"#{name}_came_from_user?")
        (typed.is_a?(Array) && typed.all?(String)) ? typed : super
      end

      # The form always posts one blank value, which a controller without nested_params may have stored.
      def records(given = nil)
        super.reject { |value| value.to_s.blank? }.map { |value| Row.new(value) }
      end

      def blank_for(given)
        refuse_fields unless ValueArray.plain?(given)

        Row.new(given)
      end

      # The posted values replace the stored ones, so a removed value needs no flag.
      def forbids_destroy?
        true
      end

      def saved?(_record)
        false
      end
    end
  end
end
