import { InputError } from '../../model/errors.ts';
import { none } from './none.ts';
import { opr } from './opr.ts';
import type { Policy } from './policy.ts';

export const POLICIES: Policy[] = [none, opr];

export const DEFAULT_PLAN_POLICY = opr.name;

export function policyNamed(name: string): Policy {
  const policy = POLICIES.find((known) => known.name === name);
  if (policy) return policy;
  throw new InputError(`There is no policy "${name}". Choose from ${POLICIES.map((known) => known.name).join(', ')}.`);
}
