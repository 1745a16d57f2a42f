# frozen_string_literal: true

require_relative "posted_rows"

module NestedFormStimulus
  module Models
    # Rewrites the posted rows of one association, so that a row whose token a record has carries that record's id.
    class TokenRows
      def initialize(association, field)
        @association = association
        @field = field.to_s
      end

      # Whatever is no row is left as it is, for Active Record to refuse.
      def resolve(posted)
        rows = PostedRows.of(@association.reflection, posted)
        return posted unless rows

        resolved = resolve_rows(rows)
        collection? ? resolved : resolved.first
      end

      private

      def collection? = @association.reflection.collection?

      def resolve_rows(rows)
        rows = one_row_for_each_token(rows)
        records = records_with(rows.filter_map { |row| token_of(row) }).index_by { |record| record[@field].to_s }
        rows.map { |row| resolve_row(row, records[token_of(row)]) }
      end

      def one_row_for_each_token(rows)
        rows.group_by.with_index { |row, index| token_of(row) || index }.values.map { |same| same.reduce(:merge) }
      end

      # The token of a row that has an id is not read, and not written. The lock version of a new row is only
      # its template's, and would make a repeated save stale.
      def resolve_row(row, record)
        return row.except(@field) if row[:id].present?
        return row.except(@field, record.class.locking_column).merge(id: record.id) if record&.persisted?

        forget(record) if record
        row.key?(@field) ? row.merge(@field => token_of(row)) : row
      end

      def token_of(row)
        row[@field].to_s.presence if row[:id].blank?
      end

      # An earlier assignment has built this record, and the row now builds it again.
      def forget(record)
        @association.target.delete(record) if collection?
      end

      # Active Record looks for an id in the same places.
      def records_with(tokens)
        return [] if tokens.empty?
        return [@association.reader].compact unless collection?
        return @association.target if @association.loaded?

        @association.target + @association.scope.where(@field => tokens).to_a
      end
    end
  end
end
