# frozen_string_literal: true

module NestedFormStimulus
  module Controllers
    # Picks from what was posted the fields that the levels permit, and keeps the full names of the others.
    class ParameterFilter
      # The browser's side has the same limit.
      DEPTH_LIMIT = 32

      ROW_KEY = /\A-?\d+\z/
      DATE_PART = /\(\d+[if]?\)\z/

      def initialize
        @refused = Set.new
      end

      def record(posted, level, path, depth: 0, bookkeeping: [])
        field_names = level.field_names + bookkeeping
        pick(posted, path) do |key, value, name|
          if level.associations.key?(key)
            nested(value, level.associations[key], name, depth + 1)
          elsif value.is_a?(Array)
            (level.array_names.include?(key) && value.all? { |entry| scalar?(entry) }) ? without_blanks(value) : refuse(value, name)
          else
            (field_names.include?(key.sub(DATE_PART, "")) && scalar?(value)) ? value : refuse(value, name)
          end
        end
      end

      def report_to(logger)
        return if @refused.empty?

        logger&.warn("nested_params did not permit #{@refused.map(&:inspect).join(", ")}.") if development_or_test?
        is_strict = ActionController::Parameters.action_on_unpermitted_parameters == :raise
        raise ActionController::UnpermittedParameters.new(@refused.to_a) if is_strict
      end

      private

      # The block gives each value to keep, or calls `refuse`.
      def pick(posted, path)
        posted.each_pair.with_object({}) do |(key, value), kept|
          catch(:refused) { kept[key] = yield(key, value, "#{path}[#{key}]") }
        end
      end

      def nested(value, association, path, depth)
        refuse(value, path) if depth > DEPTH_LIMIT
        is_list = association.collection.nil? ? rows?(value) : association.collection
        return row(value, association, path, depth) unless is_list

        refuse(value, path) unless rows?(value)
        rows = pick(indexed(value), path) do |key, posted, name|
          ROW_KEY.match?(key) ? row(posted, association, name, depth) : refuse(posted, name)
        end
        value.is_a?(Array) ? rows.values : rows
      end

      def row(posted, association, path, depth)
        refuse(posted, path) unless fields?(posted)
        record(posted, association.level, path, depth: depth, bookkeeping: association.bookkeeping)
      end

      def rows?(value)
        value.is_a?(Array) || (fields?(value) && value.keys.any?(ROW_KEY))
      end

      def fields?(value)
        value.is_a?(ActionController::Parameters)
      end

      def indexed(value)
        value.is_a?(Array) ? value.each_with_index.to_h { |entry, index| [index.to_s, entry] } : value
      end

      def scalar?(value)
        return false if fields?(value) || value.is_a?(Array)

        value.is_a?(String) || ActionController::Parameters.new(value: value).permit(:value).key?(:value)
      end

      # A form posts a blank value so that an emptied list still arrives.
      def without_blanks(values)
        values.reject { |value| value.nil? || (value.is_a?(String) && value.blank?) }
      end

      def refuse(value, name)
        @refused.merge(names_in(value, name))
        throw :refused
      end

      def names_in(value, name)
        return value.flat_map { |entry| names_in(entry, "#{name}[]") } if value.is_a?(Array)
        return [name] unless fields?(value)

        value.each_pair.flat_map { |key, inner| names_in(inner, "#{name}[#{key}]") }
      end

      def development_or_test?
        defined?(::Rails.env) && (::Rails.env.development? || ::Rails.env.test?)
      end
    end
  end
end
