/** Between them, these use all of the grammar of proto2 and proto3. */
export const PROTO_FILES: Record<string, string> = {
  'shop/money.proto': `\ufeffsyntax = 'proto' "3";\r
package shop;\r
option java_package = "com.example" ".shop"; option optimize_for = CODE_SIZE;\r
message Money { string currency_code = 1; int64 units = 2 [jstype = JS_STRING]; }\r
`,
  'shop/v1/orders.proto': `// Orders. /* Not a block.
syntax = "proto3";
package shop.v1;
import "google/protobuf/any.proto";
import "google/protobuf/duration.proto";
import "google/protobuf/field_mask.proto";
import "google/protobuf/struct.proto";
import "google/protobuf/timestamp.proto";
import "google/protobuf/wrappers.proto";
import public "shop/money.proto";
import "shop/legacy.proto";

/* A block
   comment. **/
message Order {
  option (legacy.note) = { text: "a } brace" inner { text: 'x' } };
  reserved 30, 40 to 50, 1000 to max;
  reserved "old", "older";
  int64 id = 1;
  string user_id = 2 [(legacy.weight) = -1.5e-3, deprecated = false];
  optional bool paid = 3;
  State state = 4;
  repeated Line lines = 5;
  map<string, Line> by_sku = 6;
  map<int64, State> _states_2x = 7;
  oneof payment { string card = 8; .shop.Money cash = 9; }
  bytes token = 0xA;
  float ratio = 013;
  uint64 big = 12 [json_name = "BIG"];
  repeated sint32 deltas = 13 [packed = false];
  google.protobuf.Timestamp created_at = 14;
  google.protobuf.Any extra = 15;
  google.protobuf.Struct labels = 16;
  google.protobuf.Int64Value limit = 17;
  google.protobuf.Duration ttl = 18;
  google.protobuf.FieldMask mask = 19;
  Order parent = 20;
  double total = 21;
  optional string message = 22;
  map<bool, float> map = 23;;
  message Line { string sku = 1; uint32 count = 2; Money price = 3; repeated float weights = 4; }
  enum State { option allow_alias = true; reserved -5 to -2, 9; STATE_UNSPECIFIED = 0; OPEN = 1; NEW = 1; LOST = -1 [deprecated = true]; }
}
message Query { int64 id = 1; }
service Orders {
  rpc Get(Query) returns (Order) { option idempotency_level = NO_SIDE_EFFECTS; };
  rpc Watch(Query) returns (stream Order);
  rpc Upload(stream Order) returns (v1.Query) {}
  rpc Chat(stream Query) returns (stream Order.Line);
}
`,
  'shop/legacy.proto': String.raw`syntax = "proto2";
package legacy;
import "google/protobuf/descriptor.proto";
message Note { optional string text = 1; optional Note inner = 2; }
extend google.protobuf.MessageOptions { optional Note note = 50000; }
extend google.protobuf.FieldOptions { optional double weight = 50000; }
enum Size { SMALL = 1; LARGE = 2; }
message Item {
  required int32 id = 1 [default = -0x10];
  optional string name = 2 [default = "caf\303\251 \u00e9\n\"\x41"];
  optional bytes raw = 3 [default = "\000\xff'a\\"];
  optional Size size = 4 [default = LARGE];
  optional double low = 5 [default = -inf];
  optional float half = 6 [default = .5];
  optional uint64 most = 7 [default = 18446744073709551615];
  repeated int32 counts = 8 [packed = true];
  repeated group Part = 9 { optional bool spare = 1 [default = true]; }
  oneof choice { group Pick = 10 { optional int32 at = 1; } string other = 11; }
  extensions 100 to 199, 500;
  extend Item { repeated string tags = 101; }
}
extend Item { optional int64 serial = 100; }
service Items { rpc Put(Item) returns (Item); }
`,
};

export function filesOf(texts: Record<string, string | Uint8Array>) {
  return Object.entries(texts).map(([path, text]) => ({
    path,
    bytes: typeof text === 'string' ? new TextEncoder().encode(text) : text,
  }));
}
