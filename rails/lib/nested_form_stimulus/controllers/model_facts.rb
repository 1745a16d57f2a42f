# frozen_string_literal: true

module NestedFormStimulus
  module Controllers
    # What nested_params asks of a model's class. The class is nil where nothing declares it, as in a form object's list.
    class ModelFacts
      NUMERIC_TYPES = %i[integer float decimal].freeze

      def self.for(model)
        return new(model.is_a?(Class) ? model : model.class) if model.is_a?(Class) || model.respond_to?(:model_name)

        raise ArgumentError, "nested_params takes the model first, as in nested_params(Survey, :title), but got #{model.inspect}."
      end

      attr_reader :model

      def initialize(model)
        @model = model
      end

      # The facts of the class that takes nested attributes of this name. That may be a subclass in the same table.
      def owner_of(name)
        return self if model.nil? || nests?(name)

        subclasses.map { |subclass| ModelFacts.new(subclass) }.find { |facts| facts.nests?(name) }
      end

      def nests?(name)
        defines?("#{name}_attributes=")
      end

      def takes_values?(name)
        model.nil? || (!nests?(name) && reflection(name).nil? && (defines?("#{name}=") || !type_of(name).nil?))
      end

      # An array column, several attachments, or an accessor such as `tag_ids`.
      def array?(name)
        attachment = model.try(:reflect_on_attachment, name)
        attachment ? attachment.macro == :has_many_attached : Views::ValueArray.could_be_array?(model, name)
      end

      # Nil where the model does not say.
      def collection?(name)
        reflection(name)&.collection? if active_record?
      end

      def facts_of(name)
        ModelFacts.new(Views::NestedAssociation.model_of(reflection(name)) || type_of(name).try(:model_klass))
      end

      # The fields that the helpers print in the items of an association without being asked.
      def bookkeeping_of(name)
        inner = facts_of(name)
        flag = "_destroy" if allows_destroy?(name)
        ["id", flag, inner.position_name, inner.lock_name, model.try(:nested_token_field, name)].compact.map(&:to_s)
      end

      protected

      # An enum is stored as a number too, but a player's position is no place in a list.
      def position_name
        is_enum = model.try(:defined_enums)&.key?("position")
        "position" if NUMERIC_TYPES.include?(type_of("position")&.type) && !is_enum
      end

      def lock_name
        model.locking_column if model.try(:locking_enabled?)
      end

      private

      # Where the model has no such setting, its own writer decides what the flag does.
      def allows_destroy?(name)
        stored_model = type_of(name).try(:model_klass)
        return stored_model.method_defined?(:_destroy) if stored_model

        settings = model.nested_attributes_options[name.to_sym] if active_record? && reflection(name)
        settings.nil? || settings[:allow_destroy]
      end

      # In development, a subclass is not loaded until something names it.
      def subclasses
        return [] unless active_record? && type_of(model.inheritance_column)

        ::Rails.application&.eager_load! if defined?(::Rails.application)
        model.descendants
      end

      def active_record?
        defined?(::ActiveRecord::Base) && model && model < ::ActiveRecord::Base
      end

      def defines?(method)
        model&.public_method_defined?(method)
      end

      def reflection(name)
        Views::NestedAssociation.reflection_of(model, name)
      end

      def type_of(name)
        Views::NestedAssociation.attribute_type(model, name)
      end
    end
  end
end
