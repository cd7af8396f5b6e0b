"""The addresses of jacks, stressing schedules and stressing records."""

from django.urls import path
from rest_framework.routers import SimpleRouter

from projects.site.api import views as api
from projects.site.pages import at_the_jack, jacks, stressing

router = SimpleRouter()
router.register("jacks", api.JackViewSet, "jack")

page_patterns = [
    path("projects/<int:pk>/jacks/", jacks.index, name="jack-list"),
    path("projects/<int:pk>/accepted-range/", jacks.tolerance, name="site-tolerance"),
    path("jacks/<int:pk>/withdraw/", jacks.withdraw, name="jack-withdraw"),
    path("runs/<uuid:pk>/stressing/", stressing.schedule, name="run-stressing"),
    path("runs/<uuid:pk>/stressing/record/", stressing.record, name="run-stressing-record"),
    path("runs/<uuid:pk>/stressing/tendon/", at_the_jack.tendon, name="run-stressing-tendon"),
    path("runs/<uuid:pk>/stressing/upload/", stressing.upload, name="run-stressing-upload"),
    path("runs/<uuid:pk>/stressing/history/", stressing.history, name="run-stressing-history"),
    path("runs/<uuid:pk>/stressing/schedule.pdf", stressing.sheet, {"kind": "schedule"}, "run-stressing-schedule-pdf"),
    path("runs/<uuid:pk>/stressing/record.pdf", stressing.sheet, {"kind": "record"}, "run-stressing-record-pdf"),
    path("runs/<uuid:pk>/stressing/readings.csv", stressing.template, {"ending": "csv"}, "run-stressing-csv"),
    path("runs/<uuid:pk>/stressing/readings.xlsx", stressing.template, {"ending": "xlsx"}, "run-stressing-xlsx"),
]

api_patterns = [
    path("projects/<int:pk>/site-settings/", api.settings, name="site-settings"),
    path("runs/<uuid:pk>/stressing/", api.record, name="stressing"),
    path("runs/<uuid:pk>/stressing/setups/", api.setups, name="stressing-setups"),
    path("runs/<uuid:pk>/stressing/readings/", api.readings, name="stressing-readings"),
    path("runs/<uuid:pk>/stressing/trial/", api.trial, name="stressing-trial"),
    path("runs/<uuid:pk>/stressing/preview/", api.preview, name="stressing-preview"),
    path("runs/<uuid:pk>/stressing/history/", api.history, name="stressing-history"),
    path("runs/<uuid:pk>/stressing/schedule.pdf", api.sheet, {"kind": "schedule"}, "stressing-schedule-pdf"),
    path("runs/<uuid:pk>/stressing/record.pdf", api.sheet, {"kind": "record"}, "stressing-record-pdf"),
    path("runs/<uuid:pk>/stressing/readings.csv", api.template, {"ending": "csv"}, "stressing-csv"),
    path("runs/<uuid:pk>/stressing/readings.xlsx", api.template, {"ending": "xlsx"}, "stressing-xlsx"),
    *router.urls,
]
