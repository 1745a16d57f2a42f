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
        fields_for(@association.collection? ? records : records.first, options)
      end

      # It is equal for two lists that print their items with the same code.
      def source
        code = @block || @options[:partial]
        return [code.source_location, counters_around(code)] if code.is_a?(Proc)

        @list.templates.classes.map { |klass| find_partial(partial_for_class(klass))&.identifier }
      end

      private

      # A block that knows its depth may print each level in another way.
      def counters_around(code)
        scope = code.binding
        scope.local_variables.map { |name| scope.local_variable_get(name) }.grep(Integer)
      rescue ArgumentError
        []
      end

      def fields_for(subject, options)
        fields = -> { @form.public_send(@list.fields_method, @association.name, subject, options) { |f| item(f) } }
        FormBuilders.prints?(@form) ? @view.capture(&fields) : fields.call
      end

      def item(f)
        @current = f.object
        html = content(f)
        f = FormBuilders.unwrap(f)
        Printing.of(@view).note_item(f)
        html = @view.safe_join([html, @list.hidden_fields.missing_token(f, html.to_s)])
        Markup.with_one_flag(f, @list.flag_name, html)
      end

      def content(f)
        @block ? @view.capture(f, &@block) : @view.render(partial_for(f.object), {f: f}.merge(@options[:locals] || {}))
      end

      def partial_exists?(name)
        !find_partial(name).nil?
      end

      def find_partial(name)
        lookup = @view.lookup_context
        lookup.find_all(name, name.include?("/") ? [] : lookup.prefixes, true).first
      end

      def partial_for(record)
        given = @options[:partial]
        given.is_a?(Proc) ? given.call(record) : partial_for_class(record.class)
      end

      def partial_for_class(klass)
        return @options[:partial].to_s if @options[:partial]

        own = "#{klass.name.demodulize.underscore}_fields" if @list.templates.typed?
        (own && partial_exists?(own)) ? own : "#{@association.singular}_fields"
      end
    end
  end
end
