root to: redirect("/projects/new")
resources :projects, only: %i[new create edit update]
get "projects/:id/autosave", to: "autosaves#edit"
patch "projects/:id/autosave", to: "autosaves#update"
resources :agendas, only: %i[edit update]
resources :albums, only: %i[new create show edit update]
resources :checklists, only: %i[new create edit update]
resources :members, only: %i[new edit update]
get "survey_examples/new"
resources :shared_surveys, :menus, only: %i[new edit update]
resources :tasks, only: :destroy

post "database/projects", to: "harness#seed"
get "database/projects/:id", to: "harness#project"
patch "database/projects/:id", to: "harness#change_project"
post "database/agendas", to: "harness#seed_agenda"
get "database/agendas/:id", to: "harness#agenda"
get "database/recipes/:id", to: "harness#recipe"
get "database/albums/:id", to: "harness#album"
get "database/checklists/:id", to: "checklists#stored"
get "database/members/:id", to: "members#stored"
get "database/surveys/:id", to: "survey_examples#stored"
get "database/menus/:id", to: "menus#stored"
get "database/blobs", to: "harness#blobs"
draw :recipes
