class TasksController < ApplicationController
  def destroy
    Task.find(params[:id]).destroy!
    head :no_content
  end
end
