from django.forms import inlineformset_factory
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods

from .models import Author, Book

BookFormSet = inlineformset_factory(Author, Book, fields=["title", "copies"], extra=0, can_delete=True, can_order=True)


def edit_books(request, pk):
    formset = BookFormSet(request.POST or None, instance=get_object_or_404(Author, pk=pk))
    if formset.is_valid():
        for position, form in enumerate(formset.ordered_forms, 1):
            form.instance.position = position
            form.save()
        formset.save()
        return redirect(request.path + "?saved")
    # After a failed save, Django would list the forms by their keys, not in the order that was on screen.
    forms = sorted(formset, key=lambda form: int(form["ORDER"].value() or 10**9))
    return render(request, "books.html", {"formset": formset, "forms": forms}, status=422 if request.POST else 200)


@require_http_methods(["DELETE"])
def delete_book(request, pk):
    get_object_or_404(Book, pk=pk).delete()
    return HttpResponse(status=204)
