import util from 'node:util';

// http-proxy takes this function when it loads. From Node 22, Node's own prints a warning among our JSON logs.
Object.assign(util, { _extend: Object.assign });
