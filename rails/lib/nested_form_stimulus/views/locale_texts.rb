# frozen_string_literal: true

module NestedFormStimulus
  module Views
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
  end
end
