"""The deterministic core: no language, no terminal, no network, no clock."""
