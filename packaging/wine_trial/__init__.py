"""What `try_under_wine.py` tries. A trial fails by raising."""
