# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Prints a list's records through its block or its partial.
    class ListItems
      # The record being printed.
      attr_reader :current

      def initialize(view, form, list, options, block)
        @view, @list, @options, @block = view, list, options, block
        @association = list.association
        # A block prints with the kind of builder that its view gave. A partial needs Rails' own.
        @form = block ? form : FormBuilders.unwrap(form)
      end

      def render(records, **options)
        return "".html_safe if records.empty?

        options = @options[:fields_for].to_h.symbolize_keys.merge(options)
        subject = @association.collection? ? records : records.first
        fields = -> { @form.public_send(@list.fields_method, @association.name, subject, options) { |f| item(f) } }
        FormBuilders.prints?(@form) ? @view.capture(&fields) : fields.call
      end

      private

      def item(f)
        @current = f.object
        html = @block ? @view.capture(f, &@block) : @view.render(partial_for(f.object), {f: f}.merge(@options[:locals] || {}))
        f = FormBuilders.unwrap(f)
        html = @view.safe_join([html, @list.hidden_fields.missing_token(f, html.to_s)])
        Markup.with_one_flag(f, @list.flag_name, html)
      end

      def partial_for(record)
        given = @options[:partial]
        return given.is_a?(Proc) ? given.call(record) : given.to_s if given

        own = "#{record.class.name.demodulize.underscore}_fields" if @list.templates.typed?
        lookup = @view.lookup_context
        (own && lookup.exists?(own, lookup.prefixes, true)) ? own : "#{@association.singular}_fields"
      end
    end
  end
end
