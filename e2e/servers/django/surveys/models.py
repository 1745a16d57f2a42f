from django.db import models


class Survey(models.Model):
    pass


class Section(models.Model):
    survey = models.ForeignKey(Survey, models.CASCADE, related_name="sections")
    title = models.CharField(max_length=100)
    position = models.IntegerField(default=0)

    class Meta:
        ordering = ["position"]


class Question(models.Model):
    section = models.ForeignKey(Section, models.CASCADE, related_name="questions")
    text = models.CharField(max_length=100)
    position = models.IntegerField(default=0)

    class Meta:
        ordering = ["position"]
