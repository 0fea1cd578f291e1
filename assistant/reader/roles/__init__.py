"""From a scene to the facts of a duty: which figure plays which role."""
