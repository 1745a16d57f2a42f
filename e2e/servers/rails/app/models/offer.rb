class Offer < ApplicationRecord
  belongs_to :tour
  belongs_to :product
  validates :price, presence: true
end
