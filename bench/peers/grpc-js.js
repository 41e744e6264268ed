// A plain server of one method, with one fixed reply.
import { Server, ServerCredentials, loadPackageDefinition } from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';

const [proto, reply] = [process.argv[2], JSON.parse(process.argv[3])];
const server = new Server();
server.addService(loadPackageDefinition(loadSync(proto)).shop.v1.Shop.service, {
  GetOrder: (_call, done) => done(null, reply),
});
server.bindAsync('127.0.0.1:0', ServerCredentials.createInsecure(), (_error, port) => console.log(port));
