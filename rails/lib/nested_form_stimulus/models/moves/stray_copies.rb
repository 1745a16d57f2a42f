# frozen_string_literal: true

module NestedFormStimulus
  module Models
    module Moves
      # For `touch: true`, Active Record loads a copy of a record's old parent, and touches it as the transaction ends.
      # The same save may have changed or destroyed that parent by then, and optimistic locking would refuse the touch.
      module StrayCopies
        # A copy that only has a touch left to write.
        module Unlocked
          def locking_enabled? = false
        end

        def self.unlock(root, records)
          ours = Set.new([root, *records])
          our_instances = Set.new.compare_by_identity.merge([root, *records])
          enrolled = root.class.with_connection { |connection| connection.current_transaction.records.to_a }
          copies = enrolled.select { |record| ours.include?(record) && our_instances.exclude?(record) }
          copies.select { |copy| copy.locking_enabled? && awaits_touch?(copy) }.each { |copy| copy.extend(Unlocked) }
        end

        def self.awaits_touch?(record) = record.send(:has_defer_touch_attrs?)

        private_class_method :awaits_touch?
      end
    end
  end
end
