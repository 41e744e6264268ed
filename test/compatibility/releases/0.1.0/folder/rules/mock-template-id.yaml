# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rg9b63723efaeb444f
name: Mock /template/:id
match:
  path: /template/:id
action: mock
config:
  body: "{\"id\": \"{{$reqPath['id']}}\", \"n\": {{$reqBody['n']}}, \"in\": \"{{$var['region']}}\"}"
