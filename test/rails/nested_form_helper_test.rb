# frozen_string_literal: true

require_relative "support"
require_relative "errors_test"
require_relative "manners_test"
require_relative "params_test"
require_relative "groups_test"
require_relative "moves_test"
require_relative "random_moves_test"
require_relative "records_test"
require_relative "tokens_test"
require_relative "translation_test"
require_relative "values_test"
require_relative "phlex_test" if Gem.loaded_specs.key?("phlex-rails")

class NestedFormHelperTest < ViewTest
  def test_a_list_adds_removes_and_orders
    page = render(EXAMPLES["A list"][0])
    page.add("Add task", "c")
    page.set(:_destroy, [1, false, false])
    page.set(:position, [nil, 2, 1])
    save(page)
    assert_equal %w[c b], @project.tasks.order(:position).pluck(:name)
    assert_equal "5", page.at_css("[data-controller=nested-form]")["data-nested-form-max-value"]
  end

  def test_a_failed_save_keeps_the_removal_and_the_order
    page = render(EXAMPLES["A list"][0])
    page.add("Add task", "c")
    page.set(:_destroy, [false, 1, false])
    page.set(:position, [10, 11, 9])
    again = render(EXAMPLES["A list"][0], failed_save(page))
    assert_equal %w[c a b], again.names
    save(again)
    assert_equal %w[c a], @project.tasks.order(:position).pluck(:name)
  end

  def test_blocks_nest
    page = render(EXAMPLES["A list"][2])
    page.add("Add note", "n", page.add("Add task", "c"))
    save(page)
    assert_equal %w[n], Task.find_by!(name: "c").notes.pluck(:name)
    assert_equal 1, page.css("[data-action='nested-form#undo']").size
  end

  def test_every_value_in_the_reference_is_a_keyword
    names = REFERENCE[/^## Values.*?^## /m].scan(/^\| `(.+?)`/).flatten
    assert_operator names.size, :>, 20
    assert_empty names.map { |name| name.tr("-", "_").to_sym } - NestedFormHelper::VALUES
  end

  def test_values_are_written_as_stimulus_reads_them
    page = list(':tasks, a11y: false, min: nil, max: 0, limit_behavior: :hide, keep_edits: true, id_field: :uuid, defaults: {name: "\"<x>"}')
    values = page.at_css("[data-controller]").to_h.except("data-controller").transform_keys { |name| name[/form-(.*)-value/, 1] }
    assert_equal({"name" => '"<x>'}, JSON.parse(values.delete("defaults")))
    assert_equal({"a11y" => "false", "max" => "0", "limit-behavior" => "hide", "keep-edits" => "true", "id-field" => "uuid"}, values)
  end

  def test_attributes_add_to_the_helpers_own
    page = list(':tasks, html: {id: "l", data: {controller: "sum"}}, container_html: {class: "c"}, add_html: {"data-action" => "sum#go"}, wrapper_class: "row"',
      task_fields: '<%= nested_item(f, tag: :fieldset, class: ["x"]) { "<b>" } %>')
    assert_equal "nested-form sum", page.at_css("#l")["data-controller"]
    assert_equal %w[<b> <b>], page.css(".c > fieldset.row.x").map(&:text)
    assert_equal "nested-form#add sum#go", page.at_css("button")["data-action"]
  end

  def test_partial_locals_and_records
    page = list(':tasks, partial: "row", locals: {unit: "kg"}, records: record.tasks.last(1)', row: "<p><%= f.object.name %> <%= unit %></p>")
    assert_equal ["b kg"], page.shown("p").map(&:text)
    assert_equal %w[a b], list(':tasks, partial: ->(task) { "note_fields" }').names
  end

  def test_each_button_names_its_action_and_escapes_its_label
    %w[add duplicate moveUp moveDown copyDown sort undo reset clear expandAll collapseAll].each do |action|
      helper = "nested_#{action.underscore}_button"
      buttons = render("<%= #{helper} '<i>' %><%= #{helper}(class: 'x') do %><i>y</i><% end %>").css("button")
      assert_equal [["button", "nested-form##{action}"]] * 2, buttons.map { |button| [button["type"], button["data-action"]] }
      assert_equal ["&lt;i&gt;", "<i>y</i>"], buttons.map(&:inner_html)
    end
    assert_empty list(':tasks, add: "<i>", empty: "<i>", before: "<i>", after: ["<i>"], head: ["<i>"]').css("i")
  end

  def test_params
    page = render('<%= nested_sort_button by: :name, direction: :desc %><%= nested_copy_down_button fields: %i[a b] %><%= nested_add_button item: {name: "x"}, count: 2 %>')
    sort, copy, add = page.css("button").to_a
    assert_equal %w[name desc], [sort["data-nested-form-by-param"], sort["data-nested-form-direction-param"]]
    assert_equal "a,b", copy["data-nested-form-fields-param"]
    assert_equal ['{"name":"x"}', "2"], [add["data-nested-form-data-param"], add["data-count"]]
  end

  def test_only_a_saved_record_gets_the_url
    page = list(":tasks", task_fields: '<%= nested_remove_button f, confirm: "Sure?", url: ->(task) { "/t/" + task.name }, method: :post %>')
    params = page.css("[data-action$=remove]").map { |button| %w[url method confirm].map { |name| button["data-nested-form-#{name}-param"] } }
    assert_equal [["/t/a", "post", "Sure?"], ["/t/b", "post", "Sure?"], [nil, nil, "Sure?"]], params
  end

  def test_an_item_has_one_flag
    ["nested_remove_button(f)", "f.hidden_field(:_destroy)"].each do |second|
      page = list(":tasks", task_fields: "<%= nested_item(f) { nested_remove_button(f) + #{second} } %>")
      assert_equal 2, page.shown("[name$='[_destroy]']").size
    end
  end

  def test_without_allow_destroy_only_new_items_can_be_removed
    assert_empty list(":kept_notes").css("[name$='[_destroy]']")
    @project.kept_notes.create!
    assert_advice(/allow_destroy: true/) { list(":kept_notes") }
  end

  def test_only_an_ordered_list_sorts_and_prints_positions
    @project.tasks.first.update!(position: 3)
    @project.reload
    unordered = list(":tasks", task_fields: PLAIN)
    assert_equal [%w[a b], 0], [unordered.names, unordered.css("[name$='[position]']").size]
    [
      list(":tasks, sortable: true", task_fields: PLAIN),
      list(":tasks, after: nested_sort_button", task_fields: PLAIN),
      list(":tasks", task_fields: "<%= nested_item(f) { f.text_field(:name) + nested_move_down_button } %>"),
      list(":tasks, sortable: true", task_fields: "<%= nested_item(f) { f.text_field(:name) + f.number_field(:position) } %>")
    ].each do |page|
      assert_equal [%w[b a], %w[2 3]], [page.names, page.shown("[name$='[position]']").map { |input| input["value"] }]
    end
  end

  def test_another_position_field
    page = list(":tasks, position_field: :rank")
    page.set(:rank, [2, 1])
    save(page)
    assert_equal %w[b a], list(":tasks, position_field: :rank", @project.reload).names
    assert_advice(/Note has no position/) { list(":notes, sortable: true") }
    assert_nil list(":notes, sortable: true, position_field: false").at_css("[data-nested-form-position-field-value]")
  end

  def test_each_item_and_template_has_one_token_field
    @project.tasks.first.update!(token: "t1")
    [PLAIN, "<%= f.text_field :name %>", "<%= nested_item(f) { f.text_field(:name) + f.hidden_field(:token, value: f.object.id && f.object.token) } %>"].each do |fields|
      page = list(':tasks, token_field: :token, blank: -> { Task.new(token: "made") }', task_fields: fields)
      assert_equal ["t1", nil, nil], page.css("[name$='[token]']").map { |input| input["value"] }
      assert_equal "token", page.at_css("[data-controller]")["data-nested-form-token-field-value"]
    end
    assert_advice(/Task has no uuid/) { list(":tasks, token_field: :uuid") }
  end

  def test_the_handle_is_the_sort_handle_only_where_items_have_one
    handle = ->(page) { page.at_css("[data-controller]")["data-nested-form-sort-handle-value"] }
    page = list(":tasks, sortable: true")
    assert_equal 2, page.shown(handle.call(page)).size
    assert_equal ".mine", handle.call(list(':tasks, sortable: true, sort_handle: ".mine"'))
    assert_nil handle.call(list(":tasks, sortable: true", task_fields: "<%= nested_list(f, :notes) { nested_handle } %>"))
  end

  def test_an_add_button_made_before_its_list_belongs_to_that_list
    page = list(":tasks", task_fields: '<%= nested_item(f) { f.text_field(:name) + nested_list(f, :notes, add: false, before: nested_add_button("More")) } %>')
    page.add("More", "n")
    save(page)
    assert_equal %w[n], Task.find_by!(name: "b").notes.pluck(:name)
  end

  def test_the_empty_note_starts_hidden_beside_items
    assert list(':tasks, empty: "None"').at_css("[data-nested-form-target=empty]").key?("hidden")
    refute list(':notes, empty: "None"').at_css("[data-nested-form-target=empty]").key?("hidden")
  end

  def test_a_table
    page = render(EXAMPLES["Tables"][0])
    assert_equal %w[Name Actions], page.css("table.tasks > thead > tr > th").map(&:text)
    assert_equal 2, page.css("tbody[data-nested-form-target=container] > tr.nested-fields").size
    page.add("Add task", "c")
    save(page)
    assert_equal %w[a b c], @project.tasks.reload.pluck(:name).sort
  end

  def test_each_type_has_a_template_and_survives_a_failed_save
    bug_fields = '<%= nested_item(f, class: "bug") { f.text_field(:name) } %>'
    page = render(EXAMPLES["Several types"][0], bug_fields: bug_fields)
    page.add("Add bug", "c")
    page.add("Add chore", "d")
    again = render(EXAMPLES["Several types"][0], failed_save(page), bug_fields: bug_fields)
    assert_equal 1, again.shown(".bug").size
    save(again)
    assert_equal [Task, Task, Bug, Chore], Task.order(:name).map(&:class)
  end

  def test_own_buttons_for_types
    page = list(':tasks, add: false, templates: [Bug, Chore], after: -> { nested_add_button "C", template: Chore }')
    page.add("C", "c")
    save(page)
    assert_equal %w[c], Chore.pluck(:name)
    assert_advice(/no template for Bug/) { list(":tasks, after: nested_add_button(template: Bug)") }
  end

  def test_has_one
    page = render(EXAMPLES["One record"][0])
    assert_equal "1", page.at_css("[data-controller]")["data-nested-form-max-value"]
    page.add("Add address", "home")
    save(page)
    page = render(EXAMPLES["One record"][0], @project.reload)
    assert_equal [%w[home], %w[home]], [page.names, Address.where(project: @project).pluck(:name)]
    page.set(:_destroy, [1])
    save(page)
    assert_equal 0, Address.count
  end

  def test_a_template_knows_its_parent_and_leaves_it_alone
    address = @project.create_address!
    page = render("<%= nested_list(form, :tasks) { |f| tag.p f.object.project.name } %><%= nested_list(form, :address) { |f| tag.p f.object.project.name } %>")
    assert_equal %w[P P], page.css("template p").map(&:text)
    assert_equal 2, @project.tasks.size
    assert_same address, @project.address
    @project.save!
    assert_equal [2, [address.id]], [Task.count, Address.ids]
  end

  def test_a_namespaced_model
    page = list(":line_items")
    page.add("Add line item", "x")
    save(page)
    assert_equal %w[x], @project.line_items.reload.pluck(:name)
  end

  def test_a_tree_has_distinct_placeholders_and_an_end
    root = Node.create!
    page = list(':children, partial: "node_fields"', root)
    assert_equal %w[NEW_CHILD NEW_CHILD_2], page.css("template").map { |template| template["data-nested-form-template"] }
    page.add("Add child", "y", page.add("Add child", "x"))
    save(page, root)
    assert_equal %w[y], root.reload.children.first.children.pluck(:name)
  end

  def test_a_saved_tree_shows_at_every_depth_even_in_a_circle
    root = Node.create!(name: "0")
    last = (1..6).reduce(root) { |parent, n| parent.children.create!(name: n) }
    assert_equal %w[1 2 3 4 5 6], list(':children, partial: "node_fields"', root).names
    root.update!(parent_id: last.id)
    assert_equal %w[1 2 3 4 5 6 0], list(':children, partial: "node_fields"', root.reload).names
  end

  def test_a_form_object
    page = render(EXAMPLES["Form objects"][0], Party.new)
    %w[x y].each { |name| page.add("Add guest", name) }
    page.set(:_destroy, [0, 1])
    again = render(EXAMPLES["Form objects"][0], Party.new(page.params))
    assert_equal [%w[x false], %w[y true]], again.params["guests_attributes"].values.map(&:values)
    assert_advice(/blank: Guest.new/) { list(":guests", Party.new) }
  end

  def test_a_form_objects_positions_are_ordered_as_numbers
    party = Party.new(guests_attributes: {0 => {name: "x", position: "10"}, 1 => {name: "y", position: ""}, 2 => {name: "z", position: "9"}})
    assert_equal %w[z x y], list(":guests, sortable: true, blank: -> { Guest.new }", party, guest_fields: PLAIN).names
  end

  if defined?(SimpleForm)
    def test_simple_form
      page = render(EXAMPLES["simple_form"][0], form: "simple_form_for record, as: :record, url: '/', wrapper: :boxed")
      page.add("Add task", "c")
      assert_equal 3, page.shown(".boxed input").size
      save(page)
      assert_equal %w[a b c], @project.tasks.reload.pluck(:name).sort
    end
  end

  def test_nested_items_prints_what_the_pasted_helper_printed
    @project.tasks.build(name: "c", position: 0)
    partials = {
      task_fields: '<div class="nested-fields"><%= f.text_field :name %><%= f.hidden_field :_destroy %><%= nested_items f, :notes, add: "<N>" %></div>',
      note_fields: "<%= f.text_field :name %>"
    }
    example = EXAMPLES["Your own controller element"][0]
    paste = ->(erb) { erb.sub("nested_items", "pasted_items") }
    assert_equal html(paste.call(example), **partials.transform_values(&paste)), html(example, **partials)
  end

  def test_nested_items_with_more_is_nested_list
    ["form, :tasks, add: 'A', max: 2)", "form, :tasks, add: 'A') { |f| f.text_field :name }"].each do |rest|
      assert_equal html("<%= nested_list(#{rest} %>"), html("<%= nested_items(#{rest} %>")
    end
  end

  def test_another_identifier
    page = list(':tasks, identifier: "tasks", max: 2, after: -> { nested_undo_button }')
    assert_equal "2", page.at_css("[data-controller=tasks]")["data-tasks-max-value"]
    assert_equal %w[tasks], page.css("button").map { |button| button["data-action"][/[^#]+/] }.uniq
  end

  def test_slips_name_their_fix
    assert_advice(/no keyword sortabel:. Did you mean sortable:/) { list(":tasks, sortabel: true") }
    assert_advice(/no keyword style:.*html: /) { list(":tasks, style: 'x'") }
    assert_advice(/Project has no task\./) { list(":task") }
    assert_advice(/accepts_nested_attributes_for :fixed_notes/) { list(":fixed_notes") }
    assert_advice(/form builder first/) { render("<%= nested_remove_button 'Remove' %>") }
    assert_advice(/label first/) { render("<%= nested_duplicate_button form %>") }
    assert_advice(/are classes/) { list(":tasks, add: {bug: 'Add bug'}") }
    assert_advice(/its own label/) { list(":tasks, add: 'Add', templates: [Bug, Chore]") }
    assert_advice(/not both/) { render("<%= nested_list(form, :tasks, partial: 'x') { } %>") }
  end
end
