class Subtask < ApplicationRecord
  belongs_to :task
  has_many :notes, dependent: :destroy
  accepts_nested_attributes_for :notes, allow_destroy: true, reject_if: :all_blank
end
