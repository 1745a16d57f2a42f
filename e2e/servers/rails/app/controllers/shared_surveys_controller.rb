# The survey builder with keep-edits and tokens, for several people at once.
class SharedSurveysController < SurveysController
  private

  def edit_survey_path(survey) = edit_shared_survey_path(survey)
end
