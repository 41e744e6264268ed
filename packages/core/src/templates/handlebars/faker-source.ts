import { Faker, base, en } from '@faker-js/faker';
import type { Random } from '../../chance';
import type { FakerSource } from './faker';

let draw: Random = () => 0;
const faker = new Faker({ locale: [en, base], randomizer: { next: () => draw(), seed: () => undefined } });

export const fakerSource: FakerSource = (random, nowMs) => {
  draw = random;
  faker.setDefaultRefDate(nowMs);
  return faker;
};
