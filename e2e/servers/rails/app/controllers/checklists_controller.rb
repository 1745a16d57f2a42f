# In the query, `list` names the association that the form shows, `with` one more part, and `locale` the language.
class ChecklistsController < ApplicationController
  before_action { @checklist = params[:id] ? Checklist.find(params[:id]) : Checklist.new(name: "Trip") }
  around_action { |_, action| I18n.with_locale(params[:locale] || I18n.default_locale, &action) }
  helper_method :list_name, :with?

  def new
    2.times { @checklist.checks.build } if with?(:built)
    render :form
  end

  def edit = render(:form)
  def create = update

  def update
    if @checklist.update(checklist_params)
      redirect_to edit_checklist_path(@checklist), status: :see_other, notice: "Saved."
    else
      render :form, status: 422
    end
  end

  def stored = render(json: @checklist.checks.map { |check| "#{check.position}#{check.name}" })

  def default_url_options = request.query_parameters.slice(:list, :with, :locale).symbolize_keys

  private

  def list_name = Checklist::LISTS.keys.find { |name| name.to_s == params[:list] } || :checks

  def with?(part) = params[:with] == part.to_s

  def checklist_params
    fields = %i[id name position _destroy]
    params.require(:checklist).permit(:name, "#{list_name}_attributes": [*fields, {days: [], style: [:color], details_attributes: fields}])
  end
end
