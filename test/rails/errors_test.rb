# frozen_string_literal: true

require_relative "polls"

class ErrorsTest < PollTest
  SUMMARY = "<%= nested_error_summary form %>"
  FIELDS = {
    part_fields: "<%= nested_item(f) { safe_join [nested_errors(f), f.text_field(:name), nested_remove_button(f), nested_list(f, :prompts)] } %>",
    prompt_fields: EXAMPLES["Errors"][1]
  }.freeze

  def controller = GemPagesController

  def teardown
    I18n.locale = :en
    I18n.backend.reload!
  end

  # The block changes the poll as a post would.
  def refused
    Poll.first.tap do |poll|
      yield poll, *poll.parts.to_a
      refute poll.save
    end
  end

  def show(poll, erb = EXAMPLES["Errors"][0].sub(":tasks", ":parts"), **options) = render(erb, poll, **FIELDS, **options)

  def summary(page) = page.css(".nested-form-error-summary li").map(&:text)

  def targets(page) = page.css(".nested-form-error-summary a").map { |link| page.shown("[id='#{link["href"][1..]}']").sole }

  def descriptions(page)
    page.shown("[aria-invalid=true]").map { |field| field["aria-describedby"].split.map { |id| page.at_css("##{id}").text } }
  end

  def test_errors_name_their_places_on_screen_and_link_to_their_fields
    poll = refused do |poll, a, b, c|
      poll.name = ""
      a.mark_for_destruction
      a.prompts.to_a.first.name = ""
      a.prompts.first.validate
      c.position = 0
      [b, c].each { |part| part.name = "" }
      b.prompts.to_a.first.mark_for_destruction
      b.prompts.last.name = ""
      c.prompts.build
    end
    page = show(poll, "#{SUMMARY}<%= form.text_field :name, id: nil %><%= nested_list form, :parts, sortable: true %>")
    assert_equal ["", "Part 1: ", "Part 1, prompt 3: ", "Part 2: ", "Part 2, prompt 1: "].map { |place| "#{place}Name can't be blank" }, summary(page)
    assert_equal %w[record[name] 0[name] 0[prompts_attributes][2][name] 2[name] 2[prompts_attributes][1][name]],
      targets(page).map { |field| field["name"].sub(/record\[parts_attributes\]\[(\d)\]/, '\1') }
    assert_equal [["Name can't be blank"]] * 5, descriptions(page)
    assert_empty page.css("template .nested-form-errors, template [aria-invalid]")
  end

  def test_the_numbers_follow_the_list_whether_it_comes_before_or_after_the_summary
    poll = refused { |_, a, *| a.assign_attributes(name: "", position: 9) }
    {"" => 1, ", sortable: true" => 3, ", records: record.parts.reorder(name: :desc).offset(1)" => 2, ", count_from: 10, count_by: 5, sortable: true" => 20}.each do |options, number|
      page = show(poll, "#{SUMMARY}<%= nested_list form, :parts#{options} %>#{SUMMARY}")
      assert_equal ["Part #{number}: Name can't be blank"] * 2, summary(page)
      assert_equal [""] * 2, targets(page).map { |field| field["value"] }
    end
    page = show(poll, "#{SUMMARY}<%= nested_list form, :parts, records: record.parts.last(1) %>")
    assert_equal [["Part: Name can't be blank"], []], [summary(page), targets(page)]
  end

  def test_hand_written_lists_and_a_summary_on_its_own
    poll = refused { |_, _, b| b.name = "" }
    ["<%= form.fields_for(:parts) { |f| f.text_field :name } %>", "<%= form.fields_for(:parts) { |f| render 'part_fields', f: f } %>"].each do |fields|
      page = show(poll, SUMMARY + fields, form: "form_with model: record, url: '/', namespace: 'n'")
      assert_equal [["Part 2: Name can't be blank"], %w[n_poll_parts_attributes_1_name]], [summary(page), targets(page).pluck("id")]
    end
    page = show(poll, form: "fields model: record")
    assert_equal [%w[poll_parts_attributes_1_name], 1], [targets(page).pluck("id"), descriptions(page).size]
  end

  def test_single_records_and_errors_with_no_field_of_their_name
    poll = refused { |poll| poll.assign_attributes(owner_attributes: {}, main_contact_attributes: {}) }
    poll.errors.add(:base, "<i>Closed</i>")
    poll.errors.add(:parts, "are too many")
    prompt = poll.parts.first.prompts.to_a.first
    prompt.errors.add(:owner, "must exist")
    prompt.errors.add(:due, "is past")
    prompt.errors.add(:base, "Is odd")
    fields = "<%= nested_item(f) { safe_join [f.text_field(:name), f.text_field(:owner_id, aria: {describedby: 'hint'}), f.date_select(:due), nested_errors(f)] } %>"
    lists = "<p id='hint'>Hint</p><%= nested_list form, :parts %><%= nested_list form, :main_contact, partial: 'part' %><%= form.fields_for(:owner) { |f| f.text_field(:name) + nested_errors(f) } %>"
    page = show(poll, SUMMARY + lists, prompt_fields: fields, part: FIELDS[:prompt_fields])
    places = ["Owner must exist", "Due is past", "Is odd"].map { |text| "Part 1, prompt 1: #{text}" }
    assert_equal ["<i>Closed</i>", "Parts are too many", *places, "Main contact: Name can't be blank", "Owner: Name can't be blank"], summary(page)
    assert_equal %w[name owner_id due(1i) name name name], targets(page).map { |field| field["name"][/([^\[]+)\]\z/, 1] }
    assert_equal [["Hint", "Owner must exist"], *[["Due is past"]] * 3, *[["Name can't be blank"]] * 2], descriptions(page)
    assert_empty page.css("i")
  end

  def test_a_form_object
    party = Party.new(guests_attributes: {"0" => {name: "a", _destroy: "1"}, "1" => {}})
    party.guests.last.errors.add(:name, :blank)
    party.errors.add(:guests, :invalid)
    party.errors.import(party.guests.last.errors.first, attribute: "guests[1].name")
    page = show(party, "#{SUMMARY}<%= nested_list form, :guests, blank: Guest.new, partial: 'prompt_fields' %>")
    assert_equal [["Guest 1: Name can't be blank"], %w[record_guests_attributes_1_name]], [summary(page), targets(page).pluck("id")]
  end

  def test_a_tree_of_decorated_records
    poll = refused { |_, a| a.children.build(name: "x").children.build([{name: "y"}, {}]) }
    fields = {part_fields: "<%= nested_item(f) { safe_join [f.text_field(:name), nested_errors(f), nested_list(f, :children, partial: 'part_fields')] } %>"}
    page = show(SimpleDelegator.new(poll), form: "form_with model: record, url: '/'", **fields)
    assert_equal ["Part 1, child 1, child 2: Name can't be blank"], summary(page)
    assert_equal [page.shown("[aria-invalid]"), 1], [targets(page), page.css(".nested-form-errors").size]
  end

  def test_a_valid_form_prints_nothing
    assert_empty show(@poll).css("[class*=error], [aria-invalid]")
  end

  def test_other_languages
    {
      de: [%w[Teil Frage], "Teil 1, Frage 2: "], es: [%w[Sección Pregunta], "Sección 1, pregunta 2: "],
      fr: [%w[Partie FAQ], "Partie 1, FAQ 2\u00A0: "], ja: [%w[節 質問], "節1、質問2："]
    }.each do |locale, ((part, prompt), place)|
      names = {models: {part: part, prompt: {one: prompt, other: "-"}}, attributes: {prompt: {name: "N"}}}
      I18n.backend.store_translations(locale, activerecord: names, errors: {messages: {blank: "?"}})
      I18n.available_locales = nil
      I18n.locale = locale
      assert_equal ["#{place}N ?"], summary(show(refused { |_, a| a.prompts.to_a.last.name = "" }))
    end
  end

  if defined?(SimpleForm)
    def test_simple_form
      form = "simple_form_for record, url: '/', wrapper: :boxed"
      page = show(refused { |_, a| a.name = "" }, form: form, part_fields: "<%= nested_item(f) { f.input(:name) + nested_errors(f) } %>")
      assert_equal [%w[poll_parts_attributes_0_name], [["Name can't be blank"]]], [targets(page).pluck("id"), descriptions(page)]
    end
  end
end
