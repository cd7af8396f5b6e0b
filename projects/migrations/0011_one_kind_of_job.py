from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("projects", "0010_warnings_to_act_on")]

    operations = []
