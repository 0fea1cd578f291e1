"""How cassettes are recorded and matched."""

import json
from pathlib import Path

import vcr

CASSETTES = Path(__file__).parents[2] / "cassettes"


def cassette(name, record_mode):
    path = CASSETTES / f"{name}.yaml"
    if record_mode != "none":
        path.unlink(missing_ok=True)
    return vcr.use_cassette(
        str(path),
        record_mode="none" if record_mode == "none" else "all",
        match_on=["method", "uri", "raw_body"],
        before_record_request=_essentials,
        before_record_response=_without_headers,
    )


def _essentials(request):
    """No headers, so no key. No prompt or port either, so that a cassette outlives a change to them."""
    assert request.host == "127.0.0.1", "Cassettes are recorded on loopback only."
    body = json.loads(request.body)
    if "messages" in body:
        said = [each for each in body["messages"] if each["role"] != "system"]
        body = {
            "model": body["model"],
            "message": said[0]["content"],
            "roles": [each["role"] for each in said],
        }
    return vcr.request.Request(request.method, f"http://127.0.0.1{request.path}", json.dumps(body), {})


def _without_headers(response):
    return response | {"headers": {"Content-Type": ["application/json"]}}
