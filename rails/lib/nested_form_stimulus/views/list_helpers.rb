# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # The helpers that print a list and its items.
    module ListHelpers
      # A whole list: the controller's element, the items, a template and an add button.
      def nested_list(form, association, **options, &block)
        List.new(self, form, association, options, block).to_html
      end

      # With only `add:`, the inside of a list whose controller element you write. Otherwise the same as nested_list.
      def nested_items(form, association, **options, &block)
        return nested_list(form, association, **options, &block) if block || options.except(:add).any?

        BareList.new(self, form, association, options, nil).to_html
      end

      # An item's wrapper, with the hidden fields that the list needs and the block did not print.
      def nested_item(f, tag: nil, **html, &block)
        FormBuilders.check(f, "nested_item")
        list = nested_form_lists.last
        content = block ? capture(f, &block) : nil
        f = FormBuilders.unwrap(f)
        printing = Printing.of(self)
        printing.note_item(f)
        content = printing.waiting_errors.complete(content)
        content = safe_join([content, *list&.hidden_fields&.missing_from(f, content.to_s), Markup.missing_id(f, content.to_s)])
        content_tag(tag || list&.item_tag || :div, Markup.with_one_flag(f, nested_form_flag_name, content),
          Markup.attributes(html, "class" => list&.item_class || ITEM_CLASS))
      end

      # The lists that are being printed, outermost first.
      def nested_form_lists # :nodoc:
        Printing.of(self).open_lists
      end

      private

      def nested_form_flag_name
        nested_form_lists.last&.flag_name || :_destroy
      end
    end
  end
end
