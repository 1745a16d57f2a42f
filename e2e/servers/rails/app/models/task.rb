class Task < ApplicationRecord
  belongs_to :project, touch: true
  has_many :subtasks, -> { order(:position) }, inverse_of: :task, dependent: :destroy
  accepts_nested_attributes_for :subtasks, allow_destroy: true, reject_if: :all_blank
  validates :name, presence: true
end
