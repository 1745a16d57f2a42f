class Member < ApplicationRecord
  has_one :profile, dependent: :destroy
  accepts_nested_attributes_for :profile, allow_destroy: true, reject_if: :all_blank
  validates :name, presence: true
end
