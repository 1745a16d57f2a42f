# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # One call of nested_list.
    class List
      PENDING = "data-nested-list-template"
      TEMPLATE_DEPTH = 3

      def initialize(view, form, association, options, block)
        Markup.check_builder(form, "nested_list")
        @view, @form, @name, @options, @block = view, form, association.to_sym, options, block
        @owner = form.object
        @reflection = @owner.class.try(:reflect_on_association, @name)
        @outer = view.nested_form_lists.dup
        @ordered = options[:sortable] || options[:position_field]
        check_keywords
        check_association
      end

      def to_html
        return "".html_safe if too_deep?

        @view.nested_form_lists.push(self)
        begin
          markup
        ensure
          @view.nested_form_lists.pop
        end
      end

      def identifier
        @options[:identifier] || IDENTIFIER
      end

      def item_class
        @options[:wrapper_class] || ITEM_CLASS
      end

      def item_tag
        table? ? :tr : :div
      end

      def flag_name
        @options[:destroy_field] || :_destroy
      end

      def ordered!
        @ordered = true
      end

      def handle!
        @handle = true
        ordered!
      end

      def reads_flag?
        settings = @owner.class.try(:nested_attributes_options)&.[](@name)
        settings.nil? || settings[:allow_destroy] || flag_name.to_sym != :_destroy
      end

      def allow_destroy_advice
        "nested_remove_button cannot remove a saved record. " \
          "Add allow_destroy: true to accepts_nested_attributes_for :#{@name} in #{@owner.class}."
      end

      def missing_fields(f, html)
        names = [position_name_for(f.object), type_name_for(f.object)].compact
        names.select { |name| Markup.count_fields(f, name, html).zero? }.map { |name| f.hidden_field(name) }
      end

      protected

      # The record being printed, and whether it is a template's.
      attr_reader :current, :in_template

      # The same for every level of a self-referential association.
      def kind
        [@reflection&.active_record || @owner.class, @name]
      end

      # A placeholder for each template's class, or for nil, the association's own.
      def placeholders
        @placeholders ||= begin
          # The name has the outer placeholders of a partial that is printed on its own.
          taken = @outer.flat_map { |list| list.placeholders.values } + @form.object_name.to_s.scan(/\w+/)
          classes.index_with do |klass|
            word = "NEW_#{(klass ? klass.name.underscore.tr("/", "_") : singular).upcase}"
            free = (1..).lazy.map { |n| (n == 1) ? word : "#{word}_#{n}" }.find { |name| !taken.include?(name) }
            taken << free
            free
          end
        end
      end

      private

      def check_keywords
        known = VALUES + OPTIONS
        unknown = (@options.keys - known).first
        return unless unknown

        near = DidYouMean::SpellChecker.new(dictionary: known).correct(unknown).first if defined?(DidYouMean::SpellChecker)
        fix = near ? "Did you mean #{near}:?" : "Put HTML attributes in html: { … }, and a partial's variables in locals: { … }."
        raise ArgumentError, "nested_list has no keyword #{unknown}:. #{fix} The keywords are #{known.join(", ")}."
      end

      def check_association
        raise ArgumentError, "nested_list :#{@name} needs a form with an object. Use form_with model: …" unless @owner
        raise ArgumentError, "nested_list :#{@name} takes a block or partial:, not both." if @block && @options[:partial]
        unless @owner.respond_to?(@name)
          raise ArgumentError, "#{@owner.class} has no #{@name}. Give nested_list the name of one of its associations."
        end
        return if @owner.respond_to?(:"#{@name}_attributes=")

        fix = @reflection ? "Add accepts_nested_attributes_for :#{@name}, allow_destroy: true" : "Define #{@name}_attributes="
        raise ArgumentError, "#{@owner.class} cannot take the fields of #{@name}. #{fix} in that class."
      end

      # A template of a self-referential association holds another, so the chain has to end somewhere.
      def too_deep?
        depth = [@options[:template_depth] || TEMPLATE_DEPTH, 1].max
        @outer.count { |list| list.in_template && list.kind == kind } >= depth
      end

      def markup
        # The controls and the templates come first, as they show whether the list is ordered.
        before, after, head = %i[before after head].map { |name| slot(name) }
        ordered! if [before, after, head].join.include?("#{identifier}#sort")
        templates = template_tags
        parts = [before, container(head), empty_note, *templates, *add_buttons, after]
        @view.content_tag(:div, with_placeholders(@view.safe_join(parts.compact)), list_attributes)
      end

      def slot(name)
        content = @options[name]
        content = @view.capture(&content) if content.is_a?(Proc)
        return content unless content.is_a?(Array)

        @view.safe_join((name == :head) ? [head_row(content)] : content, " ")
      end

      def head_row(cells)
        @view.tag.tr(@view.safe_join(cells.map { |cell| @view.tag.th(cell, scope: "col") }))
      end

      def list_attributes
        values = @options.slice(*VALUES)
        values.delete(:position_field) unless values[:position_field]
        values[:max] ||= 1 unless collection?
        values[:sort_handle] ||= ".#{HANDLE_CLASS}" if values[:sortable] && @handle
        own = values.to_h { |name, value| ["data-#{identifier}-#{name.to_s.dasherize}-value", Markup.encode(value)] }
        Markup.attributes(@options[:html], {"data-controller" => identifier}.merge(own))
      end

      def table?
        @options[:table] || @options[:head]
      end

      def container(head = nil)
        attributes = Markup.attributes(@options[:container_html], "data-#{identifier}-target" => "container")
        body = @view.content_tag(table? ? :tbody : :div, fields_for(records), attributes)
        return body unless table?

        @view.content_tag(:table, @view.safe_join([head && @view.tag.thead(head), body]), Hash.try_convert(@options[:table]))
      end

      def empty_note
        return unless @options[:empty]

        live = records.any? { |record| !record.try(:marked_for_destruction?) }
        @view.content_tag(:div, slot(:empty), "data-#{identifier}-target" => "empty", "hidden" => live)
      end

      def template_tags
        @in_template = true
        placeholders.map do |klass, placeholder|
          @view.tag.template(fields_for([blank(klass)], child_index: placeholder), data: {nested_form_template: placeholder})
        end
      ensure
        @in_template = false
      end

      def add_buttons
        add = @options.fetch(:add, true)
        return [] unless add

        labels = add.is_a?(Hash) ? add : classes.index_with(add)
        if add != true && !add.is_a?(Hash) && classes.many?
          raise ArgumentError, "Each template needs its own label: add: { #{classes.first} => \"…\", … }."
        end

        labels.map do |klass, label|
          label = "Add #{(klass ? klass.name.demodulize.underscore : singular).humanize(capitalize: false)}" if label == true
          @view.nested_add_button(label, placeholder: placeholder_for(klass.to_s), **(@options[:add_html] || {}).symbolize_keys)
        end
      end

      def with_placeholders(html)
        html.to_str.gsub(/ #{PENDING}="([^"]*)"/o) { %( data-placeholder="#{placeholder_for($1)}") }.html_safe
      end

      def placeholder_for(class_name)
        return placeholders.values.first if class_name.empty?

        placeholders.transform_keys(&:to_s).fetch(class_name) do
          raise ArgumentError, "The list of #{@name} has no template for #{class_name}. Add that class to templates: […]."
        end
      end

      def classes
        @classes ||= begin
          given = Array(@options[:templates]) | (Hash.try_convert(@options[:add])&.keys || [])
          unless given.all?(Class)
            raise ArgumentError, "templates: and the keys of add: are classes, as in add: { Bug => \"Add bug\" }."
          end
          given.presence || [nil]
        end
      end

      def collection?
        return @reflection.collection? if @reflection

        value = @owner.public_send(@name)
        value.nil? ? @name.to_s.singularize != @name.to_s : value.is_a?(Enumerable) && !value.respond_to?(:persisted?)
      end

      def singular
        collection? ? @name.to_s.singularize : @name.to_s
      end

      def records
        found = @options[:records] || @owner.public_send(@name)
        found = collection? ? found.to_a : Array.wrap(found)
        in_order(found.reject { |record| encloses_itself?(record) })
      end

      # Saved records can form a circle.
      def encloses_itself?(record)
        @outer.any? do |list|
          list.kind == kind && (record.equal?(list.current) || (record.try(:persisted?) && record == list.current))
        end
      end

      # After a failed save, Rails would list the records in their old order.
      def in_order(found)
        return found unless @ordered && position_name

        found.sort_by.with_index do |record, index|
          [Float(record.try(position_name), exception: false) || Float::INFINITY, index]
        end
      end

      # It knows its parent, as a built record does, but the parent's association does not gain it.
      def blank(klass)
        given = @options[:blank]
        return given.is_a?(Proc) ? given.call(*[klass].first(given.arity.abs)) : given if given
        return klass.new if klass && !@reflection
        if @reflection.nil? || (klass.nil? && @reflection.polymorphic?)
          raise ArgumentError, "nested_list cannot tell what a new item of #{@name} is. Add blank: #{singular.camelize}.new."
        end

        (klass || @reflection.klass).new { |record| @owner.association(@name).initialize_attributes(record) }
      end

      def fields_for(found, **options)
        return "".html_safe if found.empty?

        @form.public_send(fields_method, @name, collection? ? found : found.first, options) { |f| item(f) }
      end

      # Only simple_fields_for hands down the form's wrapper and defaults.
      def fields_method
        @form.respond_to?(:simple_fields_for) ? :simple_fields_for : :fields_for
      end

      def item(f)
        @current = f.object
        html = @block ? @view.capture(f, &@block) : @view.render(partial_for(f.object), {f: f}.merge(@options[:locals] || {}))
        Markup.with_one_flag(f, flag_name, @view.safe_join([html]))
      end

      def partial_for(record)
        given = @options[:partial]
        return given.is_a?(Proc) ? given.call(record) : given.to_s if given

        own = "#{record.class.name.demodulize.underscore}_fields" if classes.first
        lookup = @view.lookup_context
        (own && lookup.exists?(own, lookup.prefixes, true)) ? own : "#{singular}_fields"
      end

      def position_name
        (@options[:position_field] == false) ? nil : @options[:position_field] || :position
      end

      def position_name_for(record)
        return unless @ordered && position_name
        return position_name if record.respond_to?(position_name)

        required = @options[:position_field] || (@options[:sortable] && @reflection)
        return unless required

        raise ArgumentError, "#{record.class} has no #{position_name}, so the order of #{@name} would not be saved. " \
          "Add that column, name another with position_field:, or pass position_field: false."
      end

      # Without its type, a new record would be saved as the association's own class.
      def type_name_for(record)
        column = record.class.try(:inheritance_column)
        return unless column && record.has_attribute?(column)

        column if classes.first || (@reflection && !@reflection.polymorphic? && !record.instance_of?(@reflection.klass))
      end
    end
  end
end
