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

  private

  def posted = JSON.parse(request.body.read)
end
