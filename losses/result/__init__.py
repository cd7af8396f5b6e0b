"""The types of a result, and the JSON schema that follows from them."""
