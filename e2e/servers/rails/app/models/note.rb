class Note < ApplicationRecord
  belongs_to :subtask
end
