# `list` in the query names the one list that the form shows. With `keep_edits`, the answers morph the page.
class MembersController < ApplicationController
  before_action(except: :new) { @member = Member.find(params[:id]) }

  def new
    trips = %w[one two three].map.with_index(1) { |name, position| {name: name, position: position, towns: %w[Oslo Rome]} }
    member = Member.create!(name: "Ann", urls: %w[a b c], profile_attributes: {name: "old"}, trips_attributes: trips)
    redirect_to edit_member_path(member)
  end

  def update
    if @member.update(member_params)
      redirect_to edit_member_path(@member), status: :see_other, notice: "Saved."
    else
      render :edit, status: 422
    end
  end

  def stored = render(json: @member.as_json(include: %i[profile trips]))

  def default_url_options = request.query_parameters.slice(:list, :keep_edits).symbolize_keys

  private

  def member_params = nested_params(Member, :name, :urls, profile: [:name], trips: [:name, :towns])
end
