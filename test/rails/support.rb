# frozen_string_literal: true

require "logger"
require "minitest/autorun"
require "action_controller"
require "action_view"
require "action_view/testing/resolvers"
require "active_record"
require "nokogiri"
require_relative "../../rails/nested_form_helper"
require_relative "../../rails/lib/nested_form_stimulus/helper"
require_relative "../../rails/lib/nested_form_stimulus/controllers/nested_params"

# Without Bundler, the tests run on the system's Rails, which may not have simple_form.
if ENV["BUNDLE_GEMFILE"]
  require "simple_form"
  SimpleForm.setup { |config| config.wrappers(:boxed, class: "boxed") { |wrapper| wrapper.use :input } }
end

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Base.has_many_inversing = true
ActiveRecord::Schema.verbose = false
ActiveRecord::Schema.define do
  {
    projects: [], tasks: %i[project_id position rank], notes: %i[task_id project_id], addresses: %i[project_id],
    nodes: %i[parent_id], billing_line_items: %i[project_id]
  }.each do |table, numbers|
    create_table table do |t|
      t.string :name
      t.string :token
      t.json :links if table == :projects
      t.string :type if table == :tasks
      numbers.each { |column| t.integer column }
    end
  end
end

class Project < ActiveRecord::Base
  has_many :tasks, inverse_of: :project
  has_many :notes
  has_many :kept_notes, class_name: "Note"
  has_many :fixed_notes, class_name: "Note"
  has_many :line_items, class_name: "Billing::LineItem"
  has_one :address, dependent: :destroy
  accepts_nested_attributes_for :tasks, :notes, :line_items, :address, allow_destroy: true
  accepts_nested_attributes_for :kept_notes
  validates :name, presence: true
end

class Task < ActiveRecord::Base
  belongs_to :project, inverse_of: :tasks
  has_many :notes
  accepts_nested_attributes_for :project
  accepts_nested_attributes_for :notes, allow_destroy: true
end

class Bug < Task; end

class Chore < Task; end

class Note < ActiveRecord::Base; end

class Address < ActiveRecord::Base
  belongs_to :project
end

class Node < ActiveRecord::Base
  has_many :children, class_name: "Node", foreign_key: :parent_id
  accepts_nested_attributes_for :children, allow_destroy: true
end

module Billing
  class LineItem < ActiveRecord::Base
    self.table_name = "billing_line_items"
  end
end

class Guest
  include ActiveModel::Model

  attr_accessor :name, :position, :_destroy
end

class Party
  include ActiveModel::Model

  attr_reader :guests

  def guests_attributes=(rows)
    @guests = rows.values.map { |row| Guest.new(row) }
  end
end

# A rendered form, with as much of the browser's part as it takes to post it back.
class Page
  delegate :css, :at_css, to: :@root

  def initialize(html)
    @root = Nokogiri::HTML.fragment(html)
    @key = 1000
  end

  # What is on screen, which leaves out the templates' content.
  def shown(selector, within = @root)
    within.css(selector).reject { |node| node.ancestors("template").any? }
  end

  def names
    shown("input[name$='[name]']").map { |input| input["value"] }
  end

  # Follows an add button to its list's template, and returns the new item with its name typed in.
  def add(label, name, within = @root)
    button = shown("button", within).reverse.find { |node| node.text == label }
    list = button.ancestors("[data-controller]").first
    placeholder = button["data-placeholder"]
    template = list.at_xpath("template[@data-nested-form-template='#{placeholder}']")
    container = list.at_css("[data-nested-form-target=container]")
    item = container.add_child(template.inner_html.gsub(/#{placeholder}(?!_\d)/, (@key += 1).to_s)).find(&:element?)
    item.at_css("input[name$='[name]']")["value"] = name
    item
  end

  def set(field, values)
    shown("input[name$='[#{field}]']").zip(values) { |input, value| input["value"] = value.to_s }
  end

  def params
    query = URI.encode_www_form(shown("input[name]").map { |input| [input["name"], input["value"].to_s] })
    Rack::Utils.parse_nested_query(query).fetch("record")
  end
end

# The helper as it was first published, to be pasted into apps.
module PastedHelper
  def pasted_items(form, association, add:)
    singular = association.to_s.singularize
    placeholder = "NEW_#{singular.upcase}"
    partial = ->(f) { render("#{singular}_fields", f: f) }
    blank = form.object.class.reflect_on_association(association).klass.new
    records = form.object.public_send(association).sort_by.with_index { |record, i| [record.try(:position) || 1e9, i] }

    safe_join [
      tag.div(form.fields_for(association, records, &partial), data: {nested_form_target: "container"}),
      tag.template(form.fields_for(association, blank, child_index: placeholder, &partial),
        data: {nested_form_template: placeholder}),
      tag.button(add, type: "button", data: {action: "nested-form#add", placeholder: placeholder})
    ]
  end
end

# This one has the joined file.
class PagesController < ActionController::Base
  helper NestedFormHelper, PastedHelper
end

class GemPagesController < ActionController::Base
  helper NestedFormStimulus::Helper

  def self.controller_path = "pages"
end

class ParamsController < ActionController::Base
  include NestedFormStimulus::Controllers::NestedParams
end

class ViewTest < Minitest::Test
  MANUAL = File.read(File.expand_path("../../docs/rails_helper.md", __dir__), encoding: "UTF-8")
  REFERENCE = File.read(File.expand_path("../../docs/reference.md", __dir__), encoding: "UTF-8")
  EXAMPLES = MANUAL.split(/^## /).to_h { |part| [part.lines.first.strip, part.scan(/```erb\n(.*?)```/m).flatten] }
  PLAIN = "<%= nested_item(f) { f.text_field(:name) + nested_remove_button(f) } %>"
  PARTIALS = {
    task_fields: EXAMPLES["A list"][1], node_fields: EXAMPLES["Trees"][0],
    note_fields: PLAIN, kept_note_fields: PLAIN, line_item_fields: PLAIN
  }.freeze

  def setup
    [Project, Task, Note, Address, Node, Billing::LineItem].each(&:delete_all)
    @project = Project.create!(name: "P", tasks_attributes: [{name: "a", position: 1}, {name: "b", position: 2}])
  end

  def controller = PagesController

  def html(erb, record = @project, form: "form_for record, as: :record, url: '/', authenticity_token: false", **partials)
    files = PARTIALS.merge(partials).to_h { |name, source| ["pages/_#{name}.html.erb", source.dup] }
    controller.view_paths = [ActionView::FixtureResolver.new(files)]
    controller.render(inline: "<%= #{form} do |form| %>#{erb}<% end %>", locals: {record: record})
  end

  def render(...) = Page.new(html(...))

  def list(arguments, record = @project, **partials) = render("<%= nested_list form, #{arguments} %>", record, **partials)

  def save(page, record = @project) = record.class.find(record.id).update!(page.params)

  # What nested_params permits of these parameters.
  def permit(posted, ...)
    controller = ParamsController.new
    controller.params = posted
    controller.nested_params(...)
  end

  def failed_save(page) = Project.find(@project.id).tap { |project| refute project.update(page.params.merge("name" => "")) }

  def assert_advice(pattern, &block)
    error = assert_raises(ActionView::Template::Error, &block).cause
    assert_kind_of ArgumentError, error
    assert_match pattern, error.message
  end
end
