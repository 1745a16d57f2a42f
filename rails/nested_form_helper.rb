# frozen_string_literal: true

# View helpers for nested-form-stimulus. The manual is docs/rails_helper.md in that package.
# The package's build joins this file from the parts in its rails/lib/nested_form_stimulus/views.
module NestedFormHelper
  IDENTIFIER = "nested-form"
  ITEM_CLASS = "nested-fields"
  HANDLE_CLASS = "nested-form-handle"

  # The controller's values.
  VALUES = %i[
    min max limit_behavior wrapper_class wrapper_selector sortable sort_handle position_field position_start
    animation animation_duration a11y focus messages destroy_field id_field items initial defaults keep_edits
    name_pattern reindex start_index index_step count_from count_by
  ].freeze

  # The keywords that shape the markup.
  OPTIONS = %i[
    add add_html partial locals html container_html before after empty table head
    records blank templates template_depth identifier
  ].freeze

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

    # An item's wrapper, with the hidden position and type fields that the list needs and the block did not print.
    def nested_item(f, tag: nil, **html, &block)
      Markup.check_builder(f, "nested_item")
      list = nested_form_lists.last
      content = block ? capture(f, &block) : nil
      content = safe_join([content, *list&.missing_fields(f, content.to_s)])
      content_tag(tag || list&.item_tag || :div, Markup.with_one_flag(f, nested_form_flag_name, content),
        Markup.attributes(html, "class" => list&.item_class || ITEM_CLASS))
    end

    # The lists that are being printed, outermost first.
    def nested_form_lists # :nodoc:
      @_nested_form_lists ||= []
    end

    private

    def nested_form_flag_name
      nested_form_lists.last&.flag_name || :_destroy
    end
  end

  # The helpers that print a list's controls.
  module ButtonHelpers
    # The remove button and the item's deletion flag. With `url:`, a saved record is deleted at once.
    def nested_remove_button(f, label = "Remove", confirm: nil, url: nil, method: nil, **html, &block)
      Markup.check_builder(f, "nested_remove_button")
      saved = f.object.try(:persisted?)
      url = saved ? nested_form_url(url, f.object) : nil
      button = nested_form_button("remove", label, html, {confirm: confirm, url: url, method: (method if url)}, &block)
      list = nested_form_lists.last
      return Markup.flag(f, nested_form_flag_name) + button if list.nil? || list.reads_flag?

      # Rails would ignore the flag and keep the record. Without a flag, a new item just leaves the page.
      raise ArgumentError, list.allow_destroy_advice if saved && !url
      button
    end

    # `template:` is a class of the list's `templates:`. `placeholder:` is for a list that nested_list did not print.
    def nested_add_button(label = "Add", template: nil, placeholder: nil, item: nil, count: nil, insertion: nil, **html, &block)
      own = {"data-placeholder" => placeholder, "data-count" => count, "data-insertion" => insertion}
      # The button may be made before its list, as an argument, so the list fills the placeholder in later.
      own[List::PENDING] = template.to_s unless placeholder
      nested_form_button("add", label, Markup.attributes(html, own), {data: item}, &block)
    end

    def nested_duplicate_button(label = "Duplicate", **html, &block)
      nested_form_button("duplicate", label, html, &block)
    end

    def nested_move_up_button(label = "Move up", **html, &block)
      nested_form_lists.last&.ordered!
      nested_form_button("moveUp", label, html, &block)
    end

    def nested_move_down_button(label = "Move down", **html, &block)
      nested_form_lists.last&.ordered!
      nested_form_button("moveDown", label, html, &block)
    end

    def nested_copy_down_button(label = "Copy down", fields: nil, **html, &block)
      nested_form_button("copyDown", label, html, {fields: Array(fields).join(",").presence}, &block)
    end

    def nested_sort_button(label = "Sort", by: nil, direction: nil, using: nil, **html, &block)
      nested_form_button("sort", label, html, {by: by, direction: direction, using: using}, &block)
    end

    def nested_undo_button(label = "Undo", **html, &block)
      nested_form_button("undo", label, html, &block)
    end

    def nested_reset_button(label = "Reset", **html, &block)
      nested_form_button("reset", label, html, &block)
    end

    def nested_clear_button(label = "Remove all", confirm: nil, **html, &block)
      nested_form_button("clear", label, html, {confirm: confirm}, &block)
    end

    def nested_expand_all_button(label = "Expand all", **html, &block)
      nested_form_button("expandAll", label, html, &block)
    end

    def nested_collapse_all_button(label = "Collapse all", **html, &block)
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
      if label.is_a?(ActionView::Helpers::FormBuilder)
        raise ArgumentError, "nested_#{action.underscore}_button takes its label first. Leave out the form builder."
      end

      identifier = nested_form_lists.last&.identifier || IDENTIFIER
      own = {"type" => "button", "data-action" => "#{identifier}##{action}"}
      params.each { |name, value| own["data-#{identifier}-#{name}-param"] = Markup.encode(value) }
      content_tag(:button, block ? capture(&block) : label, Markup.attributes(html, own))
    end
  end

  # Attributes and hidden fields.
  module Markup
    TOKEN_LISTS = %w[class data-controller data-action].freeze

    class << self
      # The caller's attributes over ours, except that classes, controllers and actions add up.
      def attributes(html, own)
        given = (html || {}).stringify_keys
        data = (given.delete("data") || {}).map { |name, value| ["data-#{name.to_s.dasherize}", encode(value)] }
        own.compact.merge(given.merge(data.to_h).compact) do |name, ours, theirs|
          TOKEN_LISTS.include?(name) ? [ours, theirs].flatten : theirs
        end
      end

      def encode(value)
        (value.is_a?(Hash) || value.is_a?(Array)) ? value.to_json : value&.to_s
      end

      def check_builder(f, helper)
        return if f.respond_to?(:object_name)

        raise ArgumentError, "#{helper} takes the form builder first, as in #{helper}(f, …), but got #{f.class}."
      end

      def flag(f, name)
        value = f.object.respond_to?(name) ? f.object.public_send(name) : f.object.try(:marked_for_destruction?)
        f.hidden_field(name, value: (!!ActiveModel::Type::Boolean.new.cast(value)).to_s)
      end

      # The server reads only the last of two flags, and that might not be the one that was set.
      def with_one_flag(f, name, html)
        text = html.to_str
        ours = flag(f, name).to_str
        text = text.rpartition(ours).values_at(0, 2).join while count_fields(f, name, text) > 1 && text.include?(ours)
        text.html_safe
      end

      def count_fields(f, name, html)
        full_name = ERB::Util.html_escape("#{f.object_name}[#{name}]")
        html.to_str.scan(/\sname=["']#{Regexp.escape(full_name)}["']/).size
      end
    end
  end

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

  # `nested_items form, :tasks, add: "…"`, whose controller element and values are written by hand.
  class BareList < List
    private

    def markup
      with_placeholders(@view.safe_join([container, *template_tags, *add_buttons]))
    end

    # Whether the list is ordered cannot be seen from here.
    def in_order(found)
      found.sort_by.with_index { |record, index| [record.try(:position) || Float::INFINITY, index] }
    end

    def blank(klass)
      @reflection ? (klass || @reflection.klass).new : super
    end

    def fields_method
      :fields_for
    end
  end

  include ListHelpers
  include ButtonHelpers
end
