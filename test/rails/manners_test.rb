# frozen_string_literal: true

require_relative "support"

class List < ActiveRecord::Base
  self.table_name = "notes"
end

class LoudBuilder < ActionView::Helpers::FormBuilder
  def label(name) = super(name, name.upcase)
end

# The helpers leave alone what is the app's.
class MannersTest < ViewTest
  LABELLED = {task_fields: "<%= nested_item(f) { f.label(:name) + f.text_field(:name) } %>"}.freeze

  def test_views_see_none_of_our_constants
    List.create!
    [PagesController, GemPagesController].each do |controller|
      assert_equal "1", controller.render(inline: "<%= List.count %>")
      assert_empty controller.view_context_class.constants & NestedFormStimulus::Views.constants
    end
  end

  def test_qualified_constants_resolve
    [NestedFormHelper, NestedFormStimulus::Helper].each do |helper|
      assert_equal "nested-fields", helper::ITEM_CLASS
      refute_same List, helper::List
      assert_raises(NameError) { helper::Project }
    end
  end

  def test_a_row_gets_the_builder_that_fields_for_would_give
    erb = "<%= form.fields_for(:tasks) { |f| tag.p f.class.name } %><%= nested_list(form, :tasks) { |f| tag.p f.class.name } %>"
    ["", ", builder: LoudBuilder"].each do |builder|
      assert_equal 1, render(erb, form: "form_with model: record, url: '/'#{builder}").css("p").map(&:text).uniq.size
    end
  end

  def test_options_reach_fields_for
    page = list(":tasks, fields_for: {builder: LoudBuilder}.freeze", **LABELLED)
    assert_equal %w[NAME] * 3, page.css("label").map(&:text)
    page.add("Add task", "c")
    save(page)
    assert_equal %w[a b c], Task.pluck(:name)
    assert_advice(/in fields_for: /) { list(":tasks, builder: LoudBuilder") }
  end

  if defined?(SimpleForm)
    def test_simple_forms_wrapper_and_defaults
      form = "simple_form_for record, as: :record, url: '/', defaults: {input_html: {class: 'own'}}"
      page = render("<%= nested_list(form, :tasks, fields_for: {wrapper: :boxed}) { |f| f.input :name } %>", form: form)
      assert_equal 3, page.css(".boxed input.own").size
    end
  end
end
