def detect_language(message: str, fallback: str | None) -> str:
    return fallback or "en"
