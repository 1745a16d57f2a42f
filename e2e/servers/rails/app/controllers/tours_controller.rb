# The form for docs/rails_recipes.md. `list` in the query names the one list that it shows, such as songs.
class ToursController < ApplicationController
  self.perform_caching = true
  self.cache_store = :memory_store

  before_action(except: :encore) { @tour = Tour.find(params[:id]) }
  around_action { |_, action| I18n.with_locale(params[:locale], &action) }

  def update
    saved = Song.acts_as_list_no_update { @tour.update(tour_params) }

    if saved
      redirect_to edit_tour_path(@tour, list: params[:list]), status: :see_other, notice: "Saved."
    else
      render :edit, status: 422
    end
  end

  private

  def tour_params
    nested_params(Tour, songs: [:name], gigs: [:name, :photos], reviews: [:name, :body],
      bookings: [:musician_id, :role], offers: [:product_id, :price])
  end
end
