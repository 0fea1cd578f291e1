interactions:
- request:
    body: '{"model": "test", "message": "bucket elevator, 16 kW, 1450 rpm", "roles":
      ["user"]}'
    headers: {}
    method: POST
    uri: http://127.0.0.1/v1/messages
  response:
    body:
      string: '{"id": "msg_1", "type": "message", "role": "assistant", "model": "test",
        "content": [{"type": "tool_use", "id": "toolu_0", "name": "select", "input":
        {"facts": [{"field": "machine", "value": "bucket_elevator", "unit": "", "quote":
        "bucket elevator"}, {"field": "power_kw", "value": 987, "unit": "kW", "quote":
        "987 kW"}, {"field": "speed_rpm", "value": 1450, "unit": "rpm", "quote": "1450
        rpm"}]}}], "stop_reason": "tool_use", "stop_sequence": null, "usage": {"input_tokens":
        1, "output_tokens": 1}}

        '
    headers:
      Content-Type:
      - application/json
    status:
      code: 200
      message: OK
- request:
    body: '{"model": "test", "message": "bucket elevator, 16 kW, 1450 rpm", "roles":
      ["user", "assistant", "user"]}'
    headers: {}
    method: POST
    uri: http://127.0.0.1/v1/messages
  response:
    body:
      string: '{"id": "msg_1", "type": "message", "role": "assistant", "model": "test",
        "content": [{"type": "tool_use", "id": "toolu_0", "name": "select", "input":
        {"facts": [{"field": "machine", "value": "bucket_elevator", "unit": "", "quote":
        "bucket elevator"}, {"field": "power_kw", "value": 16, "unit": "kW", "quote":
        "16 kW"}, {"field": "speed_rpm", "value": 1450, "unit": "rpm", "quote": "1450
        rpm"}]}}], "stop_reason": "tool_use", "stop_sequence": null, "usage": {"input_tokens":
        1, "output_tokens": 1}}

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
    uri: http://127.0.0.1/v1/messages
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
