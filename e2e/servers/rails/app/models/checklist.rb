# The same checks under each kind of reject_if.
class Checklist < ApplicationRecord
  LISTS = {checks: nil, filled_checks: :all_blank, judged_checks: :skipped?}.freeze

  LISTS.each do |name, reject_if|
    has_many name, -> { order(:position) }, class_name: "Check", inverse_of: :checklist
    accepts_nested_attributes_for name, allow_destroy: true, reject_if: reject_if
  end

  validates :name, presence: true
  validate :keep_locked_checks

  private

  def skipped?(attributes) = attributes["name"] == "skip"

  def keep_locked_checks
    locked = checks.select { |check| check.marked_for_destruction? && check.name == "locked" }
    locked.each { |check| check.errors.add(:base, "This check must stay.") }
    errors.add(:checks, :invalid) if locked.any?
  end
end
