class Review < ApplicationRecord
  belongs_to :tour
  has_rich_text :body
end
