// Prints, for each attempt, the collection that access control admits it to or the code of its refusal.
import pg from 'pg';
import { AccessControl } from '../../apps/api/src/access/access-control';
import { Credentials } from '../../apps/api/src/access/credentials';
import { Database } from '../../apps/api/src/database/database';

const [connectionString, attempts] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString });
const db = new Database(pool, pool);
const control = new AccessControl(new Credentials(db));

for (const { token, collection, method } of JSON.parse(attempts)) {
  const request = { headers: { authorization: `Bearer ${token}` } };
  const admitted = method
    ? control.admit(request, { method, access: { scope: 'token-collection' } })
    : control.admitToCollection(token, collection);
  console.log(
    await admitted.then(
      ({ collectionId }) => collectionId,
      ({ code }) => code,
    ),
  );
}
await pool.end();
