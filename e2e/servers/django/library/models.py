from django.db import models


class Author(models.Model):
    pass


class Book(models.Model):
    author = models.ForeignKey(Author, related_name="books", on_delete=models.CASCADE)
    title = models.CharField(max_length=100)
    copies = models.PositiveIntegerField(default=1)
    position = models.IntegerField(default=0)

    class Meta:
        ordering = ["position"]
