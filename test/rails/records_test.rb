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

  def test_printing_a_belongs_to_changes_no_record
    [Task.first, Task.new(name: "t", project: @project)].product(["", ", blank: -> { form.object.build_project }"]) do |task, blank|
      project = task.project
      assert_equal %w[P], list(":project#{blank}", task, project_fields: "<%= f.text_field :name %>").names
      assert_same project, task.project
      task.save!
      assert_equal [@project.id, 1], [task.reload.project_id, Project.count]
    end
  end

  def test_records_from_a_query_keep_what_a_failed_save_posted
    ["reorder(name: :desc)", "reorder(name: :desc).to_a", "where(position: ..2).sort_by(&:name).reverse"].each do |query|
      setup
      erb = "<%= nested_list form, :tasks, records: form.object.tasks.#{query} %>"
      partial = {task_fields: "<%= nested_item(f) { f.text_field(:name) + nested_remove_button(f) + nested_list(f, :notes) } %>"}
      page = render(erb, **partial)
      page.add("Add note", "n", page.at_css(".nested-fields"))
      page.add("Add task", "c")
      page.set(:name, %w[edited n a c])
      page.set(:_destroy, [false, false, true, false])
      again = render(erb, failed_save(page), **partial)
      assert_equal [%w[edited n a c], %w[false false true false]], [again.names, flags(again)]
      save(again)
      assert_equal [%w[c edited], %w[n]], [Task.pluck(:name).sort, Note.pluck(:name)]
    end
  end

  def test_lists_that_share_an_association_show_each_new_record_once
    erb = [1, 2].map { |rank| "<%= nested_list form, :tasks, add: 'Add #{rank}', blank: Task.new(rank: #{rank}), records: form.object.tasks.where(rank: #{rank}) %>" }.join
    {hidden_field: [%w[x], %w[y]], number_field: [%w[x y], []]}.each do |field, wanted|
      setup
      partial = {task_fields: "<%= nested_item(f) { f.text_field(:name) + f.#{field}(:rank) } %>"}
      page = render(erb, **partial)
      page.add("Add 1", "x")
      page.add("Add 2", "y")
      again = render(erb, failed_save(page), **partial)
      assert_equal wanted, again.css("[data-controller]").map { |list| again.shown("[name$='[name]']", list).map { |input| input["value"] } }
      save(again)
      assert_equal [["x", 1], ["y", 2]], Task.where.not(rank: nil).pluck(:name, :rank)
    end
  end

  def test_a_failed_replacement_names_the_saved_record
    address = @project.create_address!(name: "old")
    replaced = ->(project) { list(":address", project, address_fields: PLAIN).at_css("[data-nested-form-target]")["data-nested-form-replaced"] }
    assert_empty replaced.call(@project)
    refute @project.update(name: "", address_attributes: {name: "new"})
    assert_equal address.id.to_s, replaced.call(@project)
    assert_equal "new", @project.address.name
    Project.strict_loading_by_default = true
    assert_equal address.id.to_s, replaced.call(@project)
  ensure
    Project.strict_loading_by_default = false
  end

  def test_the_id_is_inside_its_item_and_printed_once
    ids = ->(page, parent) { page.css("#{parent} > [name$='[id]']").size }
    page = render(EXAMPLES["Tables"][0])
    assert_equal [2, 0], [ids.call(page, "tr"), ids.call(page, "tbody")]
    page.css("tbody > :not(tr)").remove
    save(page)
    assert_equal 2, Task.count
    assert_equal 2, ids.call(list(":tasks", task_fields: "<%= nested_item(f) %><%= nested_item(f) %>"), "*")
    assert_equal 2, ids.call(list(":tasks", task_fields: "<p><%= f.text_field :name %></p>"), "[data-nested-form-target]")
    assert_equal [2, 2], %w[tr *].map { |parent| ids.call(render("<table><%= form.fields_for(:tasks) { |f| nested_item(f, tag: :tr) } %></table>"), parent) }
    assert_equal 0, ids.call(list(":tasks, fields_for: {include_id: false}"), "*")
  end

  def test_a_foot_is_given_as_a_head_is
    page = render(EXAMPLES["Tables"][0])
    assert_equal [%w[thead tbody tfoot], %w[Tasks 2]], [page.css("table > *").map(&:name), page.css("tfoot > tr > td").map(&:text)]
    assert_equal "<tr><th>Sum</th></tr>", list(":tasks, foot: -> { tag.tr tag.th('Sum') }").at_css("tfoot").inner_html.delete("\n")
    assert_equal %w[<i>], list(":tasks, foot: ['<i>']").css("tfoot td").map(&:text)
  end

  def test_update_only_writes_a_replacement_into_the_saved_record
    model = Class.new(Project) do
      def self.name = "UpdatingProject"
      accepts_nested_attributes_for :address, update_only: true, allow_destroy: true
    end
    address = @project.create_address!(name: "old", token: "kept")
    model.first.update!(address_attributes: {name: "new"})
    assert_equal [[address.id, "new", "kept"]], Address.pluck(:id, :name, :token)
  end

  def test_building_a_blank_leaves_a_belongs_to_alone
    task = Task.first
    page = list(":project, blank: -> { form.object.build_project }", task, project_fields: "<%= f.text_field :name %>")
    assert_equal [%w[P], @project, false], [page.names, task.project, task.changed?]
  end
end
