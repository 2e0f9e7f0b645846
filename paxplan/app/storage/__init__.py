"""What the page keeps in its data folder."""
