class Gig < ApplicationRecord
  belongs_to :tour
  has_many_attached :photos
  validates :name, presence: true
end
