# frozen_string_literal: true

module NestedFormStimulus
  module Views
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
  end
end
