"""What Celery knows of the application."""

from uuid import UUID

from celery import shared_task
from celery.signals import worker_ready

from projects.jobs import broker, pdf_parts, rechecks, sweeper, worker
from projects.overview import project_pdf


@shared_task(name=broker.TASK, ignore_result=True)
def work_on_run(run_id: str) -> None:
    worker.work_on(UUID(run_id))


@shared_task(name=pdf_parts.TASK, ignore_result=True)
def work_on_project_pdf(pdf_job_id: str) -> None:
    project_pdf.work_on(UUID(pdf_job_id))


@shared_task(name=rechecks.TASK, ignore_result=True)
def work_on_recheck() -> None:
    rechecks.work_on_next()


@worker_ready.connect
def start_sweeper(**_: object) -> None:
    sweeper.keep_sweeping()
