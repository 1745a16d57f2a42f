# frozen_string_literal: true

require_relative "moving_models"

module Moving
  # What `accepts_nested_moves_for` stores.
  class MovesTest < Minitest::Test
    include Database

    def setup
      @survey = Survey.create!(name: "S")
      @a, @b = %w[A B].map { |name| Section.create!(name: name, survey_id: @survey.id) }
      @q, @r = %w[q r].map { |name| Rating.create!(name: name, section_id: @a.id) }
      Answer.create!(name: "yes", question_id: @q.id)
      @survey.reload
    end

    def row(record, **attributes) = {id: record.id, **attributes}

    def holding(record, *questions, **attributes)
      rows = questions.map { |question| question.is_a?(Hash) ? question : row(question) }
      {id: record&.id, **attributes, questions_attributes: rows}
    end

    def post(*sections) = @survey.update!(sections_attributes: sections)

    def shown(survey = @survey) = survey.sections.to_h { |section| [section.name, section.questions.map(&:name).sort] }

    def assert_stored(expected)
      assert_equal expected, shown(Survey.find(@survey.id))
      assert_counters Section, :questions
      assert_counters Survey, :sections
    end

    def assert_refused(error = ActiveRecord::RecordNotFound, &block)
      before = everything
      assert_raises(error, &block).tap { assert_equal before, everything }
    end

    def queries
      sql = []
      ActiveSupport::Notifications.subscribed(->(*, event) { sql << event[:sql] }, "sql.active_record") { yield }
      sql.join("\n")
    end

    def test_a_question_moves_with_its_answers_and_nothing_is_written_before_the_save
      sql = queries { @survey.sections_attributes = [holding(@b, row(@q, name: "Q")), holding(@a, @r, name: "A2")] }
      refute_match(/INSERT|UPDATE|DELETE|moving_answers/, sql)
      assert_equal({"A2" => %w[r], "B" => %w[Q]}, shown)
      @survey.save!
      assert_stored "A2" => %w[r], "B" => %w[Q]
      assert_equal [[@q.id], "Moving::Rating"], [Answer.pluck(:question_id), @q.reload.type]
    end

    def test_a_save_with_no_move_loads_no_list_that_was_not_posted
      refute_match(/moving_choices/, queries { post(holding(@a, @q, @r)) })
    end

    def test_permitted_parameters_move_and_a_posted_foreign_key_does_not_undo_it
      rows = {"0" => {id: @b.id.to_s, questions_attributes: {"7" => {id: @q.id.to_s, section_id: @a.id}}}}
      @survey.update!(ActionController::Parameters.new(sections_attributes: rows).permit!)
      assert_stored "A" => %w[r], "B" => %w[q]
    end

    def test_nested_params_permits_a_move
      controller = ParamsController.new
      controller.params = {survey: {sections_attributes: [holding(@a, @r), holding(@b, @q)]}}
      @survey.update!(controller.nested_params(Survey, scope: :survey, sections: [{questions: []}]))
      assert_stored "A" => %w[r], "B" => %w[q]
    end

    def test_a_question_leaves_a_removed_section_for_a_new_one
      @survey.sections.first.ratings.load
      post(holding(@a, @r, _destroy: "1"), holding(nil, @q, name: "C"))
      assert_stored "B" => [], "C" => %w[q]
      assert_equal [[@q.id], 1], [Question.ids, Answer.count]
    end

    def test_a_question_goes_with_a_removed_section_that_it_moved_into
      post(holding(@b, row(@q, name: nil), _destroy: "1"), holding(nil, @r, name: "C", _destroy: "1"))
      assert_stored "A" => []
      assert_equal [0, 0], [Question.count, Answer.count]
    end

    def test_a_question_is_moved_and_removed
      post(holding(@b, row(@q, _destroy: "1")))
      assert_stored "A" => %w[r], "B" => []
    end

    def test_an_id_that_is_not_under_the_survey_is_not_found
      theirs = Question.create!(name: "x", section: Section.create!(name: "X", survey: Survey.create!(name: "T")))
      assert_match(/Couldn't find Moving::Question with ID=#{theirs.id} /, assert_refused { post(holding(@b, @q, theirs)) }.message)
      assert_refused { post(holding(nil, theirs, name: "C")) }
      assert_refused { post(holding(theirs.section, @q)) }
      assert_refused { post(holding(@b, {id: "#{@q.id}x"})) }
      assert_refused { Survey.create!(name: "U", sections_attributes: [holding(nil, @q, name: "C")]) }
      assert_refused { Section.find(@b.id).update!(questions_attributes: [row(@q)]) }
    end

    def test_no_move_goes_by_way_of_a_belongs_to_or_a_through
      choice = Choice.create!(name: "c", question_id: @q.id)
      assert_refused { @survey.update!(questions_attributes: [row(@r, choices_attributes: [row(choice)])]) }
      assert_refused { post(row(@a, owner_attributes: {name: "T", sections_attributes: [holding(nil, @q, name: "C")]})) }
    end

    def test_an_id_that_is_posted_twice_changes_nothing
      [[holding(@a, @q), holding(@b, @q)], [holding(@b, @q), holding(@a, @q, _destroy: "1")], [holding(@b, @q, @q)]].each do |sections|
        assert_match(/posted twice/, assert_refused { post(*sections) }.message)
        @survey.save!
        assert_stored "A" => %w[q r], "B" => []
      end
    end

    def test_a_refused_save_keeps_the_move_for_the_form_and_for_the_next_save
      sections = [holding(@a, _destroy: "1"), holding(nil, row(@q, name: ""), name: "C")]
      assert_refused(ActiveRecord::RecordInvalid) { post(*sections) }
      assert_equal({"A" => %w[r], "B" => [], "C" => [""]}, shown)
      @survey.sections.last.questions.first.name = "Q"
      @survey.save!
      assert_stored "B" => [], "C" => %w[Q]
    end

    def test_the_old_parent_is_validated
      @a.reload.update!(name: "needs questions")
      @survey.reload
      assert_refused(ActiveRecord::RecordInvalid) { post(holding(@b, @q, @r)) }
      assert_equal [:"sections.questions"], @survey.errors.attribute_names
    end

    def test_a_parent_that_reject_if_would_drop_fails_the_save_if_a_record_moved_into_it
      [nil, @b].each do |parent|
        @survey.reload
        assert_refused(ActiveRecord::RecordInvalid) { post(holding(@a, _destroy: "1"), holding(parent, @q, name: "rejected")) }
        assert_equal ["Section is incomplete. Fill it in, or move its items elsewhere."], @survey.errors.full_messages
        assert_equal %w[q], shown["rejected"]
        assert_refused(ActiveRecord::RecordInvalid) { @survey.save!(validate: false) }
      end
      @survey.reload
      post(holding(@a, @q, name: "rejected"), holding(nil, {name: "n"}, name: "rejected"), holding(@b, @r))
      assert_stored "A" => %w[q], "B" => %w[r]
    end

    def test_reject_if_does_not_matter_inside_a_removed_parent
      choice = Choice.create!(name: "c", question_id: @q.id)
      @survey.reload
      post(holding(@b, row(@r, name: "rejected", choices_attributes: [row(choice)]), _destroy: "1"))
      assert_stored "A" => %w[q]
      assert_empty Choice.all
    end

    def test_one_object_is_assigned_and_saved_several_times
      @survey.sections_attributes = [holding(@b, @q, @r)]
      post(holding(@a, @q))
      assert_stored "A" => %w[q], "B" => %w[r]
      post(holding(@a, @r, name: "A2"), holding(@b, @q, name: "B2"))
      post(holding(@b, _destroy: "1"))
      assert_stored "A2" => %w[r]
      assert_equal({"A2" => %w[r]}, shown(Marshal.load(Marshal.dump(@survey))))
    end

    def test_reloading_or_copying_the_survey_drops_its_moves
      @survey.sections_attributes = [holding(@a, _destroy: "1"), holding(@b, @q)]
      @survey.dup.tap { |copy| copy.sections_count = 0 }.save!
      @survey.reload.save!
      assert_stored "A" => %w[q r], "B" => []
    end

    def test_a_save_that_is_rolled_back_can_be_tried_again
      before = everything
      refute @survey.update(name: "rollback", sections_attributes: [holding(@a, _destroy: "1"), holding(@b, @r), holding(nil, @q, name: "C")])
      assert_equal before, everything
      assert_equal({"A" => [], "B" => %w[r], "C" => %w[q]}, shown)
      @survey.update!(name: "S")
      assert_stored "B" => %w[r], "C" => %w[q]
    end

    def test_an_old_lock_version_is_still_refused
      old = [@q, @a, @b].to_h { |record| [record, {lock_version: record.reload.lock_version - 1}] }
      [[holding(@b, row(@q, **old[@q]))], [holding(@b, @q, **old[@b])], [holding(@a, @r), holding(@b, @q, **old[@b])], [holding(@a, **old[@a]), holding(@b, @q)]].each do |sections|
        @survey.reload
        assert_refused(ActiveRecord::StaleObjectError) { post(*sections) }
      end
      @survey.reload
      post(holding(@b, @q))
      @survey.reload
      assert_refused(ActiveRecord::StaleObjectError) { post(holding(@a, @q), holding(@b, lock_version: 0)) }
    end

    def test_a_row_that_a_lost_answer_has_saved_moves_by_its_token
      post(holding(@a, {name: "n", token: "t"}))
      id = Question.find_by!(token: "t").id
      2.times do
        @survey.reload
        post(holding(@a, _destroy: "0"), holding(nil, {name: "N", token: "t"}, @q, name: "C", token: "c"))
        assert_stored "A" => %w[r], "B" => [], "C" => %w[N q]
      end
      Survey.create!(name: "T", sections_attributes: [holding(nil, {name: "other", token: "t"}, name: "X")])
      assert_equal "N", Question.find(id).name
    end

    def test_the_line_takes_names
      assert_raises(ArgumentError) { Survey.accepts_nested_moves_for }
      assert_raises(ArgumentError) { Survey.accepts_nested_moves_for :questions, allow_destroy: true }
    end

    def menu = @menu ||= Menu.create!(name: "M")

    def test_a_node_keeps_the_menus_key_only_where_the_scope_leaves_children_out
      {nodes: menu.id, twigs: nil}.each do |name, key|
        x, y = %w[x y].map { |word| menu.reload.public_send(name).create!(name: word) }
        menu.reload.update!("#{name}_attributes": [row(x, children_attributes: [row(y)])])
        assert_equal [[menu.id, nil], [key, x.id]], [x, y].map { |node| node.reload.values_at(:menu_id, :parent_id) }
        menu.update!("#{name}_attributes": [row(y, children_attributes: [row(x)])])
        assert_equal [[key, y.id], [menu.id, nil]], [x, y].map { |node| node.reload.values_at(:menu_id, :parent_id) }
      end
    end

    def test_nodes_move_where_one_association_loads_every_level
      %i[nodes_attributes root_nodes_attributes].each do |top|
        flat = FlatMenu.create!(name: "F")
        x, y, z = %w[x y z].each_with_object([]) { |name, made| made << Node.create!(name: name, menu_id: flat.id, parent_id: made.last&.id) }
        stored = -> { Node.where(menu_id: flat.id).order(:name).pluck(:name, :parent_id) }
        flat.reload.update!(top => [row(y, children_attributes: [row(z), row(x)])])
        assert_equal [["x", y.id], ["y", nil], ["z", y.id]], stored.call
        flat.reload.assign_attributes(top => [row(y, _destroy: "1"), row(x)])
        flat.update!(top => [row(x, name: "w")])
        assert_equal [["w", nil]], stored.call
        assert_counters Menu, :nodes
      end
    end

    def test_a_circle_or_a_record_of_another_class_is_refused
      x = Twig.create!(name: "x", menu_id: menu.id)
      y = Twig.create!(name: "y", parent_id: x.id)
      inside = ->(*twigs) { twigs.reverse.reduce([]) { |rows, twig| [row(twig, children_attributes: rows)] } }
      assert_refused { menu.update!(twigs_attributes: inside.call(x, y, x)) }
      assert_refused { menu.update!(twigs_attributes: inside.call(y, y)) }
      assert_refused { x.update!(children_attributes: inside.call(y, x)) }
      assert_refused { menu.update!(nodes_attributes: inside.call(y)) }
    end

    def test_a_node_can_be_the_root
      x = Twig.create!(name: "x", children_attributes: [{name: "y", children_attributes: [{name: "z"}]}])
      y, z = %w[y z].map { |name| Twig.find_by!(name: name) }
      x.reload.update!(children_attributes: [row(y, _destroy: "1"), row(z)])
      assert_equal [["x", nil], ["z", x.id]], Twig.pluck(:name, :parent_id)
    end

    def board
      @board ||= Board.create!(name: "B", lanes_attributes: [{name: "L"}, {name: "M"}], backlog_attributes: {name: "old"}).reload
    end

    def lanes = Lane.where(board: board).order(:id).to_a

    def test_a_polymorphic_record_moves_between_classes_and_between_writers
      note = Note.create!(name: "n", subject: lanes.first)
      board.update!(notes_attributes: [row(note)])
      assert_equal board, note.reload.subject
      assert_refused { board.update!(notes_attributes: [row(note)], lanes_attributes: [row(lanes.last, notes_attributes: [row(note)])]) }
      board.update!(lanes_attributes: [{name: "N", notes_attributes: [row(note)]}])
      assert_equal ["N", [0, 0, 1], 0], [note.reload.subject.name, lanes.map(&:notes_count), board.reload.notes_count]
    end

    def test_a_record_takes_the_scope_of_its_new_list
      card = Card.create!(name: "c", lane: lanes.first)
      board.update!(lanes_attributes: [row(lanes.first, done_cards_attributes: [row(card)])])
      assert_equal [true, lanes.first.id], card.reload.values_at(:done, :lane_id)
    end

    def test_a_record_outlives_a_removed_parent_that_nullifies
      cards = %w[c d].map { |name| Card.create!(name: name, lane: lanes.first) }
      removed = [row(lanes.last), {name: "N"}].zip(cards).map { |lane, card| lane.merge(_destroy: "1", cards_attributes: [row(card, name: nil)]) }
      board.update!(lanes_attributes: removed)
      assert_equal [[["c", nil], ["d", nil]], [0]], [Card.pluck(:name, :lane_id), lanes.map(&:cards_count)]
    end

    def test_a_record_leaves_a_has_one_that_is_removed_or_replaced
      card = Card.create!(name: "c", backlog_id: board.backlog.id)
      board.reload.update!(backlog_attributes: row(board.backlog, _destroy: "1"), lanes_attributes: [row(lanes.first, cards_attributes: [row(card)])])
      assert_equal [[nil, lanes.first.id], 0], [card.reload.values_at(:backlog_id, :lane_id), Backlog.count]
      board.reload.update!(backlog_attributes: {name: "first"})
      board.reload.update!(backlog_attributes: {name: "second"})
      assert_equal %w[second], Backlog.pluck(:name)
      board.reload.update!(backlog_attributes: row(board.backlog, cards_attributes: [row(card)]))
      board.reload.update!(backlog_attributes: {name: "third"}, lanes_attributes: [row(lanes.last, cards_attributes: [row(card)])])
      assert_equal [[nil, lanes.last.id], %w[third]], [card.reload.values_at(:backlog_id, :lane_id), Backlog.pluck(:name)]
    end

    def test_the_record_of_a_has_one_moves
      one, two = lanes.map { |lane| Cover.create!(name: lane.name, lane_id: lane.id) }
      post = ->(*covers) { board.reload.update!(lanes_attributes: lanes.zip(covers).map { |lane, cover| row(lane, cover_attributes: cover) }) }
      post.call(row(two), row(one))
      assert_equal %w[M L], lanes.map { |lane| lane.cover.name }
      post.call({name: "new"}, row(two))
      assert_equal [%w[new M], 2], [lanes.map { |lane| lane.cover.name }, Cover.count]
    end

    def test_strict_loading_allows_a_move
      choice = Choice.create!(name: "c", question_id: @q.id)
      survey = Survey.strict_loading.find(@survey.id)
      survey.sections_attributes = [holding(@a, row(@r, choices_attributes: [row(choice)]))]
      assert_equal [choice], survey.association(:sections).target.first.questions.second.choices.to_a
    end
  end
end
