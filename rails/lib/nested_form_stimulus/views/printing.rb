# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # What the helpers of one view know of each other.
    class Printing
      # `list` is nil for an item that the app has printed through its own `fields_for`.
      Item = Struct.new(:record, :object_name, :list) do
        def removed?
          RemovalFlag.new(record, list&.flag_name || :_destroy).shown_set?
        end
      end

      ITEM_NAME = /\[(?<association>\w+)_attributes\](?:\[\d+\])?\z/

      # A ViewComponent is a view of its own, but its lists and items may be in the view around it.
      def self.of(view)
        view = view.helpers if defined?(::ViewComponent::Base) && view.is_a?(::ViewComponent::Base)
        view.instance_exec { @_nested_form_printing ||= Printing.new }
      end

      # The lists that are being printed, outermost first.
      attr_reader :open_lists

      attr_reader :waiting_errors

      # For each level of a tree that has been tried, whether the levels inside it print the same.
      attr_reader :trial_results

      def initialize
        @open_lists = []
        @trial_results = {}
        @lists_by_owner = {}.compare_by_identity
        @items_by_owner = {}.compare_by_identity
        @waiting_errors = WaitingErrors.new
      end

      def print(list)
        open_lists.push(list)
        yield
      ensure
        open_lists.pop
        (@lists_by_owner[list.association.owner] ||= []) << list
      end

      # The lists of a form's object that have been printed so far.
      def lists_of(owner)
        @lists_by_owner.fetch(owner, [])
      end

      def note_item(f)
        name = f.object_name.to_s[ITEM_NAME, :association]
        return if name.nil? || in_template?

        list = open_lists.last if open_lists.last&.current.equal?(f.object)
        items_by_name(f.options[:parent_builder]&.object, name.to_sym)[f.object_name] ||= Item.new(f.object, f.object_name, list)
      end

      # The items of an association that have been printed so far, in their order on screen.
      def items_of(association)
        @items_by_owner.dig(association.owner, association.name).to_h.values
      end

      def association_names_of(owner)
        @items_by_owner.fetch(owner, {}).keys.select { |name| owner.respond_to?(name) }
      end

      def in_template?
        open_lists.any?(&:in_template)
      end

      private

      def items_by_name(owner, association_name)
        (@items_by_owner[owner] ||= {})[association_name] ||= {}
      end
    end
  end
end
