# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Attributes and hidden fields.
    module Markup
      TOKEN_LISTS = %w[class data-controller data-action].freeze

      class << self
        # The caller's attributes over ours, except that classes, controllers and actions add up.
        def attributes(html, own)
          given = (html || {}).stringify_keys
          data = (given.delete("data") || {}).map { |name, value| ["data-#{name.to_s.dasherize}", encode(value)] }
          own.compact.merge(given.merge(data.to_h).compact) do |name, ours, theirs|
            TOKEN_LISTS.include?(name) ? [ours, theirs].flatten : theirs
          end
        end

        def encode(value)
          (value.is_a?(Hash) || value.is_a?(Array)) ? value.to_json : value&.to_s
        end

        def flag(f, name)
          f.hidden_field(name, value: RemovalFlag.new(f.object, name).shown_set?.to_s)
        end

        # Rails would print the id after the item, where a script that redraws the items loses it.
        def missing_id(f, html)
          parent = f.options[:parent_builder]
          return unless parent && f.object_name.to_s.match?(Printing::ITEM_NAME) && f.object.try(:persisted?)

          is_wanted = f.options.fetch(:include_id) { parent.options.fetch(:include_id, true) }
          f.hidden_field(:id) if is_wanted && !f.emitted_hidden_id? && lacks_field?(f, :id, html)
        end

        # The server reads only the last of two flags, and that might not be the one that was set.
        def with_one_flag(f, name, html)
          text = html.to_str
          ours = flag(f, name).to_str
          text = text.rpartition(ours).values_at(0, 2).join while count_fields(f, name, text) > 1 && text.include?(ours)
          text.html_safe
        end

        def lacks_field?(f, name, html)
          count_fields(f, name, html).zero?
        end

        def count_fields(f, name, html)
          full_name = ERB::Util.html_escape("#{f.object_name}[#{name}]")
          html.to_str.scan(/\sname=["']#{Regexp.escape(full_name)}["']/).size
        end
      end
    end
  end
end
