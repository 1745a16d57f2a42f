class RecipesController < ApplicationController
  before_action { @recipe = params[:id] ? Recipe.find(params[:id]) : Recipe.new }

  def new = render(:form)
  def edit = render(:form)
  def create = update

  def update
    if @recipe.update(params.require(:recipe).permit(:title, ingredients_attributes: %i[id name _destroy]))
      redirect_to edit_recipe_path(@recipe), status: :see_other, notice: "Saved."
    else
      render :form, status: 422
    end
  end
end
