# frozen_string_literal: true

module NestedFormStimulus
  module Models
    # Reads what a nested attributes writer is given, in each shape that Active Record takes.
    module PostedRows
      class << self
        # The rows as hashes. It is nil for anything else, which is left for Active Record to refuse.
        def of(reflection, posted)
          rows = reflection.collection? ? list_in(plain(posted)) : [posted]
          rows = rows&.map { |row| plain(row) }
          rows.map(&:with_indifferent_access) if rows&.all?(Hash)
        end

        private

        def plain(posted) = posted.respond_to?(:permitted?) ? posted.to_h : posted

        def list_in(posted)
          return posted if posted.is_a?(Array)
          return unless posted.is_a?(Hash)

          is_one_row = posted.key?("id") || posted.key?(:id)
          is_one_row ? [posted] : posted.values
        end
      end
    end
  end
end
