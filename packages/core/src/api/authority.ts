import { MEMBERS_OF_ORG, ORG_PATH, type RouteGroup } from './route';

export const authorityRoutes = {
  certificate: {
    method: 'GET',
    path: `${ORG_PATH}/ca.pem`,
    summary: "Get the certificate that a program must trust for the organization's HTTPS to be intercepted",
    access: MEMBERS_OF_ORG,
    produces: 'application/x-pem-file',
  },
} satisfies RouteGroup;
