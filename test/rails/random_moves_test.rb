# frozen_string_literal: true

require_relative "moving_models"

module Moving
  # Rearranges surveys and trees at random, posts them as a form would, and expects the database to match the screen.
  class RandomMovesTest < Minitest::Test
    include Database

    SEEDS = 1..Integer(ENV.fetch("MOVES_SEEDS", 4))
    ROUNDS = 5

    # An item on the screen. Its association names its inner list.
    Item = Struct.new(:id, :lock_version, :name, :association, :items, :removed) do
      def all = [self, *items.flat_map(&:all)]

      def live = items.reject(&:removed)

      def all_live = [self, *live.flat_map(&:all_live)]

      def identity = [name, id]

      def outline = live.map { |item| [item.name, item.outline] }

      def attributes
        own = {id: id, name: name, lock_version: lock_version}.compact
        return own if items.empty?

        rows = items.each_with_index.to_h { |item, index| [index.to_s, item.attributes.merge(position: index, _destroy: item.removed)] }
        own.merge("#{association}_attributes": rows)
      end
    end

    def test_surveys
      play(Survey, sections: :questions, questions: :choices) do
        assert_counters Survey, :sections
        assert_counters Section, :questions
      end
    end

    def test_trees_whose_nodes_all_have_the_owners_key
      play(Menu, nodes: :children, children: :children) do
        assert_counters Menu, :nodes
        assert_counters Node, :children
      end
    end

    def test_trees_whose_top_level_association_loads_every_node
      play(FlatMenu, nodes: :children, children: :children) do
        assert_counters Menu, :nodes
        assert_counters Node, :children
      end
    end

    def test_trees_with_no_inverses
      play(Menu, twigs: :children, children: :children) { assert_counters Twig, :children }
    end

    def test_trees_under_several_owners
      play(Outline, chapters: :points, points: :children, children: :children) do
        assert_counters Chapter, :points
        Point.where.associated(:parent).each { |point| assert_equal point.parent.chapter_id, point.chapter_id }
      end
    end

    private

    def play(model, inner)
      @inner = inner
      SEEDS.each do |seed|
        @random, @names = Random.new(seed), 0
        root = model.create!(name: "root")
        ROUNDS.times do |round|
          round(model.find(root.id), "seed #{seed}, round #{round}")
          yield
        end
        empty_tables
      end
    end

    def round(root, label)
      screen = screen_of(root.class.find(root.id))
      @random.rand(3..9).times { change(screen) }
      6.times { add(screen) } if screen.all_live.size < 6
      screen = fail_once(root, screen, label) if @random.rand(3).zero?
      root.reload.update!(screen.attributes)
      stored = screen_of(root.class.find(root.id))
      assert_equal screen.outline, stored.outline, label
      assert_equal screen.outline, screen_of(root).outline, label
      assert_empty screen.all_live.select(&:id).map(&:identity) - stored.all.map(&:identity), label
      assert_equal stored.all.size - 1, [Section, Question, Choice, Node, Twig, Chapter, Point].sum(&:count), label
    end

    # The next post comes from the form that the failed save prints.
    def fail_once(root, screen, label)
      before = everything
      refute root.update(screen.attributes.merge(name: "")), label
      assert_equal before, everything, label
      screen_of(root).tap do |printed|
        assert_equal screen.outline, printed.outline, label
        printed.name = "root"
      end
    end

    def screen_of(record, association = @inner.keys.first)
      records = association ? record.public_send(association).sort_by(&:position) : []
      records = records.reject { |node| node.parent_id || node.parent } if association == :nodes
      items = records.map { |inner| screen_of(inner, @inner[association]) }
      Item.new(record.id, (record.lock_version if record.persisted?), record.name, association, items, record.marked_for_destruction?)
    end

    def pick(items) = items.sample(random: @random)

    def next_name = "n#{@names += 1}"

    def change(screen)
      item = pick(screen.all_live.drop(1))
      return add(screen) unless item

      case @random.rand(10)
      when 0..4 then move(screen, item)
      when 5..6 then add(screen)
      when 7 then item.name = next_name
      else item.removed = true
      end
    end

    def add(screen)
      parent = pick(screen.all_live.select(&:association))
      insert(parent, Item.new(nil, nil, next_name, @inner[parent.association], [], false))
    end

    def move(screen, item)
      screen.all.each { |parent| parent.items.delete_if { |inner| inner.equal?(item) } }
      insert(pick(screen.all_live.select { |parent| parent.association && @inner[parent.association] == item.association }), item)
    end

    def insert(parent, item) = parent.items.insert(@random.rand(0..parent.items.size), item)
  end
end
