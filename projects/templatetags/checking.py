"""Where a run stands in its check, for any page that shows the run."""

from typing import Any

from django import template

from projects.checking import reviews
from projects.common.placeholder_users import is_imported
from projects.models import Member, Review, ReviewState, Run
from reports.common.headline import headline_verdict

register = template.Library()


@register.inclusion_tag("checking/_review_state.html")
def review_state(run: Run) -> dict[str, Any]:
    review = reviews.review_of(run)
    approved = review if review and review.state == ReviewState.APPROVED else None
    return {
        "review": review,
        "later": approved and reviews.superseded_by(approved),
        "noun": run.member.get_kind_display(),
        "imported": is_imported(run),
        "passes": run.summary and headline_verdict(run.summary)["state"] == "pass",
    }


@register.simple_tag
def revisions_of(member: Member) -> list[tuple[Review, str]]:
    """Newest first, each with its state in words."""
    states = reviews.states(member.runs.filter(review__isnull=False).only("pk", "member"))
    return [(review, states[review.run_id]) for review in reviews.all_reviews().filter(run__in=list(states))]
