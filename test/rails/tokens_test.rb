# frozen_string_literal: true

require_relative "support"
require_relative "../../rails/lib/nested_form_stimulus/models/nested_tokens"

# What `accepts_nested_tokens_for` stores.
class TokensTest < Minitest::Test
  ActiveRecord::Schema.define do
    create_table :token_boards
    {token_cards: :token, token_steps: :uuid, token_covers: :token}.each do |table, field|
      create_table table do |t|
        t.integer :parent_id
        t.string :name, field
        t.integer :lock_version, default: 0
        t.index [:parent_id, field], unique: true
      end
    end
  end

  class Record < ActiveRecord::Base
    include NestedFormStimulus::Models::NestedTokens

    self.abstract_class = true
    def self.table_name = "token_#{name.demodulize.tableize}"
  end

  class Step < Record; end

  class Cover < Record; end

  class Card < Record
    has_many :steps, foreign_key: :parent_id
    accepts_nested_attributes_for :steps
    accepts_nested_tokens_for :steps, field: :uuid
  end

  class Board < Record
    has_many :cards, foreign_key: :parent_id
    has_one :cover, foreign_key: :parent_id
    accepts_nested_attributes_for :cards, :cover, allow_destroy: true, reject_if: :all_blank
    accepts_nested_tokens_for :cards, :cover
  end

  def setup
    [Board, Card, Step, Cover].each(&:delete_all)
    @board = Board.create!
  end

  def post(*rows, to: Board.find(@board.id)) = to.update!(cards_attributes: rows)

  def test_nested_params_permits_a_token_only_where_it_is_accepted
    controller = ParamsController.new
    controller.params = {board: {cards_attributes: {"0" => {name: "a", token: "t", steps_attributes: {"0" => {name: "s", uuid: "u"}}}}}}
    2.times { Board.find(@board.id).update!(controller.nested_params(Board, scope: :board, cards: [:name, {steps: [:name]}])) }
    assert_equal [[%w[a t]], [%w[s u]]], [cards, Step.pluck(:name, :uuid)]

    controller.params = {project: {tasks_attributes: [{name: "a", token: "t"}]}}
    assert_equal [{"name" => "a"}], controller.nested_params(Project, tasks: [:name]).to_h[:tasks_attributes]
  end

  def cards = Card.order(:id).pluck(:name, :token)

  def test_a_repeated_row_updates_its_record_in_every_shape_of_parameters
    post({name: "a", token: "t"})
    permitted = ActionController::Parameters.new("7" => {name: "d", token: "t", id: ""}).permit!
    shapes = {"b" => {"0" => {"name" => "b", "token" => "t"}}, "c" => {id: "", name: "c", token: "t"}, "d" => permitted}
    shapes.each do |name, rows|
      Board.find(@board.id).update!(cards_attributes: rows)
      assert_equal [[name, "t"]], cards
    end
    post({name: "e", token: "t"}, to: Board.includes(:cards).find(@board.id))
    assert_equal [%w[e t]], cards
  end

  def test_a_repeated_row_is_not_stale
    %w[a b c].each { |name| post({name: name, token: "t", lock_version: "0"}) }
    assert_equal [%w[c t]], cards
  end

  def test_a_token_never_reaches_another_parents_record
    post({name: "theirs", token: "t"}, to: Board.create!)
    post({name: "mine", token: "t"})
    post({name: "new", token: "t"}, to: Board.new)
    assert_equal [%w[theirs t], %w[mine t], %w[new t]], cards
  end

  def test_a_blank_token_is_null_and_matches_nothing
    2.times { post({name: "a", token: ""}, {name: "b", token: " "}, {name: "", token: ""}) }
    assert_equal [["a", nil], ["b", nil]] * 2, cards
  end

  def test_a_saved_token_never_changes
    post({name: "a", token: "t"}, {name: "b", token: "u"})
    ["", "u", "v"].each { |token| post({id: Card.first.id, name: "A", token: token}) }
    assert_equal [%w[A t], %w[b u]], cards
  end

  def test_a_flagged_row_deletes_its_record_once
    post({name: "a", token: "t"})
    2.times { post({token: "t", _destroy: "1"}) }
    assert_empty cards
  end

  def test_a_token_makes_one_record_before_it_is_saved_too
    @board.cards_attributes = [{name: "a", token: "t"}]
    post({name: "b", token: "t"}, {name: "c", token: "t"}, to: @board)
    assert_equal [%w[c t]], cards
  end

  def test_inner_rows_and_a_has_one_are_safe_to_repeat
    %w[x y].each do |name|
      post({token: "t", steps_attributes: [{name: name, uuid: "u"}]})
      Board.find(@board.id).update!(cover_attributes: {name: name, token: "c"})
    end
    assert_equal [[[Card.sole.id, "y", "u"]], [%w[y c]]], [Step.pluck(:parent_id, :name, :uuid), Cover.pluck(:name, :token)]
  end

  def test_a_model_tells_its_token_fields
    assert_equal [:token, :uuid, nil], [Board.nested_token_field("cards"), Card.nested_token_field(:steps), Card.nested_token_field(:cards)]
  end

  def test_bad_input_is_refused
    error = assert_raises(ArgumentError) { Step.accepts_nested_tokens_for :notes }
    assert_includes error.message, "Put `accepts_nested_attributes_for :notes` before"
    assert_raises(ArgumentError) { @board.cards_attributes = "text" }
    assert_raises(ActionController::UnfilteredParameters) { @board.cards_attributes = ActionController::Parameters.new("0" => {token: "t"}) }
  end
end
