import json

from crispy_forms.helper import FormHelper
from django.apps import apps
from django.forms import inlineformset_factory
from django.http import JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.csrf import csrf_exempt

from .models import Ranked, Shelf


class EntryHelper(FormHelper):
    # The page prints the one form element and its token.
    form_tag = False
    disable_csrf = True


def edit(request, model, pk):
    """The query chooses `extra` forms, their `initial` copies, `turbo`, `keep` for keep-edits, `crispy` as "filter" or
    "tag", and `bare` for a list with no template."""
    model = apps.get_model("shelves", model)
    has_order = model is not Ranked
    initial = [{"copies": int(copies)} for copies in request.GET.getlist("initial")]
    formset = inlineformset_factory(
        Shelf,
        model,
        exclude=["position"] if has_order else [],
        extra=int(request.GET.get("extra", 0)),
        can_order=has_order,
    )(request.POST or None, request.FILES or None, instance=Shelf.objects.get(pk=pk), prefix="books", initial=initial)
    if formset.is_valid():
        # Only the forms that Django finds changed are saved, as in most apps.
        formset.save()
        for position, form in enumerate(formset.ordered_forms if has_order else [], 1):
            model.objects.filter(pk=form.instance.pk).update(position=position)
        return redirect(request.path + "?saved")
    context = {"formset": formset, "helper": EntryHelper(), **request.GET.dict()}
    return render(request, "shelf.html", context, status=422 if request.POST else 200)


@csrf_exempt
def seed(request, model):
    shelf = Shelf.objects.create()
    for position, record in enumerate(json.loads(request.body), 1):
        apps.get_model("shelves", model).objects.create(shelf=shelf, position=position, **record)
    return JsonResponse({"id": shelf.pk})


def stored(request, model, pk):
    return JsonResponse(list(apps.get_model("shelves", model).objects.filter(shelf=pk).values()), safe=False)
