from django.core.exceptions import ValidationError
from django.db import transaction
from django.forms import BaseInlineFormSet, inlineformset_factory, modelformset_factory

from .models import Question, Section, Survey

OPTIONS = {"extra": 0, "can_delete": True, "can_order": True}
QuestionFormSet = modelformset_factory(Question, fields=["text"], **OPTIONS)


class BaseSectionFormSet(BaseInlineFormSet):
    def add_fields(self, form, index):
        super().add_fields(form, index)
        # A posted id may be that of any question in this survey.
        questions = Question.objects.filter(section__survey=self.instance)
        prefix = f"{form.prefix}-questions"
        if form.is_bound:
            form.questions = QuestionFormSet(self.data, queryset=questions, prefix=prefix)
        else:
            form.questions = QuestionFormSet(queryset=questions.filter(section=form.instance.pk), prefix=prefix)

    def clean(self):
        super().clean()
        ids = [question.instance.pk for form in self for question in form.questions.initial_forms]
        if None in ids or len(ids) > len(set(ids)):
            raise ValidationError("A question is repeated, or is not in this survey.")
        if not all([form.questions.is_valid() for form in self if form not in self.deleted_forms]):
            raise ValidationError("Please correct the questions.")

    @transaction.atomic
    def save(self):
        for position, form in enumerate(self.ordered_forms, 1):
            form.instance.position = position
            section = form.save()
            for place, question in enumerate(form.questions.ordered_forms, 1):
                question.instance.section, question.instance.position = section, place
                question.save()
            form.questions.save()
        # Sections are deleted last, once their questions have moved out.
        for form in self.deleted_forms:
            for question in form.questions.initial_forms:
                question.instance.delete()
            self.delete_existing(form.instance, commit=form.instance.pk is not None)


SectionFormSet = inlineformset_factory(Survey, Section, formset=BaseSectionFormSet, fields=["title"], **OPTIONS)
