# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rg5efb11b20335f893
name: In its second version
match:
  path: /text
action: mock
config:
  status: 201
  statusText: Made
  headers:
    Set-Cookie:
      - a=1
      - b=2
  body: "café 🎭\r\n\t\\N"
