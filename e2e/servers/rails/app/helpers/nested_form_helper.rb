module NestedFormHelper
  # The saved items, a template and an add button, all from the partial "_task_fields" for :tasks.
  def nested_items(form, association, add:)
    singular = association.to_s.singularize
    placeholder = "NEW_#{singular.upcase}"
    partial = ->(f) { render("#{singular}_fields", f: f) }
    blank = form.object.class.reflect_on_association(association).klass.new
    # After a failed save, Rails would list the records in their old order.
    records = form.object.public_send(association).sort_by.with_index { |record, i| [record.try(:position) || 1e9, i] }

    safe_join [
      tag.div(form.fields_for(association, records, &partial), data: { nested_form_target: "container" }),
      tag.template(form.fields_for(association, blank, child_index: placeholder, &partial),
                   data: { nested_form_template: placeholder }),
      tag.button(add, type: "button", data: { action: "nested-form#add", placeholder: placeholder })
    ]
  end
end
