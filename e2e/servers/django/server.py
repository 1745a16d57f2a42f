"""A Django site with inline formsets. The docs show the files under library/."""

import json
import os
import secrets
import signal
import sys
import tempfile
from pathlib import Path

import django
from django.conf import settings

PACKAGE = Path(__file__).resolve().parents[3]
ASSETS = json.loads((PACKAGE / "playground/assets.json").read_text())
scratch = tempfile.TemporaryDirectory(prefix="nested-form-django")

settings.configure(
    DEBUG=True,
    SECRET_KEY=secrets.token_hex(),
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["library", "shelves", "surveys", "trees", "crispy_forms", "crispy_bootstrap5"],
    CRISPY_ALLOWED_TEMPLATE_PACKS=["bootstrap5"],
    CRISPY_TEMPLATE_PACK="bootstrap5",
    MEDIA_ROOT=scratch.name,
    MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{scratch.name}/db.sqlite3"}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}],
    LOGGING={"version": 1, "loggers": {"django.server": {"level": "ERROR"}}},
)
django.setup()

from django.core.management import call_command
from django.core.servers.basehttp import run
from django.core.wsgi import get_wsgi_application
from django.http import FileResponse, JsonResponse
from django.urls import path
from django.views.decorators.csrf import csrf_exempt
from library import views
from library.models import Author
from shelves import views as shelves
from surveys import views as surveys
from trees import views as trees


@csrf_exempt
def seed(request):
    author = Author.objects.create()
    for position, title in enumerate(json.loads(request.body), 1):
        author.books.create(title=title, position=position)
    return JsonResponse({"id": author.pk})


def stored_books(request, pk):
    return JsonResponse(list(Author.objects.get(pk=pk).books.values()), safe=False)


def asset(request, name):
    return FileResponse(open(PACKAGE / ASSETS[name], "rb"))


urlpatterns = [
    path("authors/<int:pk>", views.edit_books),
    path("books/<int:pk>", views.delete_book),
    path("database/authors", seed),
    path("database/authors/<int:pk>", stored_books),
    path("shelves/<model>/<int:pk>", shelves.edit),
    path("database/shelves/<model>", shelves.seed),
    path("database/shelves/<model>/<int:pk>", shelves.stored),
    path("surveys/new", surveys.new),
    path("surveys/<int:pk>", surveys.edit),
    path("database/surveys/<int:pk>", surveys.stored),
    path("trees/<kind>/<pk>", trees.edit),
    path("database/trees/<kind>", trees.seed),
    path("database/trees/<kind>/<pk>", trees.stored),
    path("assets/<name>", asset),
]

signal.signal(signal.SIGTERM, lambda *_: sys.exit())
call_command("migrate", run_syncdb=True, verbosity=0)
run("127.0.0.1", int(os.environ.get("PORT", 8000)), get_wsgi_application(), threading=True)
