import { StreamableFile } from '@nestjs/common';
import { authorityRoutes } from '@understudy/core/api';
import { authorityOf } from '@understudy/platform/certificates';
import type { Pool } from '@understudy/platform/database';
import type { SecretBox } from '@understudy/platform/secrets';
import type { OrgScope } from '../access/scopes';

export class AuthorityService {
  constructor(
    private readonly pool: Pool,
    private readonly secrets: SecretBox,
  ) {}

  async certificate({ orgId }: OrgScope): Promise<StreamableFile> {
    const { cert } = await authorityOf(orgId, this.pool, this.secrets);
    return new StreamableFile(Buffer.from(cert), {
      type: authorityRoutes.certificate.produces,
      disposition: 'attachment; filename="understudy-ca.pem"',
    });
  }
}
