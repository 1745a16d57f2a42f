# frozen_string_literal: true

# View helpers for nested-form-stimulus. The manual is docs/rails_helper.md in that package.
# The package's build joins this file from the parts in its rails/lib/nested_form_stimulus/views.
module NestedFormHelper
  # A view sees the constants of its helpers ahead of the app's, but not those of a singleton class.
  class << self
    module Views
      IDENTIFIER = "nested-form"
      ITEM_CLASS = "nested-fields"
      HANDLE_CLASS = "nested-form-handle"

      # The controller's values.
      VALUES = %i[
        min max limit_behavior wrapper_class wrapper_selector sortable sort_handle position_field position_start
        animation animation_duration a11y focus messages destroy_field id_field token_field items initial defaults keep_edits
        name_pattern reindex start_index index_step count_from count_by group history
      ].freeze

      # The keywords that shape the markup.
      OPTIONS = %i[
        add add_html partial locals html container_html before after empty table head foot
        records blank templates template_depth identifier fields_for
      ].freeze

      # A view sees the constants of its helpers ahead of the app's, so a helper module must have none.
      # This lets a qualified name such as NestedFormHelper::VALUES resolve all the same.
      module QualifiedConstants
        def const_missing(name)
          Views.const_defined?(name, false) ? Views.const_get(name, false) : super
        end
      end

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

      # The helpers that print the errors of a failed save. With no errors, they print nothing.
      module ErrorHelpers
        # An item's own errors, which describe their fields to a screen reader.
        def nested_errors(f, **html)
          FormBuilders.check(f, "nested_errors")
          f = FormBuilders.unwrap(f)
          printing = Printing.of(self)
          printing.waiting_errors.add(ItemErrors.new(self, f, html), f) unless printing.in_template?
        end

        # The errors of the whole form. Each names its item's place, and links to its field.
        def nested_error_summary(form, **html)
          FormBuilders.check(form, "nested_error_summary")
          form = FormBuilders.unwrap(form)
          Printing.of(self).waiting_errors.add(ErrorSummary.new(self, form, html), form)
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

          def simple?(f)
            defined?(::SimpleForm::FormBuilder) && unwrap(f).is_a?(::SimpleForm::FormBuilder)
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

          # Rails would print the id after the item, where a script that redraws the items loses it.
          def missing_id(f, html)
            parent = f.options[:parent_builder]
            return unless parent && f.object_name.to_s.match?(Printing::ITEM_NAME) && f.object.try(:persisted?)

            is_wanted = f.options.fetch(:include_id) { parent.options.fetch(:include_id, true) }
            f.hidden_field(:id) if is_wanted && !f.emitted_hidden_id? && lacks_field?(f, :id, html)
          end

          # The server reads only the last of two flags, and that might not be the one that was set.
          def with_one_flag(f, name, html)
            text = html.to_str
            ours = flag(f, name).to_str
            text = text.rpartition(ours).values_at(0, 2).join while count_fields(f, name, text) > 1 && text.include?(ours)
            text.html_safe
          end

          def lacks_field?(f, name, html)
            count_fields(f, name, html).zero?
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
          expand_all: "Expand all", collapse_all: "Collapse all", indent: "Indent", outdent: "Outdent", redo: "Redo"
        }.freeze

        ENGLISH_ERRORS = {item: "%{model} %{number}", separator: ", ", message: "%{place}: %{message}"}.freeze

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

        def association_name(owner_class, name, plural_form = :other)
          models = owner_class.try(:lookup_ancestors) || []
          keys = models.map { |model| "#{owner_class.i18n_scope}.attributes.#{model.model_name.i18n_key}.#{name}" }
          app_name([*keys, "attributes.#{name}"], plural_form)
        end

        def value_name(association)
          association_name(association.owner.class, association.name, :one) || association.singular.humanize
        end

        # "Question 2", or with no number, "Billing address".
        def item_name(association, number)
          own_name = association_name(association.owner.class, association.name) unless association.collection?
          name = own_name || model_name(association.model) || association.singular.humanize
          number ? error_text(:item, model: name, number: number) : name
        end

        # "Section 2, question 1: Text can't be blank".
        def error_at(item_names, message)
          return message if item_names.empty?

          outermost, *inner = item_names
          place = [outermost.upcase_first, *inner.map { |name| in_mid_sentence(name) }].join(error_text(:separator))
          error_text(:message, place: place, message: message)
        end

        private

        def buttons
          @buttons ||= section(:buttons)
        end

        def error_text(name, values = {})
          @errors ||= ENGLISH_ERRORS.merge(section(:errors))
          @errors.fetch(name).gsub(/%\{(\w+)\}/) { |written| values.fetch($1.to_sym, written) }
        end

        # German gives every noun a capital, and a name such as "FAQ" keeps its capitals in any language.
        def in_mid_sentence(name)
          return name if @locales.first.to_s.match?(/\Ade\b/)

          name.sub(/\A\p{Upper}(?!\p{Upper})/, &:downcase)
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

      # The elements that have a name or an id in some printed HTML, but for those in its templates.
      class Controls
        include Enumerable

        TAG = %r{<(?<element>/?[a-z][\w-]*)(?>"[^"]*"|'[^']*'|[^'">])*>}i
        ATTRIBUTE = /\s(?<name>[^\s=>]+)=(?:"(?<double>[^"]*)"|'(?<single>[^']*)')/

        # An element's opening tag.
        class Control
          attr_reader :tag

          def initialize(tag)
            @tag = tag
            @attributes = tag.scan(ATTRIBUTE).to_h { |name, double, single| [name, CGI.unescapeHTML(double || single)] }
          end

          def [](attribute)
            @attributes[attribute]
          end

          def []=(attribute, value)
            @attributes[attribute] = value
            others = tag.gsub(ATTRIBUTE) { |written| ($~[:name] == attribute) ? "" : written }
            @tag = others.sub(%r{\s*/?>\z}) { |ending| %( #{attribute}="#{CGI.escapeHTML(value)}"#{ending}) }
          end

          def name
            self["name"].to_s
          end

          def hidden?
            self["type"] == "hidden"
          end
        end

        def initialize(html)
          @html = html.to_str
          @controls = read
        end

        def each(&block)
          @controls.compact.each(&block)
        end

        # The HTML, with the attributes that have been set since.
        def to_html
          controls = @controls.dup
          @html.gsub(TAG) { |tag| controls.shift&.tag || tag }
        end

        private

        # Each tag has a place in the result, which is nil for a tag that is no control.
        def read
          depth = 0
          @html.to_enum(:scan, TAG).map do |(element)|
            tag = Regexp.last_match(0)
            depth += {"template" => 1, "/template" => -1}.fetch(element, 0)
            Control.new(tag) if depth.zero? && tag.match?(/\s(?:name|id)=/)
          end
        end
      end

      # What the helpers of one view know of each other.
      class Printing
        # `list` is nil for an item that the app has printed through its own `fields_for`.
        Item = Struct.new(:record, :object_name, :list) do
          def removed?
            RemovalFlag.new(record, list&.flag_name || :_destroy).shown_set?
          end
        end

        ITEM_NAME = /\[(?<association>\w+)_attributes\](?:\[\d+\])?\z/

        # A ViewComponent is a view of its own, but its lists and items may be in the view around it.
        def self.of(view)
          view = view.helpers if defined?(::ViewComponent::Base) && view.is_a?(::ViewComponent::Base)
          view.instance_exec { @_nested_form_printing ||= Printing.new }
        end

        # The lists that are being printed, outermost first.
        attr_reader :open_lists

        attr_reader :waiting_errors

        # For each level of a tree that has been tried, whether the levels inside it print the same.
        attr_reader :trial_results

        def initialize
          @open_lists = []
          @trial_results = {}
          @lists_by_owner = {}.compare_by_identity
          @items_by_owner = {}.compare_by_identity
          @waiting_errors = WaitingErrors.new
        end

        def print(list)
          open_lists.push(list)
          yield
        ensure
          open_lists.pop
          (@lists_by_owner[list.association.owner] ||= []) << list
        end

        # The lists of a form's object that have been printed so far.
        def lists_of(owner)
          @lists_by_owner.fetch(owner, [])
        end

        def note_item(f)
          name = f.object_name.to_s[ITEM_NAME, :association]
          return if name.nil? || in_template?

          list = open_lists.last if open_lists.last&.current.equal?(f.object)
          items_by_name(f.options[:parent_builder]&.object, name.to_sym)[f.object_name] ||= Item.new(f.object, f.object_name, list)
        end

        # The items of an association that have been printed so far, in their order on screen.
        def items_of(association)
          @items_by_owner.dig(association.owner, association.name).to_h.values
        end

        def association_names_of(owner)
          @items_by_owner.fetch(owner, {}).keys.select { |name| owner.respond_to?(name) }
        end

        def in_template?
          open_lists.any?(&:in_template)
        end

        private

        def items_by_name(owner, association_name)
          (@items_by_owner[owner] ||= {})[association_name] ||= {}
        end
      end

      # All that a list asks of a model. This class answers for any object that `fields_for` can print, such as a form
      # object, a Mongoid document or a record with a JSON attribute. Two kinds have a subclass.
      class NestedAssociation
        class << self
          def for(owner, name)
            adapter = [ActiveRecordAssociation, ValueArray].find { |kind| kind.fits?(owner, name) }
            (adapter || self).new(owner, name)
          end

          # The names of the associations whose fields the objects of a class take.
          def names_in(model)
            names = model.public_instance_methods.filter_map { |method| method[/\A(\w+)_attributes=\z/, 1] }
            names.select { |name| model.public_method_defined?(name) }
          end

          def attribute_type(model, name)
            types = model.try(:attribute_types)
            types[name.to_s] if types&.key?(name.to_s)
          end

          # Reform looks for a model of the form's name, which may not exist.
          def reflection_of(model, name)
            model.try(:reflect_on_association, name.to_sym)
          rescue NameError
            nil
          end

          # A polymorphic association declares no class.
          def model_of(reflection)
            reflection&.klass
          rescue NameError, ArgumentError
            nil
          end
        end

        attr_reader :owner, :name

        def initialize(owner, name)
          @owner, @name = owner, name.to_sym
          @reflection = NestedAssociation.reflection_of(owner.class, name)
        end

        def check
          raise ArgumentError, "nested_list :#{name} needs a form with an object. Use form_with model: …" unless owner
          unless owner.respond_to?(name)
            raise ArgumentError, "#{owner.class} has no #{name}. Give nested_list the name of one of its associations."
          end
          refuse_fields unless owner.respond_to?(:"#{name}_attributes=")
        end

        # The same for every level of a self-referential association.
        def kind
          [owner.class, name]
        end

        # The class of its records, where that is declared.
        def model
          NestedAssociation.model_of(@reflection)
        end

        def value
          owner.public_send(name)
        end

        def records(given = nil)
          found = given || value
          collection? ? found.to_a : Array.wrap(found)
        end

        # The records that are in memory, as only these can have errors.
        def loaded_records
          records.select { |record| record.respond_to?(:errors) }
        end

        # The new records that `given` lacks because it comes from a query.
        def missed_by(_given)
          []
        end

        def collection?
          return name.to_s.singularize != name.to_s if value.nil?

          value.respond_to?(:to_ary) || (value.is_a?(Enumerable) && !value.respond_to?(:persisted?))
        end

        def plain_values?
          false
        end

        def singular
          collection? ? name.to_s.singularize : name.to_s
        end

        # Whether the order is lost unless each record has a position.
        def needs_positions?
          !@reflection.nil?
        end

        # StoreModel gives its records a `_destroy` only under allow_destroy, and otherwise stores the flag as data.
        def forbids_destroy?
          stored_model = attribute_type.try(:model_klass)
          stored_model && !stored_model.method_defined?(:_destroy)
        end

        # Whether the record stays unless the server hears of its removal.
        def saved?(record)
          in_attribute? || record.try(:persisted?)
        end

        # Whether the records have no ids, so that only a flag can tell of a removal, and the model is known to read one.
        def needs_flags?
          in_attribute? && (settings || attribute_type.try(:model_klass)) && !forbids_destroy?
        end

        # Whether a failed save has taken the last record out of an attribute, which the database still holds.
        def emptied?
          in_attribute? && value.blank? && owner.attribute_was(name.to_s).present?
        end

        # The id of the saved record whose place a new one has taken in a failed save.
        def replaced_id
          nil
        end

        # Which new records the model drops, in the controller's words. A form object does not say.
        def rejects
          return unless settings
          return "nothing" unless settings[:reject_if]

          is_all_blank = settings[:reject_if] == ActiveRecord::NestedAttributes::ClassMethods::REJECT_ALL_BLANK_PROC
          is_all_blank ? "all-blank" : "custom"
        end

        # The records that the form has just posted, in the order that they had on screen.
        def posted
          []
        end

        # The values that the association gives each new record, besides the keys of its parents.
        def presets
          {}
        end

        def new_record(klass)
          klass.new
        end

        # The record that a template shows for what `blank:` gives.
        def blank_for(given)
          given
        end

        # Runs an app's `blank:` lambda, and takes back the record that it may have added.
        def keeping_records
          before = value.dup if Array === value
          yield
        ensure
          value.replace(before) if before && value.size != before.size
        end

        private

        def refuse_fields
          raise ArgumentError, "#{owner.class} cannot take the fields of #{name}. #{writer_advice} in that class."
        end

        def writer_advice
          return "Define #{name}_attributes=" unless attribute_type

          "For an array of hashes, use StoreModel or attr_json and their nested attributes, or define #{name}_attributes="
        end

        def settings
          owner.class.try(:nested_attributes_options)&.[](name)
        end

        def in_attribute?
          owner.respond_to?(:attribute_was) && !attribute_type.nil?
        end

        def attribute_type
          NestedAssociation.attribute_type(owner.class, name)
        end
      end

      # What an association of Active Record tells a list.
      class ActiveRecordAssociation < NestedAssociation
        # A Reform form hands out its model's reflections, but has no associations of its own.
        def self.fits?(owner, name)
          return false unless defined?(::ActiveRecord::Reflection) && owner.respond_to?(:association)

          reflection_of(owner.class, name).is_a?(::ActiveRecord::Reflection::AbstractReflection)
        end

        def kind
          [@reflection.active_record, name]
        end

        def collection?
          @reflection.collection?
        end

        # A query makes copies of the records, and these lack what a failed save has assigned.
        def records(given = nil)
          return super unless given

          assigned = target.select(&:persisted?).index_by(&:itself)
          departed = pending_moves.select { |move| move.from.equal?(association) }.map(&:record)
          (super - departed).map { |record| assigned.fetch(record, record) }
        end

        def loaded_records
          target
        end

        def missed_by(given)
          return [] unless queried?(given)

          candidates = (collection? && association.respond_to?(:nested_attributes_target)) ? posted : target
          arrived = pending_moves.select { |move| move.to.equal?(association) }.map(&:record)
          candidates.select { |record| record.new_record? || arrived.include?(record) } - Array.wrap(given)
        end

        def forbids_destroy?
          settings && !settings[:allow_destroy]
        end

        # Only the database still knows that record, as Rails has let go of it.
        def replaced_id
          return if collection? || forbids_destroy?
          return unless owner.persisted? && value&.new_record?

          stored_owner = owner.class.unscoped.strict_loading(false).find_by(owner.class.primary_key => [owner.id])
          stored_owner&.public_send(name)&.id
        end

        # Older Rails does not keep them.
        def posted
          Array(association.try(:nested_attributes_target)).compact
        end

        # The record knows its parent, as a built one does, but the parent's association does not gain it.
        def new_record(klass)
          # Through its inverse, the blank record of a belongs_to would take the owner away from the real one.
          return klass.new(scope_attributes) if @reflection.belongs_to?

          klass.new { |record| association.initialize_attributes(record) }
        end

        def presets
          return {} unless @reflection.scope

          @reflection.scope_for(model.unscoped, owner).scope_for_create.compact.reject { |name, _| name.end_with?("_id") }
        end

        def owns_records?
          !@reflection.belongs_to? && !@reflection.through_reflection?
        end

        def keeping_records(&build)
          AssociationGuard.new(owner, @reflection).protect(&build)
        end

        private

        def association
          owner.association(name)
        end

        # The moves to or from the owner that a failed save has left unwritten.
        def pending_moves
          owner.try(:pending_nested_moves) || []
        end

        def target
          Array.wrap(association.target)
        end

        # Records that were picked from the association in memory already hold all that was posted.
        def queried?(given)
          return false unless given
          return true if given.is_a?(::ActiveRecord::Relation) || !association.loaded?

          in_memory = Set.new.compare_by_identity.merge(target)
          Array.wrap(given).grep(::ActiveRecord::Base).any? { |record| in_memory.exclude?(record) }
        end

        def scope_attributes
          return {} unless model

          association.scope.scope_for_create.except(*@reflection.association_primary_key, model.inheritance_column)
        end

        def writer_advice
          "Add accepts_nested_attributes_for :#{name}, allow_destroy: true"
        end
      end

      # An attribute that holds plain values, such as an array column or a JSON array of strings.
      class ValueArray < NestedAssociation
        # What the form builder of one item gets as its object.
        class Row
          attr_reader :value

          def initialize(value = nil)
            @value = value
          end

          def persisted?
            false
          end
        end

        class << self
          def fits?(owner, name)
            return false unless owner.respond_to?(name) && owner.respond_to?(:"#{name}=")
            return false if owner.respond_to?(:"#{name}_attributes=") || reflection_of(owner.class, name)

            values = owner.public_send(name)
            values.nil? ? could_be_array?(owner.class, name) : values.is_a?(Array) && values.all? { |value| plain?(value) }
          end

          def plain?(value)
            kinds = [String, Symbol, Numeric, Date, Time, NilClass, TrueClass, FalseClass, (::IPAddr if defined?(::IPAddr))]
            kinds.compact.any? { |kind| value.is_a?(kind) }
          end

          # An attribute with no declared type, such as a form object's accessor, goes by whether its name is a plural.
          def could_be_array?(model, name)
            type = attribute_type(model, name)
            type&.type ? array_type?(type) : name.to_s.singularize != name.to_s
          end

          private

          # JSON, PostgreSQL's arrays and serialized attributes. `normalizes` and `encrypts` wrap the type in another.
          def array_type?(type)
            return array_type?(type.cast_type) if type.respond_to?(:cast_type)

            %i[json jsonb].include?(type.type) || type.class.name.to_s.end_with?("::Array", "::Serialized")
          end
        end

        # It needs no writer of nested attributes.
        def check
        end

        def plain_values?
          true
        end

        def collection?
          true
        end

        def model
          Row
        end

        # After a failed save, a field shows what was typed, and not the 0 or the nil that it was cast to.
        def value
          typed = owner.public_send(:"#{name}_before_type_cast") if owner.try(:"#{name}_came_from_user?")
          (typed.is_a?(Array) && typed.all?(String)) ? typed : super
        end

        # The form always posts one blank value, which a controller without nested_params may have stored.
        def records(given = nil)
          super.reject { |value| value.to_s.blank? }.map { |value| Row.new(value) }
        end

        def blank_for(given)
          refuse_fields unless ValueArray.plain?(given)

          Row.new(given)
        end

        # The posted values replace the stored ones, so a removed value needs no flag.
        def forbids_destroy?
          true
        end

        def saved?(_record)
          false
        end
      end

      # Runs an app's `blank:` lambda, and takes back what building a record does to an Active Record.
      class AssociationGuard
        def initialize(owner, reflection)
          @owner, @reflection = owner, reflection
        end

        def protect(&build)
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

        def make(klass)
          return @association.new_record(klass || declared_model) unless @given

          @association.blank_for(@given.is_a?(Proc) ? call_given(klass) : @given)
        end

        # `blank: project.tasks.build`, with no lambda, has added its record before the list is printed.
        def stray?(record)
          return false unless record.equal?(@given) && @association.collection?

          record.try(:new_record?) && record.errors.empty? && @association.posted.exclude?(record)
        end

        private

        def call_given(klass)
          arguments = [klass].first(@given.arity.abs)
          @association.keeping_records { @given.call(*arguments) }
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

      # The hidden fields that a list needs in an item, and that the app has not printed there.
      class HiddenFields
        def initialize(list, options)
          @list, @association, @token_name = list, list.association, options[:token_field]
        end

        def missing_from(f, html)
          names = [@list.order.field_for(f.object), type_name_for(f.object)].compact
          fields = names.select { |name| Markup.lacks_field?(f, name, html) }.map { |name| f.hidden_field(name) }
          [*fields, missing_flag(f, html), missing_token(f, html)]
        end

        # A template's token is blank even if the model makes one, or all new items would share it.
        def missing_token(f, html)
          return unless @token_name && Markup.lacks_field?(f, @token_name, html)
          return f.hidden_field(@token_name, @list.in_template ? {value: nil} : {}) if f.object.respond_to?(@token_name)

          raise ArgumentError, "#{f.object.class} has no #{@token_name}. Add that column, or name another with token_field:."
        end

        private

        def missing_flag(f, html)
          Markup.flag(f, @list.flag_name) if @association.needs_flags? && Markup.lacks_field?(f, @list.flag_name, html)
        end

        # Without its type, a new record would be saved as the association's own class. The second name is Mongoid's.
        def type_name_for(record)
          name = record.class.try(:inheritance_column) || record.class.try(:discriminator_key)
          return unless name && record.has_attribute?(name)

          is_subclass = @association.model && !record.instance_of?(@association.model)
          name if @list.templates.typed? || is_subclass
        end
      end

      # Picks the records that a list shows: all of the association, or those that `records:` gives.
      class ListRecords
        def initialize(association, given)
          @association, @given = association, given
          @records = association.records(given)
          @missed = association.missed_by(given)
        end

        # Several lists may share an association. A new record that no query finds shows in the first list that fits it.
        def to_a(taken:, templates:)
          return @records if @missed.empty?

          conditions = conditions_fixed_by(templates)
          @records + (@missed - taken).select { |record| meets?(record, conditions) }
        end

        private

        # A condition on a field that the person can change says nothing of where a record was added.
        def conditions_fixed_by(templates)
          controls = Controls.new(templates)
          conditions = @given.try(:where_values_hash) || {}
          conditions.select do |attribute, _|
            fields = controls.select { |control| control.name.end_with?("[#{attribute}]") }
            fields.any? && fields.all?(&:hidden?)
          end
        end

        def meets?(record, conditions)
          conditions.all? do |attribute, wanted|
            type = record.class.type_for_attribute(attribute)
            [wanted].flatten.any? { |value| type.cast(value) == record[attribute] }
          end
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

          required = @options[:position_field] || (@options[:sortable] && @association.needs_positions?)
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

      # Prints the items of a list of plain values. They all post under one name, so their order needs no position.
      class ValueItems < ListItems
        private

        # The index makes each item's ids its own.
        def fields_for(rows, options)
          items = rows.each_with_index.map do |row, index|
            super(row, options.except(:child_index).merge(index: options[:child_index] || index))
          end
          @view.safe_join(items)
        end

        def item(f)
          builder = FormBuilders.unwrap(f)
          indexed, shared = ["[#{builder.index}][value]", "[]"].map do |ending|
            %( name="#{ERB::Util.html_escape(builder.object_name)}#{ending}")
          end
          super.to_str.gsub(indexed) { shared }.html_safe
        end

        def content(f)
          has_own_markup = @block || @options[:partial] || partial_exists?(partial_for(f.object))
          has_own_markup ? super : default_content(f)
        end

        def default_content(f)
          label = @view.nested_form_texts.value_name(@association)
          handle = @view.nested_handle if @options[:sortable]
          parts = [handle, f.label(:value, label), f.text_field(:value), @view.nested_remove_button(f)]
          @view.nested_item(f) { @view.safe_join(parts.compact, " ") }
        end
      end

      # Compares what the levels of a tree print.
      class TemplateTrial
        # A partial may stop at some depth, or change there. Rack reads no deeper form than this.
        LEVELS = 16

        # The templates of one list, and the words that its place in the form puts in their names and ids.
        Sample = Struct.new(:html, :words, :position_field, :has_same_code)

        # A number in one of these attributes is data or a rule. Any other is taken to show the depth, as in `level-2`.
        NUMBER = /(?<kept>(?:value|name|min|max|step|length|param)="[^"]*")|\d+(?:\.\d+)?/

        FIELD_OR_LIST = /\s(?:name|data-nested-form-borrow)="[^"]*"/

        class << self
          # The same code may print a random id each time, so only its fields and its inner levels are compared.
          def alike?(outer, inner)
            word = Regexp.union(outer.words | inner.words)
            name = /(?<![[:alnum:]])#{word}(?:[\[\]_]+(?:#{word}|\d+))*(?![[:alnum:]])/
            htmls = [outer.html, inner.html]
            htmls = htmls.map { |html| fields_in(html, inner.position_field) } if inner.has_same_code
            htmls.map { |html| outline(html, name) }.uniq.one?
          end

          private

          # A level that is not ordered can still use a template that has a position.
          def fields_in(html, position_field)
            html.scan(FIELD_OR_LIST).reject { |attribute| attribute.end_with?(%([#{position_field}]")) }.join
          end

          def outline(html, name)
            html.gsub(/<!--.*?-->|\s+/m, " ").gsub(name, "*").gsub(NUMBER) { $~[:kept] }.delete(" ")
          end
        end

        def initialize(levels)
          @levels_left = levels
          @samples = []
        end

        # Whether one more level is to be printed in full.
        def admit
          (@levels_left -= 1) >= 0
        end

        def add(sample)
          @samples << sample
        end

        def fail!
          @has_failed = true
        end

        # The block gives the sample of the outermost level.
        def passed?
          !@has_failed && @samples.all? { |sample| TemplateTrial.alike?(yield, sample) }
        end
      end

      # Decides whether an inner list can borrow the templates of the list around it, as the levels of a tree do.
      # It can if its own would be the same but for their names.
      class TemplateLoan
        # The keywords that change what a template holds, besides its partial and its blank record.
        SHAPING = %i[locals fields_for identifier wrapper_class wrapper_selector destroy_field token_field].freeze

        # The list whose templates are borrowed, if there is one. It is final once this list's templates are printed.
        attr_reader :lender

        def initialize(list, options, items, printing)
          @list, @options, @items, @printing = list, options, items, printing
        end

        # Takes the loan for now, if the list around this one is a level of the same tree.
        def ask(outer)
          return unless outer && tree_level? && outer.loan.tree_level?
          return unless outer.current.equal?(@list.association.owner)

          lender = outer.lender || outer
          return unless lender.association.model == @list.association.model && lender.templates.classes == @list.templates.classes

          @trial = outer.loan.trial
          @has_same_code = fits?(outer.loan) || fits?(lender.loan)
          @lender = lender unless lender.loan.levels_differ?
        end

        # The block prints the list's templates, and may be called again. Returns the last ones.
        def settle(&print)
          return print_own(&print) unless lender
          return print_for_trial(&print) if trial
          return skim(&print) if @has_same_code

          prints_the_same?(&print) ? @htmls : print_own(&print)
        end

        # Whether the templates are being printed only to learn what an item holds, so that they need no inner levels.
        def skimming?
          @is_skimming
        end

        protected

        # The trial that the lists inside this one take part in.
        attr_reader :trial

        def levels_differ?
          @printing.trial_results[level] == false
        end

        def sample
          names = [@list.form.object_name, @list.association.name, "attributes", *@list.templates.placeholders.values]
          words = names.join(" ").scan(/[[:alpha:]][[:alnum:]]*/)
          TemplateTrial::Sample.new(@htmls.values.join, words, @list.order.field, @has_same_code)
        end

        def tree_level?
          association = @list.association
          association.collection? && !association.plain_values? && @options[:template_depth].nil?
        end

        def shape
          @shape ||= [
            @options.values_at(*SHAPING).map(&:presence), @list.item_tag, @list.order.field, @list.templates.classes,
            @list.association.presets, @list.association.forbids_destroy?, blank_shape, @items.source
          ]
        end

        def asks_for_positions?
          @options[:sortable] || @options[:position_field]
        end

        private

        def level
          [@list.association.kind, @list.depth]
        end

        # The inner levels borrow on trial. If one of them turns out to differ, all print again with their own templates.
        def print_own(&print)
          @lender = nil
          trial = TemplateTrial.new(@printing.trial_results.key?(level) ? 1 : TemplateTrial::LEVELS)
          print_under(trial, &print)
          has_passed = trial.passed? { sample }
          @printing.trial_results[level] = has_passed unless levels_differ?
          has_passed ? @htmls : @htmls = yield
        end

        # A partial may not be made for such a depth. An error that has another cause comes again with the second printing.
        def print_for_trial(&print)
          return skim(&print) unless trial.admit

          @htmls = yield
          trial.add(sample)
          @htmls
        rescue
          trial.fail!
          {}
        end

        # The lender's trial has seen the deeper levels, but a saved parent may give this one other locals.
        def prints_the_same?(&print)
          print_under(TemplateTrial.new(0), &print)
          TemplateTrial.alike?(lender.loan.sample, sample)
        end

        def print_under(trial)
          @trial = trial
          @htmls = yield
        ensure
          @trial = nil
        end

        def skim
          @is_skimming = true
          yield
        ensure
          @is_skimming = false
        end

        def fits?(lent)
          lacks_positions = asks_for_positions? && !lent.asks_for_positions?
          !lacks_positions && shape == lent.shape
        end

        def blank_shape
          blank = @options[:blank]
          blank.is_a?(Proc) ? blank.source_location : [blank.class, blank.try(:attributes)]
        end
      end

      # Refuses a list with a `group:` whose moves Rails would answer with a 404.
      class GroupCheck
        # `outer` has the lists of the same group around this one, which the advice names too.
        def initialize(list, outer)
          @list, @outer = list, outer
        end

        def run
          return unless @list.association.is_a?(ActiveRecordAssociation) && form_for_record?

          raise ArgumentError, unowned_advice unless @list.association.owns_records?
          raise ArgumentError, advice unless accepted_by(root).include?(name)
        end

        private

        def name = @list.association.name

        # The builders around the list, outermost first.
        def builders(innermost = FormBuilders.unwrap(@list.form))
          innermost ? [*builders(innermost.options[:parent_builder]), innermost] : []
        end

        # A form object has its own ways, and an item that is printed alone, as in a Turbo Stream, does not show its model.
        def form_for_record?
          builders.first.object.is_a?(::ActiveRecord::Base) && !builders.first.object_name.to_s.include?("[")
        end

        # The outermost model with the line rules.
        def root
          models = builders.map { |builder| builder.object.class }
          models.find { |model| accepted_by(model).any? } || models.first
        end

        def accepted_by(model)
          model.try(:nested_move_associations) || []
        end

        def advice
          names = accepted_by(root) | [*@outer, @list].map { |list| list.association.name }
          source = " That method comes with the gem nested_form_stimulus." unless root.respond_to?(:accepts_nested_moves_for)
          "nested_list :#{name} has a group, but Rails would refuse a moved record. " \
            "Add `accepts_nested_moves_for #{names.map(&:inspect).join(", ")}` to #{root}.#{source}"
        end

        def unowned_advice
          "nested_list :#{name} cannot have a group, as only the records of a has_many or a has_one can move. " \
            "For a has_many :through, list the join records."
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
          Markup.attributes(@options[:html], {"data-controller" => @list.identifier, **own, **names, "data-nested-form-borrow" => borrowed_for})
        end

        private

        def values
          values = @options.slice(*VALUES)
          %i[position_field token_field group].each { |name| values.delete(name) unless values[name] }
          values[:max] ||= 1 unless @list.association.collection?
          values[:sort_handle] ||= ".#{HANDLE_CLASS}" if values[:sortable] && @list.handle?
          values[:messages] = @texts.messages.except("label").merge(own_messages) if prints_translations?
          values
        end

        def borrowed_for
          "#{@list.association.name}_attributes" if @list.lender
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

        # It has no element to put the marker on.
        def ask_for_loan
        end

        def markup
          ListMarkup.new(@view, self, @options).bare_content
        end

        # Whether the list is ordered cannot be seen from here.
        def in_order(records)
          order.as_posted(records) || order.sort_by_rank(records) { |record| record.try(:position) }
        end

        def blank(klass)
          association.model ? (klass || association.model).new : super
        end
      end

      # One error of a record, with the name under which the form has that record's fields.
      class RecordError
        # As in `sections`, `sections.name` and `sections[1].questions[0].text`.
        PATH = /\A(?<association>\w+)(?:\[\d+\])?(?:\.(?<inner>.+))?\z/

        class << self
          def all(record, object_name)
            return [] unless record.respond_to?(:errors)

            record.errors.messages.flat_map do |attribute, messages|
              messages.uniq.map { |message| new(record, object_name, attribute.to_sym, message) }
            end
          end

          # Leaves out what only repeats the errors of the records nested in this one.
          def own(record, object_name)
            all(record, object_name).reject(&:inherited?)
          end
        end

        attr_reader :object_name

        def initialize(record, object_name, attribute, message)
          @record, @object_name, @attribute, @message = record, object_name, attribute, message
        end

        def full_message
          errors = @record.errors
          return errors.full_message(@attribute, @message) if errors.respond_to?(:full_message)

          base? ? @message : "#{@attribute.to_s.tr(".", "_").humanize} #{@message}"
        end

        def base?
          @attribute == :base
        end

        # The names that the error's field may have. The field of "Product must exist" is `product_id`.
        def field_names
          return [] if base?

          reflection = NestedAssociation.reflection_of(@record.class, @attribute)
          keys = (reflection.try(:macro) == :belongs_to) ? Array(reflection.foreign_key) : []
          names = [@attribute, *keys, "#{@attribute}_id", "#{@attribute.to_s.singularize}_ids"]
          names.uniq.map { |name| "#{object_name}[#{name}]" }
        end

        # What the names of an association's fields start with, for an error about the association as a whole.
        def list_name
          "#{object_name}[#{@attribute}_attributes]"
        end

        # The nested association that the error's attribute starts with, if any.
        def association_name
          name = @attribute[PATH, :association]
          name if name && @record.respond_to?(:"#{name}_attributes=") && @record.respond_to?(name)
        end

        def inherited?
          return false unless association_name

          records = NestedAssociation.for(@record, association_name).loaded_records
          inner = @attribute[PATH, :inner]&.to_sym
          return records.any? { |record| record.errors.messages[inner]&.include?(@message) } if inner

          says_only_invalid? && records.any? { |record| record.errors.messages.any? }
        end

        private

        def says_only_invalid?
          errors = @record.errors
          errors.is_a?(ActiveModel::Errors) && errors.where(@attribute, :invalid).any? { |error| error.message == @message }
        end
      end

      # Finds the fields that errors are about, in some printed HTML.
      class ErrorFields
        # The id that Rails gives a field of this name.
        def self.id_for(name, namespace)
          [namespace, name.gsub(/\]\[|[^-a-zA-Z0-9:.]/, "_").delete_suffix("_")].compact.join("_")
        end

        def initialize(html)
          @controls = Controls.new(html)
          @shown = @controls.reject(&:hidden?)
          # The parts of a date, as `due(1i)`, and the boxes of `tags[]` are one field.
          @by_name = @shown.group_by { |control| control.name.delete_suffix("[]").sub(/\(\d\w?\)\]\z/, "]") }
          @by_id = @shown.group_by { |control| control["id"] }
        end

        # An editor such as Trix has the field's id, and posts through a hidden input.
        def of(error, namespace)
          found = error.field_names.filter_map { |name| @by_name[name] || @by_id[ErrorFields.id_for(name, namespace)] }
          found.first || []
        end

        def first_under(prefix)
          @shown.find { |control| control.name.start_with?("#{prefix}[") && !control["disabled"] }
        end

        def to_html
          @controls.to_html
        end
      end

      # Goes through a form's object and the records nested in it, in their order on screen, and collects their errors.
      # The object's own list would not do, as Rails keeps only one of two equal errors and does not say whose it is.
      class ErrorWalk
        # `item_names` is the way to the record, such as ["Section 2", "Question 1"].
        Found = Struct.new(:error, :item_names)

        def initialize(printing, texts)
          @printing, @texts = printing, texts
          @visited = Set.new.compare_by_identity
          @association_names = Hash.new { |known, model| known[model] = NestedAssociation.names_in(model) }
        end

        def errors_in(record, object_name, item_names = [])
          return [] unless @visited.add?(record)

          own = RecordError.own(record, object_name).map { |error| Found.new(error, item_names) }
          own + associations_of(record).flat_map do |association|
            numbered_items(association, object_name).flat_map do |item, number|
              errors_in(item.record, item.object_name, [*item_names, @texts.item_name(association, number)])
            end
          end
        end

        private

        # The class of a decorator does not show the associations, but its errors do.
        def associations_of(record)
          named_by_errors = RecordError.all(record, nil).filter_map(&:association_name)
          names = [*@printing.association_names_of(record), *@association_names[record.class], *named_by_errors]
          associations = names.map(&:to_sym).uniq.map { |name| NestedAssociation.for(record, name) }
          associations.select { |association| association.loaded_records.any? }
        end

        # Lists that share an association each count their own items.
        def numbered_items(association, owner_name)
          items = @printing.items_of(association).presence || expected_items(association, owner_name)
          numbered = items.reject(&:removed?).group_by(&:list).flat_map do |list, live|
            live.each_with_index.map { |item, index| [item, (number_at(list, index) if association.collection?)] }
          end
          numbered + unshown_items(association, items).map { |item| [item, nil] }
        end

        def number_at(list, index)
          list ? list.number_at(index) : index + 1
        end

        # No helper of ours has printed these, so they are taken to stand in the order of their positions, if they have any.
        def expected_items(association, owner_name)
          order = ListOrder.new(association, {sortable: true})
          order.sort(association.records).each_with_index.map do |record, index|
            key = "[#{index}]" if association.collection?
            Printing::Item.new(record, "#{owner_name}[#{association.name}_attributes]#{key}")
          end
        end

        # A record that the form does not show can still be why the save failed.
        def unshown_items(association, items)
          invalid = association.loaded_records.select { |record| record.errors.messages.any? }
          others = invalid.reject { |record| items.any? { |item| item.record == record } }
          others.map { |record| Printing::Item.new(record) }.reject(&:removed?)
        end
      end

      # One call of nested_error_summary.
      class ErrorSummary
        def initialize(view, form, html)
          @view, @form, @html = view, form, html
          @texts = view.nested_form_texts
          @namespace = form.options[:namespace]
          @expected = find_errors
        end

        def any?
          @expected.any?
        end

        # The summary usually comes before the fields. Until these are printed, it expects Rails' own ids.
        def draft
          @draft ||= markup(@expected) do |found|
            name = found.error.field_names.first
            ErrorFields.id_for(name, @namespace) if name
          end
        end

        def complete(fields)
          markup(find_errors) do |found|
            control = control_for(found, fields)
            control["id"] ||= ErrorFields.id_for(control.name, @namespace) if control
          end
        end

        private

        def find_errors
          ErrorWalk.new(Printing.of(@view), @texts).errors_in(@form.object, @form.object_name)
        end

        # An error with no field of its own leads to the first field of its list or its item.
        def control_for(found, fields)
          error = found.error
          return unless error.object_name

          own = fields.of(error, @namespace).first || fields.first_under(error.list_name)
          own || (fields.first_under(error.object_name) if found.item_names.any?)
        end

        # The block gives the id that an error links to.
        def markup(errors)
          items = errors.map do |found|
            text = @texts.error_at(found.item_names, found.error.full_message)
            id = yield found
            @view.content_tag(:li, id ? @view.content_tag(:a, text, "href" => "##{id}", "data-turbo" => "false") : text)
          end
          own = {"class" => "nested-form-error-summary", "role" => "alert"}
          @view.content_tag(:div, @view.content_tag(:ul, @view.safe_join(items)), Markup.attributes(@html, own))
        end
      end

      # One call of nested_errors.
      class ItemErrors
        def initialize(view, f, html)
          @view, @f, @html = view, f, html
          @errors = RecordError.own(f.object, f.object_name)
          @namespace = f.options[:namespace]
        end

        def any?
          @errors.any?
        end

        # A copy that the browser makes from an item's own markup finds the messages by their classes, and drops them.
        def draft
          @draft ||= begin
            items = @errors.each_with_index.map do |error, index|
              @view.content_tag(:li, error.full_message, id: id_at(index), class: "nested-form-error")
            end
            @view.content_tag(:ul, @view.safe_join(items), Markup.attributes(@html, "class" => "nested-form-errors"))
          end
        end

        # Ties the fields to their messages, which stay as they are.
        def complete(fields)
          @errors.each_with_index do |error, index|
            fields.of(error, @namespace).each do |control|
              control["aria-invalid"] = "true"
              control["aria-describedby"] = (control["aria-describedby"].to_s.split | [id_at(index)]).join(" ")
            end
          end
          draft
        end

        private

        def id_at(index)
          "#{ErrorFields.id_for(@f.object_name.to_s, @namespace)}_error_#{index}"
        end
      end

      # Errors may be printed before their fields. So each printout is a draft, until the item or the form around it ends.
      class WaitingErrors
        # Rails offers no hook at the end of a form. Only a view that prints errors gets this one.
        module FormEnding
          private

          def form_tag_with_body(html_options, content)
            super(html_options, Printing.of(self).waiting_errors.complete(content))
          end
        end

        def initialize
          @printouts = []
        end

        # Returns the draft, or nil if there are no errors.
        def add(printout, f)
          return unless printout.any?

          f.instance_variable_get(:@template).extend(FormEnding)
          @printouts << printout
          printout.draft
        end

        # Completes the drafts that this HTML holds.
        def complete(html)
          return html unless html&.html_safe?

          held, @printouts = @printouts.partition { |printout| html.include?(printout.draft) }
          return html if held.empty?

          fields = ErrorFields.new(html)
          finals = held.map { |printout| [printout.draft.to_str, printout.complete(fields).to_str] }
          finals.reduce(fields.to_html) { |text, (draft, final)| text.sub(draft) { final } }.html_safe
        end
      end
    end
  end

  extend singleton_class::Views::QualifiedConstants
  include singleton_class::Views::ListHelpers
  include singleton_class::Views::ButtonHelpers
  include singleton_class::Views::ErrorHelpers
  include singleton_class::Views::TextHelpers
end
