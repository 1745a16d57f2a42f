# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # One error of a record, with the name under which the form has that record's fields.
    class RecordError
      # As in `sections`, `sections.name` and `sections[1].questions[0].text`.
      PATH = /\A(?<association>\w+)(?:\[\d+\])?(?:\.(?<inner>.+))?\z/

      class << self
        def all(record, object_name)
          return [] unless record.respond_to?(:errors)

          record.errors.messages.flat_map do |attribute, messages|
            messages.uniq.map { |message| new(record, object_name, attribute.to_sym, message) }
          end
        end

        # Leaves out what only repeats the errors of the records nested in this one.
        def own(record, object_name)
          all(record, object_name).reject(&:inherited?)
        end
      end

      attr_reader :object_name

      def initialize(record, object_name, attribute, message)
        @record, @object_name, @attribute, @message = record, object_name, attribute, message
      end

      def full_message
        errors = @record.errors
        return errors.full_message(@attribute, @message) if errors.respond_to?(:full_message)

        base? ? @message : "#{@attribute.to_s.tr(".", "_").humanize} #{@message}"
      end

      def base?
        @attribute == :base
      end

      # The names that the error's field may have. The field of "Product must exist" is `product_id`.
      def field_names
        return [] if base?

        reflection = NestedAssociation.reflection_of(@record.class, @attribute)
        keys = (reflection.try(:macro) == :belongs_to) ? Array(reflection.foreign_key) : []
        names = [@attribute, *keys, "#{@attribute}_id", "#{@attribute.to_s.singularize}_ids"]
        names.uniq.map { |name| "#{object_name}[#{name}]" }
      end

      # What the names of an association's fields start with, for an error about the association as a whole.
      def list_name
        "#{object_name}[#{@attribute}_attributes]"
      end

      # The nested association that the error's attribute starts with, if any.
      def association_name
        name = @attribute[PATH, :association]
        name if name && @record.respond_to?(:"#{name}_attributes=") && @record.respond_to?(name)
      end

      def inherited?
        return false unless association_name

        records = NestedAssociation.for(@record, association_name).loaded_records
        inner = @attribute[PATH, :inner]&.to_sym
        return records.any? { |record| record.errors.messages[inner]&.include?(@message) } if inner

        says_only_invalid? && records.any? { |record| record.errors.messages.any? }
      end

      private

      def says_only_invalid?
        errors = @record.errors
        errors.is_a?(ActiveModel::Errors) && errors.where(@attribute, :invalid).any? { |error| error.message == @message }
      end
    end
  end
end
