# frozen_string_literal: true

module NestedFormStimulus
  module Views
    # The hidden fields that a list needs in an item, and that the app has not printed there.
    class HiddenFields
      def initialize(list, options)
        @list, @association, @token_name = list, list.association, options[:token_field]
      end

      def missing_from(f, html)
        names = [@list.order.field_for(f.object), type_name_for(f.object)].compact
        fields = names.select { |name| Markup.lacks_field?(f, name, html) }.map { |name| f.hidden_field(name) }
        [*fields, missing_flag(f, html), missing_token(f, html)]
      end

      # A template's token is blank even if the model makes one, or all new items would share it.
      def missing_token(f, html)
        return unless @token_name && Markup.lacks_field?(f, @token_name, html)
        return f.hidden_field(@token_name, @list.in_template ? {value: nil} : {}) if f.object.respond_to?(@token_name)

        raise ArgumentError, "#{f.object.class} has no #{@token_name}. Add that column, or name another with token_field:."
      end

      private

      def missing_flag(f, html)
        Markup.flag(f, @list.flag_name) if @association.needs_flags? && Markup.lacks_field?(f, @list.flag_name, html)
      end

      # Without its type, a new record would be saved as the association's own class. The second name is Mongoid's.
      def type_name_for(record)
        name = record.class.try(:inheritance_column) || record.class.try(:discriminator_key)
        return unless name && record.has_attribute?(name)

        is_subclass = @association.model && !record.instance_of?(@association.model)
        name if @list.templates.typed? || is_subclass
      end
    end
  end
end
