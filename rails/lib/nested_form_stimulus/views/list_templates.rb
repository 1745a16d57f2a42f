# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # The classes that a list has templates for, and their placeholders. The class nil is the association's own.
    class ListTemplates
      # Marks an add button that was made before its list, with the name of its template's class.
      PENDING = "data-nested-list-template"

      attr_reader :classes, :placeholders

      # `taken` has the placeholders of the lists around this one.
      def initialize(association, options, taken)
        @association = association
        @classes = classes_in(options)
        @placeholders = @classes.each_with_object({}) do |klass, chosen|
          chosen[klass] = free_placeholder(klass, taken + chosen.values)
        end
      end

      def typed?
        !classes.first.nil?
      end

      def fill_pending(html)
        html.to_str.gsub(/ #{PENDING}="([^"]*)"/o) { %( data-placeholder="#{placeholder_for($1)}") }.html_safe
      end

      def placeholder_for(class_name)
        return placeholders.values.first if class_name.empty?

        placeholders.transform_keys(&:to_s).fetch(class_name) do
          raise ArgumentError, "The list of #{@association.name} has no template for #{class_name}. Add that class to templates: […]."
        end
      end

      private

      def classes_in(options)
        given = Array(options[:templates]) | (Hash.try_convert(options[:add])&.keys || [])
        return given.presence || [nil] if given.all?(Class)

        raise ArgumentError, "templates: and the keys of add: are classes, as in add: { Bug => \"Add bug\" }."
      end

      def free_placeholder(klass, taken)
        noun = klass ? klass.name.underscore.tr("/", "_") : @association.singular
        word = "NEW_#{noun.upcase}"
        (1..).lazy.map { |n| (n == 1) ? word : "#{word}_#{n}" }.find { |name| taken.exclude?(name) }
      end
    end
  end
end
