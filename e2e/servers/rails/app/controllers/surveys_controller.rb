# The survey builder of docs/moving.md.
class SurveysController < ApplicationController
  EXAMPLE = {"Trip" => %w[Where When Why], "Hotel" => %w[Room], "Other" => []}.freeze

  before_action(except: :new) { @survey = Survey.find(params[:id]) }

  # Each question of the example has an answer, which the form does not show.
  def new
    survey = Survey.create!(title: "Holidays")
    EXAMPLE.each.with_index(1) do |(title, texts), position|
      section = survey.sections.create!(title: title, position: position)
      texts.each.with_index(1) { |text, place| section.questions.create!(text: text, position: place).answers.create! }
    end
    redirect_to edit_survey_path(survey)
  end

  def update
    if @survey.update(nested_params(Survey, :title, sections: [:title, {questions: [:text]}]))
      redirect_to edit_survey_path(@survey), status: :see_other, notice: "Saved."
    else
      render :edit, status: 422
    end
  end

  def stored = render(json: @survey.sections.as_json(include: {questions: {include: :answers}}))
end
