# What an asset pipeline would do, and the tests' way into the database.
class HarnessController < ApplicationController
  skip_forgery_protection

  def asset
    name = params[:name]
    scripts = Rails.root.glob("app/javascript/controllers/*.js").index_by { |path| "controllers/#{path.basename}" }
    send_file scripts[name] || PACKAGE.join(ASSETS.fetch(name)), disposition: :inline
  end

  def seed
    render json: Project.create!(JSON.parse(request.body.read))
  end

  def project
    render json: Project.find(params[:id]).as_json(include: { tasks: { include: { subtasks: { include: :notes } } } })
  end

  def seed_agenda
    render json: Agenda.create!(JSON.parse(request.body.read))
  end

  def agenda
    render json: Agenda.find(params[:id]).meetings.map(&:attributes)
  end

  def recipe
    render json: Recipe.find(params[:id]).as_json(include: :ingredients)
  end
end
