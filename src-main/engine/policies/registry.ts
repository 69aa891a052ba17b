import { InputError } from '../../model/errors.ts';
import { none } from './none.ts';
import { opr } from './opr.ts';
import type { Policy } from './policy.ts';
import { usr } from './usr.ts';
import { ar } from './ar.ts';
import { trr } from './trr.ts';
import { aggr } from './aggr.ts';
import { ub } from './ub.ts';
import { lookahead } from './lookahead.ts';

export const POLICIES: Policy[] = [none, lookahead, opr, usr, ar, trr, aggr, ub];

export const DEFAULT_PLAN_POLICY = lookahead.name;

export function policyNamed(name: string): Policy {
  const policy = POLICIES.find((known) => known.name === name);
  if (policy) return policy;
  throw new InputError(`There is no policy "${name}". Choose from ${POLICIES.map((known) => known.name).join(', ')}.`);
}
