"""What a click or a key can ask for."""
