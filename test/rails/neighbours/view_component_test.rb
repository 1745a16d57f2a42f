# frozen_string_literal: true

# ViewComponent 3 uses a module that Rails 8.1 deprecates.
ActiveSupport.deprecator.silence do
  require "view_component"
  require "view_component/base"
end

class Row < ViewComponent::Base
  include NestedFormStimulus::Helper

  erb_template "<%= nested_item(@f) do %><%= nested_handle %><%= @f.text_field :name %><% end %>"

  def initialize(f) = @f = f
end

class Rows < ViewComponent::Base
  include NestedFormStimulus::Helper

  erb_template "<%= nested_list @form, :tasks, sortable: true %>"

  def initialize(form) = @form = form
end

class Summary < ViewComponent::Base
  erb_template "<%= helpers.nested_error_summary @form %>"

  def initialize(form) = @form = form
end

class ViewComponentTest < ViewTest
  def controller = GemPagesController

  def test_a_summary_in_a_component_follows_the_list_in_another
    @project.tasks.to_a.first.position = 3
    @project.tasks.first.errors.add(:name, "is odd")
    page = render("<%= render Summary.new(form) %><%= render Rows.new(form) %>", task_fields: "<%= nested_item(f) { f.text_field :name, id: f.object.name } %>")
    assert_equal ["Task 2: Name is odd", "#a"], [page.at_css("a").text, page.at_css("a")["href"]]
  end

  def test_components_and_views_see_each_others_lists
    row = {task_fields: "<%= render Row.new(f) %>"}
    [["<%= nested_list form, :tasks, sortable: true %>", row], ["<%= render Rows.new(form) %>", row], ["<%= render Rows.new(form) %>", {}]].each do |erb, partials|
      setup
      page = render(erb, **partials)
      page.set(:position, [2, 1])
      save(page)
      assert_equal %w[b a], Task.order(:position).pluck(:name)
    end
  end
end
