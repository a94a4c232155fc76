"""The web app and the HTTP API: thin fronts on the workspace."""
