from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("projects", "0011_one_kind_of_job")]

    operations = []
