# frozen_string_literal: true

require "rails"
require_relative "polls"

class ParamsTest < PollTest
  def poll(fields, *names, **associations) = permit({poll: fields}, Poll, *names, **associations).to_h

  def logged(environment)
    before = Rails.env
    Rails.env = environment
    ParamsController.logger = Logger.new(log = StringIO.new)
    yield
    log.string
  ensure
    Rails.env = before
    ParamsController.logger = nil
  end

  def test_a_form_is_saved_with_only_its_visible_fields_named
    partials = {part_fields: "<%= nested_item(f) { f.text_field(:name) + nested_remove_button(f) + nested_list(f, :prompts, partial: 'note_fields') } %>"}
    page = render("<%= nested_list form, :parts, sortable: true %><%= nested_list form, :main_contact, partial: 'note_fields' %>", @poll, **partials)
    page.add("Add prompt", "d1", page.add("Add part", "d"))
    page.add("Add main contact", "m")
    page.set(:position, [3, 9, 2, 1])
    page.set(:_destroy, [false, true, false, true] + [false] * 8)
    Poll.first.update!(permit({record: page.params}, Poll, scope: :record, main_contact: [:name], parts: [:name, {prompts: [:name]}]))
    assert_equal({"d" => %w[d1], "c" => %w[c1 c2], "a" => %w[a2]}.to_a, Part.order(:position).map { |part| [part.name, part.prompts.pluck(:name)] })
    assert_equal "m", @poll.reload.main_contact.name
  end

  def test_each_association_gets_only_the_bookkeeping_that_its_model_has
    all = %w[id _destroy position lock_version type poll_id part_id owner_id uuid name].index_with("1")
    fields = all.merge(owner_attributes: all, main_contact_attributes: all, parts_attributes: {"0" => all.merge(prompts_attributes: [all])})
    permitted = poll(fields, owner: [], main_contact: [], parts: [{prompts: []}])
    assert_equal %w[owner_attributes main_contact_attributes parts_attributes], permitted.keys
    assert_equal %w[id], permitted[:owner_attributes].keys
    assert_equal %w[id _destroy], permitted[:main_contact_attributes].keys
    assert_equal %w[id _destroy position lock_version prompts_attributes], permitted[:parts_attributes]["0"].keys
    assert_equal %w[id _destroy], permitted[:parts_attributes]["0"][:prompts_attributes][0].keys
  end

  def test_a_stale_row_is_refused
    part = Part.first
    part.update!(name: "theirs")
    fields = poll({parts_attributes: {"0" => {id: part.id, name: "mine", lock_version: "0"}}}, parts: [:name])
    assert_raises(ActiveRecord::StaleObjectError) { Poll.first.update!(fields) }
  end

  def test_what_has_the_wrong_shape_is_dropped
    row = {name: "x"}
    [{name: ["x"]}, {name: row}, {urls: [row]}, {urls: row}, {owner_attributes: [row]}, {owner_attributes: "x"}, {parts_attributes: row}, {parts_attributes: "x"}].each do |fields|
      assert_empty poll(fields, :name, :urls, owner: [:name], parts: [:name]), fields
    end
    assert_equal({"parts_attributes" => {"1" => {"name" => "x"}}}, poll({parts_attributes: {"0" => "x", "1" => row, "NEW_PART" => row}}, parts: [:name]))
    [{}, {poll: "x"}].each { |posted| assert_raises(ActionController::ParameterMissing) { permit(posted, Poll, :name) } }
  end

  def test_dates_in_parts_ids_and_a_subclasss_association
    voter = Owner.create!(name: "v")
    prompt = {:type => "Choice", :name => "q", "due(1i)" => "2030", "due(2i)" => "5", "due(3i)" => "6", :voters_attributes => {"0" => {name: "w"}}}
    fields = {helper_ids: ["", voter.id.to_s], parts_attributes: {"0" => {name: "d", prompts_attributes: {"0" => prompt}}}}
    @poll.update!(poll(fields, :helper_ids, parts: [:name, {prompts: [:name, :type, :due, {voters: [:name]}]}]))
    assert_equal [Date.new(2030, 5, 6), %w[w], [voter]], [Choice.sole.due, Choice.sole.voters.pluck(:name), @poll.reload.helpers.to_a]
  end

  def test_same_repeats_a_level_to_the_depth_limit
    tree = 34.downto(1).reduce({}) { |rows, depth| {"0" => {name: "level #{depth}", type: "x", children_attributes: rows}} }
    @poll.update!(poll({parts_attributes: tree}, parts: [:name, {children: :same}]))
    assert_equal 32, Part.where("name like 'level%'").count

    part = Part.first
    part.update!(permit({part: {id: "0", children_attributes: [{name: "x", children_attributes: [{name: "y", position: 4}]}]}}, part, :name, children: :same))
    assert_equal [["y", 4]], Part.first.children.sole.children.pluck(:name, :position)
  end

  def test_a_form_object
    fields = permit({party: {guests_attributes: {"0" => {name: "Ann", _destroy: "1", admin: "1"}}}}, Party, guests: [:name])
    assert_equal [%w[Ann 1]], Party.new(fields).guests.map { |guest| [guest.name, guest._destroy] }
  end

  def test_a_wrong_name_raises_whatever_is_posted
    {
      {prats: [:name]} => /prats, as it is no nested association of Poll/, {helpers: [:name]} => /accepts_nested_attributes_for :helpers/,
      {helpers: []} => /helpers/, {prats: []} => /prats/, {name: [:x]} => /permit name/, {parts: [{promts: [:name]}]} => /promts.* of Part/,
      {parts_attributes: [:name]} => /Leave out the _attributes/, {parts: [:prompts]} => /needs the fields of prompts/
    }.each do |associations, advice|
      assert_match advice, assert_raises(ArgumentError) { poll({name: "x"}, **associations) }.message
    end
    assert_match(/model first/, assert_raises(ArgumentError) { permit({}, :poll, :name) }.message)
  end

  def test_a_field_that_is_not_permitted_is_logged_by_its_full_name
    fields = {name: "secret", parts_attributes: {"7" => {name: "x", prompts_attributes: {"8" => {due: "secret"}}}}}
    %w[development test].each do |environment|
      log = logged(environment) { poll(fields, parts: [:name]) }
      assert_includes log, 'did not permit "poll[name]", "poll[parts_attributes][7][prompts_attributes][8][due]".'
      refute_includes log, "secret"
    end
    assert_empty logged("production") { poll(fields, parts: [:name]) }
    assert_empty logged("test") { poll(fields, :name, parts: [:name, {prompts: [:due]}]) }
  end

  def test_an_app_that_raises_for_unpermitted_fields_still_does
    ActionController::Parameters.action_on_unpermitted_parameters = :raise
    assert_equal({"name" => "x"}, poll({name: "x"}, :name))
    assert_equal %w[poll[name]], assert_raises(ActionController::UnpermittedParameters) { poll({name: "x"}, :urls) }.params
  ensure
    ActionController::Parameters.action_on_unpermitted_parameters = false
  end
end
