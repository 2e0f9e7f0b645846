"""What each screen shows, ready for its template."""
