# frozen_string_literal: true

require_relative "../posted_rows"
require_relative "layout"
require_relative "routes"

module NestedFormStimulus
  module Models
    module Moves
      # One assignment to a root. Just before Active Record reads the rows of a list, this puts the records that were
      # posted there into that list, in memory. Active Record then finds them, and refuses any other id as usual.
      class Assignment
        class << self
          def current = Thread.current[:nested_form_stimulus_assignment]

          # The outermost root rules, so a root under another one joins its assignment.
          def around(record, &assign)
            return yield if current&.covers?(record)
            return with(nil, &assign) unless record.is_a?(NestedMoves::Root)

            assignment = new(record)
            assignment.run { with(assignment, &assign) }
          end

          def write(owner, name, posted, &write)
            around(owner) do
              next yield(posted) unless current

              association = owner.association(name)
              rows = PostedRows.of(association.reflection, posted) if Routes.owning?(association.reflection)
              rows ? current.write(association, rows, &write) : with(nil) { yield posted }
            end
          end

          private

          def with(assignment)
            outer = current
            Thread.current[:nested_form_stimulus_assignment] = assignment
            yield
          ensure
            Thread.current[:nested_form_stimulus_assignment] = outer
          end
        end

        def initialize(root)
          @root = root
          @routes = Routes.new(root.class.nested_move_associations)
          @open_associations = []
          @claimed = Set.new
          @destinations = {}.compare_by_identity
          @replaced = {}.compare_by_identity
          @rejecting = []
        end

        def run
          result = yield
          hand_over if @has_rows
          result
        rescue
          take_back if @layout
          raise
        end

        # A setter may assign to some other record, which is none of this root's business.
        def covers?(record)
          return true if record.equal?(@root)

          association = @open_associations.last
          return false unless association && record.is_a?(association.klass)

          record.new_record? || Array.wrap(association.target).any? { |held| held.equal?(record) }
        end

        def write(association, rows, &write)
          @has_rows = true
          @open_associations.push(association)
          rows = claim_all(association, rows) if @routes.movable?(association.reflection)
          association.reflection.collection? ? write_many(association, rows, &write) : write_one(association, rows.first, &write)
        ensure
          @open_associations.pop
        end

        # A new parent that is flagged is built all the same, so that what was moved into it goes with it.
        def keeps_dropped?(association, row)
          brings_records?(association, row)
        end

        # Skipping this row would skip a move, and the record might then go with its old parent. So the save fails.
        def keeps_rejected?(association, row)
          brings_records?(association, row) && @rejecting.push(association)
        end

        private

        # Nothing is loaded for this until a record is missing from the list that it was posted in.
        def layout
          @layout ||= Layout.new(@root, @routes, earlier_destinations)
        end

        def earlier_destinations = @root.instance_variable_get(:@nested_rearrangement)&.destinations || {}

        # The saved records whose place is this association, by their ids.
        def residents_of(association)
          residents = Targets.load(association).select { |record| @routes.place?(association, record, earlier_destinations) }
          Targets.saved_by_identity(residents)
        end

        def hand_over
          return unless @layout || @root.instance_variable_get(:@nested_rearrangement)

          @root.nested_rearrangement.add(layout, destinations: @destinations, replaced: @replaced, rejecting: @rejecting)
        end

        # The removals go too, as a record that is back in its old parent would be destroyed with it.
        def take_back
          layout.restore
          layout.records.each { |record| record.instance_variable_set(:@marked_for_destruction, false) }
        end

        def claim_all(association, rows)
          held = residents_of(association)
          rows.map { |row| with_id_of_token(association, row) }.each do |row|
            next if row[:id].blank?

            identity = Targets.identity(association.klass, row[:id])
            refuse_repeated(association.klass, row[:id]) unless @claimed.add?(identity)
            fetch(association, row[:id]) unless held.key?(identity)
          end
        end

        # A save whose answer was lost has made this row's record, and the person has moved the row since.
        def with_id_of_token(association, row)
          field = association.owner.class.try(:nested_token_field, association.reflection.name)
          return row unless field && row[:id].blank? && row[field].present?

          record = layout.movable_with_token(@open_associations, field, row[field].to_s)
          record ? row.except(field).merge(id: record.id) : row
        end

        # Rows are read from the top down, so a circle always posts an id twice.
        def refuse_repeated(model, id)
          layout
          message = "#{model.name} with ID=#{id} was posted twice for #{@root.class.name} with ID=#{@root.id}. A record can be in only one place."
          raise ActiveRecord::RecordNotFound.new(message, model.name, model.primary_key, id)
        end

        def fetch(destination, id)
          record = layout.movable_with_id(@open_associations, id)
          return unless record

          Targets.remove(layout.place_of(record), record)
          note_replaced(destination, destination.target) unless destination.reflection.collection?
          Targets.add(destination, record)
          @destinations[record] = destination
        end

        def write_many(association, rows)
          yield(rows).tap do
            rows.zip(association.nested_attributes_target) { |row, record| flag_new(association, row, record) }
          end
        end

        # Building a has_one removes the saved one at once, with all that it holds. So that one steps aside first.
        def write_one(association, row)
          former = Targets.load(association).first
          steps_aside = former&.persisted? && replaces?(association, row)
          Targets.remove(layout.place_of(former) || association, former) if steps_aside
          result = yield row
          flag_new(association, row, association.target) unless association.target.equal?(former)
          return result unless steps_aside

          if association.target
            note_replaced(association, former)
          elsif !@destinations.key?(former)
            Targets.add(association, former)
          end
          result
        end

        def replaces?(association, row)
          is_on_route = @routes.from(association.owner.class).include?(association.reflection)
          is_on_route && row[:id].blank? && !options_of(association)[:update_only]
        end

        def note_replaced(association, record)
          @replaced[record] = association if record&.persisted?
        end

        def flag_new(association, row, record)
          return unless record&.new_record? && options_of(association)[:allow_destroy]

          record.mark_for_destruction if ActiveModel::Type::Boolean.new.cast(row[:_destroy])
        end

        def options_of(association)
          association.owner.class.nested_attributes_options.fetch(association.reflection.name)
        end

        def brings_records?(association, row)
          return false unless association.equal?(@open_associations.last)

          moves_into?(find(association, row), association.klass, row)
        end

        # Whether the row, at any depth, has an id that is not there yet. The record is nil for a new row.
        def moves_into?(record, model, row)
          @routes.from(record&.class || model).any? do |reflection|
            inner_rows = PostedRows.of(reflection, row["#{reflection.name}_attributes"])
            inner_rows&.any? do |inner_row|
              inner_record = find(record.association(reflection.name), inner_row) if record
              is_arriving = @routes.movable?(reflection) && inner_row[:id].present? && inner_record.nil?
              is_arriving || moves_into?(inner_record, reflection.klass, inner_row)
            end
          end
        end

        def find(association, row)
          return if row[:id].blank?

          residents_of(association)[Targets.identity(association.klass, row[:id])]
        end
      end
    end
  end
end
