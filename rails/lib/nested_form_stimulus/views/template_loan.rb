# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Decides whether an inner list can borrow the templates of the list around it, as the levels of a tree do.
    # It can if its own would be the same but for their names.
    class TemplateLoan
      # The keywords that change what a template holds, besides its partial and its blank record.
      SHAPING = %i[locals fields_for identifier wrapper_class wrapper_selector destroy_field token_field].freeze

      # The list whose templates are borrowed, if there is one. It is final once this list's templates are printed.
      attr_reader :lender

      def initialize(list, options, items, printing)
        @list, @options, @items, @printing = list, options, items, printing
      end

      # Takes the loan for now, if the list around this one is a level of the same tree.
      def ask(outer)
        return unless outer && tree_level? && outer.loan.tree_level?
        return unless outer.current.equal?(@list.association.owner)

        lender = outer.lender || outer
        return unless lender.association.model == @list.association.model && lender.templates.classes == @list.templates.classes

        @trial = outer.loan.trial
        @has_same_code = fits?(outer.loan) || fits?(lender.loan)
        @lender = lender unless lender.loan.levels_differ?
      end

      # The block prints the list's templates, and may be called again. Returns the last ones.
      def settle(&print)
        return print_own(&print) unless lender
        return print_for_trial(&print) if trial
        return skim(&print) if @has_same_code

        prints_the_same?(&print) ? @htmls : print_own(&print)
      end

      # Whether the templates are being printed only to learn what an item holds, so that they need no inner levels.
      def skimming?
        @is_skimming
      end

      protected

      # The trial that the lists inside this one take part in.
      attr_reader :trial

      def levels_differ?
        @printing.trial_results[level] == false
      end

      def sample
        names = [@list.form.object_name, @list.association.name, "attributes", *@list.templates.placeholders.values]
        words = names.join(" ").scan(/[[:alpha:]][[:alnum:]]*/)
        TemplateTrial::Sample.new(@htmls.values.join, words, @list.order.field, @has_same_code)
      end

      def tree_level?
        association = @list.association
        association.collection? && !association.plain_values? && @options[:template_depth].nil?
      end

      def shape
        @shape ||= [
          @options.values_at(*SHAPING).map(&:presence), @list.item_tag, @list.order.field, @list.templates.classes,
          @list.association.presets, @list.association.forbids_destroy?, blank_shape, @items.source
        ]
      end

      def asks_for_positions?
        @options[:sortable] || @options[:position_field]
      end

      private

      def level
        [@list.association.kind, @list.depth]
      end

      # The inner levels borrow on trial. If one of them turns out to differ, all print again with their own templates.
      def print_own(&print)
        @lender = nil
        trial = TemplateTrial.new(@printing.trial_results.key?(level) ? 1 : TemplateTrial::LEVELS)
        print_under(trial, &print)
        has_passed = trial.passed? { sample }
        @printing.trial_results[level] = has_passed unless levels_differ?
        has_passed ? @htmls : @htmls = yield
      end

      # A partial may not be made for such a depth. An error that has another cause comes again with the second printing.
      def print_for_trial(&print)
        return skim(&print) unless trial.admit

        @htmls = yield
        trial.add(sample)
        @htmls
      rescue
        trial.fail!
        {}
      end

      # The lender's trial has seen the deeper levels, but a saved parent may give this one other locals.
      def prints_the_same?(&print)
        print_under(TemplateTrial.new(0), &print)
        TemplateTrial.alike?(lender.loan.sample, sample)
      end

      def print_under(trial)
        @trial = trial
        @htmls = yield
      ensure
        @trial = nil
      end

      def skim
        @is_skimming = true
        yield
      ensure
        @is_skimming = false
      end

      def fits?(lent)
        lacks_positions = asks_for_positions? && !lent.asks_for_positions?
        !lacks_positions && shape == lent.shape
      end

      def blank_shape
        blank = @options[:blank]
        blank.is_a?(Proc) ? blank.source_location : [blank.class, blank.try(:attributes)]
      end
    end
  end
end
