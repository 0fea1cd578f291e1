interactions:
- request:
    body: '{"model": "test", "message": "bucket elevator, 16 kW, 1450 rpm", "roles":
      ["user"]}'
    headers: {}
    method: POST
    uri: http://127.0.0.1/api/chat
  response:
    body:
      string: '{"model": "test", "created_at": "2026-01-01T00:00:00Z", "message":
        {"role": "assistant", "content": "", "tool_calls": [{"function": {"name":
        "select", "arguments": {"facts": [{"field": "machine", "value": "bucket_elevator",
        "unit": "", "quote": "bucket elevator"}, {"field": "power_kw", "value": 987,
        "unit": "kW", "quote": "987 kW"}, {"field": "speed_rpm", "value": 1450, "unit":
        "rpm", "quote": "1450 rpm"}]}}}]}, "done": true, "done_reason": "stop"}

        '
    headers:
      Content-Type:
      - application/json
    status:
      code: 200
      message: OK
- request:
    body: '{"model": "test", "message": "bucket elevator, 16 kW, 1450 rpm", "roles":
      ["user", "assistant", "tool"]}'
    headers: {}
    method: POST
    uri: http://127.0.0.1/api/chat
  response:
    body:
      string: '{"model": "test", "created_at": "2026-01-01T00:00:00Z", "message":
        {"role": "assistant", "content": "", "tool_calls": [{"function": {"name":
        "select", "arguments": {"facts": [{"field": "machine", "value": "bucket_elevator",
        "unit": "", "quote": "bucket elevator"}, {"field": "power_kw", "value": 16,
        "unit": "kW", "quote": "16 kW"}, {"field": "speed_rpm", "value": 1450, "unit":
        "rpm", "quote": "1450 rpm"}]}}}]}, "done": true, "done_reason": "stop"}

        '
    headers:
      Content-Type:
      - application/json
    status:
      code: 200
      message: OK
- request:
    body: '{"model": "test", "message": "bucket elevator, 16 kW, 1450 rpm, please",
      "roles": ["user"]}'
    headers: {}
    method: POST
    uri: http://127.0.0.1/api/chat
  response:
    body:
      string: '{"error": "limit"}'
    headers:
      Content-Type:
      - application/json
    status:
      code: 429
      message: Too Many Requests
version: 1
