# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rhbcdb6d214d08945d
name: Model
match:
  path: /v1/messages
action: llm
config:
  text: Hello.
  toolCalls:
    - name: look
      arguments:
        id: 7
