from django.http import JsonResponse
from django.shortcuts import redirect, render

from .forms import SectionFormSet
from .models import Survey

EXAMPLE = {"Trip": ["Where", "When", "Why"], "Hotel": ["Room"], "Other": []}


def new(request):
    survey = Survey.objects.create()
    for position, (title, texts) in enumerate(EXAMPLE.items(), 1):
        section = survey.sections.create(title=title, position=position)
        for place, text in enumerate(texts, 1):
            section.questions.create(text=text, position=place)
    return redirect(f"/surveys/{survey.pk}")


def in_order(formset):
    return sorted(formset, key=lambda form: int(form["ORDER"].value() or 10**9))


def edit(request, pk):
    formset = SectionFormSet(request.POST or None, instance=Survey.objects.get(pk=pk))
    if formset.is_valid():
        formset.save()
        return redirect(request.path + "?saved")
    for form in formset:
        form.question_forms = in_order(form.questions)
    return render(request, "survey.html", {"formset": formset}, status=422 if request.POST else 200)


def stored(request, pk):
    sections = Survey.objects.get(pk=pk).sections.all()
    return JsonResponse([{"title": each.title, "questions": list(each.questions.values())} for each in sections], safe=False)
