require "action_view/testing/resolvers"

# The tests' way into the database.
class HarnessController < ApplicationController
  skip_forgery_protection

  def seed
    render json: Project.create!(posted)
  end

  def project
    render json: Project.find(params[:id]).as_json(include: {tasks: {include: {subtasks: {include: {notes: {except: :position}}}}}})
  end

  def change_project
    Project.find(params[:id]).update!(posted)
    head :no_content
  end

  def seed_agenda
    render json: Agenda.create!(posted)
  end

  def agenda
    render json: Agenda.find(params[:id]).meetings.map(&:attributes)
  end

  def recipe
    render json: Recipe.find(params[:id]).as_json(include: :ingredients)
  end

  def album
    photos = Album.find(params[:id]).photos.map do |photo|
      photo.attributes.merge(caption: photo.caption.body&.to_html, file: photo.file.download)
    end
    render json: photos
  end

  def blobs
    render json: ActiveStorage::Blob.where(filename: params[:filename]).count
  end

  def seed_tour
    render json: Tour.create!(posted)
  end

  def seed_catalogue
    %w[Ann Bob].each { |name| Musician.find_or_create_by!(name: name) }
    {"Shirt" => 20, "Short film" => 4.5, "Poster" => 8}.each { |name, price| Product.find_or_create_by!(name: name, price: price) }
    head :no_content
  end

  def tour
    tour = Tour.find(params[:id])
    gigs = tour.gigs.map { |gig| gig.attributes.merge(photos: gig.photos.select(&:download).map(&:filename).sort) }
    reviews = tour.reviews.map { |review| {name: review.name, body: review.body.to_plain_text} }
    bookings = tour.bookings.map { |booking| "#{booking.musician.name} #{booking.role}" }.sort
    offers = tour.offers.map { |offer| "#{offer.product.name} #{offer.price}" }
    render json: {songs: tour.songs, gigs: gigs, reviews: reviews, bookings: bookings, offers: offers}
  end

  # The digest that `cache` would put in its keys for the template `name`, if the app's views were `files`.
  def digest
    name, files = posted.values_at("name", "files")
    finder = ActionView::LookupContext.new([ActionView::FixtureResolver.new(files)], formats: [:html])
    # Rails keeps digests by name for the whole process, and these views are not the app's.
    finder.define_singleton_method(:digest_cache) { @own_digests ||= {} }
    render plain: ActionView::Digestor.digest(name: name, format: :html, finder: finder)
  end

  private

  def posted = JSON.parse(request.body.read)
end
