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
      FormBuilders.check(f, "nested_item")
      list = nested_form_lists.last
      content = block ? capture(f, &block) : nil
      f = FormBuilders.unwrap(f)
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
    def nested_remove_button(f, label = nested_form_label(:remove), confirm: nil, url: nil, method: nil, **html, &block)
      FormBuilders.check(f, "nested_remove_button")
      f = FormBuilders.unwrap(f)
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

    def nested_copy_down_button(label = nested_form_label(:copy_down), fields: nil, **html, &block)
      nested_form_button("copyDown", label, html, {fields: Array(fields).join(",").presence}, &block)
    end

    def nested_sort_button(label = nested_form_label(:sort), by: nil, direction: nil, using: nil, **html, &block)
      nested_form_button("sort", label, html, {by: by, direction: direction, using: using}, &block)
    end

    def nested_undo_button(label = nested_form_label(:undo), **html, &block)
      nested_form_button("undo", label, html, &block)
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

  # Gives the other helpers their texts in the current locale.
  module TextHelpers
    def nested_form_texts # :nodoc:
      @_nested_form_texts ||= {}
      @_nested_form_texts[I18n.locale] ||= LocaleTexts.new(I18n.locale, method(:nested_form_shipped_texts))
    end

    private

    def nested_form_label(name)
      nested_form_texts.button(name)
    end

    # Only the gem comes with translations.
    def nested_form_shipped_texts(_locale)
      nil
    end
  end

  # Phlex wraps a form builder in an object that prints each field and returns nil. The helpers need the fields.
  module FormBuilders
    class << self
      def check(f, helper)
        return if f.respond_to?(:object_name)

        raise ArgumentError, "#{helper} takes the form builder first, as in #{helper}(f, …), but got #{f.class}."
      end

      def prints?(f)
        defined?(::Phlex::Rails::Builder) && f.is_a?(::Phlex::Rails::Builder)
      end

      def unwrap(f)
        prints?(f) ? unwrap(f.unwrap) : f
      end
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

      def flag(f, name)
        f.hidden_field(name, value: RemovalFlag.new(f.object, name).shown_set?.to_s)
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

  # The buttons' labels and the controller's messages in one locale. The app's keys win over the shipped ones.
  class LocaleTexts
    SCOPE = :nested_form_stimulus
    ENGLISH_BUTTONS = {
      add: "Add", add_model: "Add %{model}", remove: "Remove", duplicate: "Duplicate", move_up: "Move up",
      move_down: "Move down", copy_down: "Copy down", sort: "Sort", undo: "Undo", reset: "Reset", clear: "Remove all",
      expand_all: "Expand all", collapse_all: "Collapse all"
    }.freeze

    # `shipped` gives the package's own texts for a locale, if it has any.
    def initialize(locale, shipped)
      @locales = chain_for(locale)
      @shipped = shipped
    end

    def button(name)
      buttons[name] || ENGLISH_BUTTONS.fetch(name)
    end

    # `noun` is the English word for a model whose name is not translated.
    def add_button(model, noun)
      name = model_name(model) || noun.humanize(capitalize: !english_add_button?)
      button(:add_model).gsub("%{model}") { name }
    end

    # Only the translated ones, as the controller has the English. It takes {count} where I18n has %{count}.
    def messages
      @messages ||= section(:messages).to_h { |name, text| [name.to_s.camelize(:lower), text.gsub("%{", "{")] }
    end

    def association_name(owner_class, name)
      models = owner_class.try(:lookup_ancestors) || []
      keys = models.map { |model| "#{owner_class.i18n_scope}.attributes.#{model.model_name.i18n_key}.#{name}" }
      app_name([*keys, "attributes.#{name}"], :other)
    end

    private

    def buttons
      @buttons ||= section(:buttons)
    end

    def english_add_button?
      english? || !buttons.key?(:add_model)
    end

    def english?
      @locales.first.to_s.match?(/\Aen\b/)
    end

    def model_name(model)
      return unless model.respond_to?(:i18n_scope)

      name = app_name(["#{model.i18n_scope}.models.#{model.model_name.i18n_key}"], :one)
      # An English locale file often just repeats the class's name, which is no translation.
      name unless english? && name&.casecmp?(model.model_name.element.humanize)
    end

    def app_name(keys, plural_form)
      @locales.product(keys).each do |locale, key|
        entry = app_entry(locale, key)
        entry = entry[plural_form] || entry[:other] if entry.is_a?(Hash)
        return entry if entry.is_a?(String)
      end
      nil
    end

    # Within one language, all of the app's locales come before the shipped texts.
    def section(name)
      sources = @locales.group_by { |locale| locale.to_s[/[^-_]+/] }.values.flat_map do |locales|
        locales.map { |locale| app_entry(locale, "#{SCOPE}.#{name}") } << @shipped.call(locales.first)&.[](name)
      end
      texts = sources.grep(Hash).map { |source| source.select { |_, text| text.is_a?(String) } }
      texts.reverse.reduce({}, :merge)
    end

    def app_entry(locale, key)
      I18n.t(key, locale: locale, default: nil, fallback: false) if I18n.locale_available?(locale)
    end

    # For de-AT, that is de-AT and de, and then any fallbacks that the app names for it. The default locale is left out:
    # Rails falls back to it only in production, where it would put another language in the place of English.
    def chain_for(locale)
      subtags = locale.to_s.split("-")
      own = subtags.size.downto(1).map { |size| subtags.first(size).join("-").to_sym }
      fallbacks = I18n.try(:fallbacks)
      return own unless fallbacks

      own | (fallbacks[locale] - Array(fallbacks.try(:defaults)))
    end
  end

  # What a model or a form object says about the association that a list shows.
  class NestedAssociation
    attr_reader :owner, :name, :reflection

    def initialize(owner, name)
      @owner, @name = owner, name.to_sym
      @reflection = owner.class.try(:reflect_on_association, @name)
    end

    def check
      raise ArgumentError, "nested_list :#{name} needs a form with an object. Use form_with model: …" unless owner
      unless owner.respond_to?(name)
        raise ArgumentError, "#{owner.class} has no #{name}. Give nested_list the name of one of its associations."
      end
      return if owner.respond_to?(:"#{name}_attributes=")

      fix = reflection ? "Add accepts_nested_attributes_for :#{name}, allow_destroy: true" : "Define #{name}_attributes="
      raise ArgumentError, "#{owner.class} cannot take the fields of #{name}. #{fix} in that class."
    end

    # The same for every level of a self-referential association.
    def kind
      [reflection&.active_record || owner.class, name]
    end

    # The class of its records, where that is declared.
    def model
      reflection.klass if reflection && !reflection.polymorphic?
    end

    def value
      owner.public_send(name)
    end

    def collection?
      return reflection.collection? if reflection
      return name.to_s.singularize != name.to_s if value.nil?

      value.is_a?(Enumerable) && !value.respond_to?(:persisted?)
    end

    def singular
      collection? ? name.to_s.singularize : name.to_s
    end

    def forbids_destroy?
      settings && !settings[:allow_destroy]
    end

    # Which new records the model drops, in the controller's words. A form object does not say.
    def rejects
      return unless settings
      return "nothing" unless settings[:reject_if]

      is_all_blank = settings[:reject_if] == ActiveRecord::NestedAttributes::ClassMethods::REJECT_ALL_BLANK_PROC
      is_all_blank ? "all-blank" : "custom"
    end

    # The records that the form has just posted, in the order that they had on screen. Older Rails does not keep them.
    def posted
      return [] unless reflection

      Array(owner.association(name).try(:nested_attributes_target)).compact
    end

    private

    def settings
      owner.class.try(:nested_attributes_options)&.[](name)
    end
  end

  # Runs an app's `blank:` lambda, and takes back what building a record does to the form's object.
  class AssociationGuard
    def initialize(association)
      @owner, @reflection = association.owner, association.reflection
    end

    def protect(&build)
      return yield unless @reflection

      keeping_collections { @reflection.collection? ? yield : hiding_the_record(&build) }
    end

    private

    # One build can add to several collections, as with has_many :through.
    def keeping_collections
      known = Set.new.compare_by_identity.merge(collections.flat_map(&:target))
      yield
    ensure
      collections.each do |collection|
        collection.target.reject! { |record| record.new_record? && !known.include?(record) }
      end
    end

    def collections
      names = @owner.class.reflect_on_all_associations.select(&:collection?).map(&:name)
      names.select { |name| @owner.association_cached?(name) }.map { |name| @owner.association(name) }
    end

    # If `build_address` saw the saved address, it would delete it or cut it loose in the database.
    def hiding_the_record
      association = @owner.association(@reflection.name)
      record = association.reader
      keys = owner_keys.index_with { |key| @owner[key] }
      begin
        association.target = nil
        yield
      ensure
        keys.each { |key, value| @owner[key] = value }
        association.target = record
      end
    end

    def owner_keys
      return [] unless @reflection.belongs_to?

      [*@reflection.foreign_key, (@reflection.foreign_type if @reflection.polymorphic?)].compact
    end
  end

  # Makes the records that a list's templates show.
  class BlankRecords
    def initialize(association, given)
      @association, @given = association, given
    end

    # The record knows its parent, as a built one does, but the parent's association does not gain it.
    def make(klass)
      return call_given(klass) if @given.is_a?(Proc)
      return @given if @given
      return klass.new if klass && !@association.reflection

      (klass || declared_model).new do |record|
        @association.owner.association(@association.name).initialize_attributes(record)
      end
    end

    # `blank: project.tasks.build`, with no lambda, has added its record before the list is printed.
    def stray?(record)
      return false unless record.equal?(@given) && @association.reflection&.collection?

      record.new_record? && record.errors.empty? && @association.posted.exclude?(record)
    end

    private

    def call_given(klass)
      arguments = [klass].first(@given.arity.abs)
      AssociationGuard.new(@association).protect { @given.call(*arguments) }
    end

    def declared_model
      return @association.model if @association.model

      raise ArgumentError, "nested_list cannot tell what a new item of #{@association.name} is. " \
        "Add blank: #{@association.singular.camelize}.new."
    end
  end

  # A record's deletion flag. A removed record that has errors must come back in sight, or every save would fail.
  class RemovalFlag
    def initialize(record, name)
      @record, @name = record, name
    end

    def shown_set?
      set? && !refused?
    end

    def refused?
      set? && @record.try(:errors).present?
    end

    # Clears the flag on the record itself, for the fields that the app prints. `restore` sets it again.
    def lift
      @was_marked = @record.instance_variable_get(:@marked_for_destruction)
      @former_value = value
      write(marked: false, value: false)
    end

    def restore
      write(marked: true, value: @former_value)
    end

    private

    def set?
      !!ActiveModel::Type::Boolean.new.cast(value)
    end

    def value
      @record.respond_to?(@name) ? @record.public_send(@name) : @record.try(:marked_for_destruction?)
    end

    def write(marked:, value:)
      @record.try(:"#{@name}=", value) unless @record.frozen?
      # Active Record can only take the mark back by reloading, which would lose what the person typed.
      @record.instance_variable_set(:@marked_for_destruction, marked) if @was_marked
    end
  end

  # Whether a list is ordered, which field holds the order, and the records in that order.
  class ListOrder
    def initialize(association, options)
      @association, @options = association, options
      @used = options[:sortable] || options[:position_field]
    end

    def use!
      @used = true
    end

    # A removed item keeps its old position while the others move up, so one that comes back may share it.
    def stale!
      @stale = true
    end

    def stale?
      @stale
    end

    def field
      (@options[:position_field] == false) ? nil : @options[:position_field] || :position
    end

    # The position field that this record's item must have, if any.
    def field_for(record)
      return unless @used && field
      return field if record.respond_to?(field)

      required = @options[:position_field] || (@options[:sortable] && @association.reflection)
      return unless required

      raise ArgumentError, "#{record.class} has no #{field}, so the order of #{@association.name} would not be saved. " \
        "Add that column, name another with position_field:, or pass position_field: false."
    end

    # After a failed save, Rails would list the records in their old order.
    def sort(records)
      return records unless @used && field

      as_posted(records) || sort_by_rank(records) { |record| Float(record.try(field), exception: false) }
    end

    # An empty item posts no position, so that `reject_if` can drop it. If it was kept, only the post shows its place.
    # The same goes for an item with a stale position.
    def as_posted(records)
      posted = @association.posted
      return unless posted.any? { |record| stale? || lacks_position?(record) }

      places = posted.each_with_index.to_h
      sort_by_rank(records) { |record| places[record] }
    end

    # Records of equal rank keep their order, and those with none come last.
    def sort_by_rank(records)
      records.sort_by.with_index { |record, index| [yield(record) || Float::INFINITY, index] }
    end

    private

    def lacks_position?(record)
      record.new_record? && record.respond_to?(field) && record.public_send(field).nil?
    end
  end

  # The classes that a list has templates for, and their placeholders. The class nil is the association's own.
  class ListTemplates
    # Marks an add button that was made before its list, with the name of its template's class.
    PENDING = "data-nested-list-template"

    attr_reader :classes, :placeholders

    # `taken` has the placeholders of the lists around this one.
    def initialize(association, options, taken)
      @association = association
      @classes = classes_in(options)
      @placeholders = @classes.each_with_object({}) do |klass, chosen|
        chosen[klass] = free_placeholder(klass, taken + chosen.values)
      end
    end

    def typed?
      !classes.first.nil?
    end

    def fill_pending(html)
      html.to_str.gsub(/ #{PENDING}="([^"]*)"/o) { %( data-placeholder="#{placeholder_for($1)}") }.html_safe
    end

    def placeholder_for(class_name)
      return placeholders.values.first if class_name.empty?

      placeholders.transform_keys(&:to_s).fetch(class_name) do
        raise ArgumentError, "The list of #{@association.name} has no template for #{class_name}. Add that class to templates: […]."
      end
    end

    private

    def classes_in(options)
      given = Array(options[:templates]) | (Hash.try_convert(options[:add])&.keys || [])
      return given.presence || [nil] if given.all?(Class)

      raise ArgumentError, "templates: and the keys of add: are classes, as in add: { Bug => \"Add bug\" }."
    end

    def free_placeholder(klass, taken)
      noun = klass ? klass.name.underscore.tr("/", "_") : @association.singular
      word = "NEW_#{noun.upcase}"
      (1..).lazy.map { |n| (n == 1) ? word : "#{word}_#{n}" }.find { |name| taken.exclude?(name) }
    end
  end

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

      subject = @association.collection? ? records : records.first
      fields = -> { @form.public_send(@list.fields_method, @association.name, subject, options) { |f| item(f) } }
      FormBuilders.prints?(@form) ? @view.capture(&fields) : fields.call
    end

    private

    def item(f)
      @current = f.object
      html = @block ? @view.capture(f, &@block) : @view.render(partial_for(f.object), {f: f}.merge(@options[:locals] || {}))
      Markup.with_one_flag(FormBuilders.unwrap(f), @list.flag_name, @view.safe_join([html]))
    end

    def partial_for(record)
      given = @options[:partial]
      return given.is_a?(Proc) ? given.call(record) : given.to_s if given

      own = "#{record.class.name.demodulize.underscore}_fields" if @list.templates.typed?
      lookup = @view.lookup_context
      (own && lookup.exists?(own, lookup.prefixes, true)) ? own : "#{@association.singular}_fields"
    end
  end

  # The attributes of a list's own element: the controller, its values, and the list's name.
  class ListAttributes
    def initialize(list, options, texts)
      @list, @options, @texts = list, options, texts
    end

    def to_h
      own = values.to_h { |name, value| ["data-#{@list.identifier}-#{name.to_s.dasherize}-value", Markup.encode(value)] }
      names = {"aria-label" => label, "data-nested-form-default-label" => default_label}
      Markup.attributes(@options[:html], {"data-controller" => @list.identifier, **own, **names})
    end

    private

    def values
      values = @options.slice(*VALUES)
      values.delete(:position_field) unless values[:position_field]
      values[:max] ||= 1 unless @list.association.collection?
      values[:sort_handle] ||= ".#{HANDLE_CLASS}" if values[:sortable] && @list.handle?
      values[:messages] = @texts.messages.except("label").merge(own_messages) if prints_translations?
      values
    end

    def prints_translations?
      @texts.messages.any? && !@list.inherits_messages? && own_messages
    end

    # It is nil for a value that is not a JSON object, which is printed as it is, for the controller to report.
    def own_messages
      given = @options[:messages].presence || {}
      Hash.try_convert(given.is_a?(String) ? JSON.parse(given) : given.as_json)
    rescue JSON::ParserError
      nil
    end

    def label
      return if @options[:a11y].to_s == "false" || named_by_app?

      association = @list.association
      @texts.association_name(association.owner.class, association.name)
    end

    # As a message, it would win over a legend or a caption.
    def default_label
      @texts.messages["label"] unless @list.inherits_messages?
    end

    def named_by_app?
      html = @options[:html].to_h.deep_stringify_keys
      names = %w[label labelledby].flat_map { |name| [html["aria-#{name}"], html.dig("aria", name)] }
      names.any? || own_messages&.key?("label")
    end
  end

  # Lays out a list: its slots, the container of its items, its templates and its add buttons.
  class ListMarkup
    def initialize(view, list, options)
      @view, @list, @options = view, list, options
    end

    # The controls and the templates are made first, as they show whether the list is ordered.
    def content
      before, after, head = %i[before after head].map { |name| slot(name) }
      @list.ordered! if [before, after, head].join.include?("#{@list.identifier}#sort")
      templates = template_tags
      join([before, container(templates, head), empty_note, *templates, *add_buttons, after])
    end

    def bare_content
      templates = template_tags
      join([container(templates), *templates, *add_buttons])
    end

    private

    def join(parts)
      @list.templates.fill_pending(@view.safe_join(parts.compact))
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

    def container(templates, head = nil)
      own = {"data-#{@list.identifier}-target" => "container", **position_markers(templates)}
      body = @view.content_tag(@list.table? ? :tbody : :div, @list.items_html, Markup.attributes(@options[:container_html], own))
      return body unless @list.table?

      @view.content_tag(:table, @view.safe_join([head && @view.tag.thead(head), body]), Hash.try_convert(@options[:table]))
    end

    # These tell the controller whether an empty new item should post its position, and whether to renumber at once.
    def position_markers(templates)
      has_position = templates.join.include?("[#{@list.order.field || :position}]")
      return {} unless has_position

      {"data-nested-form-rejects" => @list.association.rejects, "data-nested-form-stale-positions" => ("" if @list.order.stale?)}
    end

    def empty_note
      return unless @options[:empty]

      @view.content_tag(:div, slot(:empty), "data-#{@list.identifier}-target" => "empty", "hidden" => @list.any_live?)
    end

    def template_tags
      @list.templates.placeholders.map do |klass, placeholder|
        @view.tag.template(@list.template_html(klass, placeholder), data: {nested_form_template: placeholder})
      end
    end

    def add_buttons
      html = (@options[:add_html] || {}).symbolize_keys
      add_labels.map do |klass, label|
        label = @list.add_label(klass) if label == true
        @view.nested_add_button(label, placeholder: @list.templates.placeholder_for(klass.to_s), **html)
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
      names.select { |name| Markup.count_fields(f, name, html).zero? }.map { |name| f.hidden_field(name) }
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

  # `nested_items form, :tasks, add: "…"`, whose controller element and values are written by hand.
  class BareList < List
    def fields_method
      :fields_for
    end

    # It has no element to print messages on.
    def offered_texts
      nil
    end

    private

    def markup
      ListMarkup.new(@view, self, @options).bare_content
    end

    # Whether the list is ordered cannot be seen from here.
    def in_order(records)
      order.as_posted(records) || order.sort_by_rank(records) { |record| record.try(:position) }
    end

    def blank(klass)
      association.reflection ? (klass || association.reflection.klass).new : super
    end
  end

  include ListHelpers
  include ButtonHelpers
  include TextHelpers
end
