# Fills and reads the survey builder, which is made from the listings of docs/guide.md.
class SurveyExamplesController < ApplicationController
  def new = redirect_to(edit_survey_path(SurveyExample.create!))

  def stored = render(json: Survey.find(params[:id]).sections.as_json(include: {questions: {include: :answers}}))
end
