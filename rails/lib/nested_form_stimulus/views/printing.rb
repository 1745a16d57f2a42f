# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # What the helpers of one view know of each other.
    class Printing
      # A ViewComponent is a view of its own, but its lists and items may be in the view around it.
      def self.of(view)
        view = view.helpers if defined?(::ViewComponent::Base) && view.is_a?(::ViewComponent::Base)
        view.instance_exec { @_nested_form_printing ||= Printing.new }
      end

      # The lists that are being printed, outermost first.
      attr_reader :open_lists

      def initialize
        @open_lists = []
        @lists_by_owner = {}.compare_by_identity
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
    end
  end
end
