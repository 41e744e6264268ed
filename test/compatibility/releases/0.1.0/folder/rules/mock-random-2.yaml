# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rh4533580e822a984b
name: Mock /random
match:
  path: /random
action: mock
config:
  body: "{{$randomUUID}} {{$randomInt(1,1000000)}} {{$randomHex(8)}} {{$randomAlphaNumeric(8)}}"
  latency:
    minMs: 0
    maxMs: 2
