# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Prints the items of a list of plain values. They all post under one name, so their order needs no position.
    class ValueItems < ListItems
      private

      # The index makes each item's ids its own.
      def fields_for(rows, options)
        items = rows.each_with_index.map do |row, index|
          super(row, options.except(:child_index).merge(index: options[:child_index] || index))
        end
        @view.safe_join(items)
      end

      def item(f)
        builder = FormBuilders.unwrap(f)
        indexed, shared = ["[#{builder.index}][value]", "[]"].map do |ending|
          %( name="#{ERB::Util.html_escape(builder.object_name)}#{ending}")
        end
        super.to_str.gsub(indexed) { shared }.html_safe
      end

      def content(f)
        has_own_markup = @block || @options[:partial] || partial_exists?(partial_for(f.object))
        has_own_markup ? super : default_content(f)
      end

      def default_content(f)
        label = @view.nested_form_texts.value_name(@association)
        handle = @view.nested_handle if @options[:sortable]
        parts = [handle, f.label(:value, label), f.text_field(:value), @view.nested_remove_button(f)]
        @view.nested_item(f) { @view.safe_join(parts.compact, " ") }
      end
    end
  end
end
