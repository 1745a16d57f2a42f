# A filled survey. Each question has an answer, which the form does not show.
module SurveyExample
  QUESTIONS = {"Trip" => %w[Where When Why], "Hotel" => %w[Room], "Other" => []}.freeze

  def self.create!
    survey = Survey.create!(title: "Holidays")
    QUESTIONS.each.with_index(1) do |(title, texts), position|
      section = survey.sections.create!(title: title, position: position)
      texts.each.with_index(1) { |text, place| section.questions.create!(text: text, position: place).answers.create! }
    end
    survey
  end
end
