# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # The helpers that print a list's controls.
    module ButtonHelpers
      # The remove button and the item's deletion flag. With `url:`, a saved record is deleted at once.
      def nested_remove_button(f, label = nested_form_label(:remove), confirm: nil, url: nil, method: nil, **html, &block)
        FormBuilders.check(f, "nested_remove_button")
        f = FormBuilders.unwrap(f)
        saved = f.object.try(:persisted?)
        url = saved ? nested_form_url(url, f.object) : nil
        button = nested_form_button("remove", label, html, {confirm: confirm, url: url, method: (method if url)}, &block)
        list = nested_form_lists.last
        return Markup.flag(f, nested_form_flag_name) + button if list.nil? || list.reads_flag?

        # Rails would ignore the flag and keep the record. Without a flag, a new item just leaves the page.
        raise ArgumentError, list.allow_destroy_advice if list.association.saved?(f.object) && !url
        button
      end

      # `template:` is a class of the list's `templates:`. `placeholder:` is for a list that nested_list did not print.
      def nested_add_button(label = nested_form_label(:add), template: nil, placeholder: nil, item: nil, count: nil, insertion: nil, **html, &block)
        own = {"data-placeholder" => placeholder, "data-count" => count, "data-insertion" => insertion}
        # The button may be made before its list, as an argument, so the list fills the placeholder in later.
        own[ListTemplates::PENDING] = template.to_s unless placeholder
        nested_form_button("add", label, Markup.attributes(html, own), {data: item}, &block)
      end

      def nested_duplicate_button(label = nested_form_label(:duplicate), **html, &block)
        nested_form_button("duplicate", label, html, &block)
      end

      def nested_move_up_button(label = nested_form_label(:move_up), **html, &block)
        nested_form_lists.last&.ordered!
        nested_form_button("moveUp", label, html, &block)
      end

      def nested_move_down_button(label = nested_form_label(:move_down), **html, &block)
        nested_form_lists.last&.ordered!
        nested_form_button("moveDown", label, html, &block)
      end

      def nested_indent_button(label = nested_form_label(:indent), **html, &block)
        nested_form_lists.last&.ordered!
        nested_form_button("indent", label, html, &block)
      end

      def nested_outdent_button(label = nested_form_label(:outdent), **html, &block)
        nested_form_lists.last&.ordered!
        nested_form_button("outdent", label, html, &block)
      end

      def nested_copy_down_button(label = nested_form_label(:copy_down), fields: nil, **html, &block)
        nested_form_button("copyDown", label, html, {fields: Array(fields).join(",").presence}, &block)
      end

      def nested_sort_button(label = nested_form_label(:sort), by: nil, direction: nil, using: nil, **html, &block)
        nested_form_button("sort", label, html, {by: by, direction: direction, using: using}, &block)
      end

      def nested_undo_button(label = nested_form_label(:undo), **html, &block)
        nested_form_button("undo", label, html, &block)
      end

      def nested_redo_button(label = nested_form_label(:redo), **html, &block)
        nested_form_button("redo", label, html, &block)
      end

      def nested_reset_button(label = nested_form_label(:reset), **html, &block)
        nested_form_button("reset", label, html, &block)
      end

      def nested_clear_button(label = nested_form_label(:clear), confirm: nil, **html, &block)
        nested_form_button("clear", label, html, {confirm: confirm}, &block)
      end

      def nested_expand_all_button(label = nested_form_label(:expand_all), **html, &block)
        nested_form_button("expandAll", label, html, &block)
      end

      def nested_collapse_all_button(label = nested_form_label(:collapse_all), **html, &block)
        nested_form_button("collapseAll", label, html, &block)
      end

      # What a sortable list's items are dragged by, and moved by from the keyboard.
      def nested_handle(label = "☰", tag: :span, **html, &block)
        nested_form_lists.last&.handle!
        content_tag(tag, block ? capture(&block) : label, Markup.attributes(html, "class" => HANDLE_CLASS))
      end

      private

      def nested_form_url(url, record)
        url = url.call(record) if url.respond_to?(:call)
        url_for(url) if url
      end

      def nested_form_button(action, label, html, params = {}, &block)
        if FormBuilders.unwrap(label).is_a?(ActionView::Helpers::FormBuilder)
          raise ArgumentError, "nested_#{action.underscore}_button takes its label first. Leave out the form builder."
        end

        identifier = nested_form_lists.last&.identifier || IDENTIFIER
        own = {"type" => "button", "data-action" => "#{identifier}##{action}"}
        params.each { |name, value| own["data-#{identifier}-#{name}-param"] = Markup.encode(value) }
        content_tag(:button, block ? capture(&block) : label, Markup.attributes(html, own))
      end
    end
  end
end
