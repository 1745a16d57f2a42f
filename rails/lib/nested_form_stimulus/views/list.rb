# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # One call of nested_list. The helpers that are called inside it ask it what they need to know.
    class List
      TEMPLATE_DEPTH = 3

      attr_reader :association, :order, :templates

      def initialize(view, form, association, options, block)
        FormBuilders.check(form, "nested_list")
        @view, @form, @options = view, form, options
        @outer = view.nested_form_lists.dup
        @texts = view.nested_form_texts
        @association = NestedAssociation.new(form.object, association)
        check_keywords
        raise ArgumentError, "nested_list :#{association} takes a block or partial:, not both." if block && options[:partial]
        @association.check

        @order = ListOrder.new(@association, options)
        @templates = ListTemplates.new(@association, options, taken_placeholders)
        @blanks = BlankRecords.new(@association, options[:blank])
        @items = ListItems.new(view, form, self, options, block)
      end

      def to_html
        return "".html_safe if too_deep?

        @records = find_records
        with_refused_removals_lifted { as_innermost_list { markup } }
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

      def table?
        @options[:table] || @options[:head]
      end

      def flag_name
        @options[:destroy_field] || :_destroy
      end

      def ordered!
        order.use!
      end

      def handle!
        @handle = true
        ordered!
      end

      def handle?
        @handle
      end

      def reads_flag?
        !association.forbids_destroy? || flag_name.to_sym != :_destroy
      end

      def allow_destroy_advice
        "nested_remove_button cannot remove a saved record. " \
          "Add allow_destroy: true to accepts_nested_attributes_for :#{association.name} in #{association.owner.class}."
      end

      def missing_fields(f, html)
        names = [order.field_for(f.object), type_name_for(f.object)].compact
        fields = names.select { |name| Markup.count_fields(f, name, html).zero? }.map { |name| f.hidden_field(name) }
        [*fields, missing_token(f, html)]
      end

      # A template's token is blank even if the model makes one, or all new items would share it.
      def missing_token(f, html)
        name = @options[:token_field]
        return unless name && Markup.count_fields(f, name, html).zero?
        return f.hidden_field(name, @in_template ? {value: nil} : {}) if f.object.respond_to?(name)

        raise ArgumentError, "#{f.object.class} has no #{name}. Add that column, or name another with token_field:."
      end

      # Only simple_fields_for hands down the form's wrapper and defaults.
      def fields_method
        @form.respond_to?(:simple_fields_for) ? :simple_fields_for : :fields_for
      end

      def items_html
        @items.render(in_order(@records))
      end

      def template_html(klass, placeholder)
        @in_template = true
        @blank = blank(klass)
        @items.render([@blank], child_index: placeholder)
      ensure
        @in_template = false
      end

      def any_live?
        @records.any? { |record| !record.try(:marked_for_destruction?) }
      end

      def add_label(klass)
        noun = klass ? klass.name.demodulize.underscore : association.singular
        @texts.add_button(klass || association.model || @blank.class, noun)
      end

      def inherits_messages?
        @outer.filter_map(&:offered_texts).last.equal?(@texts)
      end

      # The texts whose messages the lists inside this one inherit.
      def offered_texts
        @texts
      end

      protected

      # Whether the record being printed is a template's.
      attr_reader :in_template

      def current
        @items.current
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

      # The form's name has the outer placeholders of a partial that is printed on its own.
      def taken_placeholders
        @outer.flat_map { |list| list.templates.placeholders.values } + @form.object_name.to_s.scan(/\w+/)
      end

      def outer_of_same_kind
        @outer.select { |list| list.association.kind == association.kind }
      end

      # A template of a self-referential association holds another, so the chain has to end somewhere.
      def too_deep?
        depth = [@options[:template_depth] || TEMPLATE_DEPTH, 1].max
        outer_of_same_kind.count { |list| list.in_template } >= depth
      end

      def as_innermost_list
        @view.nested_form_lists.push(self)
        yield
      ensure
        @view.nested_form_lists.pop
      end

      def with_refused_removals_lifted
        flags = @records.map { |record| RemovalFlag.new(record, flag_name) }.select(&:refused?)
        flags.each(&:lift)
        order.stale! if flags.any?
        yield
      ensure
        flags&.each(&:restore)
      end

      def markup
        content = ListMarkup.new(@view, self, @options).content
        @view.content_tag(:div, content, ListAttributes.new(self, @options, @texts).to_h)
      end

      def find_records
        found = @options[:records] || association.value
        found = association.collection? ? found.to_a : Array.wrap(found)
        found.reject { |record| encloses_itself?(record) || @blanks.stray?(record) }
      end

      # Saved records can form a circle.
      def encloses_itself?(record)
        outer_of_same_kind.any? { |list| record.equal?(list.current) || (record.try(:persisted?) && record == list.current) }
      end

      def in_order(records)
        order.sort(records)
      end

      def blank(klass)
        @blanks.make(klass)
      end

      # Without its type, a new record would be saved as the association's own class.
      def type_name_for(record)
        column = record.class.try(:inheritance_column)
        return unless column && record.has_attribute?(column)

        is_subclass = association.model && !record.instance_of?(association.model)
        column if templates.typed? || is_subclass
      end
    end
  end
end
