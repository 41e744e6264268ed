# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rh45c023bfd04aae5a
name: Every field of a match
match:
  method:
    - POST
    - PUT
  path:
    regex: ^/match/(?P<id>\d+)$
    ignoreCase: true
  url: http*
  host: 127.*
  headers:
    x-tenant: a*
    x-absent: null
  query:
    live: "no"
  bodyContains: "n"
  json:
    "n": 1
  direction: in
action: mock
config:
  body: matched {{$reqPath['id']}}
