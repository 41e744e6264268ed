# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rhfea716a3f1e44c65
name: Mock /pay
match:
  path: /pay
action: mock
config:
  body:
    id: ch_1
  webhooks:
    - url: https://127.0.0.1:42093/events
      body: "{{$resBody['id']}}"
      signature:
        scheme: stripe
        variable: signing
    - url: https://127.0.0.1:42093/later
      delayMs: 86400000
      retryDelaysMs:
        - 1000
