// A file of its own, which the gateway and the API load when a template first asks for it.
export { fakerSource } from '@understudy/core/faker';
