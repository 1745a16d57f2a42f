# frozen_string_literal: true

require "attr_json"
require "mongoid"
require "reform"
require "reform/form/active_model"
require "reform/form/active_model/form_builder_methods"
require "reform/form/active_model/model_reflections"
require "reform/form/active_model/validations"
require "store_model"

class Link
  include AttrJson::Model

  attr_json :name, :string
end

class JsonProject < ActiveRecord::Base
  include AttrJson::Record
  include AttrJson::NestedAttributes

  self.table_name = "projects"
  attr_json :sites, Link.to_type, array: true, container_attribute: :links
  attr_json :home, Link.to_type, container_attribute: :links
  attr_json_accepts_nested_attributes_for :sites, :home
  validates :name, presence: true
end

class StoredLink
  include StoreModel::Model

  attribute :name, :string
  validates :name, presence: true
end

class StoreRecord < ActiveRecord::Base
  self.abstract_class = true
  self.table_name = "projects"
end

class StoreProject < StoreRecord
  include StoreModel::NestedAttributes

  attribute :links, StoredLink.to_array_type
  accepts_nested_attributes_for :links, allow_destroy: true
  validates :links, store_model: true
  validates :name, presence: true
end

class Track
  include Mongoid::Document

  field :name
  embedded_in :disc
  validates :name, presence: true
end

class BonusTrack < Track; end

class Disc
  include Mongoid::Document

  embeds_many :tracks
  embeds_one :opener, class_name: "Track"
  accepts_nested_attributes_for :tracks, :opener, allow_destroy: true
end

# As reform-rails sets it up in an app.
Reform::Form.class_eval do
  include Reform::Form::ActiveModel
  include Reform::Form::ActiveModel::FormBuilderMethods
  include Reform::Form::ActiveModel::Validations
end

class ProjectContract < Reform::Form
  include Reform::Form::ActiveModel::ModelReflections

  model :project
  collection :tasks, populate_if_empty: Task do
    property :name
    validates :name, presence: true
  end
end

# Models that are not plain Active Record.
class ModelsTest < ViewTest
  def plain(arguments, record) = list("#{arguments}, partial: 'note_fields'", record)

  def json_project = JsonProject.create!(name: "J", sites: [{name: "x"}, {name: "y"}], home: {name: "h"})

  def store_project = StoreProject.create!(name: "S", links: [{name: "x"}, {name: "y"}])

  def test_removing_every_row_of_an_attribute_is_saved_also_after_a_failed_save
    [[:json_project, :sites, Link], [:json_project, :home, Link], [:store_project, :links, StoredLink]].product([0, 2]) do |(maker, name, klass), failures|
      project = send(maker)
      page = plain(":#{name}, blank: #{klass}.new", project)
      page.set(:_destroy, [true, true])
      failures.times do
        failed = project.class.find(project.id)
        refute failed.update(page.params.merge("name" => ""))
        page = plain(":#{name}, blank: #{klass}.new", failed)
        assert_empty page.names
      end
      save(page, project)
      assert_predicate project.reload.public_send(name), :blank?
    end
  end

  def test_a_row_that_is_added_to_an_emptied_attribute_is_saved
    project = json_project
    project.assign_attributes(sites: [], home: nil)
    page = render("<%= nested_list form, :sites, blank: Link.new, partial: 'note_fields' %><%= nested_list form, :home, blank: Link.new, partial: 'note_fields' %>", project)
    page.add("Add site", "s")
    page.add("Add home", "n")
    save(page, project)
    assert_equal %w[s n], [*project.reload.sites, project.home].map(&:name)
  end

  def test_a_row_with_no_id_has_a_flag_without_a_remove_button
    page = list(":sites, blank: -> { form.object.build_site }", project = json_project, site_fields: "<%= nested_item(f) { f.text_field :name } %>")
    assert_equal [2, 2], [page.shown("[name$='[_destroy]']").size, project.sites.size]
  end

  def test_store_model_needs_allow_destroy
    link = Class.new { include StoreModel::Model }
    model = Class.new(StoreProject) do
      def self.name = "KeptProject"
      attribute :links, link.to_array_type
    end
    assert_advice(/allow_destroy: true/) { list(":links, blank: StoredLink.new, partial: 'note_fields'", model.new) }
  end

  def test_nested_params_takes_the_rows_of_an_attribute
    [[json_project, :sites, Link], [store_project, :links, StoredLink]].each do |project, name, klass|
      page = plain(":#{name}, blank: #{klass}.new", project)
      page.add("Add #{name.to_s.singularize}", "z")
      page.set(:_destroy, [true, false, false])
      project.update!(permit({record: page.params}, project.class, :scope => :record, name => [:name]))
      assert_equal %w[y z], project.reload.public_send(name).map(&:name)
    end
  end

  def test_the_manuals_array_of_hashes
    body = MANUAL[/^class Project < ApplicationRecord\n(.*?)^end/m, 1]
    assert_includes File.read(__FILE__, encoding: "UTF-8").gsub("StoredLink", "Link"), body
  end

  def test_errors
    contract = ProjectContract.new(@project)
    refute contract.validate("tasks_attributes" => {"0" => {"name" => "a"}, "1" => {"name" => ""}})
    disc = Disc.new(tracks: [{name: "a"}, {}]).tap(&:validate)
    stored = StoreProject.new(name: "S", links: [{name: "a"}, {}]).tap(&:validate)
    {"Task" => [contract, ":tasks"], "Track" => [disc, ":tracks"], "Link" => [stored, ":links, blank: StoredLink.new"]}.each do |noun, (record, list)|
      row = "<%= nested_item(f) { f.text_field(:name) + nested_errors(f) } %>"
      page = render("<%= nested_error_summary form %><%= nested_list form, #{list}, partial: 'row' %>", record, row: row)
      assert_equal ["#{noun} 2: Name can't be blank", "Name can't be blank"], page.css("li").map(&:text)
      assert_equal "##{page.at_css("[aria-invalid]")["id"]}", page.at_css("a")["href"]
    end
  end

  def test_mongoid
    page = plain(":tracks, add: {Track => 'Add', BonusTrack => 'Bonus'}", Disc.new(tracks: [{name: "a"}]))
    page.add("Bonus", "b")
    assert_equal [["a", Track], ["b", BonusTrack]], Disc.new(page.params).tracks.map { |track| [track.name, track.class] }

    disc = Disc.instantiate("_id" => 1, "tracks" => [{"_id" => 2, "name" => "a"}])
    assert_equal [{"name" => "a", "_destroy" => "false", "id" => "2"}], plain(":tracks", disc).params["tracks_attributes"].values.map { |row| row.except("_type") }
    page = plain(":opener", disc)
    page.add("Add opener", "o")
    assert_equal "o", Disc.new(page.params).opener.name
    assert_equal [%w[o], 1], [plain(":opener", Disc.new(page.params)).names, disc.tracks.size]
  end

  def test_reform
    page = plain(":tasks", ProjectContract.new(@project))
    page.add("Add task", "")
    contract = ProjectContract.new(Project.first)
    refute contract.validate(page.params)
    page = plain(":tasks, blank: -> { Task.new }", contract)
    page.set(:name, %w[a b c])
    contract = ProjectContract.new(Project.first)
    assert contract.validate(page.params)
    contract.save
    assert_equal %w[a b c], Task.pluck(:name)
  end
end
