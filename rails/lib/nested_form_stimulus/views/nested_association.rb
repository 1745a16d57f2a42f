# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # What a model or a form object says about the association that a list shows.
    class NestedAssociation
      attr_reader :owner, :name, :reflection

      def initialize(owner, name)
        @owner, @name = owner, name.to_sym
        @reflection = owner.class.try(:reflect_on_association, @name)
      end

      def check
        raise ArgumentError, "nested_list :#{name} needs a form with an object. Use form_with model: …" unless owner
        unless owner.respond_to?(name)
          raise ArgumentError, "#{owner.class} has no #{name}. Give nested_list the name of one of its associations."
        end
        return if owner.respond_to?(:"#{name}_attributes=")

        fix = reflection ? "Add accepts_nested_attributes_for :#{name}, allow_destroy: true" : "Define #{name}_attributes="
        raise ArgumentError, "#{owner.class} cannot take the fields of #{name}. #{fix} in that class."
      end

      # The same for every level of a self-referential association.
      def kind
        [reflection&.active_record || owner.class, name]
      end

      # The class of its records, where that is declared.
      def model
        reflection.klass if reflection && !reflection.polymorphic?
      end

      def value
        owner.public_send(name)
      end

      def collection?
        return reflection.collection? if reflection
        return name.to_s.singularize != name.to_s if value.nil?

        value.is_a?(Enumerable) && !value.respond_to?(:persisted?)
      end

      def singular
        collection? ? name.to_s.singularize : name.to_s
      end

      def forbids_destroy?
        settings && !settings[:allow_destroy]
      end

      # Which new records the model drops, in the controller's words. A form object does not say.
      def rejects
        return unless settings
        return "nothing" unless settings[:reject_if]

        is_all_blank = settings[:reject_if] == ActiveRecord::NestedAttributes::ClassMethods::REJECT_ALL_BLANK_PROC
        is_all_blank ? "all-blank" : "custom"
      end

      # The records that the form has just posted, in the order that they had on screen. Older Rails does not keep them.
      def posted
        return [] unless reflection

        Array(owner.association(name).try(:nested_attributes_target)).compact
      end

      private

      def settings
        owner.class.try(:nested_attributes_options)&.[](name)
      end
    end
  end
end
