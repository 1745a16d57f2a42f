# The form for docs/rails_recipes.md. `list` in the query names the one list that it shows: songs, gigs or reviews.
class ToursController < ApplicationController
  # simple_form would put its own builder in the place of Rails' one, but it leaves a subclass alone.
  class PlainBuilder < ActionView::Helpers::FormBuilder; end
  default_form_builder PlainBuilder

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
    row = %i[id name position _destroy]
    params.require(:tour).permit(songs_attributes: row, gigs_attributes: [*row, {photos: []}], reviews_attributes: [*row, :body])
  end
end
