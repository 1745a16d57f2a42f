# frozen_string_literal: true

require_relative "polls"

class ValuesTest < PollTest
  def inputs(page, name) = page.shown("input[type=text][name$='[#{name}][]']")

  def add(page, value)
    item = page.at_css("[data-nested-form-target=container]").add_child(page.at_css("template").inner_html).find(&:element?)
    item.at_css("input")["value"] = value
  end

  def update(page, *names, **lists) = Poll.first.tap { |poll| poll.update(permit({poll: page.params}, Poll, *names, **lists)) }

  def test_values_are_added_ordered_and_removed_down_to_none
    {urls: [[:urls], {}], tags: [[], {tags: []}]}.each do |name, (names, lists)|
      page = list(":#{name}, sortable: true", Poll.first)
      ["a", " ", "<b>"].each { |value| add(page, value) }
      update(page, *names, **lists)
      assert_equal %w[a <b>], Poll.first[name]

      page = list(":#{name}", Poll.first)
      first, last = page.shown(".nested-fields")
      last.after(first)
      update(page, *names, **lists)
      assert_equal %w[<b> a], Poll.first[name]

      page.shown(".nested-fields").each(&:remove)
      update(page, *names, **lists)
      assert_equal [], Poll.first[name]
    end
  end

  def test_the_manuals_lists_keep_their_values_through_a_failed_save
    EXAMPLES["Arrays"].each do |example|
      Poll.first.update!(urls: ["", "a"])
      page = render(example, Poll.first)
      add(page, "b c")
      again = render("<%= nested_error_summary form %>#{example}", update(page, :urls))
      assert_equal ["a", "b c"], again.shown("input:not([type=hidden])").map { |input| input["value"] }
      assert_equal "#record_urls_0_value", again.at_css("a")["href"]
      assert_equal %w[record_urls_0_value record_urls_1_value], again.shown("label").map { |label| label["for"] }
      assert_equal ["", "a"], Poll.first.urls
    end
  end

  def test_values_show_as_they_were_typed_and_false_is_a_value
    numbers = Class.new(ActiveRecord::Type::Json) { def cast(values) = values&.map(&:to_i) }
    model = Class.new(Poll) { attribute :urls, numbers.new }
    model.define_singleton_method(:name) { "Tally" }
    shown = ->(poll) { inputs(list(":urls", poll), :urls).pluck("value") }
    assert_equal %w[1 x], shown.call(model.new(urls: %w[1 x]))
    assert_equal %w[true false], shown.call(Poll.new(urls: [true, false]))
  end

  def test_values_in_an_item
    Part.first.update!(urls: %w[a b])
    page = list(":parts", Poll.first, part_fields: "<%= nested_item(f) { nested_list f, :urls } %>")
    inputs(page, :urls).first.parent.remove
    update(page, parts: [:urls])
    assert_equal [%w[b], [], []], Part.pluck(:urls)
  end

  def test_a_partial_a_default_and_a_form_object
    search = Class.new { include ActiveModel::Model }
    search.attr_accessor :words
    search.define_singleton_method(:name) { "Search" }
    page = list(":words, blank: 'new'", search.new, word_fields: "<%= nested_item(f, tag: :p) { f.text_field :value } %>")
    assert_equal %w[record[words][] new], page.at_css("template p input").to_h.values_at("name", "value")
  end

  def test_nested_params_takes_an_accessor_and_a_normalized_column_by_name
    model = Class.new(Poll) do
      attr_accessor :words, :word
      normalizes :tags, with: :uniq.to_proc
    end
    posted = %i[words word tags name].index_with(["", "a"])
    assert_equal({"words" => %w[a], "tags" => %w[a]}, permit({poll: posted}, model, *posted.keys, scope: :poll).to_h)
  end

  if defined?(SimpleForm)
    def test_simple_form
      @poll.urls = %w[a b]
      ["nested_list form, :urls", "nested_list(form, :urls) { |f| nested_item(f) { f.input :value } }"].each do |list|
        page = render("<%= #{list} %>", @poll, form: "simple_form_for record, as: :record, url: '/', wrapper: :boxed")
        assert_equal({"urls" => ["", "a", "b"]}, page.params)
      end
    end
  end

  def test_what_is_no_plain_value_gets_advice
    assert_advice(/StoreModel or attr_json/) { list(":urls", Poll.new(urls: [{a: 1}])) }
    assert_advice(/cannot take the fields of urls/) { list(":urls, blank: Guest.new", Poll.new) }
    assert_advice(/cannot take the fields of name/) { list(":name", Poll.new) }
  end
end
