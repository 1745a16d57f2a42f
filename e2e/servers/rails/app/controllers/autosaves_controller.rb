class AutosavesController < ProjectsController
  def edit = render("projects/autosave")

  def update
    return redirect_to(request.path, status: :see_other) if @project.update(project_params)

    render "projects/autosave", status: 422
  rescue ActiveRecord::StaleObjectError
    @project.errors.add(:base, "A task was changed by someone else")
    render "projects/autosave", status: 422
  end

  private

  def project_params
    subtask = [:id, :name, :position, :_destroy, {notes_attributes: %i[id name position _destroy]}]
    task = [:id, :token, :name, :email, :position, :lock_version, :_destroy, {subtasks_attributes: subtask}]
    params.require(:project).permit(:name, tasks_attributes: task)
  end
end
