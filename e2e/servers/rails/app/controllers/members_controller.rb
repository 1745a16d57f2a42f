# With `keep_edits` in the query, the answers morph the page.
class MembersController < ApplicationController
  before_action(except: :new) { @member = Member.find(params[:id]) }

  def new
    member = Member.create!(name: "Ann", urls: %w[a b c], profile_attributes: {name: "old"})
    redirect_to edit_member_path(member)
  end

  def update
    if @member.update(member_params)
      redirect_to edit_member_path(@member), status: :see_other, notice: "Saved."
    else
      render :edit, status: 422
    end
  end

  def stored = render(json: @member.as_json(include: :profile))

  def default_url_options = request.query_parameters.slice(:keep_edits).symbolize_keys

  private

  def member_params = params.require(:member).permit(:name, profile_attributes: %i[id name _destroy])
end
