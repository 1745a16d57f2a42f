# The survey builder with keep-edits and tokens, for several people at once.
class SharedSurveysController < SurveysController
  # The guide's model has no tokens.
  Section.accepts_nested_tokens_for :questions

  def new = redirect_to(edit_survey_path(SurveyExample.create!))

  private

  def edit_survey_path(survey) = edit_shared_survey_path(survey)
end
