# frozen_string_literal: true

require_relative "moving_models"

module Moving
  # What the helpers print for groups and trees.
  class GroupsTest < ViewTest
    include Database

    SORTED = "sortable: true, group: 'nodes'"

    def node_partial(inner = "nested_list f, :children, partial: 'node_fields', #{SORTED}")
      {node_fields: "<%= nested_item f do %><%= f.text_field :name %><%= #{inner} %><%= nested_handle %><% end %>"}
    end

    def menu(depth = 3)
      branch = ->(level) { (level > depth) ? [] : Array.new(2) { {name: "n#{level}", children_attributes: branch.call(level + 1)} } }
      Menu.create!(name: "M", twigs_attributes: branch.call(1)).reload
    end

    def tree(record = menu, inner: nil, top: SORTED) = list(":twigs, partial: 'node_fields', #{top}", record, **node_partial(*inner))

    def borrowers(page) = page.css("[data-nested-form-borrow]")

    def test_a_tree_has_one_template_and_each_inner_list_borrows_it
      page = tree(menu(6))
      assert_equal [126, 1], [page.names.size, page.css("template").size]
      assert_equal [127, 1], [borrowers(page).size, page.css("template [data-nested-form-borrow]").size]
      lists = borrowers(page).map do |inner|
        values = %w[borrow group-value sort-handle-value].map { |name| inner["data-nested-form-#{name}"] }
        [*values, inner.at_xpath("button")["data-placeholder"], inner.at_xpath("div")["data-nested-form-rejects"]]
      end
      assert_equal [%w[children_attributes nodes .nested-form-handle NEW_TWIG nothing]], lists.uniq
    end

    def test_a_scope_that_leaves_children_out_lends_too
      record = Menu.new(nodes_attributes: [{name: "a"}, {name: "b"}])
      assert_equal 1, list(":nodes, #{SORTED}", record, **node_partial).css("template").size
    end

    def test_a_list_keeps_its_own_template_where_a_borrowed_one_would_differ
      inner = "nested_list f, :children, partial: 'node_fields'"
      assert_empty borrowers(tree(Menu.new, inner: "#{inner}, template_depth: 2"))
      [", token_field: :token", ", table: true", ", blank: -> { Moving::Twig.new(name: 'x') }"].each do |keywords|
        page = tree(Menu.new, inner: inner + keywords, top: "max: 9")
        assert_equal [2, 1], [page.css("template").size, page.css("template template [data-nested-form-borrow]").size], keywords
      end
    end

    DEPTH = "<% depth = local_assigns[:depth] || 0 %>"
    BY_PARTIAL = "<%= nested_list f, :children, partial: 'node_fields', locals: {depth: depth + 1} %>"
    BY_BLOCK = "<%= nested_list f, :children do |child| %> <%= render 'node_fields', f: child, depth: depth + 1 %> <% end %>"

    def levels(inner, record = menu, **options)
      top = "<%= nested_list(form, :twigs) { |f| render 'node_fields', f: f } %>"
      render(top, record, node_fields: "#{DEPTH}<%= nested_item f do %><%= f.text_field :name %>#{inner}<% end %>", **options)
    end

    def test_levels_that_print_the_same_but_for_their_depth_share_one_template
      [BY_PARTIAL, BY_BLOCK].each do |inner|
        page = levels("<p class='level-<%= depth %>'>Level <%= depth %></p>#{inner}")
        assert_equal [14, 1, 15], [page.names.size, page.css("template").size, borrowers(page).size]
      end
      return unless defined?(SimpleForm)

      assert_equal 1, levels("<%= f.input :token %>#{BY_PARTIAL}", form: "simple_form_for record, url: '/', wrapper: :boxed").css("template").size
    end

    def test_levels_that_post_their_depth_or_stop_at_one_keep_their_own_templates
      [
        "<%= f.hidden_field :position, value: depth %>#{BY_PARTIAL}", "<% if depth < 5 %>#{BY_BLOCK}<% end %>",
        "<%= Array.new(6).fetch(depth) %>#{BY_PARTIAL}",
        "<%= nested_list f, :children, partial: 'node_fields' if f.object_name.scan('children').size < 5 %>"
      ].each do |inner|
        page = levels(inner, Menu.new)
        assert_equal [4, 0], [page.css("template").size, borrowers(page).size], inner
      end
    end

    def test_the_same_code_may_print_random_ids_and_order_only_its_top_level
      partial = "<%= nested_item(f, id: SecureRandom.hex) { f.text_field(:name) + nested_list(f, :children, partial: 'node_fields') } %>"
      assert_equal 1, list(":twigs, partial: 'node_fields', #{SORTED}", menu, node_fields: partial).css("template").size
    end

    def test_a_saved_parent_whose_children_have_other_fields_keeps_its_own_template
      inner = "<%= f.text_field :token if local_assigns[:special] %>" \
        "<%= nested_list f, :children, partial: 'node_fields', locals: {special: f.object.name == 'b'} %>"
      page = levels(inner, Menu.new(twigs_attributes: [{name: "a"}, {name: "b"}]))
      assert_equal %w[record[twigs_attributes][1][children_attributes][NEW_CHILD][token]], page.css("[name$='[token]']").pluck("name")
    end

    def test_a_group_without_the_models_line_gives_that_line
      assert_advice(/Add `accepts_nested_moves_for :tasks` to Project\./) { list(":tasks, group: 'tasks'") }
      assert_advice(/Add `accepts_nested_moves_for :questions, :choices, :sections` to Moving::Survey\.\z/) do
        list(":sections, group: 'all'", Survey.new, section_fields: PLAIN)
      end
      assert_advice(/list the join records/) { list(":questions, group: 'all'", Survey.new, question_fields: PLAIN) }
    end

    def test_a_group_needs_no_line_in_a_form_object_or_in_an_item_that_is_printed_alone
      assert list(":guests, group: 'all', blank: Guest.new", Party.new, guest_fields: PLAIN).at_css("[data-nested-form-group-value=all]")
      alone = render("<%= nested_list form, :questions, group: :all %>", Section.new, form: "fields_for 'survey[sections_attributes][3]', record", question_fields: PLAIN)
      assert alone.at_css("[data-nested-form-group-value=all]")
    end

    def test_a_refused_save_shows_a_question_in_its_new_place_also_under_a_query
      survey = Survey.create!(name: "S", sections_attributes: [{name: "A", questions_attributes: [{name: "q"}, {name: "r"}]}, {name: "B"}])
      q, r = Question.order(:id).ids
      rows = [{id: Section.find_by!(name: "B").id, questions_attributes: [{id: q, name: "Q"}]}, {name: "C", questions_attributes: [{id: r}]}]
      refute survey.reload.update(name: "", sections_attributes: rows)
      ["", ", records: f.object.questions.reorder(:name)"].each do |records|
        section = "<%= nested_item(f) { f.text_field(:name) + nested_list(f, :questions, group: 'questions'#{records}) } %>"
        page = list(":sections", survey, section_fields: section, question_fields: PLAIN)
        assert_equal %w[A B Q C r], page.names
        assert_equal [q.to_s], page.params.dig("sections_attributes", "1", "questions_attributes").values.pluck("id")
      end
    end

    def test_the_buttons_and_the_history
      partial = "<%= nested_item(f) { nested_indent_button + nested_outdent_button('Out') } %>"
      page = list(":tasks, history: true, add: false, after: nested_redo_button", task_fields: partial)
      buttons = page.css("button").map { |button| [button.text, button["data-action"]] }.uniq
      assert_equal [%w[Indent nested-form#indent], %w[Out nested-form#outdent], %w[Redo nested-form#redo]], buttons
      assert_equal ["true", 2], [page.at_css("[data-controller]")["data-nested-form-history-value"], page.shown("[name$='[position]']").size]
    end
  end
end
