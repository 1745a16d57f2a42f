class Check < ApplicationRecord
  belongs_to :checklist, optional: true
  has_many :details, class_name: "Check", foreign_key: :parent_id
  accepts_nested_attributes_for :details, allow_destroy: true, reject_if: :all_blank
end
