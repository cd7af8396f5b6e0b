"""The manual: the pages of docs/, as the product serves them."""
