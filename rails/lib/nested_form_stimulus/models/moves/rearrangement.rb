# frozen_string_literal: true

require_relative "../../shipped_texts"
require_relative "checkpoint"
require_relative "key_changes"
require_relative "removals"
require_relative "stray_copies"

module NestedFormStimulus
  module Models
    module Moves
      # The moves that a root has been assigned and has not saved yet.
      class Rearrangement
        REJECTED_PARENT = "%{model} is incomplete. Fill it in, or move its items elsewhere."

        Move = Struct.new(:record, :from, :to)

        # A parent that has only lost a record is validated and saved too. The view helpers also read these moves.
        module Parent
          def pending_nested_moves = @pending_nested_moves ||= []

          def changed_for_autosave? = pending_nested_moves.any? || super
        end

        attr_reader :destinations

        def initialize(root)
          @root = root
          @rejected_models = []
          forget
        end

        # `layout` is from before the assignment's first move. `replaced` has the records that a has_one has lost.
        # `rejecting` has the associations whose `reject_if` would have dropped a row that a record moved into.
        def add(layout, destinations:, replaced:, rejecting:)
          @before ||= layout
          @destinations.merge!(destinations)
          @replaced.merge!(replaced).delete_if { |record, _| destinations.key?(record) }
          @keys.each(&:revert)
          destinations.each { |record, destination| KeyChanges.fit_scope(record, destination) }
          plan(rejecting)
          finish_without_moves if @moves.empty?
        end

        def validate
          @rejected_models.each { |model| @root.errors.add(:base, :rejected_parent, message: rejection_text, model: model.model_name.human) }
        end

        # Active Record saves the moved records, with their callbacks. Only the removals around them need help.
        def save(&save)
          return yield if @is_saving || @moves.empty?

          begin
            @is_saving = true
            save_with_removals(&save)
          ensure
            @is_saving = false
          end
        end

        private

        # The rows inside a removed item post only their hidden fields, so `reject_if` may well take them for blank.
        def plan(rejecting)
          after = present_layout
          @rejected_models = rejecting.reject { |association| after.removed?(association.owner) }.map(&:klass).uniq
          publish(moves_in(after))
          @keys = KeyChanges.new(@before, after, @moves).to_a
          @keys.each(&:apply)
        end

        def present_layout = Layout.new(@root, Routes.new(@root.class.nested_move_associations), @destinations)

        def moves_in(after)
          moves = @destinations.map { |record, destination| Move.new(record, @before.place_of(record), destination) }
          moves.select { |move| move.from && !move.from.equal?(move.to) && after.include?(move.record) }
        end

        def publish(moves)
          @moves&.each { |move| parents_in(move).each { |parent| parent.pending_nested_moves.clear } }
          @moves = moves
          @moves.each { |move| parents_in(move).each { |parent| parent.extend(Parent).pending_nested_moves << move } }
        end

        def parents_in(move) = [move.from.owner, move.to.owner]

        # With no move to wait for, a has_one is replaced at once, as Active Record does it.
        def finish_without_moves
          @replaced.each { |record, association| Removals.remove_replaced(association, record) }
          forget
        end

        def save_with_removals(&save)
          raise ActiveRecord::RecordInvalid, @root.tap { validate } if @rejected_models.any?

          after = present_layout
          resume_after_rollback(after)
          saved = Removals.new(@before, after, moves: moves_in(after), keys: @keys, replaced: @replaced).around(&save)
          return unless saved

          StrayCopies.unlock(@root, @before.records + after.records)
          forget
        end

        # The form may be printed again, or the save tried again, so the moves are then pending as before.
        def resume_after_rollback(after)
          checkpoint = Checkpoint.new(@root, after)
          state = [@before, @destinations, @replaced, @keys, @moves]
          @root.class.current_transaction.after_rollback do
            checkpoint.restore
            @before, @destinations, @replaced, @keys, moves = state
            @keys.each(&:apply)
            publish(moves)
          end
        end

        def forget
          @before = nil
          @destinations = {}.compare_by_identity
          @replaced = {}.compare_by_identity
          @keys = []
          publish([])
        end

        def rejection_text
          shipped = ShippedTexts.for(I18n.locale)&.dig(:errors, :rejected_parent)
          I18n.t("nested_form_stimulus.errors.rejected_parent", default: shipped || REJECTED_PARENT)
        end
      end
    end
  end
end
