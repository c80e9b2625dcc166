"""The websocket API that the dashboard card reads. It changes nothing."""
