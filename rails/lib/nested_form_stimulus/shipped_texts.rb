# frozen_string_literal: true

require "yaml"

module NestedFormStimulus
  # The translations in rails/locales. They stay out of I18n's load path, which would add them to available_locales.
  module ShippedTexts
    FOLDER = File.expand_path("../../locales", __dir__)

    BY_LANGUAGE = Dir.glob("*.yml", base: FOLDER).to_h do |file|
      locale, texts = YAML.safe_load_file(File.join(FOLDER, file), symbolize_names: true, freeze: true).first
      [locale.to_s[/[a-z]+/], texts.fetch(:nested_form_stimulus)]
    end.freeze

    # Each language has one file, which serves all its regions.
    def self.for(locale)
      BY_LANGUAGE[locale.to_s.downcase[/[a-z]+/]]
    end
  end
end
