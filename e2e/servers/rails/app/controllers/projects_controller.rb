class ProjectsController < ApplicationController
  before_action { @project = params[:id] ? Project.find(params[:id]) : Project.new }

  def new = render(:form)
  def edit = render(:form)
  def create = update

  def update
    if @project.update(project_params)
      redirect_to edit_project_path(@project), status: :see_other, notice: "Saved."
    else
      render :form, status: 422
    end
  rescue ActiveRecord::StaleObjectError
    @project.errors.add(:base, "A task was changed by someone else")
    render :form, status: 422
  end

  private

  def project_params
    subtask = [:name, {notes: [:name]}]
    nested_params(Project, :name, tasks: [:name, :email, {subtasks: subtask}])
  end
end
