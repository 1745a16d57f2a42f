class Subtask < ApplicationRecord
  belongs_to :task
  has_many :notes, -> { order(:position) }, inverse_of: :subtask, dependent: :destroy
  accepts_nested_attributes_for :notes, allow_destroy: true, reject_if: :all_blank
end
