# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Lays out a list: its slots, the container of its items, its templates and its add buttons.
    class ListMarkup
      def initialize(view, list, options)
        @view, @list, @options = view, list, options
      end

      # The controls and the templates are made first, as they show whether the list is ordered.
      def content
        before, after, head, foot = %i[before after head foot].map { |name| slot(name) }
        @list.ordered! if [before, after, head, foot].join.include?("#{@list.identifier}#sort")
        templates = template_tags
        join([before, emptying_field, container(templates, head, foot), empty_note, *(templates unless @list.lender), *add_buttons, after])
      end

      def bare_content
        templates = template_tags
        join([emptying_field, container(templates), *templates, *add_buttons])
      end

      private

      def join(parts)
        @list.usable_templates.fill_pending(@view.safe_join(parts.compact))
      end

      def slot(name)
        content = @options[name]
        content = @view.capture(&content) if content.is_a?(Proc)
        return content unless content.is_a?(Array)

        case name
        when :head then row(content, :th, scope: "col")
        when :foot then row(content, :td)
        else @view.safe_join(content, " ")
        end
      end

      def row(cells, tag, attributes = nil)
        @view.tag.tr(@view.safe_join(cells.map { |cell| @view.content_tag(tag, cell, attributes) }))
      end

      def container(templates, head = nil, foot = nil)
        items = @list.items_html
        own = {"data-#{@list.identifier}-target" => "container"}
        markers = @list.association.collection? ? position_markers(templates) : replacement_markers
        attributes = Markup.attributes(@options[:container_html], own.merge(markers))
        body = @view.content_tag(@list.table? ? :tbody : :div, items, attributes)
        return body unless @list.table?

        sections = [head && @view.tag.thead(head), body, foot && @view.tag.tfoot(foot)]
        @view.content_tag(:table, @view.safe_join(sections), Hash.try_convert(@options[:table]))
      end

      # These tell the controller whether an empty new item should post its position, and whether to renumber at once.
      def position_markers(templates)
        has_position = templates.join.include?("[#{@list.order.field || :position}]")
        return {} unless has_position

        {"data-nested-form-rejects" => @list.association.rejects, "data-nested-form-stale-positions" => ("" if @list.order.stale?)}
      end

      # These tell the controller which saved record to delete if its replacement is removed, or is blank and dropped.
      # No id is a blank, because a merge under keep-edits takes none of our attributes away.
      def replacement_markers
        association = @list.association
        {"data-nested-form-rejects" => association.rejects, "data-nested-form-replaced" => association.replaced_id.to_s}
      end

      # With no item left to post a flag, the next save would not mention the list, and its stored records would stay.
      def emptying_field
        association = @list.association
        return blank_value_field if association.plain_values?
        return unless association.emptied?

        key = "[-1]" if association.collection?
        name = "#{@list.form.object_name}[#{association.name}_attributes]#{key}[#{@list.flag_name}]"
        @view.hidden_field_tag(name, true, id: nil)
      end

      def blank_value_field
        FormBuilders.unwrap(@list.form).hidden_field(@list.association.name, multiple: true, value: "", id: nil)
      end

      def empty_note
        return unless @options[:empty]

        @view.content_tag(:div, slot(:empty), "data-#{@list.identifier}-target" => "empty", "hidden" => @list.any_live?)
      end

      def template_tags
        @list.template_htmls.map do |placeholder, html|
          @view.tag.template(html, data: {nested_form_template: placeholder})
        end
      end

      def add_buttons
        html = (@options[:add_html] || {}).symbolize_keys
        add_labels.map do |klass, label|
          label = @list.add_label(klass) if label == true
          @view.nested_add_button(label, placeholder: @list.usable_templates.placeholder_for(klass.to_s), **html)
        end
      end

      def add_labels
        add = @options.fetch(:add, true)
        return {} unless add
        return add if add.is_a?(Hash)

        classes = @list.templates.classes
        return classes.index_with(add) if add == true || classes.size == 1

        raise ArgumentError, "Each template needs its own label: add: { #{classes.first} => \"…\", … }."
      end
    end
  end
end
