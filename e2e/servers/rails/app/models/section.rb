class Section < ApplicationRecord
  belongs_to :survey
  has_many :questions, -> { order(:position) }, inverse_of: :section, dependent: :destroy
  accepts_nested_attributes_for :questions, allow_destroy: true
  accepts_nested_tokens_for :questions
  validates :title, presence: true
end
