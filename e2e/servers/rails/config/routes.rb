Rails.application.routes.draw do
  root to: redirect("/projects/new")
  resources :recipes, only: %i[new create edit update]
  resources :projects, only: %i[new create edit update]
  resources :agendas, only: %i[edit update]
  resources :tasks, only: :destroy

  get "assets/*name", to: "harness#asset", format: false
  post "database/projects", to: "harness#seed"
  get "database/projects/:id", to: "harness#project"
  post "database/agendas", to: "harness#seed_agenda"
  get "database/agendas/:id", to: "harness#agenda"
  get "database/recipes/:id", to: "harness#recipe"
end
