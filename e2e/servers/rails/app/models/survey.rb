class Survey < ApplicationRecord
  has_many :sections, -> { order(:position) }, inverse_of: :survey, dependent: :destroy
  accepts_nested_attributes_for :sections, allow_destroy: true
  accepts_nested_moves_for :questions
end
