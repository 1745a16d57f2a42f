# frozen_string_literal: true

require "active_support/concern"
require_relative "moves/assignment"
require_relative "moves/rearrangement"

module NestedFormStimulus
  module Models
    # Lets nested attributes move a saved record to another parent.
    module NestedMoves
      extend ActiveSupport::Concern

      included do
        class_attribute :nested_move_associations, instance_accessor: false, instance_predicate: false, default: [].freeze
      end

      class_methods do
        # A record of these associations, at any depth under this model, moves to the parent that it is posted under.
        #
        #   accepts_nested_attributes_for :sections
        #   accepts_nested_moves_for :questions
        #
        # A tree names its top level and its children.
        #
        #   accepts_nested_moves_for :nodes, :children
        def accepts_nested_moves_for(*associations)
          raise ArgumentError, "accepts_nested_moves_for needs Rails 7.2 or later." unless respond_to?(:current_transaction)

          are_names = associations.any? && associations.all? { |name| name.respond_to?(:to_sym) }
          raise ArgumentError, "accepts_nested_moves_for takes the names of associations, such as :questions." unless are_names

          self.nested_move_associations = (nested_move_associations | associations.map(&:to_sym)).freeze
          include Root
        end
      end

      # What the model that the form is for gains.
      module Root
        extend ActiveSupport::Concern

        included do
          validate { @nested_rearrangement&.validate }
          around_save :save_nested_moves
        end

        def reload(...)
          @nested_rearrangement = nil
          super
        end

        def nested_rearrangement # :nodoc:
          @nested_rearrangement ||= Moves::Rearrangement.new(self)
        end

        private

        def initialize_dup(other)
          @nested_rearrangement = nil
          super
        end

        # A record can move between the lists of two writers, so they share one assignment.
        def _assign_attributes(attributes)
          Moves::Assignment.around(self) { super(attributes) }
        end

        def save_nested_moves(&save)
          @nested_rearrangement ? @nested_rearrangement.save(&save) : yield
        end
      end

      private

      # Any model can be a parent under a root, so all of them have these. Without a root they only call Active Record's.
      def assign_nested_attributes_for_collection_association(name, posted)
        Moves::Assignment.write(self, name, posted) { |rows| super(name, rows) }
      end

      def assign_nested_attributes_for_one_to_one_association(name, posted)
        Moves::Assignment.write(self, name, posted) { |row| super(name, row) }
      end

      def reject_new_record?(name, row)
        super && !Moves::Assignment.current&.keeps_dropped?(association(name), row)
      end

      def call_reject_if(name, row)
        super && !Moves::Assignment.current&.keeps_rejected?(association(name), row)
      end
    end
  end
end
