# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # One call of nested_list. The helpers that are called inside it ask it what they need to know.
    class List
      TEMPLATE_DEPTH = 3

      attr_reader :association, :order, :templates, :hidden_fields, :form

      # What decides whether this list borrows the templates of an outer one.
      attr_reader :loan

      # Whether the record being printed is a template's.
      attr_reader :in_template

      # The records in the order of their items, once these are printed.
      attr_reader :records

      def initialize(view, form, association, options, block)
        FormBuilders.check(form, "nested_list")
        @view, @form, @options = view, form, options
        @printing = Printing.of(view)
        @outer = @printing.open_lists.dup
        @texts = view.nested_form_texts
        @association = NestedAssociation.for(form.object, association)
        check_keywords
        raise ArgumentError, "nested_list :#{association} takes a block or partial:, not both." if block && options[:partial]
        @association.check

        @order = ListOrder.new(@association, options)
        @templates = ListTemplates.new(@association, options, taken_placeholders)
        @blanks = BlankRecords.new(@association, options[:blank])
        @hidden_fields = HiddenFields.new(self, options)
        @items = (@association.plain_values? ? ValueItems : ListItems).new(view, form, self, options, block)
        @loan = TemplateLoan.new(self, options, @items, @printing)
        ask_for_loan
      end

      def to_html
        return "".html_safe if too_deep?

        @candidates = ListRecords.new(association, @options[:records])
        @printing.print(self) { markup }.tap { check_group }
      end

      def group
        @options[:group].presence&.to_s
      end

      def lender
        loan.lender
      end

      def depth
        @outer.size
      end

      # The templates that the add buttons name.
      def usable_templates
        (lender || self).templates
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
        @options[:table] || @options[:head] || @options[:foot]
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

      # Only simple_fields_for hands down the form's wrapper and defaults. simple_form gives it to other builders too.
      def fields_method
        FormBuilders.simple?(@form) ? :simple_fields_for : :fields_for
      end

      def items_html
        @records = find_records
        with_refused_removals_lifted { @items.render(@records = in_order(@records)) }
      end

      # What each template holds, by its placeholder.
      def template_htmls
        @template_htmls ||= loan.settle do
          templates.placeholders.to_h { |klass, placeholder| [placeholder, template_html(klass, placeholder)] }
        end
      end

      def any_live?
        live_records.any?
      end

      def live_records
        records.reject { |record| RemovalFlag.new(record, flag_name).shown_set? }
      end

      # The record being printed.
      def current
        @items.current
      end

      # The number that the screen shows for the live item with this index.
      def number_at(index)
        (@options[:count_from] || 1).to_i + index * (@options[:count_by] || 1).to_i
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

      private

      def check_keywords
        known = VALUES + OPTIONS
        unknown = (@options.keys - known).first
        return unless unknown

        near = DidYouMean::SpellChecker.new(dictionary: known).correct(unknown).first if defined?(DidYouMean::SpellChecker)
        fix = near ? "Did you mean #{near}:?" : "Put HTML attributes in html: { … }, a partial's variables in locals: { … }, " \
          "and options such as builder: in fields_for: { … }."
        raise ArgumentError, "nested_list has no keyword #{unknown}:. #{fix} The keywords are #{known.join(", ")}."
      end

      # The form's name has the outer placeholders of a partial that is printed on its own.
      def taken_placeholders
        @outer.flat_map { |list| list.templates.placeholders.values } + @form.object_name.to_s.scan(/\w+/)
      end

      def ask_for_loan
        loan.ask(@outer.last)
      end

      def template_html(klass, placeholder)
        @in_template = true
        @blank = blank(klass)
        @items.render([@blank], child_index: placeholder)
      ensure
        @in_template = false
      end

      # The innermost list is checked first, so that its advice names every level of a tree.
      def check_group
        GroupCheck.new(self, @outer.select { |list| list.group == group }).run if group
      end

      def outer_of_same_kind
        @outer.select { |list| list.association.kind == association.kind }
      end

      # A template of a self-referential association holds another, so the chain has to end somewhere.
      def too_deep?
        return @outer.any? { |list| list.loan.skimming? } if lender

        depth = [@options[:template_depth] || TEMPLATE_DEPTH, 1].max
        outer_of_same_kind.count { |list| list.in_template } >= depth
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
        found = @candidates.to_a(taken: records_of_sibling_lists, templates: template_htmls.values.join)
        found.reject { |record| encloses_itself?(record) || @blanks.stray?(record) }
      end

      def records_of_sibling_lists
        siblings = @printing.lists_of(association.owner).select { |list| list.form.equal?(form) }
        siblings.flat_map(&:records)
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
    end
  end
end
