# The menu editor of docs/moving.md.
class MenusController < ApplicationController
  EXAMPLE = {"Home" => {}, "Shop" => {"Books" => {"Novels" => {}}, "Music" => {}}, "About" => {}}.freeze

  before_action(except: :new) { @menu = Menu.find(params[:id]) }

  def new
    redirect_to edit_menu_path(Menu.create!(name: "Main", nodes_attributes: rows_for(EXAMPLE)))
  end

  def update
    if @menu.update(nested_params(Menu, :name, nodes: [:name, {children: :same}]))
      redirect_to edit_menu_path(@menu), status: :see_other, notice: "Saved."
    else
      render :edit, status: 422
    end
  end

  def stored = render(json: branches_of(@menu.nodes))

  private

  def rows_for(tree)
    tree.map.with_index(1) { |(name, children), position| {name: name, position: position, children_attributes: rows_for(children)} }
  end

  def branches_of(nodes) = nodes.map { |node| node.attributes.merge(children: branches_of(node.children)) }
end
