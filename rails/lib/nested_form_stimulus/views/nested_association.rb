# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # All that a list asks of a model. This class answers for any object that `fields_for` can print, such as a form
    # object, a Mongoid document or a record with a JSON attribute. Two kinds have a subclass.
    class NestedAssociation
      class << self
        def for(owner, name)
          adapter = [ActiveRecordAssociation, ValueArray].find { |kind| kind.fits?(owner, name) }
          (adapter || self).new(owner, name)
        end

        # The names of the associations whose fields the objects of a class take.
        def names_in(model)
          names = model.public_instance_methods.filter_map { |method| method[/\A(\w+)_attributes=\z/, 1] }
          names.select { |name| model.public_method_defined?(name) }
        end

        def attribute_type(model, name)
          types = model.try(:attribute_types)
          types[name.to_s] if types&.key?(name.to_s)
        end

        # Reform looks for a model of the form's name, which may not exist.
        def reflection_of(model, name)
          model.try(:reflect_on_association, name.to_sym)
        rescue NameError
          nil
        end

        # A polymorphic association declares no class.
        def model_of(reflection)
          reflection&.klass
        rescue NameError, ArgumentError
          nil
        end
      end

      attr_reader :owner, :name

      def initialize(owner, name)
        @owner, @name = owner, name.to_sym
        @reflection = NestedAssociation.reflection_of(owner.class, name)
      end

      def check
        raise ArgumentError, "nested_list :#{name} needs a form with an object. Use form_with model: …" unless owner
        unless owner.respond_to?(name)
          raise ArgumentError, "#{owner.class} has no #{name}. Give nested_list the name of one of its associations."
        end
        refuse_fields unless owner.respond_to?(:"#{name}_attributes=")
      end

      # The same for every level of a self-referential association.
      def kind
        [owner.class, name]
      end

      # The class of its records, where that is declared.
      def model
        NestedAssociation.model_of(@reflection)
      end

      def value
        owner.public_send(name)
      end

      def records(given = nil)
        found = given || value
        collection? ? found.to_a : Array.wrap(found)
      end

      # The records that are in memory, as only these can have errors.
      def loaded_records
        records.select { |record| record.respond_to?(:errors) }
      end

      # The new records that `given` lacks because it comes from a query.
      def missed_by(_given)
        []
      end

      def collection?
        return name.to_s.singularize != name.to_s if value.nil?

        value.respond_to?(:to_ary) || (value.is_a?(Enumerable) && !value.respond_to?(:persisted?))
      end

      def plain_values?
        false
      end

      def singular
        collection? ? name.to_s.singularize : name.to_s
      end

      # Whether the order is lost unless each record has a position.
      def needs_positions?
        !@reflection.nil?
      end

      # StoreModel gives its records a `_destroy` only under allow_destroy, and otherwise stores the flag as data.
      def forbids_destroy?
        stored_model = attribute_type.try(:model_klass)
        stored_model && !stored_model.method_defined?(:_destroy)
      end

      # Whether the record stays unless the server hears of its removal.
      def saved?(record)
        in_attribute? || record.try(:persisted?)
      end

      # Whether the records have no ids, so that only a flag can tell of a removal, and the model is known to read one.
      def needs_flags?
        in_attribute? && (settings || attribute_type.try(:model_klass)) && !forbids_destroy?
      end

      # Whether a failed save has taken the last record out of an attribute, which the database still holds.
      def emptied?
        in_attribute? && value.blank? && owner.attribute_was(name.to_s).present?
      end

      # The id of the saved record whose place a new one has taken in a failed save.
      def replaced_id
        nil
      end

      # Which new records the model drops, in the controller's words. A form object does not say.
      def rejects
        return unless settings
        return "nothing" unless settings[:reject_if]

        is_all_blank = settings[:reject_if] == ActiveRecord::NestedAttributes::ClassMethods::REJECT_ALL_BLANK_PROC
        is_all_blank ? "all-blank" : "custom"
      end

      # The records that the form has just posted, in the order that they had on screen.
      def posted
        []
      end

      # The values that the association gives each new record, besides the keys of its parents.
      def presets
        {}
      end

      def new_record(klass)
        klass.new
      end

      # The record that a template shows for what `blank:` gives.
      def blank_for(given)
        given
      end

      # Runs an app's `blank:` lambda, and takes back the record that it may have added.
      def keeping_records
        before = value.dup if Array === value
        yield
      ensure
        value.replace(before) if before && value.size != before.size
      end

      private

      def refuse_fields
        raise ArgumentError, "#{owner.class} cannot take the fields of #{name}. #{writer_advice} in that class."
      end

      def writer_advice
        return "Define #{name}_attributes=" unless attribute_type

        "For an array of hashes, use StoreModel or attr_json and their nested attributes, or define #{name}_attributes="
      end

      def settings
        owner.class.try(:nested_attributes_options)&.[](name)
      end

      def in_attribute?
        owner.respond_to?(:attribute_was) && !attribute_type.nil?
      end

      def attribute_type
        NestedAssociation.attribute_type(owner.class, name)
      end
    end
  end
end
