"""What belongs to no project: the worked examples, the verification manual and the API's description."""
