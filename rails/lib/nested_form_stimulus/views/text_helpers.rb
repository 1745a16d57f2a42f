# frozen_string_literal: true

module NestedFormStimulus
  module Views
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
  end
end
