class Booking < ApplicationRecord
  belongs_to :tour
  belongs_to :musician

  validate do
    others = tour.bookings.reject(&:marked_for_destruction?).excluding(self)
    errors.add(:musician, :taken) if others.map(&:musician_id).include?(musician_id)
  end
end
