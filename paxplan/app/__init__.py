"""The dispatcher's page. The server draws every screen and judges every change; `docs/app.md` has the map."""
