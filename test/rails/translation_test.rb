# frozen_string_literal: true

require_relative "support"

class TranslationTest < ViewTest
  class ProductionBackend < I18n::Backend::Simple
    include I18n::Backend::Fallbacks
  end

  NESTED = {task_fields: "<%= nested_item(f) { nested_remove_button(f) + nested_list(f, :notes) } %>"}.freeze

  def controller = GemPagesController

  def setup
    super
    @backend = I18n.backend
    I18n.backend = ProductionBackend.new
    I18n.fallbacks = [:en]
  end

  def teardown
    I18n.backend = @backend
    I18n.fallbacks = nil
    I18n.available_locales = nil
    I18n.locale = :en
  end

  def store(locale, texts) = I18n.backend.store_translations(locale, texts)

  def switch_to(locale)
    I18n.available_locales = I18n.backend.available_locales | [locale]
    I18n.locale = locale
  end

  def labels(page) = page.css("button").map(&:text).uniq

  def messages(page) = page.css("[data-nested-form-messages-value]").map { |list| JSON.parse(list["data-nested-form-messages-value"]) }

  def placeholders(texts) = texts.transform_values { |text| text.scan(/%?\{\w+\}/).sort }

  def test_each_shipped_locale_has_every_text_with_its_placeholders
    english = REFERENCE[/^## Messages.*?^## /m].scan(/^\| `(\w+)` +\| (.*?) *\|$/).to_h
    assert_operator english.size, :>, 20
    %i[de es fr pt-BR ja].each do |locale|
      switch_to locale
      page = list(":tasks")
      label = page.at_css("[data-controller]")["data-nested-form-default-label"]
      assert_equal placeholders(english), placeholders(messages(page).first.merge("label" => label)), locale
      buttons = NestedFormStimulus::ShippedTexts.for(locale)[:buttons]
      assert_equal placeholders(NestedFormStimulus::Views::LocaleTexts::ENGLISH_BUTTONS), placeholders(buttons), locale
    end
  end

  def test_the_manuals_keys
    store :de, YAML.safe_load(MANUAL[/```yaml\n(.*?)```/m, 1])["de"]
    switch_to :de
    page = list(":tasks", **NESTED)
    assert_equal ["Löschen", "Note hinzufügen", "Aufgabe hinzufügen"], labels(page)
    assert_equal ["Aufgaben"], page.css("[aria-label]").map { |list| list["aria-label"] }
    assert_equal ["Liste von Einträgen"], page.css("[data-controller]").filter_map { |list| list["data-nested-form-default-label"] }
    assert_equal [["Mehr als {limit} gehen nicht.", "Werte kopiert."]], messages(page).map { |texts| texts.values_at("limitReached", "copied") }
  end

  def test_english_and_unknown_locales_add_nothing_whatever_the_default_locale
    english = html("<%= nested_list form, :tasks %>")
    refute_match(/messages|-label/, english)
    store :de, nested_form_stimulus: {buttons: {remove: "Weg"}}, activerecord: {models: {task: "Aufgabe"}}
    store :en, activerecord: {models: {task: "Task"}}
    I18n.fallbacks = [:de]
    %i[en it].each do |locale|
      switch_to locale
      assert_equal english, html("<%= nested_list form, :tasks %>")
    end
  end

  def test_regions_and_named_fallbacks
    store :en, nested_form_stimulus: {buttons: {remove: "Delete", duplicate: "Clone"}}
    store :de, nested_form_stimulus: {buttons: {remove: "Weg"}}
    I18n.fallbacks = I18n::Locale::Fallbacks.new(:en, ca: :es)
    {"de-AT": %w[Duplizieren Weg], pt: %w[Duplicar Remover], ca: %w[Duplicar Eliminar], en: %w[Clone Delete]}.each do |locale, wanted|
      switch_to locale
      assert_equal wanted, labels(list(":tasks, add: false"))
    end
  end

  def test_a_lists_own_texts_win
    switch_to :de
    page = list(':tasks, messages: {label: "Meine", added: "Da."}')
    assert_equal ["Meine", "Da.", "Werte kopiert."], messages(page).first.values_at("label", "added", "copied")
    assert_empty page.css("[aria-label]")
    assert_equal ["Meine"], list(':tasks, html: {aria: {label: "Meine"}}').css("[aria-label]").map { |list| list["aria-label"] }
  end

  def test_a_list_inside_a_hand_written_element_prints_the_messages
    switch_to :de
    assert_equal 3, messages(render("<%= nested_items form, :tasks, add: 'A' %>", **NESTED)).size
  end

  def test_translations_stay_text
    store :de, activerecord: {models: {task: {one: '<i>\0', other: "x"}}}, nested_form_stimulus: {messages: {added: '"><i>%{number}'}}
    switch_to :de
    page = list(":tasks")
    assert_equal ['<i>\0 hinzufügen', '"><i>{number}'], [labels(page).last, messages(page).first["added"]]
  end
end
