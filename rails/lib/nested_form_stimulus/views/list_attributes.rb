# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # The attributes of a list's own element: the controller, its values, and the list's name.
    class ListAttributes
      def initialize(list, options, texts)
        @list, @options, @texts = list, options, texts
      end

      def to_h
        own = values.to_h { |name, value| ["data-#{@list.identifier}-#{name.to_s.dasherize}-value", Markup.encode(value)] }
        names = {"aria-label" => label, "data-nested-form-default-label" => default_label}
        Markup.attributes(@options[:html], {"data-controller" => @list.identifier, **own, **names, "data-nested-form-borrow" => borrowed_for})
      end

      private

      def values
        values = @options.slice(*VALUES)
        %i[position_field token_field group].each { |name| values.delete(name) unless values[name] }
        values[:max] ||= 1 unless @list.association.collection?
        values[:sort_handle] ||= ".#{HANDLE_CLASS}" if values[:sortable] && @list.handle?
        values[:messages] = @texts.messages.except("label").merge(own_messages) if prints_translations?
        values
      end

      def borrowed_for
        "#{@list.association.name}_attributes" if @list.lender
      end

      def prints_translations?
        @texts.messages.any? && !@list.inherits_messages? && own_messages
      end

      # It is nil for a value that is not a JSON object, which is printed as it is, for the controller to report.
      def own_messages
        given = @options[:messages].presence || {}
        Hash.try_convert(given.is_a?(String) ? JSON.parse(given) : given.as_json)
      rescue JSON::ParserError
        nil
      end

      def label
        return if @options[:a11y].to_s == "false" || named_by_app?

        association = @list.association
        @texts.association_name(association.owner.class, association.name)
      end

      # As a message, it would win over a legend or a caption.
      def default_label
        @texts.messages["label"] unless @list.inherits_messages?
      end

      def named_by_app?
        html = @options[:html].to_h.deep_stringify_keys
        names = %w[label labelledby].flat_map { |name| [html["aria-#{name}"], html.dig("aria", name)] }
        names.any? || own_messages&.key?("label")
      end
    end
  end
end
