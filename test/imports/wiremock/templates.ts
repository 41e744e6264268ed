import { SOAP } from './matchers';

const DOCUMENT =
  '{"a":1,"s":"he\\"l<lo","big":12345678901234567890,"n":null,"t":true,"o":{"x":1,"y":[1,2],"z":{"k":"v"}},"l":[{"n":"a","v":1},{"n":"b","v":2}],"e":[],"a-b":3,"d":2.5}';
const UPLOAD =
  '--b\r\nContent-Disposition: form-data; name="t"\r\nContent-Type: text/plain\r\n\r\nhi\r\n--b\r\nContent-Disposition: form-data; name="f"; filename="f.png"\r\nContent-Type: image/png\r\n\r\nxx\r\n--b--\r\n';
const TIME = "(parseDate '2021-06-15T15:16:17Z')";

const linesOf = (text: string) => text.trim().split('\n');

/** By the type and the body of the call. Each is asked for at `…/a%20b/x?q=1&q=2&z=a+b%26`. */
export const TEMPLATES: [type: string, body: string, templates: string[]][] = [
  [
    'application/json',
    DOCUMENT,
    [
      'a\n  {{#if 1}}\nb\n  {{/if}}\n{{! c }}\nd',
      ...linesOf(String.raw`
{{request.url}}|{{request.path}}|{{request.path.[1]}}|{{request.path.1}}|{{request.path.id}}|{{request.pathSegments.[2]}}|{{request.path.[9]}}
{{request.query}}|{{request.query.q}}|{{request.query.q.[1]}}|{{request.query.q.first}}|{{request.query.q.last}}|{{request.query.q.[-1]}}|{{request.query.z}}|{{request.query.none}}
{{request.method}}|{{request.host}}|{{request.scheme}}|{{request.clientIp}}|{{request.headers.x-foo}}|{{request.headers.[X-Foo].[0]}}|{{request.cookies.c}}|{{request.multipart}}|{{request.bodyAsBase64}}|{{{request.body}}}
{{request.requestLine.method}}|{{request.requestLine.pathSegments.[1]}}|{{request.requestLine.query.q}}|{{parameters.k}}|{{parameters.m}}|{{parameters.m.n}}
{{#each request.query.q}}{{this}}{{@index}}{{@first}}{{@last}}{{@odd}}{{@even}}{{@index_1}},{{/each}}|{{#each request.query}}{{@key}}={{this}},{{/each}}|{{size request.query.q}}|{{size request.query}}|{{size 'abc'}}
{{jsonPath request.body '$.s'}}|{{jsonPath request.body '$.big'}}|{{jsonPath request.body '$.n'}}|{{jsonPath request.body '$.none' default='d'}}|{{jsonPath request.body '$.n' default='d'}}|{{jsonPath request.body 'a'}}|{{jsonPath request.body '$.a-b'}}
{{jsonPath request.body '$.o'}}|{{jsonPath request.body '$.l'}}|{{jsonPath request.body '$.e'}}|{{jsonPath request.body '$.l[*].n'}}|{{jsonPath request.body '$.l..n'}}|{{jsonPath request.body '$.l.length()'}}|{{jsonPath request.body '$.l[?(@.v==2)].n'}}
{{jsonPath request.body '$.l[-1].n'}}|{{jsonPath request.body '$.l.[0]'}}|{{jsonPath request.body '$.o.y.sum()'}}|{{jsonPath request.body '$.o.y.max()'}}|{{jsonPath request.body "$['a','t']"}}|{{jsonPath '{bad' '$.a'}}|{{jsonPath none '$.a'}}
{{#each (jsonPath request.body '$.l') as |it i|}}{{it}}{{it.n}}{{i}}{{n}}{{../request.method}}{{request.method}}{{jsonPath it '$.v'}}{{#unless @last}},{{/unless}}{{/each}}
{{#with (jsonPath request.body '$.o') as |o|}}{{o.y}}{{o.z}}{{x}}{{o.y.[1]}}{{o.y.length}}{{/with}}|{{#each (jsonPath request.body '$.o') as |v k|}}{{k}}={{v}};{{/each}}|{{#each (jsonPath request.body '$.e')}}x{{else}}none{{/each}}
{{#if (jsonPath request.body '$.e')}}a{{else}}b{{/if}}{{#if 0}}a{{else}}b{{/if}}{{#if 'false'}}a{{/if}}{{#if none}}1{{else if request.method}}2{{else}}3{{/if}}{{#request.method}}[{{this}}]{{/request.method}}{{^none}}inv{{/none}}{{#request.query.q}}<{{.}}>{{/request.query.q}}
{{eq 1 1}}|{{eq '1' 1}}|{{eq request.path.[2] 'x'}}|{{eq (jsonPath request.body '$.d') 2.5}}|{{#eq 'a' 'b'}}y{{else}}n{{/eq}}|{{eq 1 2 yes='y' no='n'}}|{{neq 1 2}}|{{gt 2 1}}|{{gt '10' '9'}}|{{gte 1 2}}|{{lt 1 2}}|{{lte 1 1}}|{{and 1 none}}|{{or none 'x'}}|{{not none}}
{{math 1 '+' 2}}|{{math 7 '/' 2}}|{{math -7 '/' 2}}|{{math '10.00' '/' 3}}|{{math 1.5 '*' 2}}|{{math 7.5 '%' 2}}|{{math 2 'x' 3}}|{{math request.query.q '-' 5}}|{{math 0.1 '+' 0.2}}|{{math 'a' '+' 1}}|{{math 100 '*' 1.1}}
{{range -1 2}}|{{array 1 'a' true}}|{{arrayAdd (array 1 2) 3}}|{{arrayAdd (array 1 2) 3 position='start'}}|{{arrayRemove (array 1 2 3)}}|{{arrayRemove (array 1 2 3) position=0}}|{{arrayJoin '-' 'a' 'b'}}|{{arrayJoin ',' (range 1 3) prefix='[' suffix=']'}}|{{#arrayJoin ',' (range 1 3) as |i|}}<{{i}}>{{/arrayJoin}}|{{join 'a' 'b' '-'}}
{{#assign 'v'}} a {{/assign}}[{{v}}]{{val none or='d'}}|{{val 'x' default='d'}}|{{val 5 assign='w'}}{{math w '+' 1}}|{{#each (range 1 2)}}{{#assign 'in'}}{{this}}{{/assign}}{{/each}}{{in}}|{{lookup (array 'a' 'b') 1}}|{{lookup request.query 'z'}}|{{@root.request.method}}
{{#contains 'abc' 'b'}}y{{else}}n{{/contains}}|{{contains (array 'a' 'b') 'a'}}|{{contains request.query.q '2'}}|{{contains none 'a'}}|{{matches '123' '[0-9]+'}}|{{#matches 'a1' '[0-9]+'}}y{{/matches}}
{{regexExtract 'ab12cd34' '[0-9]+'}}|{{regexExtract 'ab12cd34' '([a-z]+)([0-9]+)' 'm'}}{{m.0}}{{m.1}}{{m.[2]}}|{{regexExtract 'a' 'x'}}|{{regexExtract 'a' 'x' default='d'}}
{{regexExtract 'a=1&b=22&c=3' '(?<=b=)\d+'}}|{{regexExtract 'a.txt b.png' '\w+(?=\.png)'}}|{{regexExtract 'k(1-2)' '(?<=\()(\d)-(\d)(?=\))' 'm'}}{{m.0}}{{m.1}}
{{trim '  a '}}|{{#trim}} b {{/trim}}|{{base64 'héllo'}}|{{base64 'aGk=' decode=true}}|{{#base64 padding=false}}hi{{/base64}}|{{urlEncode 'a b&é*~'}}|{{urlEncode 'a+b%26' decode=true}}
{{capitalize 'ab cD'}}|{{capitalize 'ab cD' fully=true}}|{{capitalizeFirst 'ab cd'}}|{{upper request.query.z}}|{{lower 'A'}}|{{abbreviate 'Handlebars rocks' 13}}|{{center 'a' size=4 pad='-'}}|{{ljust 'a' size=3}}|{{rjust 'a' size=3 pad='0'}}|{{cut 'a b c'}}|{{defaultIfEmpty none 'd'}}
{{replace 'a.a' '.' '-'}}|{{slugify 'This is a Slug 2!'}}|{{stripTags '<b>x</b>'}}|{{substring 'abcdef' 2}}|{{substring 'abcdef' 1 3}}|{{wordWrap 'This is a slug' 5}}|{{yesno true}}|{{yesno false no='n'}}|{{stringFormat '%s-%05d-%.2f' 'a' 12 1.5}}
{{numberFormat 1234567.891}}|{{numberFormat 1234.5 'integer'}}|{{numberFormat 0.256 'percent'}}|{{numberFormat 12.5 'currency' 'en_GB'}}|{{numberFormat 1234.5 '#,##0.00'}}|{{numberFormat 12.3456 maximumFractionDigits=2}}|{{numberFormat 5 '000'}}|{{numberFormat 2.567 '0.0' roundingMode='down'}}|{{isOdd 1}}|{{isEven 2 'e'}}|{{stripes 2 'a' 'b'}}
{{date (parseDate '2024-01-31T10:20:30.123+02:00') offset='1 months'}}|{{date ${TIME} offset='-36 hours' format='epoch'}}|{{date ${TIME} format="EEE EEEE MMM MMMM yy yyyy d D H h hh a k K SSS Z X XXX z u w 'at' '' G"}}
{{parseDate '10/11/2021' format='dd/MM/yyyy'}}|{{parseDate '1700000000' format='unix'}}|{{parseDate 'Tue, 15 Jun 2021 15:16:17 GMT'}}|{{parseDate 'Tue Jun 15 15:16:17 2021'}}|{{parseDate '2021-06-15T15:16:17+0200' format="yyyy-MM-dd'T'HH:mm:ssZ"}}|{{parseDate 'junk'}}
{{date (truncateDate ${TIME} 'first day of next month')}}|{{truncateDate ${TIME} 'last day of year'}}|{{dateFormat ${TIME} 'yyyy/MM'}}|{{dateFormat ${TIME} 'full'}}|{{dateFormat ${TIME}}}
{{matches (now) '\d{4}-\d\d-\d\dT[\d:]{8}Z'}}|{{now offset='2 years' format='G'}}|{{now timezone='Australia/Brisbane' format='XXX z'}}|{{matches (now format='unix') '\d{10}'}}
{{matches (randomValue length=40 type='ALPHANUMERIC') '[a-z0-9]{40}'}}|{{matches (randomValue type='UUID') '[-0-9a-f]{36}'}}|{{matches (randomValue length=9 type='HEXADECIMAL' uppercase=true) '[0-9A-F]{9}'}}|{{size (randomValue)}}|{{randomInt lower=5 upper=6}}|{{lt (randomDecimal lower=1 upper=2) 2.0}}|{{pickRandom 'a' 'a'}}|{{pickRandom 'a' 'a' 'a' count=2}}|{{systemValue key='PATH'}}
{{parseJson request.body 'b'}}{{b.o}}|{{b.l}}|{{b.l.0.n}}|{{#parseJson 'c'}}{"k":[1.50]}{{/parseJson}}{{c.k}}|{{toJson b.o}}|{{toJson (array 1 'a')}}|{{toJson 'a"'}}|{{toJson request.query}}|{{toJson b.e}}
{{formatJson '{"a":[1,{"b":2}],"c":{},"d":[]}'}}|{{#formatJson format='compact'}}{ "a" : 1.50 }{{/formatJson}}|{{formatXml '<a z="1" b="2"><b>1</b><c/></a>'}}|{{#formatXml format='compact'}}<a> <b>1</b> </a>{{/formatXml}}
{{jsonMerge '{"a":1,"o":{"x":1},"l":[1]}' '{"b":null,"o":{"y":2},"l":[2]}'}}|{{#jsonMerge '{"a":1,"b":2}' removeNulls=true}}{"a":null}{{/jsonMerge}}|{{jsonRemove '{"a":1,"l":[{"i":1},{"i":2}]}' '$.l[?(@.i==1)]'}}|{{#jsonArrayAdd '[1,2]' maxItems=2}}3{{/jsonArrayAdd}}|{{jsonArrayAdd '{"l":[1]}' '[2,3]' flatten=true jsonPath='$.l'}}
{{jsonPath '[{"a":null,"b":[null,{"c":null}]}]' '$[0]'}}|{{jsonPath '[{"a":null},"a/b"]' '$'}}|{{toJson (parseJson '{"a":null,"b":1}')}}|{{jsonRemove '{"a":null,"b":1}' '$.b'}}|{{jsonArrayAdd '[]' '{"a":null}'}}|{{jsonPath '' '$.a' default='d'}}|{{request.body.length}}
{{now timezone='GMT+2' format='Z z'}}|{{now timezone='Z' format='z'}}|{{size (trim (now 'yyyy'))}}|{{date ${TIME} format='W F'}}
{{nothing}}|{{! c }}|{{!-- d --}}|\{{x}}|{{&request.query.z}}| a {{~request.method}} b`),
    ],
  ],
  [
    'text/xml',
    SOAP,
    linesOf(String.raw`
{{xPath request.body '//a/text()'}}|{{xPath request.body '//a'}}|{{xPath request.body '//b'}}|{{xPath request.body '//m/@id'}}|{{xPath request.body '//none'}}|{{xPath request.body 'count(//a)'}}|{{xPath request.body '//a[2]/text()'}}|{{soapXPath request.body '/m/b/c/text()'}}|{{xPath 'x' '/a'}}
{{#each (xPath request.body '//m/*') as |n|}}{{n.name}}:{{n.text}}:{{n}};{{/each}}|{{size (xPath request.body '//a')}}|{{#each (xPath request.body '//m') as |m|}}{{m.attributes.id}}{{xPath m '//c/text()'}}{{/each}}|{{xPath request.body '/*'}}`),
  ],
  [
    'application/x-www-form-urlencoded',
    'a=x+y%26&b=1&b=2',
    [
      "{{formData request.body 'f' urlDecode=true}}{{f.a}}|{{f.b.[1]}}|{{f.b.last}}|{{formData request.body 'g'}}{{g.a}}",
    ],
  ],
  [
    'multipart/form-data; boundary=b',
    UPLOAD,
    [
      '{{request.multipart}}|{{request.parts.t.body}}|{{request.parts.t.headers.content-type}}|{{request.parts.t.bodyAsBase64}}|{{request.parts.f.binary}}|{{#each request.parts as |p|}}{{p.name}}{{/each}}',
    ],
  ],
];
