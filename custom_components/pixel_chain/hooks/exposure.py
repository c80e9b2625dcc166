"""Whether an entity is exposed to an assistant."""

from homeassistant.components.homeassistant.exposed_entities import async_should_expose

__all__ = ["async_should_expose"]
