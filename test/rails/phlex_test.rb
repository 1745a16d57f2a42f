# frozen_string_literal: true

require_relative "support"
require "rails"
require "phlex-rails"

class PhlexTest < ViewTest
  class_eval MANUAL[/^## Phlex.*?```ruby\n(.*?)```/m, 1]

  class NestedLists < ProjectForm
    def view_template
      form_with(model: @project, url: "/") do |form|
        nested_list(form, :tasks) do |task|
          nested_item(task) do |same|
            same.text_field :name
            nested_list task, :notes
          end
        end
      end
    end
  end

  class ErrorsAndValues < ProjectForm
    %i[nested_errors nested_error_summary].each { |name| register_output_helper name }

    def view_template
      form_with(model: @project, url: "/") do |form|
        nested_error_summary form
        nested_list form, :links
        nested_list(form, :tasks) do |f|
          nested_item(f) do
            f.text_field :name, id: "task#{f.object.id}"
            nested_errors f
          end
        end
      end
    end
  end

  def phlex(component)
    Page.new(html("<%= render #{component}.new(record) %>", form: "capture").gsub('name="project[', 'name="record['))
  end

  def test_the_manuals_form_adds_removes_and_orders
    page = phlex(ProjectForm)
    page.add("Add task", "c")
    page.set(:_destroy, [1, false, false])
    page.set(:position, [nil, 2, 1])
    save(page)
    assert_equal %w[c b], @project.tasks.order(:position).pluck(:name)
    assert_equal 3, page.shown(".nested-fields > p > input").size
    assert_equal 1, page.css("[data-controller] > [data-action='nested-form#undo']").size
  end

  def test_errors_and_plain_values
    @project.links = %w[x y]
    @project.tasks.to_a.last.errors.add(:name, "is odd")
    page = phlex(ErrorsAndValues)
    field = page.at_css("[aria-invalid]")
    assert_equal ["Task 2: Name is odd", "##{field["id"]}"], [page.at_css("a").text, page.at_css("a")["href"]]
    assert_equal ["", "x", "y"], page.params["links"]
  end

  def test_an_inner_list_with_an_erb_partial
    page = phlex(NestedLists)
    page.add("Add note", "n", page.add("Add task", "c"))
    save(page)
    assert_equal %w[n], Task.find_by!(name: "c").notes.pluck(:name)
  end
end
