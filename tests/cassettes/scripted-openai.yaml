interactions:
- request:
    body: '{"model": "test", "message": "bucket elevator, 16 kW, 1450 rpm", "roles":
      ["user"]}'
    headers: {}
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
  response:
    body:
      string: '{"id": "chatcmpl-1", "object": "chat.completion", "created": 0, "model":
        "test", "choices": [{"index": 0, "message": {"role": "assistant", "content":
        null, "tool_calls": [{"id": "call_0", "type": "function", "function": {"name":
        "select", "arguments": "{\"facts\": [{\"field\": \"machine\", \"value\": \"bucket_elevator\",
        \"unit\": \"\", \"quote\": \"bucket elevator\"}, {\"field\": \"power_kw\",
        \"value\": 987, \"unit\": \"kW\", \"quote\": \"987 kW\"}, {\"field\": \"speed_rpm\",
        \"value\": 1450, \"unit\": \"rpm\", \"quote\": \"1450 rpm\"}]}"}}]}, "finish_reason":
        "tool_calls"}]}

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
    uri: http://127.0.0.1/v1/chat/completions
  response:
    body:
      string: '{"id": "chatcmpl-1", "object": "chat.completion", "created": 0, "model":
        "test", "choices": [{"index": 0, "message": {"role": "assistant", "content":
        null, "tool_calls": [{"id": "call_0", "type": "function", "function": {"name":
        "select", "arguments": "{\"facts\": [{\"field\": \"machine\", \"value\": \"bucket_elevator\",
        \"unit\": \"\", \"quote\": \"bucket elevator\"}, {\"field\": \"power_kw\",
        \"value\": 16, \"unit\": \"kW\", \"quote\": \"16 kW\"}, {\"field\": \"speed_rpm\",
        \"value\": 1450, \"unit\": \"rpm\", \"quote\": \"1450 rpm\"}]}"}}]}, "finish_reason":
        "tool_calls"}]}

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
    uri: http://127.0.0.1/v1/chat/completions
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
