class Question < ApplicationRecord
  belongs_to :section, counter_cache: true
  has_many :answers, dependent: :destroy
  validates :text, presence: true
end
