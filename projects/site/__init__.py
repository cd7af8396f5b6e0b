"""Work on site: jacks, the stressing schedule and the stressing record."""
