# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # Goes through a form's object and the records nested in it, in their order on screen, and collects their errors.
    # The object's own list would not do, as Rails keeps only one of two equal errors and does not say whose it is.
    class ErrorWalk
      # `item_names` is the way to the record, such as ["Section 2", "Question 1"].
      Found = Struct.new(:error, :item_names)

      def initialize(printing, texts)
        @printing, @texts = printing, texts
        @visited = Set.new.compare_by_identity
        @association_names = Hash.new { |known, model| known[model] = NestedAssociation.names_in(model) }
      end

      def errors_in(record, object_name, item_names = [])
        return [] unless @visited.add?(record)

        own = RecordError.own(record, object_name).map { |error| Found.new(error, item_names) }
        own + associations_of(record).flat_map do |association|
          numbered_items(association, object_name).flat_map do |item, number|
            errors_in(item.record, item.object_name, [*item_names, @texts.item_name(association, number)])
          end
        end
      end

      private

      # The class of a decorator does not show the associations, but its errors do.
      def associations_of(record)
        named_by_errors = RecordError.all(record, nil).filter_map(&:association_name)
        names = [*@printing.association_names_of(record), *@association_names[record.class], *named_by_errors]
        associations = names.map(&:to_sym).uniq.map { |name| NestedAssociation.for(record, name) }
        associations.select { |association| association.loaded_records.any? }
      end

      # Lists that share an association each count their own items.
      def numbered_items(association, owner_name)
        items = @printing.items_of(association).presence || expected_items(association, owner_name)
        numbered = items.reject(&:removed?).group_by(&:list).flat_map do |list, live|
          live.each_with_index.map { |item, index| [item, (number_at(list, index) if association.collection?)] }
        end
        numbered + unshown_items(association, items).map { |item| [item, nil] }
      end

      def number_at(list, index)
        list ? list.number_at(index) : index + 1
      end

      # No helper of ours has printed these, so they are taken to stand in the order of their positions, if they have any.
      def expected_items(association, owner_name)
        order = ListOrder.new(association, {sortable: true})
        order.sort(association.records).each_with_index.map do |record, index|
          key = "[#{index}]" if association.collection?
          Printing::Item.new(record, "#{owner_name}[#{association.name}_attributes]#{key}")
        end
      end

      # A record that the form does not show can still be why the save failed.
      def unshown_items(association, items)
        invalid = association.loaded_records.select { |record| record.errors.messages.any? }
        others = invalid.reject { |record| items.any? { |item| item.record == record } }
        others.map { |record| Printing::Item.new(record) }.reject(&:removed?)
      end
    end
  end
end
