# The record that docs/recipes.md edits. A recipe shows one list, so all lists can share a table.
class Order < ApplicationRecord
  %i[answers blocks guests lines parcels tasks].each do |list|
    has_many list, class_name: "OrderRow"
    accepts_nested_attributes_for list, allow_destroy: true
  end
end
