# frozen_string_literal: true

require_relative "support"
require_relative "../../rails/lib/nested_form_stimulus/models/nested_moves"
require_relative "../../rails/lib/nested_form_stimulus/models/nested_tokens"

# Surveys and menus whose records move, with foreign keys, NOT NULL, counter caches, touching and optimistic locking.
module Moving
  ActiveRecord::Schema.define do
    table = lambda do |name, counters = [], &columns|
      create_table "moving_#{name}" do |t|
        t.string :name, null: false
        t.string :type, :token
        t.integer :position
        [:lock_version, *counters].each { |column| t.integer column, null: false, default: 0 }
        t.timestamps
        columns&.call(t)
      end
    end
    key = ->(t, name, to, null: false) { t.references name, null: null, foreign_key: {to_table: "moving_#{to}"} }

    table.call(:surveys, %i[sections_count])
    table.call(:sections, %i[questions_count]) { |t| key.call(t, :survey, :surveys) }
    table.call(:questions, %i[choices_count]) { |t| key.call(t, :section, :sections) }
    table.call(:choices) { |t| key.call(t, :question, :questions) }
    table.call(:answers) { |t| key.call(t, :question, :questions) }
    table.call(:menus, %i[nodes_count])
    table.call(:nodes, %i[children_count]) { |t| [key.call(t, :menu, :menus), key.call(t, :parent, :nodes, null: true)] }
    table.call(:twigs, %i[children_count]) { |t| [key.call(t, :menu, :menus, null: true), key.call(t, :parent, :twigs, null: true)] }
    table.call(:outlines)
    table.call(:chapters, %i[points_count]) { |t| key.call(t, :outline, :outlines) }
    table.call(:points) { |t| [key.call(t, :chapter, :chapters), key.call(t, :parent, :points, null: true)] }
    table.call(:boards, %i[notes_count])
    table.call(:lanes, %i[notes_count cards_count]) { |t| key.call(t, :board, :boards) }
    table.call(:backlogs) { |t| key.call(t, :board, :boards) }
    table.call(:cards) { |t| [key.call(t, :lane, :lanes, null: true), key.call(t, :backlog, :backlogs, null: true), t.boolean(:done, default: false)] }
    table.call(:covers) { |t| key.call(t, :lane, :lanes) }
    table.call(:notes) { |t| t.references :subject, polymorphic: true, null: false }
  end

  def self.table_name_prefix = "moving_"

  class Record < ActiveRecord::Base
    include NestedFormStimulus::Models::NestedMoves
    include NestedFormStimulus::Models::NestedTokens

    self.abstract_class = true
    self.belongs_to_required_by_default = true
    validates :name, presence: true
    after_save { raise ActiveRecord::Rollback if name == "rollback" }

    def self.nests(name, scope = -> { order(:position) }, reject_if: nil, **options)
      has_many name, scope, dependent: :destroy, **options
      accepts_nested_attributes_for name, allow_destroy: true, reject_if: reject_if
    end
  end

  class Survey < Record
    nests :sections, inverse_of: :survey, reject_if: ->(row) { row[:name] == "rejected" }
    has_many :questions, through: :sections
    accepts_nested_attributes_for :questions
    accepts_nested_tokens_for :sections
    accepts_nested_moves_for :questions, :choices
  end

  class Section < Record
    belongs_to :survey, counter_cache: true, touch: true
    nests :questions, inverse_of: :section, reject_if: ->(row) { row[:name] == "rejected" }
    has_many :ratings, dependent: :destroy
    belongs_to :owner, class_name: "Survey", foreign_key: :survey_id, optional: true
    accepts_nested_attributes_for :owner
    accepts_nested_tokens_for :questions
    validates :questions, presence: true, if: -> { name == "needs questions" }
  end

  class Question < Record
    belongs_to :section, counter_cache: true, touch: true
    nests :choices, inverse_of: :question
    has_many :answers, dependent: :destroy
  end

  class Rating < Question; end

  class Choice < Record
    belongs_to :question, touch: true
  end

  class Answer < Record
    belongs_to :question
  end

  # Each node has the menu's key, and a twig has it only at the top level.
  class Menu < Record
    nests :nodes, -> { where(parent_id: nil).order(:position) }, inverse_of: :menu
    nests :twigs, inverse_of: :menu
    accepts_nested_moves_for :nodes, :twigs, :children
  end

  # Its `nodes` has the children too, so its form picks the top level with `records:`, or lists `root_nodes`.
  class FlatMenu < Menu
    nests :nodes, foreign_key: :menu_id, inverse_of: :menu
    nests :root_nodes, -> { where(parent_id: nil) }, class_name: "Node", foreign_key: :menu_id, inverse_of: :menu
    accepts_nested_moves_for :root_nodes
  end

  class Node < Record
    belongs_to :menu, counter_cache: true
    belongs_to :parent, class_name: "Moving::Node", optional: true, counter_cache: :children_count
    nests :children, class_name: "Moving::Node", foreign_key: :parent_id, inverse_of: :parent
    before_validation(on: :create) { self.menu_id ||= owning_menu_id }

    def owning_menu_id = menu_id || parent.owning_menu_id
  end

  class Twig < Record
    self.lock_optimistically = false
    belongs_to :menu, optional: true
    nests :children, class_name: "Twig", foreign_key: :parent_id, inverse_of: false
    belongs_to :parent, class_name: "Twig", optional: true, counter_cache: :children_count, inverse_of: false
    accepts_nested_moves_for :children
  end

  # Each chapter has a tree, and every point in it has that chapter's key.
  class Outline < Record
    nests :chapters, inverse_of: :outline
    accepts_nested_moves_for :points, :children
  end

  class Chapter < Record
    # Active Record cannot destroy a locked record whose grandchildren count towards it.
    self.lock_optimistically = false
    belongs_to :outline
    nests :points, -> { where("parent_id IS NULL").order(:position) }, inverse_of: :chapter
  end

  class Point < Record
    belongs_to :chapter, counter_cache: true, optional: true
    belongs_to :parent, class_name: "Point", optional: true
    nests :children, class_name: "Point", foreign_key: :parent_id, inverse_of: :parent
    before_create { self.chapter = parent.chapter if parent }
  end

  class Board < Record
    nests :lanes, inverse_of: :board
    nests :notes, as: :subject
    has_one :backlog, dependent: :destroy
    accepts_nested_attributes_for :backlog, allow_destroy: true
    accepts_nested_moves_for :notes, :cards, :done_cards, :cover
  end

  class Lane < Record
    belongs_to :board
    nests :notes, as: :subject
    nests :cards, -> { where(done: false) }, dependent: :nullify
    nests :done_cards, -> { where(done: true) }, class_name: "Card"
    has_one :cover, dependent: :destroy
    accepts_nested_attributes_for :cover
  end

  class Backlog < Record
    nests :cards
  end

  class Card < Record
    belongs_to :lane, optional: true, counter_cache: true
  end

  class Cover < Record; end

  class Note < Record
    belongs_to :subject, polymorphic: true, counter_cache: true
  end

  # The tests commit, as Active Record restores less after a savepoint than after a whole transaction.
  module Database
    def teardown = empty_tables

    def empty_tables
      ActiveRecord::Base.connection.disable_referential_integrity { Record.descendants.each(&:delete_all) }
    end

    def assert_counters(model, association)
      model.find_each do |record|
        stored = record.association(association).klass.where(model.reflect_on_association(association).foreign_key => record.id)
        assert_equal stored.count, record["#{association}_count"], "#{association} of #{record.name}"
      end
    end

    def everything = Record.descendants.map { |model| model.order(:id).map(&:attributes) }
  end
end
