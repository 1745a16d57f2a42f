class Member < ApplicationRecord
  has_one :profile, dependent: :destroy
  has_many :trips, -> { order(:position) }, inverse_of: :member, dependent: :destroy
  accepts_nested_attributes_for :profile, :trips, allow_destroy: true, reject_if: :all_blank
  validates :name, presence: true
end
