"""What Celery knows of the application. Every task wakes the worker's dispatcher, which finds the jobs themselves."""

from celery import shared_task
from celery.signals import worker_ready

from projects.jobs import broker, dispatcher, sweeper


@shared_task(name=broker.TASK, ignore_result=True)
def look_for_jobs() -> None:
    dispatcher.wake()


# A queue may still hold the next two from before an upgrade.
@shared_task(name="projects.work_on_run", ignore_result=True)
def work_on_run(run_id: str) -> None:
    dispatcher.wake()


@shared_task(name="projects.work_on_binder", ignore_result=True)
def work_on_project_pdf(pdf_job_id: str) -> None:
    dispatcher.wake()


@worker_ready.connect
def start_working(**_: object) -> None:
    """`tendonbook worker` calls this before it has reached the broker; Celery's own command does afterwards."""
    dispatcher.start()
    sweeper.keep_sweeping()
