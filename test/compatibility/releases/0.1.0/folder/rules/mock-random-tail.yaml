# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rh8f1c1e4ba51ed1c9
name: Mock /random-tail
match:
  path: /random-tail
action: mock
config:
  headers:
    x-id: "{{$randomHex(6)}}"
  body: "{{$randomUUID}} {{$randomInt(1,1000000)}} {{$randomHex(8)}} {{$randomAlphaNumeric(8)}}"
  latency:
    p50Ms: 1
    p99Ms: 3
