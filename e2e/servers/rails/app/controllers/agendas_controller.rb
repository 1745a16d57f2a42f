# A form with more of Rails' helpers than the docs show. `with` in the query names the parts that it has.
class AgendasController < ApplicationController
  before_action { @agenda = Agenda.find(params[:id]) }
  helper_method :with?

  def edit = render(:form)

  def update
    meeting = %i[id type name starts_at lock_version _destroy]
    if @agenda.update(params.fetch(:agenda, {}).permit(meetings_attributes: meeting))
      redirect_to edit_agenda_path(@agenda), status: :see_other, notice: "Saved."
    else
      render :form, status: 422
    end
  end

  private

  def with?(part) = params[:with].to_s.split(",").include?(part.to_s)
end
