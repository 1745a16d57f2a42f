# frozen_string_literal: true

require_relative "support"

# Which records a list shows, and in what state.
class RecordsTest < ViewTest
  def flags(page) = page.shown("[name$='[_destroy]']").map { |input| input["value"] }

  def test_a_refused_removal_is_not_flagged_whoever_prints_the_flag
    @project.tasks.each(&:mark_for_destruction)
    @project.tasks.first.errors.add(:base, "must stay")
    assert_equal %w[false true], flags(list(":tasks"))
    assert_equal %w[false true], flags(list(":tasks", task_fields: "<%= f.hidden_field :_destroy %>"))
    assert_equal %w[false true], flags(render("<%= form.fields_for(:tasks) { |f| nested_remove_button f } %>"))
    assert list(':tasks, empty: "None"').at_css("[data-nested-form-target=empty]").key?("hidden")
    assert @project.tasks.all?(&:marked_for_destruction?)
  end

  def test_a_form_objects_refused_removal
    party = Party.new(guests_attributes: {0 => {_destroy: "1"}, 1 => {_destroy: "1"}})
    party.guests.first.errors.add(:base, "must stay")
    assert_equal %w[false 1], flags(list(":guests, blank: Guest.new", party, guest_fields: "<%= f.hidden_field :_destroy %>"))
  end

  def test_a_blank_that_is_built_adds_no_row
    @project.tasks.build(name: "c")
    page = list(':tasks, blank: -> { form.object.tasks.build(name: "new") }')
    assert_equal [%w[a b c], "new"], [page.names, page.at_css("template [name$='[name]']")["value"]]
    assert_equal %w[a b c], @project.tasks.map(&:name)
    assert_equal %w[a b c], list(":tasks, blank: form.object.tasks.build").names
  end

  def test_building_a_blank_leaves_a_has_one_alone
    assert_empty list(":address, blank: -> { form.object.build_address }", address_fields: PLAIN).names
    address = @project.create_address!(name: "home")
    assert_equal %w[home], list(":address, blank: -> { form.object.build_address }", address_fields: PLAIN).names
    assert_same address, @project.address
    assert_equal [@project.id], Address.pluck(:project_id)
  end

  def test_building_a_blank_leaves_a_belongs_to_alone
    task = Task.first
    page = list(":project, blank: -> { form.object.build_project }", task, project_fields: "<%= f.text_field :name %>")
    assert_equal [%w[P], @project, false], [page.names, task.project, task.changed?]
  end
end
