"""Tests against the newest Home Assistant, running for real."""
